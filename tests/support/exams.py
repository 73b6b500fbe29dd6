"""An exam in the test world, on a clock that a test can move."""

import json
from datetime import timedelta

import pytest
from django.utils import timezone

from gradebank.coursework.exams import sittings
from gradebank.coursework.exams.drafts import BoxEdit, Stage
from gradebank.coursework.exams.marking import finish
from gradebank.coursework.exams.saving import save_edits, stamp_of
from gradebank.coursework.exams.setup import as_exam
from gradebank.coursework.models import Assignment
from gradebank.coursework.records.terms import terms_for


def minutes(count):
    return timedelta(minutes=count)


def set_exam(world, *versions, **settings):
    """Gives its items. It opens now, closes in two hours, and allows one."""
    now = timezone.now()
    usual = {"title": "Midterm", "opens_at": now, "due_at": now + minutes(120), "time_limit": 60}
    items = world.assign(*versions, **usual)
    exam = as_exam(items[0].question.assignment)
    exam.save()
    Assignment.objects.filter(pk=exam.pk).update(**settings)
    exam.refresh_from_db()
    return items


class Hall:
    """Times are in minutes from when the exam opens."""

    def __init__(self, world, monkeypatch):
        self.world = world
        self.now = self.opens_at = timezone.now().replace(microsecond=0)
        monkeypatch.setattr(timezone, "now", lambda: self.now)

    def set(self, *versions, **settings):
        self.items = set_exam(self.world, *versions, **settings)
        self.exam = self.items[0].question.assignment
        return self

    def at(self, count):
        self.now = self.opens_at + minutes(count)
        return self

    def terms(self, student=None):
        self.exam.refresh_from_db()
        return terms_for(self.exam, student or self.world.student)

    def ends(self, student=None):
        return (self.terms(student).closes_at - self.opens_at) / minutes(1)

    def start(self, student=None, code=""):
        student = student or self.world.student
        sittings.start(self.exam, student, code, self.now)
        return self.world.open(self.items[0], student)

    def type(self, instance, stage=Stage.DONE, typed_at=None, **texts):
        self.now += timedelta(milliseconds=1)
        stamp = stamp_of(self.now if typed_at is None else self.opens_at + minutes(typed_at))
        edits = [BoxEdit(instance.pk, f"answer-{part}", [text], stamp, stage) for part, text in texts.items()]
        save_edits(self.exam, instance.enrolment, edits, self.now)

    def post(self, client, instance, **texts):
        """As the page's script does."""
        edit = {"instance": instance.pk, "stamp": stamp_of(self.now), "stage": "done"}
        edits = [edit | {"name": f"answer-{part}", "values": [text]} for part, text in texts.items()]
        sent = json.dumps({"instance": instance.pk, "edits": edits})
        return client.post(self.world.url("exam-save", self.exam.pk), {"sent": sent})

    def hand_in(self, student=None):
        finish(self.exam, student or self.world.student, self.now, hands_in=True)

    def add_time(self, count, student=None):
        return sittings.add_time(self.exam, count, student, self.world.ta, self.now)

    def points(self, student=None):
        return self.world.score(self.items[0], student).points


@pytest.fixture
def hall(world, monkeypatch):
    return Hall(world, monkeypatch)
