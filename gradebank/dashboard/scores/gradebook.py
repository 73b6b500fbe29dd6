"""Students by assignments, and one assignment by its problems."""

from fractions import Fraction

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path, reverse

from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.grades.whole_class import ClassGrades
from gradebank.coursework.models import Assignment, Item
from gradebank.coursework.scores.gradebook import AWAITING, Gradebook, Row
from gradebank.coursework.scoring import exact_sum
from gradebank.dashboard.lookups import assignment_of
from gradebank.dashboard.scores.grade_columns import grade_columns, outside_columns
from gradebank.dashboard.scores.score_table import Column, chosen_group, chosen_students, score_table


def published_gradebook(request: HttpRequest, member: Enrolment) -> tuple[Gradebook, ClassGrades]:
    assignments = list(member.course.assignments.filter(published_at__isnull=False))
    students = chosen_students(request, member.course)
    book = Gradebook.read(assignments, students)
    return book, ClassGrades.read(member.course_id, book, students)


def _work_link(assignment: Assignment) -> str:
    """Reversed once for a column, not once for each cell."""
    return reverse("gradebook-student", args=[assignment.course_id, assignment.pk, 0]).replace(
        "/0/", "/{student}/"
    )


def _score_column(book: Gradebook, index: int, title: str) -> Column:
    link = _work_link(book.assignments[index])
    return Column(
        title,
        book.possible[index],
        lambda row: row.scores[index].points,
        link,
        lambda row: row.scores[index].is_overridden,
        lambda row: "excused" * row.scores[index].is_excused or AWAITING * row.scores[index].is_awaiting,
    )


def _item_column(book: Gradebook, item: Item) -> Column:
    def value(row: Row) -> Fraction | None:
        score = book.scores.of_item(row.student.pk, item)
        return score.points if score else None

    def remark(row: Row) -> str:
        score = book.scores.of_item(row.student.pk, item) if row.is_awaiting else None
        return AWAITING if score and score.is_awaiting else ""

    link = f"{_work_link(book.assignments[0])}#item-{item.pk}"
    return Column(item.version.title, Fraction(item.question.points), value, link, remark=remark)


def _awaiting(row: Row) -> str:
    return AWAITING * row.is_awaiting


def _due_so_far(row: Row) -> Fraction | None:
    """A running percentage, which work that is not yet due for this student does not drag down."""
    due = [score for score in row.scores if score.is_due]
    possible = exact_sum(score.possible.as_integer_ratio() for score in due)
    return 100 * exact_sum(score.earned.as_integer_ratio() for score in due) / possible if possible else None


@for_staff
def gradebook(request: HttpRequest, member: Enrolment) -> HttpResponse:
    book, grades = published_gradebook(request, member)
    columns = [_score_column(book, index, each.title) for index, each in enumerate(book.assignments)]
    scheme = grades.scheme
    if scheme.categories:
        columns = grade_columns(member.course_id, grades) + columns
    elif book.assignments:
        columns.append(
            Column("Total", sum(book.possible, Fraction(0)), lambda row: row.total, remark=_awaiting)
        )
        if any(score.is_due for row in book.rows for score in row.scores):
            columns.append(Column("Due so far, %", Fraction(100), _due_so_far, remark=_awaiting))
    columns += outside_columns(grades)
    context = score_table(request, member.course, book.rows, columns) | {
        "has_assignments": bool(book.assignments or scheme.outside),
        "is_graded": bool(scheme.categories),
        "uncounted": scheme.uncounted,
        "group": chosen_group(request, member.course),
    }
    return render(request, "dashboard/scores/gradebook.html", context)


@for_staff
def assignment_scores(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    assignment = assignment_of(member, assignment_id)
    book = Gradebook.read([assignment], chosen_students(request, member.course))
    columns = [_item_column(book, item) for item in book.scores.outlines[assignment.pk].items]
    context = score_table(request, member.course, book.rows, [*columns, _score_column(book, 0, "Score")])
    return render(request, "dashboard/scores/assignment_scores.html", context | {"assignment": assignment})


urlpatterns = [
    path("gradebook/", gradebook, name="gradebook"),
    path("assignments/<int:assignment_id>/scores/", assignment_scores, name="assignment-scores"),
]
