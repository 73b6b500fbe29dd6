"""Ravi answers, and Noor does not. The work is due in an hour."""

from datetime import timedelta

import pytest
from django.utils import timezone

from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments.editing import unpublish
from gradebank.coursework.models import Assignment, Extension, Release
from gradebank.coursework.scores.adjustments import grant_extension
from gradebank.coursework.scores.credits import announce
from gradebank.lti.grades.status import passback_status
from gradebank.lti.models import ZeroRule
from gradebank.lti.rosters import matching
from tests.lti.campus import work
from tests.support.pages import Tab
from tests.support.world import RIGHT

HOUR = timedelta(hours=1)
both = pytest.mark.parametrize("campus", ["canvas", "moodle"], indirect=True)


@pytest.fixture
def column(clock, linked, world):
    [world.item] = world.assign(due_at=timezone.now() + HOUR)
    made = linked.column
    linked.answer(**RIGHT)
    work()
    return made


@pytest.fixture
def wait(clock):
    def until_caught_up(length):
        clock.shift(length)
        work()

    return until_caught_up


def extend(campus, length):
    world = campus.world
    later = Extension(
        assignment=world.assignment, enrolment=campus.line("noor"), due_at=timezone.now() + length
    )
    grant_extension(later, "", world.instructor)
    work()


@both
@pytest.mark.parametrize("release", [Release.AT_ONCE, Release.AFTER_CLOSE])
def test_skipped_work_is_a_zero_after_the_students_own_deadline(release, column, wait, linked, world):
    Assignment.objects.update(marks_release=release)
    world.open(student=linked.line("noor"))
    wait(HOUR)
    assert (column.grades, passback_status().waiting) == ({"ravi": 10}, 0)
    wait(1)
    assert column.grades == {"ravi": 10, "noor": 0}
    extend(linked, HOUR)
    assert column.grades == {"ravi": 10, "noor": None}
    wait(2 * HOUR)
    assert column.grades == {"ravi": 10, "noor": 0}
    assert "noor" not in column.attempts  # Canvas is not told that anything was handed in


def test_a_zero_is_taken_back_with_its_assignment(column, wait, world):
    wait(2 * HOUR)
    unpublish(world.assignment, world.instructor)
    work()
    assert column.grades == {"ravi": 10, "noor": None}


def test_a_course_can_turn_zeros_off_and_on_and_is_told_how_many_move(column, wait, linked, world):
    wait(2 * HOUR)
    assert "This takes 1 zero back" in linked.page("lms-zeros")
    stale = Tab(world.client(world.instructor).get(world.url("lms-zeros")), "kind")
    assert "No zeros are sent" in linked.post("lms-zeros", kind="none")
    assert column.grades == {"ravi": 10, "noor": None}
    assert "Since you opened this page" in stale.send(kind="new").text
    assert "This sends 1 zero" in linked.page("lms-zeros")
    linked.post("lms-zeros", kind="all")
    assert column.grades == {"ravi": 10, "noor": 0}


def test_a_rule_for_later_deadlines_leaves_earlier_ones_blank(column, wait, linked, world):
    ZeroRule.objects.create(course=world.course, kind="new", since=timezone.now() + 2 * HOUR)
    wait(3 * HOUR)
    announce(world.assignment)
    work()
    assert column.grades == {"ravi": 10}
    extend(linked, HOUR)
    wait(2 * HOUR)
    assert column.grades == {"ravi": 10, "noor": 0}


@pytest.mark.parametrize(
    ("campus", "is_read_first"), [("canvas", False), ("moodle", True)], indirect=["campus"]
)
def test_a_zero_does_not_replace_a_grade_that_was_typed_in_the_lms(is_read_first, column, wait):
    column.grades["noor"] = 7
    if is_read_first:
        wait(HOUR / 2)
    wait(2 * HOUR)
    assert column.grades == {"ravi": 10, "noor": 7}


def test_no_zero_goes_for_a_student_whose_work_may_be_under_another_line(column, wait, linked, world):
    world.submit(q="500 W")
    Enrolment.objects.filter(pk=linked.line("noor").pk).update(email=world.student.email)
    wait(2 * HOUR)
    assert column.grades == {"ravi": 10}
    matching.match(linked.line("noor").pk, world.student.pk, world.instructor)
    work()
    assert column.grades["noor"] == pytest.approx(10 / 3)
