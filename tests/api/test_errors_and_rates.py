from dataclasses import replace

import pytest
from django.db import OperationalError, connection
from django.test import Client

from gradebank.api.routing import api
from gradebank.operations import counting, limits
from tests.api.calling import Caller, error_of
from tests.operations.large_bodies import announce


def test_every_layer_gives_the_one_shape(ida):
    responses = {
        "bad_request": ida.send("patch", "", "{"),
        "unauthorized": Client().get("/api/v1/courses"),
        "not_found": ida.send("post", "/nothing"),
        "method_not_allowed": ida.send("put", "/courses"),
        "length_required": ida.client.generic("POST", "/api/v1/courses", HTTP_TRANSFER_ENCODING="chunked"),
        "too_large": announce(ida.client, "/api/v1/courses", 2.6),
        "invalid": ida.send("patch", "", []),
    }
    assert {code: error_of(each)["code"] for code, each in responses.items()} == {
        code: code for code in responses
    }
    assert set(responses["method_not_allowed"]["Allow"].split(", ")) == {"GET", "POST"}
    assert error_of(ida.send("get", f"people/{10**30}"))["code"] == "not_found"
    assert error_of(ida.client.get("/api/v1/courses", HTTP_HOST="elsewhere.test"))["code"] == "bad_request"
    assert "60 MB" in error_of(announce(ida.client, f"{ida.course}/uploads", 61))["message"]
    assert announce(Client(), f"{ida.course}/uploads", 3).status_code == 401


@pytest.mark.parametrize(
    ("table", "error", "status"),
    [
        ("", OperationalError, 503),
        ("courses_section", OperationalError, 503),
        ("courses_section", KeyError, 500),
    ],
)
def test_an_outage_and_a_fault_have_that_shape_too(ida, table, error, status):
    def fail(execute, sql, *rest):
        if table in sql:
            raise error
        return execute(sql, *rest)

    ida.client.raise_request_exception = False
    with connection.execute_wrapper(fail):
        response = ida.send("get", "sections")
    assert (response.status_code, error_of(response)["fields"]) == (status, {})


def test_a_rate_holds_across_processes_and_tokens_and_ends_with_its_minute(world, monkeypatch):
    monkeypatch.setattr(limits, "API_CALLS", replace(limits.API_CALLS, a_minute=2))
    # Each client has middleware of its own, as a process does.
    responses = [Caller(world, world.ta).send("get") for _ in range(3)]
    assert [each.status_code for each in responses] == [200, 200, 429]
    assert (responses[-1]["Retry-After"], "2 calls" in error_of(responses[-1])["message"]) == ("60", True)
    assert Caller(world, world.student).send("get").status_code == 200
    monkeypatch.setattr(counting, "WINDOW_SECONDS", 0)
    assert Caller(world, world.ta).send("get").status_code == 200


def test_an_access_code_has_ten_tries_across_processes(world, hall):
    url = world.url("exam-start", hall.set(access_code="heron").exam.pk)
    statuses = [world.client(world.student).post(url, {"code": "egret"}).status_code for _ in range(11)]
    assert statuses == [302] * 10 + [429]


def test_the_apis_own_limits_are_on_routes_that_exist():
    assert {*limits.API_RATES, *limits.LARGEST_API_UPLOADS} <= {each.name for each in api.urls[0]}


def test_a_dry_run_sent_in_the_body_changes_nothing(world, ida):
    own = f"assignments/{world.assignment.pk}"
    before = [ida.items(each) for each in ("assignments", "people", f"{own}/questions")]
    for method, path in (
        ("post", f"{own}/unpublish"),
        ("post", f"people/{world.student.pk}/drop"),
        ("delete", f"items/{world.item.pk}"),
    ):
        assert "?dry_run=true" in error_of(ida.send(method, path, {"dry_run": True}))["message"]
    assert ida.client.post(f"{ida.course}/{own}/unpublish", {"dry_run": "true"}).status_code == 422
    assert [ida.items(each) for each in ("assignments", "people", f"{own}/questions")] == before
    assert ida.send("post", f"{own}/unpublish", {}).status_code == 200
