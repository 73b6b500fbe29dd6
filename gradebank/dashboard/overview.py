"""A course at a glance, and its audit trail."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments.hold_alerts import held_items
from gradebank.coursework.models import Appeal
from gradebank.coursework.scores.gradebook import Gradebook
from gradebank.coursework.written.piles import piles_for

_ENTRIES_PER_PAGE = 100


def _written_work(book: Gradebook, column: int) -> dict[str, int] | None:
    """Counted as on the Written work tab. None if no score is waiting for it."""
    if not any(row.scores[column].is_awaiting for row in book.rows):
        return None
    piles = piles_for(book.scores.outlines[book.assignments[column].pk].items)
    return {
        "unmarked": sum(each.unmarked for each in piles),
        "unreleased": sum(len(each.unreleased) for each in piles),
    }


@for_staff
def overview(request: HttpRequest, member: Enrolment) -> HttpResponse:
    course = member.course
    book = Gradebook.read(list(course.assignments.all()), course.enrolments.students())
    rows = [
        {
            "assignment": assignment,
            "problems": sum(question.take for question in book.scores.outlines[assignment.pk].questions),
            "written": _written_work(book, column),
            "started": book.started(column),
            "mean": mean / possible if (mean := book.mean(column)) is not None and possible else None,
        }
        for column, (assignment, possible) in enumerate(zip(book.assignments, book.possible, strict=True))
    ]
    context = {
        "rows": rows,
        # An exam is left to be published by itself, once its time and its problems have been looked at.
        "homework_drafts": [
            each
            for each in book.assignments
            if not (each.published_at or each.is_exam) and book.scores.outlines[each.pk].questions
        ],
        "students": len(book.rows),
        "held": held_items().filter(question__assignment__course=course),
        "waiting": Appeal.objects.filter(instance__enrolment__course=course, replied_at=None).count(),
    }
    return render(request, "dashboard/overview.html", context)


@for_staff
def audit_trail(request: HttpRequest, member: Enrolment) -> HttpResponse:
    entries = member.course.audit_trail.select_related("actor", "subject")
    page = Paginator(entries, _ENTRIES_PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "dashboard/audit.html", {"page": page})
