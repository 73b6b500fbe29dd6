"""Make an assignment an exam."""

from datetime import timedelta

from django.db import transaction

from gradebank.courses import audit
from gradebank.courses.models import Course, Enrolment, Role
from gradebank.coursework.assignments.copying import with_same_settings
from gradebank.coursework.assignments.following import next_title
from gradebank.coursework.models import Assignment, Instance, Item, Release
from gradebank.web.refusals import RefusedError

_ONLY_IN_EXAMS = ("is_exam", "time_limit", "access_code", "is_shuffled", "hides_pad")


def as_exam(assignment: Assignment) -> Assignment:
    """With the safe defaults. Its due date is when it closes. The caller saves it."""
    assignment.is_exam = assignment.guards_against_guessing = True
    assignment.gives_guidance = assignment.late_penalty_is_daily = False
    assignment.due_at = assignment.due_at or assignment.closes_at
    assignment.closes_at = assignment.attempts = None
    assignment.late_penalty = assignment.wrong_try_cost = 0
    assignment.marks_release = assignment.solutions_release = Release.AFTER_CLOSE
    return assignment


def next_exam(course: Course) -> Assignment:
    """Unsaved. Only a numbered one is followed, such as a weekly quiz, and never in its code or what it shows when."""
    last = course.assignments.filter(is_exam=True).order_by("pk").last()
    title = last and next_title(last.title, set(course.assignments.values_list("title", flat=True)))
    if not (last and title):
        return as_exam(Assignment(course=course))
    following = as_exam(with_same_settings(last, course, timedelta(weeks=1)))
    following.title, following.access_code = title, ""
    return following


@transaction.atomic
def change_kind(assignment: Assignment, by: Enrolment, *, to_exam: bool) -> None:
    """Of a draft that no student has opened. It takes the usual rules of its new kind. Raises RefusedError."""
    assignment = Assignment.objects.select_for_update().get(pk=assignment.pk)
    if assignment.is_exam == to_exam:
        return
    opened = Instance.objects.filter(item__question__assignment=assignment)
    if any(each.filter(enrolment__role=Role.STUDENT).exists() for each in (opened, assignment.sittings)):
        raise RefusedError(
            "Students have opened this, so it cannot be switched between homework and exam. Make a new assignment."
        )
    if assignment.published_at:
        raise RefusedError("Unpublish it first, so that you can check its dates before students see it.")
    opened.delete()  # the staff's own trials
    assignment.sittings.all().delete()
    if to_exam:
        as_exam(assignment)
    else:
        usual = Assignment()
        for name in (*_ONLY_IN_EXAMS, "attempts", "gives_guidance", "marks_release", "solutions_release"):
            setattr(assignment, name, getattr(usual, name))
    assignment.save()
    audit.record(by, f"Made “{assignment}” {'an exam' if to_exam else 'a homework'}.")


def public_titles(exam: Assignment) -> list[str]:
    """Of its problems from the built-in bank, whose solutions anyone can work out with Gradebank itself."""
    items = Item.objects.filter(question__assignment=exam, removed_at=None, version__problem__course=None)
    return list(items.order_by("question__position", "pk").values_list("version__title", flat=True))
