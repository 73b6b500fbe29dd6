from datetime import timedelta

import pytest
from django.db import connections
from django.utils import timezone

from gradebank.lti import worker
from gradebank.lti.connections import access_tokens, pacing, services, tool_keys
from gradebank.lti.grades.status import passback_status
from gradebank.lti.models import Passback, Registration
from gradebank.lti.rosters import sync
from tests.lti.campus import Campus, work
from tests.lti.platform.server import Answer
from tests.support.world import RIGHT


@pytest.mark.parametrize(
    "trouble",
    [Answer(503), Answer(0), Answer(429), Answer(403, "403 Forbidden (Rate Limit Exceeded)")],
    ids=["503", "hangs up", "429", "old Canvas"],
)
def test_an_hours_outage_loses_no_grade_and_is_not_hammered(trouble, clock, linked, world):
    column, lms = linked.column, linked.lms
    lms.interfere, before = lambda request, usual: trouble, len(lms.requests)
    linked.answer("ravi", **RIGHT)
    linked.answer("noor", **RIGHT)
    assert len(lms.requests) == before  # a student never waits for the LMS
    for _ in range(60):
        work()
        clock.shift(60)
    assert len(lms.requests) - before <= 16  # a few tries as the pause grows, then one in five minutes
    status = passback_status()
    assert (status.waiting, status.waiting_age, status.failed) == (2, timedelta(hours=1), 0)
    assert "2 scores are waiting" in world.client(world.ta).get(world.url("gradebook")).text
    lms.interfere = lambda request, usual: usual(request)
    clock.shift(timedelta(minutes=15))
    work()
    assert column.grades == {"ravi": 10, "noor": 10}
    assert (passback_status().waiting, Registration.objects.get().trouble) == (0, "")


def test_retry_after_is_obeyed(clock, linked):
    column = linked.column
    linked.lms.interfere = lambda request, usual: Answer(429, "", {"Retry-After": "600"})
    linked.answer(**RIGHT)
    work()
    linked.lms.interfere = lambda request, usual: usual(request)
    for seconds, grades in [(599, {}), (2, {"ravi": 10})]:
        clock.shift(seconds)
        work()
        assert column.grades == grades


@pytest.mark.parametrize("campus", ["moodle"], indirect=True)
def test_a_lost_reply_leaves_no_failure_and_no_stale_score(clock, linked):
    column = linked.column
    linked.lms.interfere = lambda request, usual: (
        (usual(request), Answer(0))[1] if b"userId" in request.body else usual(request)
    )
    linked.answer(**RIGHT)
    work()
    linked.lms.interfere = lambda request, usual: usual(request)
    clock.shift(60)
    work()
    status = passback_status()
    assert (column.grades, len(linked.lms.scores), status.waiting, status.failed) == ({"ravi": 10}, 2, 0, 0)


def test_one_score_that_the_lms_chokes_on_holds_up_no_other(clock, linked):
    column = linked.column
    linked.lms.interfere = lambda request, usual: Answer(500) if b"ravi" in request.body else usual(request)
    linked.answer("ravi", **RIGHT)
    work()
    linked.answer("noor", **RIGHT)
    clock.shift(31)
    work()
    assert column.grades == {"noor": 10}


@pytest.mark.parametrize("status", [401, 403])
def test_a_token_that_is_refused_is_renewed_once(status, linked):
    column, lms = linked.column, linked.lms
    linked.answer("noor", **RIGHT)
    work()
    old = {f"Bearer {token}" for token in lms.tokens}
    lms.interfere = lambda request, usual: (
        Answer(status) if request.headers["Authorization"] in old else usual(request)
    )
    linked.answer("ravi", **RIGHT)
    work()
    assert (column.grades["ravi"], lms.count("/token")) == (10, 3)


def test_scores_wait_while_the_token_audience_is_wrong(clock, linked):
    column = linked.column
    linked.registration.tokens.all().delete()
    linked.lms.audience = "https://api.brightspace.com/auth/token"
    linked.answer(**RIGHT)
    work()
    assert "no access token" in Registration.objects.get().trouble
    Registration.objects.update(token_audience=linked.lms.audience)
    clock.shift(60)
    work()
    assert column.grades == {"ravi": 10}


def test_a_lease_keeps_others_out_until_its_worker_is_given_up_on(clock, linked):
    column, lease = linked.column, pacing.Lease(linked.registration.pk)
    linked.answer(**RIGHT)
    assert lease.take()
    assert not pacing.Lease(linked.registration.pk).take()
    work()
    assert column.grades == {}
    clock.shift(61)
    work()
    assert column.grades == {"ravi": 10}
    with pytest.raises(pacing.LeaseLostError):
        lease.keep()


def test_a_turn_ends_with_work_left_so_that_other_tasks_get_the_worker(linked, monkeypatch):
    column = linked.column
    monkeypatch.setattr(worker, "TURN_SECONDS", 0)
    Registration.objects.update(at_once=1)
    linked.answer("ravi", **RIGHT)
    linked.answer("noor", **RIGHT)
    assert worker.take_turn(linked.registration.pk)
    assert len(column.grades) == 1


def test_of_several_lmss_that_are_down_only_one_is_tried_at_a_time(clock, linked, new_campus):
    other = new_campus("moodle").connect().link()
    for each in (linked, other):
        each.lms.interfere = lambda request, usual: Answer(503)
        sync.ask_for_sync(each.registration.deployments.get().lms_courses.get())
    work()
    tries = []
    for _ in range(2):
        clock.shift(timedelta(minutes=10))
        before = [len(each.lms.requests) for each in (linked, other)]
        work()
        tries.append(
            [len(each.lms.requests) - count for each, count in zip((linked, other), before, strict=True)]
        )
    assert sorted(tries) == [[0, 1], [1, 0]]


def test_no_transaction_is_open_during_a_request(shared_world, monkeypatch, request):
    campus, fetch, open_ones = Campus(shared_world), services.fetch, []
    request.addfinalizer(campus.lms.close)
    database = connections["default"]  # this thread's, though requests are made from others

    def watched(*arguments):
        open_ones.append(database.in_atomic_block)
        return fetch(*arguments)

    monkeypatch.setattr(services, "fetch", watched)
    monkeypatch.setattr(access_tokens, "fetch", watched)
    monkeypatch.setattr("gradebank.lti.connections.platform_keys.fetch", watched)
    monkeypatch.setattr("gradebank.celery.send_soon", lambda message: None)
    column = campus.connect().link().column
    campus.answer(**RIGHT)
    work()
    assert column.grades == {"ravi": 10}
    assert set(open_ones) == {False}
    assert Passback.objects.get(member__sub="ravi").sent_at <= timezone.now()


def test_a_new_key_is_published_before_it_signs_and_the_old_one_after(db, clock, client):
    def published():
        return {key["kid"] for key in client.get("/lti/jwks.json").json()["keys"]}

    [key] = client.get("/lti/jwks.json").json()["keys"]
    assert set(key) == {"kty", "n", "e", "kid", "alg", "use"}
    old, new = key["kid"], tool_keys.rotate().kid
    for kids, signer in [({old, new}, old), ({old, new}, new), ({new}, new)]:
        assert (published(), tool_keys.signing_key().kid) == (kids, signer)
        clock.shift(timedelta(days=2))
    replacement = tool_keys.rotate(at_once=True).kid
    assert (published(), tool_keys.signing_key().kid) == ({replacement}, replacement)
