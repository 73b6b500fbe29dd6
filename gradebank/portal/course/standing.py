"""A student's course grade, and how it was worked out."""

from datetime import datetime
from fractions import Fraction
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from gradebank.courses.access import for_members
from gradebank.courses.models import Course, Enrolment
from gradebank.coursework.grades.arithmetic import CourseGrade, Omission, Subtotal
from gradebank.coursework.grades.reading import Standing, standing_of
from gradebank.coursework.models import Instance
from gradebank.coursework.records.visibility import StudentView, note_marks_seen
from gradebank.coursework.records.work import works_of


def has_grades(course: Course) -> bool:
    return course.categories.exists() or course.outside_work.filter(shows_marks=True).exists()


def standing_context(standing: Standing) -> dict[str, Any]:
    """For `portal/grade/_standing.html`."""
    grade = standing.grade
    return {
        "grade": grade,
        "categories": [_category(grade, each) for each in grade.subtotals],
        "is_reweighted": any(
            each.percent is None and not each.category.is_extra_credit for each in grade.subtotals
        ),
        "awaited": grade.omitted(Omission.AWAITING),
        "unreleased": grade.omitted(Omission.HIDDEN),
        "uncounted": [(each, False) for each in standing.entries if each.work.category_id is None],
    }


def _category(grade: CourseGrade, subtotal: Subtotal) -> dict[str, Any]:
    part, category = grade.part_from(subtotal), subtotal.category
    whole = 100 if category.is_extra_credit else grade.weight
    return {
        "subtotal": subtotal,
        "part": part,
        "weight_now": None if part is None else 100 * Fraction(category.weight) / whole,
        "entries": [(each, place in subtotal.dropped) for place, each in enumerate(subtotal.entries)],
    }


def own_standing(student: Enrolment, now: datetime) -> Standing:
    """For showing to the student."""
    standing = standing_of(student, now, for_staff=False)
    # An assignment's points tell its marks.
    note_marks_seen(
        StudentView(each, now) for each in works_of(Instance.objects.marked().filter(enrolment=student))
    )
    return standing


@for_members
def own_grade(request: HttpRequest, member: Enrolment) -> HttpResponse:
    return render(request, "portal/grade/grade.html", standing_context(own_standing(member, timezone.now())))
