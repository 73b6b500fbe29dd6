"""Put the demo's class part of the way through an exam. Run with the demo's GRADEBANK_DATA.

The demo has no such exam of its own, as one would close its visitor's solutions and practice.
"""

import random
from datetime import timedelta

from django.utils import timezone

from gradebank.bank.versions import load_builtin
from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.assignments.editing import add_problem, publish
from gradebank.coursework.exams import sittings
from gradebank.coursework.exams.drafts import BoxEdit
from gradebank.coursework.exams.marking import finish
from gradebank.coursework.exams.saving import save_edits, stamp_of
from gradebank.coursework.exams.setup import as_exam
from gradebank.coursework.models import Assignment
from gradebank.demo.history import open_at, stock
from gradebank.grading.marking import marker_for

_PROBLEMS = ("double-glazing", "bead-time-constant", "long-rod-heat-loss")
_CODE = "biot"
_ABSENT, _FINISHED = {3, 20}, {1, 9, 14}  # places in the class list


def start_exam() -> None:
    now, generator = timezone.now(), random.Random("exam")
    instructor = Enrolment.objects.get(role=Role.INSTRUCTOR)
    course, opens_at = instructor.course, now - timedelta(minutes=22)
    students = list(course.enrolments.filter(role=Role.STUDENT).order_by("name"))
    exam = Assignment(
        course=course,
        title="Quiz 2: Walls and fins",
        opens_at=opens_at,
        due_at=opens_at + timedelta(hours=1),
        time_limit=40,
        access_code=_CODE,
    )
    as_exam(exam).save()
    items = [add_problem(exam, load_builtin(slug), instructor) for slug in _PROBLEMS]
    for item in items:
        stock(course, item, len(students))
    publish(exam, instructor)
    exam.published_at = opens_at
    exam.save(update_fields=["published_at"])
    for place, student in enumerate(students):
        if place in _ABSENT:
            continue
        started_at = opens_at + timedelta(minutes=generator.uniform(0, 4))
        saved_at = now - timedelta(seconds=generator.uniform(0, 150))
        sittings.start(exam, student, _CODE, started_at)
        instance = open_at(items[0], student, started_at)
        variant = instance.variant(".")
        part = variant.template.parts[0]
        typed = [marker_for(part, variant).key_text()]
        save_edits(
            exam, student, [BoxEdit(instance.pk, f"answer-{part.id}", typed, stamp_of(saved_at))], saved_at
        )
        if place in _FINISHED:
            finish(exam, student, saved_at, hands_in=True)
