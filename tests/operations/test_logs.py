import io
import json
import logging

import pytest
from django.db import IntegrityError, OperationalError, connection, transaction
from django.test import Client

from gradebank.accounts.models import User
from gradebank.web.serving.logs import JsonFormatter, TextFormatter

PRIVATE = ["489.123", "sam.student", "Sam Student", "hunter2", "one-time-key", "127.0.0.1", "192.0.2.7"]


@pytest.fixture
def log(caplog):
    """Gives the entries so far, having checked that neither format holds anything private."""
    caplog.set_level(logging.INFO, "gradebank")
    handlers = [logging.StreamHandler(io.StringIO()) for _ in range(2)]
    for handler, formatter in zip(handlers, [JsonFormatter(), TextFormatter()], strict=True):
        handler.setFormatter(formatter)
        logging.root.addHandler(handler)

    def entries():
        as_json, as_text = (each.stream.getvalue() for each in handlers)
        assert as_text
        assert [each for each in PRIVATE if each in as_json + as_text] == []
        return [json.loads(line) for line in as_json.splitlines()]

    yield entries
    for handler in handlers:
        logging.root.removeHandler(handler)


def test_a_request_is_logged_by_route_and_id(world, log):
    response = world.client(world.student).post(
        world.url("work", world.instance.pk), {"answer-q": "489.123 W"}
    )
    [entry] = log()
    assert (entry["route"], entry["method"], entry["status"]) == ("work", "POST", 302)
    assert entry["request_id"] == response["X-Request-ID"]


def test_refused_requests_name_no_key_person_or_address(world, log):
    client = Client()
    for _ in range(11):
        client.post("/sign-in/", {"username": world.student.email, "password": "hunter2"})
    for path in ("/password/new/?key=one-time-key", "/lti/register/one-time-key/", "/one-time-key"):
        client.get(path)
    client.get("/", headers={"Host": "192.0.2.7"})
    Client(enforce_csrf_checks=True).post("/sign-in/?one-time-key", headers={"Origin": "http://192.0.2.7"})
    client.generic("one-time-key", "/")
    assert {each.get("status") for each in log()} >= {400, 403, 404, 410, 429}


def test_a_crash_gives_its_place_and_its_database_code_but_not_its_text(world, log, monkeypatch):
    def crash(*_):
        try:
            with transaction.atomic():
                User.objects.create(email=world.student.email, name="Sam Student")
        except IntegrityError as error:
            raise ValueError("could not mark 489.123 W") from error

    monkeypatch.setattr("gradebank.portal.answering.submit", crash)
    client = world.client(world.student, raise_request_exception=False)
    page = client.post(world.url("work", world.instance.pk), {"answer-q": "489.123 W"})
    assert (page.status_code, "ValueError" in page.text) == (500, False)
    failure, request = log()
    assert failure["request_id"] == request["request_id"] == page["X-Request-ID"]
    ours, _, databases = failure["errors"]
    assert (ours["type"], ours["frames"][-1].endswith("in crash")) == ("builtins.ValueError", True)
    assert databases["code"] in ("23505", "SQLITE_CONSTRAINT_UNIQUE")


def test_an_outage_does_not_quote_the_database(world, log):
    def gone(*_):
        raise OperationalError("Failing row contains (Sam Student, 489.123 W) at 192.0.2.7")

    client = world.client(world.student)
    with connection.execute_wrapper(gone):
        assert client.get("/").status_code == 503
    assert [each["message"] for each in log()] == ["The database is unavailable.", "Request"]


def test_a_library_keeps_its_wording_and_loses_what_it_quotes(log):
    facts = {"name": "fill_pool", "exc": "ValueError('489.123')"}
    logging.getLogger("celery.app.trace").error("Task %(name)s raised: %(exc)s", facts)
    logging.getLogger("gunicorn.error").error("Error handling request %s, try %d", "/?key=one-time-key", 2)
    logging.getLogger("gunicorn.error").error("Invalid request from ip=192.0.2.7: bad line '/one-time-key'")
    logging.getLogger("openpyxl").warning("Cell A1 holds Sam Student")
    logging.getLogger("gradebank.bank").warning("Version %s failed: %s", 7, KeyError("sam.student"))
    messages = [each["message"] for each in log()]
    assert (messages[1], messages[4]) == ("Error handling request …, try 2", "Version 7 failed: KeyError")
