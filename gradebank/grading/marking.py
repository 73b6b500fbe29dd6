"""Mark an answer to any kind of part."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from gradebank.grading.carrying import Carrying, CompoundMark, Mark
from gradebank.grading.own_values import OwnValues, open_to_own_values
from gradebank.grading.slips import name_the_slip
from gradebank.kinds.marker import AnyMarker
from gradebank.kinds.registry import KINDS
from gradebank.kinds.verdict import Status, UnreadableError, Verdict
from gradebank.problem.graph import DEAD_ENDS
from gradebank.problem.part import Part
from gradebank.problem.variant import Variant

_MOST_WAYS_WITH_OWN_VALUES = 12
_CANNOT_MARK = (
    "This could not be checked, and has cost no attempt. If that happens again, tell your instructor."
)


def marker_for(part: Part, variant: Variant) -> AnyMarker:
    return KINDS[part.kind].marker(part, variant)


def mark_all(
    variant: Variant, answers: Mapping[str, str], earlier: Mapping[str, Mark] | None = None
) -> dict[str, Verdict]:
    """One submission. `earlier` is as for `mark`, from before it.

    Beside the answers to parts, `answers` may hold the student's own values for steps that are look-ups.
    """
    latest = dict(earlier or {})
    verdicts = {}
    used = {name: answers[name] for name in open_to_own_values(variant.template) if name in answers}
    for part in variant.template.parts:
        if part.id in answers:
            verdicts[part.id] = verdict = mark(variant, part, answers[part.id], latest, used)
            if verdict.status != Status.INVALID:
                latest[part.id] = verdict
    return verdicts


def mark(
    variant: Variant,
    part: Part,
    text: str,
    earlier: Mapping[str, Mark],
    used: Mapping[str, str] | None = None,
) -> Verdict:
    """`earlier` holds the mark of the student's latest readable answer to each part.

    `used` holds the property values that they say they used, as typed, by the name of the step.
    """
    marker = marker_for(part, variant)
    try:
        answer = marker.answer_in(text)
    except UnreadableError as error:
        return Verdict.invalid(error)
    if part.is_marked_by_hand:
        return Verdict.of(Status.AWAITING, marker.read_as(answer))
    return _judge(marker, answer, with_all_values(variant, part, earlier, used or {}), used or {})


def _judge(marker: AnyMarker, answer: Any, earlier: Mapping[str, Mark], used: Mapping[str, str]) -> Verdict:
    if marker.boxes and (
        verdict := marker.verdict_from_boxes(answer, _judge_boxes(marker, answer, earlier, used))
    ):
        return verdict
    variant, part = marker.variant, marker.part
    try:
        own = OwnValues.read(variant, part, used, earlier) if marker.carries else OwnValues(variant, {})
        is_right = marker.is_right(answer) or own.make_right(marker, answer)
    except UnreadableError as error:
        return Verdict.invalid(error)
    except DEAD_ENDS:  # as where a plotted point falls on a singularity of the key
        return Verdict.invalid(UnreadableError(_CANNOT_MARK))
    read_as, value = marker.read_as(answer), marker.value(answer)
    if is_right:
        return Verdict.of(Status.CORRECT, read_as, value)
    carrying = Carrying(variant, part, earlier, takes_numbers=marker.carries)
    for number, way in enumerate(carrying.ways):
        with_own_values = own.entered and number < _MOST_WAYS_WITH_OWN_VALUES
        if marker.follows(answer, way.changes) or (
            with_own_values and marker.follows(answer, own.added_to(way.changes))
        ):
            sources = dict.fromkeys(variant.template.whole_part(name).id for name in way.sources)
            return Verdict.of(Status.CARRIED, read_as, value, carried_from=tuple(sources))
    slip = name_the_slip(marker, answer, carrying) or own.slip(marker, answer)
    return Verdict.of(Status.INCORRECT, read_as, value, slip)


def _judge_boxes(
    marker: AnyMarker, answer: Mapping[str, Any], earlier: Mapping[str, Mark], used: Mapping[str, str]
) -> dict[str, Verdict]:
    verdicts: dict[str, Verdict] = {}
    for box in marker.variant.template.pieces:
        if box.id in answer:
            verdicts[box.id] = _judge(marker.boxes[box.id], answer[box.id], {**earlier, **verdicts}, used)
    return verdicts


def with_all_values(
    variant: Variant, part: Part, earlier: Mapping[str, Mark], used: Mapping[str, str]
) -> Mapping[str, Mark]:
    """A stored mark holds one number at most. Components, and the numbers in boxes, come from its reading."""
    marks = dict(earlier)
    for each in variant.template.parts:
        if each is part:
            break
        if each.id in earlier and each.is_carried_by_reading:
            marker, stored = marker_for(each, variant), earlier[each.id]
            with suppress(UnreadableError):
                if marker.boxes:
                    marks |= _judge_boxes(marker, marker.numbers_in(stored.read_as), marks, used)
                else:
                    value = marker.components(marker.read(stored.read_as))
                    marks[each.id] = CompoundMark(stored.status, stored.slip, value, stored.read_as)
    return marks
