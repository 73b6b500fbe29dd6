"""End a sitting, and mark what was saved: on handing in, in a sweep, or as soon as anyone asks for the score."""

import logging
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from fractions import Fraction
from typing import Any

from django.db.models import QuerySet
from django.dispatch import receiver
from django.utils import timezone

from gradebank.celery import sweep
from gradebank.courses.models import Enrolment
from gradebank.coursework.answers.pads import pad_text
from gradebank.coursework.answers.submit import submit_saved
from gradebank.coursework.exams.drafts import counted_text
from gradebank.coursework.exams.saving import keep_taking_working, saved_in
from gradebank.coursework.exams.sittings import locked_clock
from gradebank.coursework.models import Assignment, SavedAnswer, Sitting
from gradebank.coursework.models.exams import RUNNING
from gradebank.coursework.records.exam_clock import Clock
from gradebank.coursework.records.locks import lock_work, transaction_in_turn
from gradebank.coursework.records.terms import ClassTerms, Students
from gradebank.coursework.records.work import Work
from gradebank.coursework.scores.credits import announce
from gradebank.coursework.signals import scores_wanted
from gradebank.grading.marking import mark_all

_FEW = 20
_WAIT_FOR_SWEEP = timedelta(minutes=3)  # after that, no worker can be running

logger = logging.getLogger(__name__)


def finish(exam: Assignment, enrolment: Enrolment, now: datetime, *, hands_in: bool = False) -> None:
    """In one transaction. Unless the student hands it in, nothing happens while they have time left."""
    with transaction_in_turn():
        clock = locked_clock(exam, enrolment)
        if not (clock.sitting and clock.is_unmarked and (hands_in or clock.has_ended(now))):
            return
        ended_at = min(now, clock.ends_at or now)
        answers = list(saved_in(exam, enrolment.pk).order_by("instance_id"))
        last_typed = max(answers, key=_typed_at, default=None)
        for instance_id in dict.fromkeys(each.instance_id for each in answers):
            own = [each for each in answers if each.instance_id == instance_id]
            saved_at = min(clock.sitting.saved_at or ended_at, ended_at)
            _mark(lock_work(instance_id, enrolment), own, last_typed, saved_at)
        Sitting.objects.filter(pk=clock.sitting.pk).update(ended_at=ended_at, was_handed_in=ended_at == now)
        if not enrolment.is_staff:
            announce(exam, [enrolment.pk])


def finish_unless_crowded(clock: Clock, enrolment: Enrolment, now: datetime) -> bool:
    """For a page that waits for the end. Gives whether the sitting has been marked.

    A class that runs out of time together is left to the sweep, as its requests would queue behind all that marking.
    """
    if not (clock.is_overdue(now) and clock.ends_at):
        return clock.is_finished(now)
    if now - clock.ends_at < _WAIT_FOR_SWEEP and clock.exam.sittings.filter(RUNNING).count() > _FEW:
        return False
    finish(clock.exam, enrolment, now)
    return True


def _typed_at(saved: SavedAnswer) -> int:
    return max((stamp for stamp, _ in saved.boxes.values()), default=0)


def _mark(work: Work, answers: Sequence[SavedAnswer], last_typed: SavedAnswer | None, at: datetime) -> None:
    keep_taking_working(work.instance)
    texts = {each.part: counted_text(each) for each in answers}
    if last_typed and last_typed in answers and last_typed.is_readable and last_typed.text != last_typed.kept:
        # They were cut off in this box, and nobody can tell whether they had finished typing.
        # If marking cannot tell them apart, as with written text or a faulty key, a fragment does not win.
        readings = [texts | {last_typed.part: each} for each in (last_typed.text, last_typed.kept)]
        texts = max([texts, *readings], key=lambda each: _credit(work, each))
    # What could not be read earns and costs nothing. It goes on record straight after the answer that it was to
    # replace, so that it does replace it if a regrade can read it.
    unreadable = {each.part: each.text for each in answers if not each.is_readable}
    typed: dict[str, str] = {}
    working = pad_text(work.instance.pk)
    for part in work.template.parts:
        for text in filter(None, (texts.get(part.id), unreadable.get(part.id))):
            if part.id in typed:
                submit_saved(work, typed, texts, at, working)
                typed = {}
            typed[part.id] = text
    if typed:
        submit_saved(work, typed, texts, at, working)


def _credit(work: Work, texts: Mapping[str, str]) -> Fraction:
    verdicts = mark_all(work.variant, {name: text for name, text in texts.items() if text})
    earned = (
        work.template.part(part).weight * verdict.credit(work.rules.for_carried)
        for part, verdict in verdicts.items()
    )
    return sum(earned, Fraction(0))


def mark_overdue(sittings: QuerySet[Sitting], now: datetime, most: int | None = None) -> None:
    """Those of them whose time has run out. One that fails stays unmarked, and holds up no other."""
    writers: dict[Assignment, list[Enrolment]] = defaultdict(list)
    for each in sittings.filter(RUNNING).select_related("assignment", "enrolment__course"):
        writers[each.assignment].append(each.enrolment)
    for exam, students in writers.items():
        terms = ClassTerms.read([exam], students)
        for student in [each for each in students if terms.of(each.pk, exam.pk).is_overdue(now)][:most]:
            try:
                finish(exam, student, now)
            except Exception:
                logger.exception("Exam %s could not be marked for enrolment %s.", exam.pk, student.pk)


@receiver(scores_wanted)
def _mark_before_reading(exams: Sequence[Assignment], students: Students, now: datetime, **_: Any) -> None:
    mark_overdue(Sitting.objects.filter(assignment__in=exams, enrolment__in=students), now)


@sweep
def sweep_exams() -> None:
    """For students who never came back."""
    mark_overdue(Sitting.objects.all(), timezone.now())
