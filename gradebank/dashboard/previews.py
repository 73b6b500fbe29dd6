"""Ask before any act that would move a score."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import render
from django.urls import reverse

from gradebank.courses.models import Enrolment
from gradebank.coursework.changes import Change, Preview
from gradebank.coursework.grades.moves import GradeMove
from gradebank.coursework.models import Assignment
from gradebank.coursework.scores.moves import Move
from gradebank.web.names import by_surname
from gradebank.web.refusals import Interruption

MOST_ROWS = 1000
_CHOICES = ("keep_points", "keep_numbers")
_NOT_RESENT = ("csrfmiddlewaretoken", "confirmed", *_CHOICES)


@dataclass(frozen=True)
class Scope:
    """Whose scores an act could move."""

    assignments: QuerySet[Assignment]
    students: QuerySet[Enrolment] | None = None
    is_of_grades: bool = False

    @classmethod
    def of_grades(cls) -> "Scope":
        """It moves no assignment's score, but may move anyone's course grade."""
        return cls(Assignment.objects.none(), is_of_grades=True)

    @classmethod
    def of(cls, assignment: Assignment, student: Enrolment | None = None) -> "Scope":
        return cls(
            Assignment.objects.filter(pk=assignment.pk),
            Enrolment.objects.filter(pk=student.pk) if student else None,
        )

    def change(
        self,
        act: Callable[[], object],
        by: Enrolment,
        *,
        keep_points: bool = False,
        keep_numbers: bool = False,
    ) -> Change:
        return Change(
            act, by, self.assignments, self.students, not keep_points, not keep_numbers, self.is_of_grades
        )


def make_change(
    request: HttpRequest, by: Enrolment, act: Callable[[], object], scope: Scope, *, title: str, back: str
) -> None:
    """If it moves a score, the view is interrupted by a preview, which sends the same request again to confirm it.

    `act` is run more than once, so it must leave no trace outside the database. Raises RefusedError if it does.
    """
    chosen = {name: name in request.POST for name in _CHOICES}
    change = scope.change(act, by, **chosen)
    preview = change.preview()
    token = _token(preview, chosen)
    if not preview or request.POST.get("confirmed") == token:
        return change.make(preview)
    context = moves_table(preview.moves) | _grade_moves_table(preview.grade_moves) | chosen
    context |= {
        "title": title,
        "back": back,
        "preview": preview,
        "token": token,
        "is_repeated": "confirmed" in request.POST,
        "resent": [
            (name, value)
            for name, values in request.POST.lists()
            if name not in _NOT_RESENT
            for value in values
        ],
    }
    raise Interruption(render(request, "dashboard/previews/change_preview.html", context))


def change_assignment(
    request: HttpRequest, by: Enrolment, assignment: Assignment, act: Callable[[], object], title: str
) -> None:
    make_change(request, by, act, Scope.of(assignment), title=title, back=problems_url(assignment))


def problems_url(assignment: Assignment) -> str:
    return reverse("assignment-problems", args=[assignment.course_id, assignment.pk])


def _token(preview: Preview, chosen: dict[str, bool]) -> str:
    """It is asked again if the losses have changed. Gains may, or a class at work would never let it through."""
    losses = [
        (each.student.pk, each.assignment.pk, each.before, each.after)
        for each in preview.moves
        if each.is_loss
    ]
    # Any late answer moves a course grade, so there it is enough that the same students lose.
    losers = sorted(each.student.pk for each in preview.grade_moves if each.is_loss)
    return hashlib.sha256(
        repr((sorted(losses, key=lambda each: each[:2]), losers, chosen["keep_points"])).encode()
    ).hexdigest()


def moves_table(moves: Sequence[Move]) -> dict[str, Any]:
    """For `dashboard/previews/_moves.html`. Losses come first."""
    losses = sum(move.is_loss for move in moves)
    return {
        "moves": sorted(moves, key=lambda move: (not move.is_loss, by_surname(move.student)))[:MOST_ROWS],
        "unlisted": max(len(moves) - MOST_ROWS, 0),
        "gains": len(moves) - losses,
        "losses": losses,
        "names_assignments": len({move.assignment.pk for move in moves}) > 1,
    }


def _grade_moves_table(moves: Sequence[GradeMove]) -> dict[str, Any]:
    """For `dashboard/grades/_moves.html`. Losses come first."""
    return {
        "grade_moves": sorted(moves, key=lambda move: (not move.is_loss, by_surname(move.student)))[
            :MOST_ROWS
        ],
        "unlisted_grades": max(len(moves) - MOST_ROWS, 0),
        "grade_gains": sum(move.is_gain for move in moves),
        "grade_losses": sum(move.is_loss for move in moves),
    }
