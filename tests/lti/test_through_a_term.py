"""What changes after a course is linked. The LMS must end up with the gradebook's score, for the right person."""

from datetime import datetime, timedelta

import pytest
from django.contrib.auth import get_user
from django.utils import timezone

from gradebank.courses import people
from gradebank.courses.models import Course, Enrolment, Role
from gradebank.coursework.assignments import editing as assignments
from gradebank.coursework.models import Release
from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.coursework.scores.adjustments import give_new_numbers
from gradebank.lti.rosters import matching
from gradebank.web.edits import Edit
from tests.lti.campus import work
from tests.lti.launch.terms import next_term
from tests.lti.platform.names import ASSISTANT, LEARNER, TEACHER
from tests.support.world import RIGHT, WALL

HOUR = timedelta(hours=1)


def due_in_an_hour(linked, world, **settings):
    [item] = world.assign(due_at=timezone.now() + HOUR, closes_at=timezone.now() + 99 * HOUR, **settings)
    return item, linked.place(item.question.assignment)


def test_a_student_cannot_copy_their_homework_from_an_earlier_term(filled, linked):
    next_term(linked, "c2", context_history="c1")
    linked.launch("zoe", context="c2", link="copied", custom=linked.custom)
    linked.lms.enrol("zoe", TEACHER, "c3")
    page = linked.launch("zoe", context="c3")
    page.client.act(page, "create-course", name="Club", time_zone="UTC")
    linked.launch("zoe", context="c3", link="pasted", custom=linked.custom | {"context_history": "c1"})
    assert not Course.objects.get(name="Club").assignments.exists()


def test_a_copied_link_does_not_open_an_unrelated_assignment_of_the_same_name(filled, linked):
    course = next_term(linked, "c2")
    course.assignments.create(title="Homework")
    linked.launch(
        "new-teacher", context="c2", link="copied", custom=linked.custom | {"context_history": "c1"}
    )
    assert course.assignments.get(lms_links__lms_id="copied").questions.count() == 1


@pytest.mark.parametrize("has_launched", [True, False])
def test_detaching_undoes_a_wrong_match_and_takes_its_score_back(has_launched, clock, linked, world):
    column = linked.column
    world.submit(**RIGHT)
    if has_launched:
        linked.launch("ravi")
    else:
        Enrolment.objects.filter(pk=world.student.pk).update(user=None)
    matching.match(linked.line("ravi").pk, world.student.pk, world.instructor)
    work()
    assert column.grades == {"ravi": 10}
    staff = world.client(world.instructor)
    assert "Detach" in staff.get(world.url("people-person", world.student.pk)).text
    staff.post(world.url("people-detach", world.student.pk))
    work()
    assert column.grades.get("ravi") is None
    assert get_user(linked.launch("ravi").client).enrolments.get().name == "Ravi Reader"
    assert world.score().earned == 10


def test_a_score_that_changed_while_a_student_was_dropped_arrives(filled, linked, world):
    people.drop(linked.line("ravi"), world.instructor)
    assignments.add_problem(world.assignment, world.own_problem(slug="other"), world.instructor)
    work()
    people.restore(linked.line("ravi"), world.instructor)
    work()
    assert (linked.lms.scores[-1]["scoreGiven"], linked.lms.scores[-1]["scoreMaximum"]) == (10, 20)


@pytest.mark.parametrize("returns_by", ["launch", "roster"])
def test_a_student_who_left_the_lms_and_came_back_gets_their_score_again(returns_by, filled, clock, linked):
    del linked.lms.rosters["c1"]["ravi"], filled.grades["ravi"]
    linked.sync()
    clock.shift(60)
    linked.lms.enrol("ravi", LEARNER)
    linked.launch("ravi") if returns_by == "launch" else linked.sync()
    work()
    assert filled.grades == {"ravi": 10}


def test_a_link_that_is_pointed_at_another_assignment_loses_the_old_scores(filled, linked, world):
    [second] = world.assign(title="Second")
    linked.answer("noor", second, **RIGHT)
    linked.launch(
        "tess", link="link1", item=filled, custom=linked.deep_link(second.question.assignment)["custom"]
    )
    work()
    assert (filled.grades.get("ravi"), filled.grades["noor"]) == (None, 10)


@pytest.mark.parametrize("is_deleted", [True, False])
def test_a_new_link_gets_a_column_only_if_the_old_one_is_gone(is_deleted, filled, linked, world):
    if is_deleted:
        linked.lms.items.clear()
    linked.launch("tess", link="link2", custom=linked.deep_link(world.assignment)["custom"])
    work()
    assert [each.grades for each in linked.lms.items.values()] == [{"ravi": 10}]


def test_new_numbers_leave_no_score_as_in_the_gradebook(filled, linked, world):
    give_new_numbers(world.open(student=linked.line("ravi")), "Leaked", world.instructor)
    work()
    assert filled.grades.get("ravi") is None


