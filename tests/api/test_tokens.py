import logging
import re
from datetime import timedelta
from functools import partial

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from typer.testing import CliRunner

from gradebank.accounts.models import SiteAuditEntry, User
from gradebank.accounts.passwords import change_password
from gradebank.api.models import Token
from gradebank.cli import app
from gradebank.courses import people
from gradebank.coursework.personal_data import erase, export
from gradebank.lti.launch.frames import FROM_LMS
from gradebank.web.serving.logs import JsonFormatter
from tests.api.calling import Caller, error_of


def test_a_token_is_shown_once_and_is_neither_stored_nor_logged(world, caplog):
    client = world.client(world.ta)
    caplog.set_level(logging.INFO, "gradebank")
    made = client.post(reverse("token-new"), {"name": "Marks", "days": 30, "enrolment": world.ta.pk})
    secret = re.search("gradebank_[0-9a-f]{48}", made.text)[0]
    caller = Caller(world, None, secret)
    assert caller.json("get")["role"] == "ta"
    account, token = client.get(reverse("account")).text, Token.objects.get()
    assert "Marks" in account
    assert "Last used" in account
    assert round((token.expires_at - timezone.now()) / timedelta(days=1)) == 30
    logged = [JsonFormatter().format(each) for each in caplog.records]
    assert logged
    assert secret[10:] not in str([account, vars(token), logged, made.cookies, dict(client.session)])
    client.post(reverse("token-revoke", args=[token.pk]))
    assert caller.send("get").status_code == 401


def test_the_command_prints_only_a_token_and_is_audited(world, monkeypatch):
    monkeypatch.setattr("gradebank.cli.site.accounts.open_site", lambda: None)
    run = partial(CliRunner().invoke, app)
    made = run(["token", "Ida.Instructor@example.edu", "--read-only"])
    caller = Caller(world, None, made.output.strip())
    assert (caller.send("get").status_code, caller.send("patch", "", {}).status_code) == (200, 403)
    assert SiteAuditEntry.objects.get().subject == world.instructor.user
    assert "not in a course" in run(["token", world.outsider.email, "--course", str(world.course.pk)]).stderr
    assert "No account has" in run(["token", "nobody@example.edu"]).stderr


def test_a_token_cannot_be_made_for_someone_elses_place(world):
    world.client(world.student).post(reverse("token-new"), {"name": "x", "days": 0, "enrolment": world.ta.pk})
    assert not Token.objects.exists()


@pytest.mark.parametrize(
    ("end", "status", "said"),
    [
        (lambda world: Token.objects.update(expires_at=timezone.now()), 401, "expired"),
        (lambda world: User.objects.update(is_active=False), 401, "closed"),
        (lambda world: change_password(world.ta.user, "a new one"), 401, "revoked"),
        (lambda world: people.drop(world.ta, world.instructor), 404, "no such course"),
    ],
)
def test_a_token_ends(world, end, status, said):
    caller = Caller(world, world.ta)
    assert caller.send("get").status_code == 200
    end(world)
    response = caller.send("get")
    assert (response.status_code, said in error_of(response)["message"]) == (status, True)


def test_a_session_is_no_token_and_a_token_is_no_session(world):
    refused = world.client(world.instructor).get("/api/v1/courses")
    assert (refused.status_code, refused["WWW-Authenticate"]) == (401, "Bearer")
    headers = {"Authorization": f"Bearer {Caller(world, world.instructor).secret}"}
    assert Client(headers=headers).get(world.url("teach")).status_code == 302


def test_a_students_tokens_are_in_their_record_and_are_erased(world):
    elsewhere = world.outsider.course.enrolments.create(user=world.student.user, name="Sam")
    Caller(world, world.student, enrolment=world.student)
    Caller(world, world.student)
    record = export(world.student, for_staff=True).decode()
    assert "api.token" in record
    assert not any(each.digest in record for each in Token.objects.all())
    erase(world.student, world.instructor)
    assert Token.objects.get().enrolment is None  # the account has another course
    erase(elsewhere, world.outsider)
    assert not Token.objects.exists()


@pytest.mark.parametrize(("email", "made"), [("ida@example.edu", 0), (None, 1)])
def test_a_visit_from_an_lms_makes_a_token_only_if_there_is_no_other_way_in(world, email, made):
    client = world.client(world.instructor)
    User.objects.filter(pk=world.instructor.user_id).update(email=email)
    session = client.session
    session[FROM_LMS] = True
    session.save()
    page = client.post(reverse("token-new"), {"name": "Kept", "days": 0}, follow=True)
    assert (Token.objects.count(), "You came here from your LMS" in page.text) == (made, not made)
