"""Several scores go at once, and trouble with some delays no other."""

import threading
from datetime import timedelta

import pytest

from gradebank.lti.grades import passback
from gradebank.lti.grades.status import passback_status
from gradebank.lti.models import Passback, Registration
from tests.lti.campus import work
from tests.lti.platform.server import Answer
from tests.support.machine import PATIENCE

pytestmark = pytest.mark.parametrize("campus", ["moodle"], indirect=True)


@pytest.fixture
def other(linked, world):
    """A second assignment, and its column."""
    assert linked.column
    assignment = world.assign(title="Second")[0].question.assignment
    return assignment, linked.place(assignment, "link2")


def on_scores(campus, respond):
    campus.lms.interfere = lambda request, usual: (
        respond(request, usual) if request.path.endswith("/scores") else usual(request)
    )


def test_a_locked_column_is_named_and_delays_nothing_else(other, clock, linked):
    subs, linked.column.is_locked = linked.crowd(25), True
    linked.override(5, subs)
    clock.shift(1)
    linked.override(7, assignment=other[0])
    work()
    assert other[1].grades == {"ravi": 7}
    posts = [each.path for each in linked.lms.requests if each.path.endswith("/scores")]
    assert posts.index("/Services/c1/items/2/scores") == 20  # after one round of the locked column's
    assert "Homework (25): The column or the grade is probably locked" in linked.page("gradebook")
    assert Registration.objects.get().state == "up"
    linked.column.is_locked = False
    clock.shift(15)
    work()
    assert linked.column.grades == dict.fromkeys(subs, 5)


def test_scores_that_always_fail_do_not_delay_another_in_their_column(clock, linked):
    column, subs = linked.column, linked.crowd(25)
    on_scores(
        linked, lambda request, usual: Answer(500, []) if b"student-" in request.body else usual(request)
    )
    linked.override(5, subs)
    work()
    clock.shift(timedelta(hours=1))
    asked = len(linked.lms.requests)
    linked.override(7)
    work()
    assert column.grades == {"ravi": 7}
    assert any(b"ravi" in each.body for each in linked.lms.requests[asked:][:21])


@pytest.mark.parametrize("status", [0, 504], ids=["hangs up", "504"])
def test_a_column_that_never_answers_is_rested_and_the_connection_is_not(status, other, clock, linked):
    subs = linked.crowd(25)
    on_scores(
        linked, lambda request, usual: Answer(status) if "/items/1/" in request.path else usual(request)
    )
    linked.override(5, subs)
    clock.shift(1)
    linked.override(7, assignment=other[0])
    work()
    assert (other[1].grades, passback_status().failed) == ({"ravi": 7}, 25)
    assert linked.lms.count("/scores") == 20 + 1  # one round, and the other column's score
    on_scores(linked, lambda request, usual: usual(request))
    clock.shift(15)
    work()
    assert linked.column.grades == dict.fromkeys(subs, 5)


def test_a_score_that_cannot_be_worked_out_holds_up_no_other_column(other, linked, world, monkeypatch):
    grades_of = passback.grades_of
    monkeypatch.setattr(
        passback,
        "grades_of",
        lambda each, lines: 1 / 0 if each == world.assignment else grades_of(each, lines),
    )
    linked.override(5)
    linked.override(7, assignment=other[0])
    work()
    assert other[1].grades == {"ravi": 7}
    assert "could not work this score out" in Passback.objects.get(state="retrying").cause


def test_twenty_go_at_once_and_no_more(linked):
    column, subs = linked.column, linked.crowd(40)
    together, places = threading.Barrier(20), threading.Semaphore(20)

    def respond(request, usual):
        assert places.acquire(blocking=False)
        together.wait(timeout=PATIENCE)
        places.release()
        return usual(request)

    on_scores(linked, respond)
    linked.override(5, subs)
    work()
    assert (column.grades, linked.lms.count("/scores")) == (dict.fromkeys(subs, 5), 40)


def test_fewer_go_at_once_after_throttling_and_more_again_later(linked):
    column, subs, refusals = linked.column, linked.crowd(20), threading.Semaphore(4)
    on_scores(
        linked, lambda request, usual: Answer(429) if refusals.acquire(blocking=False) else usual(request)
    )
    linked.override(5, subs)
    work()
    assert column.grades == dict.fromkeys(subs, 5)
    assert (Registration.objects.get().at_once, linked.lms.count("/scores")) == (10, 24)
    linked.override(6)
    work()
    assert Registration.objects.get().at_once == 11