def test_a_date_moved_while_unpublished_lifts_the_penalty(clock, linked, world):
    item, column = due_in_an_hour(linked, world, late_penalty=50)
    assignment = item.question.assignment
    clock.shift(2 * HOUR)
    linked.answer("ravi", item, **RIGHT)
    assignments.unpublish(assignment, world.instructor)
    assignments.save_settings(
        assignment, Edit({"due_at": assignment.due_at + 9 * HOUR}), world.instructor, ["due"]
    )
    assignments.publish(assignment, world.instructor)
    work()
    assert column.grades == {"ravi": 10}


def test_the_hand_in_time_follows_a_regrade(clock, linked, world):
    (item, _), on_time = due_in_an_hour(linked, world), timezone.now()
    for ravi, noor in (("1000 W", "7 W"), ("500 W", "1000 W")):
        linked.answer("ravi", item, q=ravi)
        linked.answer("noor", item, q=noor)
        work()
        clock.shift(9 * HOUR)
    regrade = preview_regrade(item, world.own_problem(WALL.replace("0.1 [m]", "0.05 [m]")), world.instructor)
    run_regrade(regrade.pk)
    apply_regrade(regrade, world.instructor)
    run_regrade(regrade.pk)
    work()
    times = {
        each["userId"]: datetime.fromisoformat(each["submission"]["submittedAt"])
        for each in linked.lms.scores
    }
    assert {sub: round((at - on_time) / HOUR) for sub, at in times.items()} == {"ravi": 0, "noor": 9}


def test_an_app_installed_again_carries_on_with_the_same_course(filled, clock, linked, world):
    linked.lms.deployment_id = "13:new"
    linked.registration.deployments.update(is_approved=False)
    linked.registration.deployments.create(lms_id="13:new", is_approved=True)
    page = linked.launch("tess")
    page.client.act(page, "link-course", course=world.course.pk)
    linked.launch("noor", link="link1", item=filled, custom=linked.custom)
    work()
    sent = len(linked.lms.scores)
    linked.answer("noor", **RIGHT)
    work()
    assert (len(linked.lms.scores) - sent, filled.grades["noor"]) == (1, 10)


def test_leaving_a_section_takes_its_role_away(filled, clock, linked):
    for sub, role in (("tess", TEACHER), ("zoe", LEARNER), ("ravi", ASSISTANT)):
        linked.lms.enrol(sub, role, "c2")
    linked.link("c2").launch("ravi", context="c2")
    assert linked.line("ravi").role == Role.TA
    clock.shift(60)
    del linked.lms.rosters["c2"]["ravi"]
    linked.sync()
    assert Enrolment.objects.active().get(pk=linked.line("ravi").pk).role == Role.STUDENT


def test_marks_released_while_a_student_was_an_assistant_arrive_afterwards(clock, linked, world):
    item, column = due_in_an_hour(linked, world, marks_release=Release.WITHHELD)
    linked.answer("ravi", item, **RIGHT)
    linked.lms.enrol("ravi", ASSISTANT)
    linked.launch("ravi")
    assignments.save_settings(
        item.question.assignment, Edit({"marks_release": Release.AT_ONCE}), world.instructor, ["marks"]
    )
    work()
    clock.shift(HOUR)
    linked.lms.enrol("ravi", LEARNER)
    linked.sync()
    assert column.grades == {"ravi": 10}


def test_a_second_deployment_leaves_the_first_working(filled, linked, world):
    first, linked.lms.deployment_id = linked.lms.deployment_id, "13:other"
    linked.registration.deployments.create(lms_id="13:other", is_approved=True)
    page = linked.launch("tess")
    page.client.act(page, "link-course", course=world.course.pk)
    linked.lms.deployment_id = first
    assert linked.launch("ravi").status_code == 200


def test_a_second_link_leaves_a_grade_that_was_edited_in_the_lms(filled, linked):
    filled.grades["ravi"] = 9
    linked.launch("noor", link="link2", custom=linked.custom)
    work()
    assert filled.grades == {"ravi": 9}


@pytest.mark.parametrize("has_own_column", [True, False])
def test_two_assignments_never_share_a_column(has_own_column, clock, linked, world):
    [second] = world.assign(title="Second")
    customs = [linked.deep_link(each.question.assignment)["custom"] for each in (world.item, second)]
    item = {"item": linked.column} if has_own_column else {}
    linked.answer(**RIGHT)
    linked.answer("noor", second, **RIGHT)
    for link, custom, where in (
        ("link1", customs[0], item),
        ("link1", customs[1], item),
        ("link2", customs[0], {}),
    ):
        linked.launch("tess", link=link, custom=custom, **where)
        work()
        clock.shift(60)
    scored = [[sub for sub, grade in each.grades.items() if grade] for each in linked.lms.items.values()]
    assert sorted(scored) == [["noor"], ["ravi"]]
