"""Scores and course grades, a student to a line."""

from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from ninja import Query

from gradebank.api.access import MEMBERS, Call
from gradebank.api.routing import COURSE, route
from gradebank.api.shapes import Id, Page, Paging, Shown, about, number, paged
from gradebank.courses.models import Enrolment
from gradebank.coursework import scoring
from gradebank.coursework.grades.arithmetic import CourseGrade, Omission
from gradebank.coursework.grades.reading import Scheme, entries_in
from gradebank.coursework.models import Assignment
from gradebank.coursework.records.visibility import note_marks_seen
from gradebank.coursework.scores.progress import progress_in
from gradebank.coursework.scores.totals import read_scores
from gradebank.portal.course.standing import own_standing
from gradebank.portal.lookups import visible_assignments


class Score(Shown):
    assignment: int
    points: float | None = about("Null if it is hidden, excused, or missing and not yet due.")
    possible: float | None
    is_hidden: bool = about("The student may not see it yet. It is never true for the staff.")
    is_excused: bool
    is_overridden: bool
    is_awaiting: bool = about("Written work is still to be marked, so these are the points so far.")


class StudentScores(Shown):
    person: int
    name: str
    scores: list[Score]


class Subtotal(Shown):
    name: str
    weight: float
    percent: float | None


class Grade(Shown):
    person: int
    name: str
    percent: float | None = about("Null until something counts, or if the course has no categories.")
    letter: str
    is_awaiting: bool = about("Work is left out while it awaits marking.")
    categories: list[Subtotal]


class StudentsQuery(Paging):
    person: Id | None = None
    section: Id | None = None


class ScoresQuery(StudentsQuery):
    assignment: Id | None = None


def _students(member: Enrolment, query: StudentsQuery) -> QuerySet[Enrolment]:
    students = (
        member.course.enrolments.students() if member.is_staff else Enrolment.objects.filter(pk=member.pk)
    )
    chosen = {"pk": query.person, "section_id": query.section}
    return students.filter(**{name: pk for name, pk in chosen.items() if pk}).order_by("pk")


def _score(assignment: Assignment, score: scoring.Score, *, is_hidden: bool = False) -> Score:
    return Score(
        assignment=assignment.pk,
        points=None if is_hidden else number(score.points),
        possible=None if is_hidden else number(score.possible),
        is_hidden=is_hidden,
        is_excused=score.is_excused,
        is_overridden=score.is_overridden and not is_hidden,
        is_awaiting=score.is_awaiting and not is_hidden,
    )


def _own_scores(student: Enrolment, assignments: list[Assignment]) -> list[Score]:
    progress = progress_in(assignments, student, timezone.now())
    note_marks_seen(problem.view for each in progress for problem in each.problems if problem.view)
    return [_score(each.assignment, each.score, is_hidden=not each.shows_score) for each in progress]


@route("GET", f"{COURSE}/scores", MEMBERS, Page[StudentScores])
def list_scores(request: Call, course_id: int, query: Query[ScoresQuery]) -> Any:
    """List each student’s scores.

    They are for every published assignment, unless you name one. A student has only their own, once they are released.
    """
    member, visible = request.member, visible_assignments(request.member)
    if query.assignment:
        assignments = [get_object_or_404(visible, pk=query.assignment)]
    else:
        assignments = list(visible.filter(published_at__isnull=False).order_by("pk"))

    def shown(students: list[Enrolment]) -> list[StudentScores]:
        if not member.is_staff:
            return [
                StudentScores(person=each.pk, name=each.name, scores=_own_scores(each, assignments))
                for each in students
            ]
        read = read_scores(assignments, students)
        return [
            StudentScores(
                person=each.pk,
                name=each.name,
                scores=[_score(one, read.of(each.pk, one.pk)) for one in assignments],
            )
            for each in students
        ]

    return paged(request, query, _students(member, query), shown)


def _grade(student: Enrolment, grade: CourseGrade) -> Grade:
    return Grade(
        person=student.pk,
        name=student.name,
        percent=number(grade.percent),
        letter=grade.letter,
        is_awaiting=bool(grade.omitted(Omission.AWAITING)),
        categories=[
            Subtotal(
                name=each.category.name, weight=float(each.category.weight), percent=number(each.percent)
            )
            for each in grade.subtotals
        ],
    )


@route("GET", f"{COURSE}/grades", MEMBERS, Page[Grade])
def list_grades(request: Call, course_id: int, query: Query[StudentsQuery]) -> Any:
    """List each student’s course grade.

    A student has only their own, worked out without the marks that they may not see.
    """

    def shown(students: list[Enrolment]) -> list[Grade]:
        if not request.member.is_staff:
            return [_grade(each, own_standing(each, timezone.now()).grade) for each in students]
        scheme = Scheme.read(course_id, students)
        read = read_scores(scheme.assignments, students)
        return [
            _grade(
                each,
                scheme.grade(entries_in(read, scheme.assignments, each.pk) + scheme.outside_entries(each.pk)),
            )
            for each in students
        ]

    return paged(request, query, _students(request.member, query), shown)
