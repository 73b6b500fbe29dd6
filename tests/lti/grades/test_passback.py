"""The wall problem has three equal parts and is worth 10 points."""

from datetime import timedelta

import pytest
from django.db import transaction
from django.utils import timezone

from gradebank.coursework.assignments.editing import save_settings
from gradebank.coursework.models import Extension, Release
from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade, undo_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.coursework.scores.adjustments import grant_extension
from gradebank.coursework.scores.credits import announce
from gradebank.lti.grades import passback
from gradebank.lti.grades.status import passback_status
from gradebank.lti.models import Member, Passback
from gradebank.web.edits import Edit
from tests.lti.campus import work
from tests.lti.platform.names import AGS, TEST_STUDENT
from tests.lti.platform.server import Answer
from tests.support.world import RIGHT, WALL

both = pytest.mark.parametrize("campus", ["canvas", "moodle"], indirect=True)


@both
def test_each_change_arrives_though_all_fall_in_one_second(clock, linked):
    column = linked.column
    linked.answer(q="500 W")
    work()
    assert column.grades == {"ravi": pytest.approx(10 / 3)}
    linked.answer(**RIGHT)
    work()
    assert column.grades == {"ravi": 10}
    linked.override("4.5")
    work()
    assert column.grades == {"ravi": 4.5}
    assert linked.lms.count("/scores") == 3
    assert linked.lms.count("/token") == 2  # one for the roster, and one for grades


def test_only_the_newest_score_is_sent_and_only_once(linked, world):
    column = linked.column
    linked.answer(q="500 W")
    linked.answer(**RIGHT)
    world.open(student=linked.line("noor"))
    work()
    announce(world.assignment)
    work()
    assert (column.grades, len(linked.lms.scores)) == ({"ravi": 10}, 1)


def test_a_change_while_a_score_is_on_its_way_is_sent_after_it(linked, monkeypatch):
    column, deliver = linked.column, passback.deliver

    def overtaken(*arguments):
        if not linked.lms.scores:
            linked.answer(**RIGHT)
        return deliver(*arguments)

    monkeypatch.setattr(passback, "deliver", overtaken)
    linked.answer(q="500 W")
    work()
    assert (column.grades, len(linked.lms.scores)) == ({"ravi": 10}, 2)


def test_the_outbox_is_written_with_the_submission_or_not_at_all(linked):
    assert linked.column
    with transaction.atomic():
        linked.answer(**RIGHT)
        assert passback_status().waiting == 1
        transaction.set_rollback(True)
    assert passback_status().waiting == 0


def test_a_course_with_no_lms_pays_one_query(world, django_assert_num_queries):
    assignment = world.assignment
    with django_assert_num_queries(1):
        announce(assignment, [world.student.pk])


def test_canvas_gets_the_real_hand_in_time_and_no_attempt_for_an_override(clock, linked):
    column, handed_in = linked.column, timezone.now()
    linked.answer(q="500 W")
    clock.shift(timedelta(hours=3))
    linked.answer(T="99 °C")
    work()
    linked.override(9)
    work()
    assert column.handed_in == {"ravi": handed_in.isoformat(timespec="milliseconds")}
    assert (column.attempts, column.grades) == ({"ravi": 1}, {"ravi": 9})
    column.attempts_allowed = 1
    linked.answer(**RIGHT)
    linked.override(None)
    work()
    assert column.grades == {"ravi": 10}


@both
def test_withdrawing_the_only_score_clears_it(linked):
    column = linked.column
    linked.override(6)
    work()
    linked.override(None)
    work()
    assert column.grades == {"ravi": None}


def test_a_withheld_score_goes_when_the_clock_or_an_extension_releases_it(clock, linked, world):
    [item] = world.assign(marks_release=Release.AFTER_CLOSE, due_at=timezone.now() + timedelta(days=1))
    assignment = item.question.assignment
    column = linked.place(assignment)
    linked.answer("ravi", item, **RIGHT)
    linked.answer("noor", item, **RIGHT)
    work()
    later = Extension(
        assignment=assignment, enrolment=linked.line("noor"), due_at=assignment.due_at + timedelta(days=1)
    )
    grant_extension(later, "", world.instructor)
    clock.shift(timedelta(days=1))
    work()
    assert (column.grades, passback_status().waiting) == ({}, 0)
    clock.shift(1)
    work()
    assert column.grades == {"ravi": 10}
    clock.shift(timedelta(days=1))
    work()
    assert column.grades == {"ravi": 10, "noor": 10}


def test_a_score_held_by_the_instructor_goes_when_they_release_it(clock, linked, world):
    [item] = world.assign(marks_release=Release.WITHHELD)
    assignment = item.question.assignment
    column = linked.place(assignment)
    linked.answer("ravi", item, **RIGHT)
    clock.shift(timedelta(days=30))
    work()
    assert column.grades == {}
    save_settings(assignment, Edit({"marks_release": Release.AT_ONCE}), world.instructor, ["marks"])
    work()
    assert column.grades == {"ravi": 10, "noor": 0}


