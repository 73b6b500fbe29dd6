"""Sittings at other times than the class's. The exam is from minute 0 to minute 120, and allows 60."""

import pytest

from gradebank.coursework.models import Assignment, Extension
from gradebank.coursework.records.closing import closed_by_exam
from gradebank.coursework.scores.adjustments import grant_extension
from gradebank.dashboard.people.rescoring import delete_section
from gradebank.web.refusals import RefusedError
from tests.support.exams import minutes
from tests.support.world import RIGHT


def grant(hall, opens, closes, **whose):
    times = {"opens_at": opens and hall.opens_at + minutes(opens), "due_at": hall.opens_at + minutes(closes)}
    grant_extension(Extension(assignment=hall.exam, **times, **whose), "", hall.world.instructor)


def window(hall, student=None):
    terms = hall.terms(student)
    return tuple((each - hall.opens_at) / minutes(1) for each in (terms.opens_at, terms.due_at))


def put_off(hall, count):
    later = {"opens_at": hall.opens_at + minutes(count), "due_at": hall.opens_at + minutes(count + 120)}
    Assignment.objects.filter(pk=hall.exam.pk).update(**later)


def test_an_early_sitting_is_written_before_the_class_and_shows_nothing_until_after_it(hall, world):
    hall.set().at(-3000)
    opens, closes = (hall.opens_at + minutes(each) for each in (-1500, -1400))
    form = {"who": f"enrolment-{world.student.pk}"} | {
        name: f"{each.astimezone(world.course.zone):%Y-%m-%dT%H:%M}"
        for name, each in (("opens_at", opens), ("due_at", closes))
    }
    granted = world.client(world.instructor).post(world.url("assignment-extensions", hall.exam.pk), form)
    assert granted.status_code == 302
    hall.at(-1490)
    assert closed_by_exam(world.student, hall.now)
    assert not closed_by_exam(world.classmate, hall.now)
    with pytest.raises(RefusedError, match="not opened"):
        hall.start(world.classmate)
    instance, client = hall.start(), world.client(world.student)
    page = world.url("work", instance.pk)
    assert "What is the heat rate?" in client.get(page).text
    assert hall.post(client, instance, **RIGHT).json()["is_saved"]
    assert hall.at(-1420).points() == 10
    assert not hall.terms().shows_marks(hall.now)
    assert "What is the heat rate?" not in client.get(page, follow=True).text
    assert hall.at(121).terms().shows_solution(hall.now, is_finished=True)


def test_a_students_own_sitting_comes_before_their_sections_and_outlasts_the_section(hall, world):
    section = world.course.sections.create(name="Evening")
    for each in (world.student, world.classmate):
        each.section = section
        each.save()
    grant(hall.set(), -600, -500, section=section)
    grant(hall, -900, -800, enrolment=world.student)
    assert (window(hall), window(hall, world.classmate)) == ((-900, -800), (-600, -500))
    delete_section(section, world.instructor)
    for each in (world.student, world.classmate):
        each.refresh_from_db()
    assert (window(hall), window(hall, world.classmate)) == ((-900, -800), (-600, -500))


def test_a_make_up_does_not_become_an_early_sitting_when_the_exam_is_put_off(hall, world):
    grant(hall.set(), 300, 400, enrolment=world.student)
    put_off(hall, 1000)
    assert window(hall) == (1000, 1120)


def test_a_sitting_cannot_be_left_closing_before_it_opens(hall, world):
    grant(hall.set(), 300, 400, enrolment=world.student)
    with pytest.raises(RefusedError, match="opening time"):
        grant(hall, None, 200, enrolment=world.student)
    assert window(hall) == (300, 400)


def test_a_later_opening_time_does_not_shut_out_a_student_whose_clock_is_running(hall, world):
    instance = hall.set().start()
    put_off(hall.at(5), 30)
    assert "What is the heat rate?" in world.client(world.student).get(world.url("work", instance.pk)).text
    assert closed_by_exam(world.student, hall.now)
