"""Any act of the staff can be tried first: it is done, the rules are read, and it is rolled back."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from fractions import Fraction

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from gradebank.courses import audit
from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.grades.moves import GradeMove, Reading, grade_moves, record_grade_moves
from gradebank.coursework.grades.reading import Scheme
from gradebank.coursework.models import Assignment, Category, Instance, ScoreOverride
from gradebank.coursework.records.outline import outlines_of
from gradebank.coursework.records.work import Work
from gradebank.coursework.scores.adjustments import override_score
from gradebank.coursework.scores.moves import Move, moves_between, record_moves
from gradebank.coursework.scores.totals import Scores
from gradebank.web.rounding import half_up
from gradebank.web.templatetags.display import points


@dataclass(frozen=True)
class Preview:
    moves: list[Move] = field(default_factory=list)
    reopened: list[Work] = field(default_factory=list)  # whose keys have been seen
    grade_moves: list[GradeMove] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.moves or self.reopened or self.grade_moves)

    @property
    def set_by_hand(self) -> list[Move]:
        """Overridden scores whose total changes."""
        return [each for each in self.moves if _has_new_total(each)]


@dataclass(frozen=True)
class Change:
    """`act` is run twice, so it must leave no trace outside the database. It may raise RefusedError."""

    act: Callable[[], object]
    by: Enrolment
    assignments: QuerySet[Assignment]  # all whose scores it could move
    students: QuerySet[Enrolment] | None = None  # if it concerns only these
    scales_overrides: bool = True
    gives_new_numbers: bool = True
    is_of_grades: bool = False  # it changes categories, letters or outside work

    def preview(self) -> Preview:
        """The lock is held only to act and to read. The slow part, working out the scores, comes after."""
        now, ids = timezone.now(), list(self.assignments.values_list("pk", flat=True))
        if not (ids or self.is_of_grades):
            return Preview()
        # With those who are dropped, as the act may restore them.
        students = Enrolment.objects.filter(course_id=self.by.course_id, role=Role.STUDENT)
        if self.students is not None:
            students = students.filter(pk__in=list(self.students.values_list("pk", flat=True)))
        course_id = self.by.course_id
        is_graded = Category.objects.filter(course_id=course_id).exists()
        with transaction.atomic():
            before, old_scheme = _read(ids, students, now), is_graded and Scheme.read(course_id, students)
            self._act()
            after, listed = _read(ids, students, now), list(students.students().values_list("pk", flat=True))
            new_scheme = is_graded and Scheme.read(course_id, students)
            transaction.set_rollback(True)
        staying = students.in_bulk(listed).values()
        moves = moves_between(before.work_out_stale(), after.work_out_stale(), staying)
        return Preview(
            moves,
            _reopened(before, after, students.students()),
            grade_moves(Reading(old_scheme, before), Reading(new_scheme, after), staying, students)
            if old_scheme and new_scheme
            else [],
        )

    @transaction.atomic
    def make(self, preview: Preview) -> None:
        self._act()
        record_moves(self.by, preview.moves)
        record_grade_moves(self.by, preview.grade_moves)
        if preview.reopened and not self.gives_new_numbers:
            Instance.objects.filter(pk__in=[work.instance.pk for work in preview.reopened]).update(
                key_seen_at=None
            )
            audit.record(
                self.by, "Reopened problems with the same numbers, though their solutions had been seen."
            )

    def _act(self) -> None:
        overridden = (
            list(self.assignments.filter(overrides__isnull=False).distinct()) if self.scales_overrides else []
        )
        totals = {pk: outline.points for pk, outline in outlines_of(overridden).items()}
        self.act()
        outlines = outlines_of(overridden)
        for assignment in overridden:
            _scale_overrides(assignment, totals[assignment.pk], outlines[assignment.pk].points, self.by)


def _read(assignment_ids: Sequence[int], students: QuerySet[Enrolment], now: datetime) -> Scores:
    return Scores.read(list(Assignment.objects.filter(pk__in=assignment_ids)), students, now)


def _has_new_total(move: Move) -> bool:
    before, after = move.before, move.after
    return bool(before and after and after.is_overridden and before.possible != after.possible)


def _scale_overrides(assignment: Assignment, was: Fraction, total: Fraction, by: Enrolment) -> None:
    if not (was and total) or was == total:
        return
    overrides = ScoreOverride.objects.filter(assignment=assignment).select_related("enrolment")
    for each in {each.enrolment_id: each for each in overrides}.values():
        if each.points:
            reason = f"{each.reason} (Scaled from {points(each.points)} of {points(was)}.)"
            override_score(
                assignment, each.enrolment, half_up(Fraction(each.points) * total / was, 2), reason, by
            )


def _reopened(before: Scores, after: Scores, students: QuerySet[Enrolment]) -> list[Work]:
    seen = Instance.objects.marked().filter(
        key_seen_at__isnull=False, enrolment__in=students, item__question__assignment__in=list(after.outlines)
    )
    now, ids = after.now, []
    for pk, student, assignment in seen.values_list("pk", "enrolment_id", "item__question__assignment_id"):
        if not after.terms.of(student, assignment).has_closed(now):
            ids.append(pk)
    already = {work.instance.pk for work in before.works(ids) if work.needs_new_numbers(now)}
    return [
        work for work in after.works(ids) if work.needs_new_numbers(now) and work.instance.pk not in already
    ]
