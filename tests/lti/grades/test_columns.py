"""An assignment keeps one working column, whatever is done to it in the LMS."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest

from gradebank.coursework.assignments import editing
from gradebank.coursework.models import Assignment
from gradebank.coursework.scores.credits import announce
from gradebank.lti.grades.status import passback_status
from gradebank.lti.models import Column
from gradebank.web.edits import Edit
from tests.lti.campus import work
from tests.lti.platform.names import AGS
from tests.lti.platform.server import Answer
from tests.support.world import RIGHT

both = pytest.mark.parametrize("campus", ["canvas", "moodle"], indirect=True)
moodle = pytest.mark.parametrize("campus", ["moodle"], indirect=True)


def make_worth(world, points):
    editing.set_worth(world.item.question, Edit({"points": Decimal(points)}), world.instructor)


def every_grade(campus):
    return [each.grades for each in campus.lms.items.values()]


@pytest.mark.parametrize(
    ("campus", "points", "maximum"),
    [("moodle", "7.5", 8), ("moodle", "150", 100), ("moodle", "0.25", 1), ("canvas", "150.5", 150.5)],
    indirect=["campus"],
)
def test_any_points_leave_a_column_that_shows_grades(points, maximum, linked, world):
    make_worth(world, points)
    column = linked.column
    linked.answer(q="500 W")
    work()
    assert column.grades == {"ravi": pytest.approx(maximum / 3, rel=1e-5)}


@moodle
def test_choosing_the_same_assignment_again_keeps_its_grades(filled, linked, world):
    assert linked.lms.save_activity(linked.deep_link(world.assignment), "link1", filled) is filled
    linked.launch("tess", link="link1", item=filled, custom=linked.custom)
    work()
    assert every_grade(linked) == [{"ravi": 10}]


@both
@pytest.mark.parametrize("noticed_by", ["a score", "the clock", "a launch"])
def test_a_deleted_column_is_made_again_and_refilled(noticed_by, filled, clock, linked):
    linked.lms.delete_item(filled)
    if noticed_by == "a launch":
        linked.launch("tess", link="link1", custom=linked.custom)
    else:
        linked.lms.deleted_links.add("link1")
        linked.override(9) if noticed_by == "a score" else clock.shift(timedelta(hours=6))
    work()
    assert every_grade(linked) == [{"ravi": 9 if noticed_by == "a score" else 10}]
    assert (passback_status().waiting, passback_status().failed) == (0, 0)


def test_the_deleted_column_of_a_withdrawn_assignment_is_not_made_again(filled, clock, linked, world):
    editing.unpublish(world.assignment, world.instructor)
    linked.lms.delete_item(filled)
    clock.shift(timedelta(hours=6))
    work()
    assert every_grade(linked) == []


def test_a_column_that_may_not_be_made_again_is_reported_and_its_replacement_is_filled(clock, linked, world):
    linked.lms.scopes.remove(f"{AGS}scope/lineitem")
    linked.lms.delete_item(linked.column)
    linked.answer(**RIGHT)
    work()
    assert "has no column" in linked.page("gradebook")
    assert linked.place(world.assignment, "link2").grades == {"ravi": 10}


@both
def test_an_activity_that_is_deleted_and_added_again_gets_the_grades(filled, linked, world):
    linked.lms.delete_item(filled)
    linked.place(world.assignment, "link2")
    assert every_grade(linked) == [{"ravi": 10}]


@moodle
def test_a_second_column_is_filled_only_when_the_instructor_says(filled, linked):
    copy = linked.lms.add_item("c1", resourceLinkId="copy")
    linked.launch("noor", link="copy", item=copy, custom=linked.custom)
    linked.answer("noor", **RIGHT)
    work()
    assert every_grade(linked) == [{"ravi": 10, "noor": 10}, {}]
    assert "choose which to fill" in linked.launch("tess", link="copy", item=copy, custom=linked.custom).text
    assert "has a second column" in linked.page("gradebook")
    first, second = Column.objects.all()
    assert "may count them twice" in linked.post("lms-use-column", second.pk)
    linked.post("lms-use-column", first.pk, stop="")
    linked.override(4)
    work()
    assert every_grade(linked) == [{"ravi": 10, "noor": 10}, {"ravi": 4, "noor": 10}]


@pytest.mark.parametrize("status", [404, 422])
def test_a_course_that_is_not_found_keeps_its_columns_address(status, filled, clock, linked):
    linked.lms.concluded["c1"] = status
    linked.override(4)
    for _ in range(4):
        work()
        clock.shift(timedelta(hours=6))
    assert Column.objects.get().url == filled.details["id"]
    assert "ended in the LMS" in linked.page("gradebook")
    linked.lms.concluded.clear()
    work()
    assert every_grade(linked) == [{"ravi": 4}]


@both
def test_changed_points_are_pushed_and_the_grades_follow(filled, linked, world):
    named = dict(filled.details)
    make_worth(world, 40)
    work()
    assert filled.grades == {"ravi": 40}
    assert filled.details == named | {"scoreMaximum": 40}


def test_a_changed_date_is_pushed_and_points_that_were_set_in_the_lms_stand(filled, linked, world):
    filled.details["scoreMaximum"] = 25
    Assignment.objects.update(due_at=datetime(2099, 3, 14, 23, 59, tzinfo=UTC))
    announce(world.assignment)
    work()
    assert (filled.details["endDateTime"], filled.details["scoreMaximum"]) == (
        "2099-03-14T23:59:00+00:00",
        25,
    )
    assert len(linked.lms.scores) == 1


def test_an_lms_that_takes_no_changes_still_gets_its_scores(filled, linked, world):
    linked.lms.interfere = lambda request, usual: Answer(405) if request.method == "PUT" else usual(request)
    editing.add_problem(world.assignment, world.own_problem(slug="other"), world.instructor)
    work()
    assert filled.grades == {"ravi": 5}  # 10 of 20, in a column of 10
    assert "Change its points and dates in the LMS yourself" in linked.page("lms")
