"""Store what is typed in an exam, as it is typed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime

from django.db.models import QuerySet

from gradebank.courses.models import Enrolment
from gradebank.coursework.exams.drafts import BoxEdit, Slot, apply_edit, slots_of
from gradebank.coursework.exams.sittings import locked_clock
from gradebank.coursework.models import Assignment, Instance, SavedAnswer, Sitting
from gradebank.coursework.records.exam_clock import Clock
from gradebank.coursework.records.locks import transaction_in_turn
from gradebank.coursework.records.work import own_instance
from gradebank.web.refusals import RefusedError


def stamp_of(moment: datetime) -> int:
    return int(moment.timestamp() * 1000)


def saved_in(exam: Assignment, enrolment_id: int) -> QuerySet[SavedAnswer]:
    return SavedAnswer.objects.filter(
        instance__enrolment=enrolment_id, instance__retired_at=None, instance__item__question__assignment=exam
    )


def save_edits(exam: Assignment, enrolment: Enrolment, edits: Sequence[BoxEdit], now: datetime) -> Clock:
    """Sending one twice does no harm. Raises RefusedError if the student is not writing the exam."""
    placed = list(_placed(exam, enrolment, edits))  # before the lock, as it may have to load a problem
    with transaction_in_turn():
        clock = locked_clock(exam, enrolment)
        if not (clock.sitting and clock.is_running(now)):
            raise RefusedError("The exam is over." if clock.started_at else "You have not started this exam.")
        stored = SavedAnswer.objects.filter(instance_id__in={edit.instance_id for edit, _ in placed})
        answers = {(each.instance_id, each.part): each for each in stored}
        for edit, slot in placed:
            blank = SavedAnswer(instance_id=edit.instance_id, part=slot.id)
            saved = answers.setdefault((edit.instance_id, slot.id), blank)
            # No edit comes from the future, where it could never be replaced.
            apply_edit(saved, slot, replace(edit, stamp=min(edit.stamp, stamp_of(now))))
        for key in {(edit.instance_id, slot.id) for edit, slot in placed}:
            answers[key].save()
        if placed:
            Sitting.objects.filter(pk=clock.sitting.pk).update(saved_at=now)
    return clock


def _placed(
    exam: Assignment, enrolment: Enrolment, edits: Sequence[BoxEdit]
) -> Iterator[tuple[BoxEdit, Slot]]:
    """One for a box that is no longer there is passed over, or it would hold up all the others for ever."""
    slots = {pk: _slots_by_name(exam, enrolment, pk) for pk in {each.instance_id for each in edits}}
    for edit in sorted(edits, key=lambda each: each.stamp):
        if slot := slots[edit.instance_id].get(edit.name):
            yield edit, slot


def _slots_by_name(exam: Assignment, enrolment: Enrolment, instance_id: int) -> dict[str, Slot]:
    try:
        instance = own_instance(instance_id, enrolment)
    except Instance.DoesNotExist:
        return {}
    if instance.item.question.assignment_id != exam.pk or not takes_answers(instance):
        return {}
    keep_taking_working(instance)
    slots = slots_of(instance.variant(enrolment.course.decimal_mark))
    return {name: slot for slot in slots if slot.id not in instance.spent_parts for name in slot.names}


def keep_taking_working(instance: Instance) -> None:
    """If the staff stop asking for it in mid-exam, what is typed in its box is still stored, though worth nothing.

    It changes only this copy of the question, which is never saved.
    """
    question = instance.item.question
    question.working_percent = question.working_percent or 0


def takes_answers(instance: Instance) -> bool:
    return not (instance.is_practice or instance.retired_at or instance.key_seen_at)
