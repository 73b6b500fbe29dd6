import re
from dataclasses import replace
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError, connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from gradebank.coursework.models import Submission
from gradebank.operations import counting, limits
from tests.operations.large_bodies import announce
from tests.routes.table import known_routes
from tests.support.authors import picture
from tests.support.world import PASSWORD


@pytest.fixture
def strict(monkeypatch):
    """Two a minute, of everything."""
    few = {rate: replace(rate, a_minute=2) for rate in limits.RATES.values()}
    monkeypatch.setattr(limits, "RATES", {route: few[rate] for route, rate in limits.RATES.items()})
    for name in ("EDITS", "UPLOADS"):
        monkeypatch.setattr(limits, name, few[getattr(limits, name)])


def test_every_limit_is_on_a_route_that_exists():
    assert {name for _, name in limits.RATES} | set(limits.LARGEST_UPLOADS) <= set(known_routes())


@pytest.mark.parametrize(("method", "name"), limits.RATES)
def test_one_too_many_is_refused(method, name, world, strict):
    route = known_routes()[name]
    client = world.client(world.student if "student" in route.allowed else world.instructor)
    url = route.url(name, world)
    responses = [getattr(client, method.lower())(url) for _ in range(3)]
    assert [each.status_code == 429 for each in responses] == [False, False, True]
    assert responses[-1]["Retry-After"] == "60"


def test_a_refused_submission_is_kept_and_goes_through_a_minute_later(world, strict, monkeypatch):
    client, url = world.client(world.student), world.url("work", world.instance.pk)
    for typed in ("1 W", "2 W", "500 W"):
        page = client.post(url, {"answer-q": typed})
    assert "2 submissions in a minute" in page.text
    assert Submission.objects.count() == 2
    assert client.get(url).status_code == 200
    monkeypatch.setattr(counting, "WINDOW_SECONDS", 0)
    client.post(
        url, {name: unescape(value) for name, value in re.findall(r'name="(\S+)" value="(.*?)"', page.text)}
    )
    assert Submission.objects.last().status == "correct"


def test_a_classmate_at_the_same_address_has_a_count_of_their_own(world, strict):
    client = world.client(world.student)
    assert [client.post(world.url("work", world.instance.pk)).status_code for _ in range(3)][-1] == 429
    client.force_login(world.classmate.user, "django.contrib.auth.backends.ModelBackend")
    assert client.post(world.url("work", world.open(student=world.classmate).pk)).status_code == 302


def test_an_image_counts_as_an_upload_and_leaves_the_editor_saving(world, strict):
    client, url = world.client(world.instructor), world.url("bank-new")
    statuses = [
        client.post(url, {"image": SimpleUploadedFile("a.png", picture())}).status_code for _ in range(3)
    ]
    assert statuses == [200, 200, 429]
    assert client.post(url).status_code == 200


def test_counting_costs_no_query(world, monkeypatch):
    client, url = world.client(world.student), world.url("work-reading", world.instance.pk, "q")

    def queries():
        with CaptureQueriesContext(connection) as made:
            assert client.post(url, {"answer-q": "1 W"}).status_code == 200
        return len(made)

    counted = [queries(), queries()][-1]
    monkeypatch.setattr(limits, "RATES", {})
    assert queries() == counted


def test_answers_are_kept_if_the_database_is_gone_when_they_are_counted(world):
    client, url = world.client(world.student), world.url("work", world.instance.pk)

    def gone(*_):
        raise OperationalError

    with connection.execute_wrapper(gone):
        page = client.post(url, {"answer-q": "489 W"})
    assert (page.status_code, 'value="489 W"' in page.text) == (503, True)


def test_a_body_that_is_too_large_is_refused_unread(world):
    client = world.client(world.instructor, enforce_csrf_checks=True)
    client.get(world.url("bank-upload"))
    for url, most in [("/sign-in/", 2.5), (world.url("people-import"), 25), (world.url("bank-upload"), 60)]:
        page = announce(client, url, most + 0.001)
        assert (page.status_code, f"{most} MB" in page.text) == (413, True)
    assert "Sign in first" in announce(Client(), world.url("bank-upload"), 3).text
    assert client.generic("POST", "/sign-in/", HTTP_TRANSFER_ENCODING="chunked").status_code == 411


def test_an_upload_may_be_larger_than_a_form(world):
    file = SimpleUploadedFile("large.yaml", b"#" * 3_000_000)
    assert "large.yaml" in world.client(world.instructor).post(world.url("bank-upload"), {"files": file}).text


def sign_in(person, password, **where):
    return Client(**where).post("/sign-in/", {"username": person.email, "password": password}).status_code


def test_a_class_that_mistypes_behind_one_address_locks_out_nobody_else(world):
    assert [sign_in(world.student, "wrong") for _ in range(10)][-1] == 429
    assert sign_in(world.classmate, PASSWORD) == 302