def test_a_lasting_failure_shows_in_the_gradebook_and_can_be_sent_again(clock, linked, world):
    column, staff = linked.column, world.client(world.ta)
    column.is_published = False
    linked.answer(**RIGHT)
    work()
    clock.shift(timedelta(hours=5))
    work()
    status = passback_status()
    assert (linked.lms.count("/scores"), status.failed) == (2, 1)
    page = staff.get(world.url("gradebook")).text
    assert "1 score did not reach the LMS" in page
    assert "Publish the assignment in the LMS" in page
    assert "Ravi Reader: Homework" in staff.get(world.url("lms")).text
    column.is_published = True
    staff.post(world.url("lms-resend"))
    work()
    assert column.grades == {"ravi": 10}
    assert "did not reach" not in staff.get(world.url("gradebook")).text


@both
def test_a_student_who_has_left_fails_alone_and_the_test_student_is_not_sent(linked):
    column = linked.column
    linked.lms.enrol("test", TEST_STUDENT)
    linked.launch("test")
    del linked.lms.rosters["c1"]["ravi"]
    for sub in ("ravi", "test", "noor"):
        linked.answer(sub, **RIGHT)
    work()
    assert (column.grades, linked.lms.count("/scores")) == ({"noor": 10}, 2)
    assert "may have left" in Passback.objects.get(state="refused").cause


@both
def test_a_refusal_for_a_later_grade_is_checked_against_the_results(clock, linked):
    column, tomorrow = linked.column, (timezone.now() + timedelta(days=1)).timestamp()
    column.grades, column.stamps = {"ravi": 10, "noor": 2}, {"ravi": tomorrow, "noor": tomorrow}
    linked.answer("ravi", **RIGHT)
    linked.answer("noor", **RIGHT)
    for _ in range(7):
        work()
        clock.shift(timedelta(minutes=15))
    failure = Passback.objects.get(state__in=Passback.FAILED)
    assert (failure.member.sub, passback_status().waiting) == ("noor", 0)
    assert "later date" in failure.cause


@both
def test_a_deep_links_column_is_found_before_anyone_opens_it(linked, world):
    for number in range(3):
        linked.lms.add_item("c1", resourceId=f"another-{number}")
    column = linked.lms.add_item("c1", **linked.deep_link(world.assignment)["lineItem"])
    linked.answer(**RIGHT)
    work()
    assert (column.grades, len(linked.lms.items)) == ({"ravi": 10}, 4)


def test_a_column_is_made_once_though_its_reply_is_lost(clock, linked, world):
    def lose_the_reply(request, usual):
        answer = usual(request)
        return Answer(0) if answer.status == 201 else answer

    linked.lms.interfere, instructor = lose_the_reply, world.client(world.instructor)
    linked.answer(**RIGHT)
    assert "1 assignment has no column" in instructor.get(world.url("gradebook")).text
    for _ in range(3):
        instructor.post(world.url("lms-add-column", linked.lms_course.pk, world.assignment.pk))
        work()
        clock.shift(60)
    assert [each.grades for each in linked.lms.items.values()] == [{"ravi": 10}]


def test_a_link_that_is_given_another_assignment_takes_only_its_scores(linked, world):
    column = linked.column
    [item] = world.assign(title="Second")
    custom = linked.deep_link(item.question.assignment)["custom"]
    linked.launch("tess", link="link1", item=column, custom=custom)
    linked.answer("ravi", **RIGHT)
    linked.answer("noor", item, **RIGHT)
    work()
    assert column.grades == {"noor": 10}


def test_only_the_scopes_that_were_offered_are_asked_for(linked):
    linked.lms.scopes = [f"{AGS}scope/score"]
    column = linked.column
    linked.answer(**RIGHT)
    work()
    assert column.grades == {"ravi": 10}


def test_erasing_a_student_leaves_nothing_of_them_here(linked):
    assert linked.column
    linked.launch("ravi")
    line = linked.line("ravi")
    user, identities = line.user, line.user.lms_identities.model.objects.filter(sub="ravi")
    assert Passback.objects.filter(member__sub="ravi").exists()
    line.delete()
    user.delete()
    assert not Member.objects.filter(sub="ravi").exists()
    assert not identities.exists()
    assert [each.member.sub for each in Passback.objects.all()] == ["noor"]


def test_a_regrade_and_its_undoing_reach_the_lms(clock, linked, world):
    column = linked.column
    linked.answer(q="1000 W")
    work()
    assert column.grades == {"ravi": 0}
    doubled = world.own_problem(WALL.replace("0.1 [m]", "0.05 [m]"))
    regrade = preview_regrade(world.item, doubled, world.instructor)
    run_regrade(regrade.pk)
    for change, grade in ((apply_regrade, 10 / 3), (undo_regrade, 0)):
        change(regrade, world.instructor)
        run_regrade(regrade.pk)
        work()
        assert column.grades == {"ravi": pytest.approx(grade)}


def test_answers_that_could_not_be_read_send_nothing_but_a_wrong_one_sends_zero(linked, world):
    column = linked.column
    linked.answer(q="500 kg +")
    announce(world.assignment)
    work()
    assert linked.lms.scores == []
    linked.answer(q="1 W")
    announce(world.assignment)
    work()
    assert column.grades == {"ravi": 0}


def test_a_first_wrong_answer_is_sent_though_an_unreadable_one_came_before_it(linked):
    column = linked.column
    for text in ("500", "400 W"):
        linked.answer(q=text)
        work()
    assert column.grades == {"ravi": 0}
