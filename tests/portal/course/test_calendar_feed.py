import logging
from datetime import UTC, datetime, timedelta

from django.test import Client
from django.urls import reverse
from django.utils import timezone
from icalendar import Calendar

from gradebank.coursework.scores.adjustments import excuse
from gradebank.web.serving.logs import JsonFormatter
from tests.support.exams import set_exam

NOON = datetime(2090, 3, 1, 12, tzinfo=UTC)


def link_for(world, student, **button):
    return world.client(student).post(reverse("calendar"), button, follow=True).context.get("link")


def events(link):
    found = Calendar.from_ical(Client().get(link).content).events
    return {str(each["summary"]): (each.start, each.end) for each in found}


def test_each_student_gets_their_own_deadlines_and_no_drafts(world):
    version, later = world.own_problem(), NOON + timedelta(days=2)
    homework = world.assign(version, title="HW; 1,\nEND:VEVENT", due_at=NOON)[0].question.assignment
    homework.extensions.create(enrolment=world.student, due_at=later)
    world.assign(version, title="Draft", published=False)
    world.assign(version, title="Undated", due_at=None)
    excuse(
        world.assign(version, title="HW 2", due_at=NOON)[0].question.assignment, world.student, "", world.ta
    )
    set_exam(world, version, opens_at=NOON, due_at=NOON + timedelta(hours=2))
    world.course.enrolments.filter(pk=world.student.pk).update(extra_time=50)
    assert events(link_for(world, world.student)) == {
        "Due: HW; 1, END:VEVENT (Heat Transfer)": (later, later),
        "Midterm (Heat Transfer)": (NOON, NOON + timedelta(hours=2, minutes=30)),
    }
    link = link_for(world, world.classmate)
    assert events(link) == {
        "Due: HW; 1, END:VEVENT (Heat Transfer)": (NOON, NOON),
        "Due: HW 2 (Heat Transfer)": (NOON, NOON),
        "Midterm (Heat Transfer)": (NOON, NOON + timedelta(hours=2)),
    }
    world.course.enrolments.filter(pk=world.classmate.pk).update(dropped_at=timezone.now())
    assert events(link) == {}


def test_a_link_can_be_replaced_or_ended_and_is_never_logged(world, caplog):
    caplog.set_level(logging.INFO, "gradebank")
    caplog.handler.setFormatter(JsonFormatter())
    old = link_for(world, world.student)
    assert link_for(world, world.student) == old
    new = link_for(world, world.student, replace="")
    assert [Client().get(each).status_code for each in (old, new)] == [404, 200]
    assert link_for(world, world.student, off="") is None
    assert Client().get(new).status_code == 404
    assert "calendar-feed" in caplog.text
    assert not any(each.rpartition("/")[2].removesuffix(".ics") in caplog.text for each in (old, new))
