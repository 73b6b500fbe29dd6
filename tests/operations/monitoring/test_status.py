import socket
from datetime import timedelta
from smtplib import SMTPAuthenticationError
from unittest.mock import patch

import pytest
from django.contrib.sessions.models import Session
from django.db import OperationalError, connection
from django.utils import timezone

from gradebank.accounts.administration import invite_instructor
from gradebank.accounts.models import AccountLink, User
from gradebank.accounts.tasks import mail_account_links
from gradebank.bank.authoring.vetting_runs import request_vetting
from gradebank.bank.models import Pool, Reservation, Vetting
from gradebank.coursework.assignments.paper import prepare_papers
from gradebank.coursework.models import Regrade
from gradebank.coursework.regrades.actions import preview_regrade
from gradebank.lti.models import Member, Passback
from gradebank.operations.models import Heartbeat
from gradebank.operations.monitoring.heartbeats import beat
from gradebank.operations.tasks import keep_house
from tests.routes.site.operations_routes import in_trouble
from tests.support.authors import draft_of, words
from tests.support.world import WALL


@pytest.fixture
def status(client, db):
    client.force_login(User.objects.create_superuser("ada@example.edu", "Ada Admin"))
    return lambda: words(client.get("/site/status/"))


def ago(**span):
    return timezone.now() - timedelta(**span)


def test_a_worker_is_alive_for_a_minute_after_its_last_beat(status, client):
    for process in (7, 7, 8):
        beat("worker", "web-1", process)
    assert "Workers running 2" in status()
    assert "check for waiting work is overdue" in status()
    keep_house()
    assert "check for waiting work is overdue" not in status()
    assert client.get("/health/").json()["status"] == "ok"
    Heartbeat.objects.update(seen_at=ago(seconds=61))
    assert "No worker is running" in status()
    health = client.get("/health/")
    assert (health.status_code, health.json()["workers"]) == (200, "down")


def test_each_kind_of_waiting_work_is_shown_with_its_oldest(world, status):
    in_trouble(world)
    world.submit(q="1 W")
    prepare_papers(world.assignment, 3, world.instructor)
    preview_regrade(world.item, world.own_problem(WALL.replace("plain", "flat")), world.instructor)
    request_vetting(draft_of(world))
    Reservation.objects.update(requested_at=timezone.now() - timedelta(minutes=9))
    invite_instructor("ivy@example.edu", User.objects.get(is_admin=True), "", by_mail=True)
    Pool.objects.filter(version=world.item.version).update(short_since=ago(minutes=11))
    Regrade.objects.update(changed_at=ago(minutes=5))
    Vetting.objects.update(requested_at=ago(hours=3))
    AccountLink.objects.update(mail_due_at=ago(days=2))
    waiting = {"member": Member.objects.get(sub="tom"), "waiting_since": ago(minutes=7)}
    Passback.objects.get().column.passbacks.create(**waiting)
    page = status()
    for line in [
        "Pools of variants to fill The oldest has waited 11 min",
        "Regrades The oldest has waited 5 min 1 waiting",
        "Drafts to vet The oldest has waited 3 h 1 waiting",
        "Problems for paper sheets The oldest has waited 9 min 3 waiting",
        "Mail The oldest has waited 2 days 1 waiting",
        "Scores for an LMS The oldest has waited 7 min 1 failed 1 waiting",
        "Thermal Science Example LMS",
        "A plain wall, version 1 Heat Transfer, Spring",
    ]:
        assert line in page
    assert "Sam" not in page


def test_a_hold_leaves_the_page_once_its_problem_is_corrected(world, status):
    in_trouble(world)
    assert "No problem is on hold" not in status()
    world.own_problem(WALL.replace("id: wall", "id: held").replace("plain", "flat"), "held")
    assert "No problem is on hold" in status()


def test_a_redis_that_never_answers_leaves_the_site_healthy_and_is_reported(status, client, settings):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        settings.REDIS_URL = f"redis://127.0.0.1:{silent.getsockname()[1]}/0"
        health = client.get("/health/")
        assert "Redis is not answering" in status()
    assert (health.status_code, health.json()["status"], health.json()["broker"]) == (200, "degraded", "down")


def test_health_fails_without_the_database(client, db):
    def gone(*_):
        raise OperationalError

    with connection.execute_wrapper(gone):
        health = client.get("/health/")
    assert (health.status_code, health.json()["database"]) == (503, "down")


def test_a_probe_needs_neither_the_sites_name_nor_tls(client, db, settings):
    settings.SECURE_SSL_REDIRECT = True
    assert client.get("/health/", headers={"Host": "web-1:8000"}).status_code == 200
    assert client.get("/").status_code == 301


def test_only_sessions_that_have_ended_are_forgotten(db):
    Session.objects.create(session_key="over", expire_date=ago(seconds=1))
    Session.objects.create(session_key="live", expire_date=ago(days=-1))
    keep_house()
    assert Session.objects.get().pk == "live"


@pytest.mark.parametrize(
    ("error", "advice"),
    [(ConnectionRefusedError(), "host and port"), (SMTPAuthenticationError(535, b"No"), "user and password")],
)
def test_mail_that_failed_is_counted_once_with_what_to_check(status, settings, error, advice):
    settings.MAIL_IS_SET_UP = True
    with patch("gradebank.accounts.mail.send_mail", side_effect=error):
        invite_instructor("ivy@example.edu", User.objects.get(), "", by_mail=True)
        mail_account_links()
    page = status()
    assert "Mail 1 failed Scores" in page
    assert f"{advice} in EMAIL_URL. It will be tried again" in page
