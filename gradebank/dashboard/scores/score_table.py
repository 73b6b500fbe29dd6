"""A table of students that can be searched, sorted and paged: the gradebook, and one assignment's scores."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest

from gradebank.courses.models import Course, Enrolment, Role
from gradebank.coursework.scores.gradebook import Row, mean_of
from gradebank.web.names import search_for
from gradebank.web.queries import whole_number
from gradebank.web.templatetags.display import points

ROWS_PER_PAGE = 500


@dataclass(frozen=True)
class Column:
    title: str
    possible: Fraction
    value: Callable[[Row], Fraction | None]
    link: str = ""  # to the student's work, with {student} for their id
    is_overridden: Callable[[Row], bool] = lambda _: False
    remark: Callable[[Row], str] = lambda _: ""  # a word beside the number, or in its place


def chosen_students(request: HttpRequest, course: Course) -> QuerySet[Enrolment]:
    if request.GET.get("section") == "dropped":
        return course.enrolments.filter(role=Role.STUDENT, dropped_at__isnull=False, is_test_student=False)
    section = whole_number(request.GET, "section")
    return course.enrolments.students().filter(**({"section": section} if section else {}))


def chosen_group(request: HttpRequest, course: Course) -> str:
    """What those students are called. Empty for the whole class."""
    if request.GET.get("section") == "dropped":
        return "Dropped students"
    section = whole_number(request.GET, "section")
    return str(course.sections.filter(pk=section).first() or "A deleted section") if section else ""


def score_table(
    request: HttpRequest, course: Course, rows: Sequence[Row], columns: Sequence[Column]
) -> dict[str, Any]:
    """For `_score_table.html`. `sort` is a column's number, 0 for the name, and `order` its direction."""
    is_found = search_for(request.GET.get("q", ""))
    found = [row for row in rows if is_found(row.student.name, row.student.email, row.student.student_id)]
    valued = [(row, [column.value(row) for column in columns]) for row in found]
    sort = min(whole_number(request.GET, "sort") or 0, len(columns))
    descending = request.GET.get("order") == "descending"
    if sort:
        valued.sort(
            key=lambda each: -1 if (value := each[1][sort - 1]) is None else value, reverse=descending
        )
    elif descending:
        valued.reverse()
    page = Paginator(valued, ROWS_PER_PAGE).get_page(request.GET.get("page"))
    return {
        "sections": course.sections.all(),
        "columns": columns,
        "sort": sort,
        "order": "descending" if descending else "ascending",
        "page": page,
        "rows": [(row.student, _cells(row, columns, values)) for row, values in page],
        "means": [mean_of([values[index] for _, values in valued]) for index in range(len(columns))],
    }


def _cells(
    row: Row, columns: Sequence[Column], values: Sequence[Fraction | None]
) -> list[tuple[str, str, bool, str]]:
    return [
        (
            points(value),
            column.link.format(student=row.student.pk),
            column.is_overridden(row),
            column.remark(row),
        )
        for column, value in zip(columns, values, strict=True)
    ]
