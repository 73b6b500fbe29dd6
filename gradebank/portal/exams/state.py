"""What every page of a running exam shows, and asks for again every few seconds."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from typing import Any

from django.utils.text import Truncator

from gradebank.coursework.exams.drafts import Slot, counted_text, needs_a_look, slots_of
from gradebank.coursework.exams.saving import stamp_of, takes_answers
from gradebank.coursework.models import Instance, SavedAnswer
from gradebank.coursework.records.exam_clock import Clock
from gradebank.kinds.registry import page_for
from gradebank.kinds.verdict import UnreadableError
from gradebank.web.templatetags.display import when


def exam_state(
    clock: Clock, answers: Sequence[SavedAnswer], instance: Instance | None, decimal_mark: str, now: datetime
) -> dict[str, Any]:
    """For `exam.js`. `answers` are all of the student's in this exam, and `instance` is the page's, if it has one."""
    own = [each for each in answers if instance and each.instance_id == instance.pk]
    doubtful = {each.part: each for each in own if needs_a_look(each)}
    slots = slots_of(instance.variant(decimal_mark)) if instance and doubtful else ()
    return {
        "now": stamp_of(now),
        "ends": clock.ends_at and stamp_of(clock.ends_at),
        "ends_text": when(clock.ends_at),
        "is_over": not clock.is_running(now),
        "is_replaced": instance is not None and not takes_answers(instance),
        "corrections": [{"id": each.pk, "text": each.text} for each in clock.exam.corrections.all()],
        "boxes": {name: box for each in own for name, box in each.boxes.items()},
        "notes": {slot.id: _note(doubtful[slot.id], slot) for slot in slots if slot.id in doubtful},
        "to_look_at": sorted({each.instance_id for each in answers if needs_a_look(each)}),
    }


def _note(saved: SavedAnswer, slot: Slot) -> str:
    if not (kept := counted_text(saved)):
        outcome = "it will earn nothing unless you change it" if slot.marker else "it will be left out"
        return f"This cannot be read, so {outcome}."
    if slot.marker and not page_for(slot.marker.part, slot.variant).is_typed:
        with suppress(UnreadableError):  # a regrade may have changed the part
            kept = slot.marker.read_as(slot.marker.answer_in(kept))
    kept = Truncator(kept).chars(200)
    if saved.is_readable:
        return f"This looks half-typed. Until you leave the box, your earlier answer is kept: {kept}"
    trouble = "This cannot be read" if saved.text else "This is empty"
    return f"{trouble}, so your last readable answer counts: {kept}"
