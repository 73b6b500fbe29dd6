"""Columns for work that was done outside Gradebank, and their scores."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from django.db import transaction

from gradebank.courses import audit
from gradebank.courses.models import AuditEntry, Enrolment
from gradebank.courses.rosters.parsing.cells import tidy
from gradebank.courses.setup import lock_course
from gradebank.coursework.models import OutsideScore, OutsideWork
from gradebank.web.database.plain_sql import insert_each, insert_like
from gradebank.web.edits import Edit
from gradebank.web.refusals import RefusedError
from gradebank.web.rounding import half_up
from gradebank.web.templatetags.display import points

MAX_COLUMNS = 100
EXCUSED = "excused"

_NUMBER = r"\d{1,9}(?:[.,]\d{0,20})?(?:e[+-]?0?\d)?|[.,]\d{1,20}"
_SCORE = re.compile(rf"\+?({_NUMBER}) ?(?:(%)|(?:/|of|out of) ?({_NUMBER})|pts?\.?|points?)?")


@dataclass(frozen=True)
class NewScore:
    """Scores are text in one spelling: “17.5”, “excused”, or empty for none."""

    student: Enrolment
    old: str
    new: str


def read_score(typed: str, possible: Decimal) -> str:
    """Points, a percentage, “17/20”, “EX” or nothing. Raises RefusedError."""
    text = unicodedata.normalize("NFKC", tidy(typed)).lower()
    if not text or text in ("ex", "exc", EXCUSED, "exempt"):
        return text and EXCUSED
    quoted = f"“{typed.strip()[:30]}”"
    if not (found := _SCORE.fullmatch(text)):
        raise RefusedError(f"{quoted} is not a score. Give points from 0, a percentage, or EX for excused.")
    value, total = (Fraction(each.replace(",", ".")) if each else None for each in (found[1], found[3]))
    assert value is not None
    if total is not None and total != possible:
        raise RefusedError(f"{quoted} is not out of this column’s {points(possible)} points.")
    if possible >= 500 and re.fullmatch(r"[1-9]\d?[.,]\d{3}", found[1]):
        raise RefusedError(
            f"{quoted} could be thousands or decimals. Write it without a thousands separator."
        )
    if found[2]:
        value *= Fraction(possible) / 100
    if value > 2 * possible:
        raise RefusedError(f"{quoted} is more than twice this column’s {points(possible)} points.")
    return points(half_up(value, 2))


def scores_in(work: OutsideWork) -> dict[int, str]:
    """By the student's id."""
    stored = work.scores.values_list("enrolment_id", "points")
    return {student: EXCUSED if value is None else points(value) for student, value in stored}


@transaction.atomic
def add_column(work: OutsideWork, by: Enrolment) -> None:
    """Raises RefusedError."""
    if lock_course(by.course_id).outside_work.count() >= MAX_COLUMNS:
        raise RefusedError(f"A course may have {MAX_COLUMNS} columns for outside work at most.")
    work.save()
    audit.record(by, f"Added the column “{work}”, of {points(work.points)} points.")


@transaction.atomic
def change_column(work: OutsideWork, edit: Edit, by: Enrolment, changed: Sequence[str]) -> None:
    """`changed` names the settings in words. The scores keep their points. Raises RefusedError."""
    work = edit.apply(_locked(work))
    work.save(update_fields=list(edit.values))
    if changed:
        audit.record(by, f"Changed the settings of the column “{work}”: {', '.join(changed)}.")


@transaction.atomic
def delete_column(work: OutsideWork, by: Enrolment) -> None:
    """Each score goes into the audit trail, so that none is lost. Raises RefusedError."""
    work = _locked(work)
    said = [(pk, f"Deleted the score for “{work}”. It was {old}.") for pk, old in scores_in(work).items()]
    _record_each(by, said)
    audit.record(by, f"Deleted the column “{work}”.")
    work.delete()


@transaction.atomic
def set_scores(work: OutsideWork, changes: Sequence[NewScore], by: Enrolment) -> None:
    """Raises RefusedError if one is no longer what it is meant to replace."""
    stored = scores_in(_locked(work))
    changes = [each for each in changes if stored.get(each.student.pk, "") != each.new]
    if any(stored.get(each.student.pk, "") != each.old for each in changes):
        raise RefusedError("Someone else changed these scores just now, so nothing is saved. Try again.")
    work.scores.filter(enrolment__in=[each.student.pk for each in changes if each.old]).delete()
    insert_each(
        [
            OutsideScore(
                work=work, enrolment=each.student, points=None if each.new == EXCUSED else Decimal(each.new)
            )
            for each in changes
            if each.new
        ]
    )
    said = [
        (
            each.student.pk,
            f"Set the score for “{work}” to {each.new or 'blank'}. It was {each.old or 'blank'}.",
        )
        for each in changes
    ]
    _record_each(by, said)


def _locked(work: OutsideWork) -> OutsideWork:
    if not (found := OutsideWork.objects.select_for_update().filter(pk=work.pk).first()):
        raise RefusedError("Someone has just deleted this column.")
    return found


def _record_each(by: Enrolment, actions: Sequence[tuple[int, str]]) -> None:
    insert_like(AuditEntry(course_id=by.course_id, actor=by), ["subject_id", "action"], actions)
