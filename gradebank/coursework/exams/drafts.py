"""Which of the things that were typed into a part counts. Nothing here looks at the key, or the database.

Each edit is of one box, and is stamped with when it was typed. The latest stands, in whatever order they arrive and
from whichever tab. Beside that text, the last whole answer that could be read is kept.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from gradebank.coursework.answers.submit import storable
from gradebank.coursework.models import SavedAnswer
from gradebank.grading.marking import marker_for
from gradebank.grading.own_values import open_to_own_values, read_own_value
from gradebank.kinds.marker import AnyMarker
from gradebank.kinds.registry import KINDS
from gradebank.kinds.verdict import UnreadableError
from gradebank.problem.variant import Variant
from gradebank.units import MAX_ANSWER_LENGTH

Boxes = Mapping[str, Sequence[str]]


class Stage(StrEnum):
    TYPING = "typing"
    PAUSED = "paused"
    DONE = "done"  # they left the box, or pressed Enter


@dataclass(frozen=True)
class BoxEdit:
    instance_id: int
    name: str  # of the form's control
    values: Sequence[str]
    stamp: int  # milliseconds since 1970, by the server's clock
    stage: Stage = Stage.DONE


@dataclass(frozen=True)
class Slot:
    """A part, or else a property value that the student may give."""

    variant: Variant
    id: str
    marker: AnyMarker | None

    @cached_property
    def names(self) -> list[str]:
        """Of its controls."""
        if not self.marker:
            return [f"answer--{self.id}"]
        asked: list[str] = []

        def note(suffix: str) -> list[str]:
            asked.append(f"answer-{self.id}{suffix}")
            return []

        KINDS[self.marker.part.kind].page.text_from(self.marker.part, note)
        return asked

    @property
    def limit(self) -> int:
        return self.marker.max_length if self.marker else MAX_ANSWER_LENGTH

    @property
    def is_picked(self) -> bool:
        return self.marker is not None and self.marker.is_wholly_picked

    def text_in(self, boxes: Boxes) -> str:
        if not self.marker:
            return "".join(boxes.get(self.names[0], ())[-1:]).strip()
        part = self.marker.part
        text = KINDS[part.kind].page.text_from(part, lambda end: boxes.get(f"answer-{self.id}{end}", ()))
        return storable(text, self.limit)

    def can_read(self, text: str) -> bool:
        """A choice and a property value may be taken back. Any other empty box is on its way to something."""
        if not text:
            return self.is_picked or not self.marker
        try:
            self.marker.answer_in(text) if self.marker else read_own_value(self.variant, self.id, text)
        except UnreadableError:
            return False
        return True


def slots_of(variant: Variant) -> list[Slot]:
    parts = [Slot(variant, part.id, marker_for(part, variant)) for part in variant.template.parts]
    return parts + [Slot(variant, name, None) for name in open_to_own_values(variant.template)]


def apply_edit(saved: SavedAnswer, slot: Slot, edit: BoxEdit) -> None:
    """One that comes late leaves the box alone, but may still be the last whole answer."""
    is_latest = edit.stamp >= saved.boxes.get(edit.name, [0])[0]
    # Twice the limit, as a line break that counts as one character is posted as two.
    boxes = saved.boxes | {edit.name: [edit.stamp, [storable(each, 2 * slot.limit) for each in edit.values]]}
    text = slot.text_in({name: values for name, (_, values) in boxes.items()})
    is_readable = slot.can_read(text)
    if is_latest:
        saved.boxes, saved.text, saved.is_readable = boxes, text, is_readable
    if is_readable and (is_latest or edit.stamp >= saved.kept_stamp) and _is_whole(text, saved, slot, edit):
        saved.kept, saved.kept_stamp = text, max(edit.stamp, saved.kept_stamp)


def _is_whole(text: str, saved: SavedAnswer, slot: Slot, edit: BoxEdit) -> bool:
    if edit.stage == Stage.DONE or slot.is_picked or not saved.kept:
        return True
    is_prose = slot.marker is not None and slot.marker.part.is_marked_by_hand  # which is often cut down
    return edit.stage == Stage.PAUSED and (is_prose or not is_fragment(text, saved.kept))


def is_fragment(text: str, whole: str) -> bool:
    """Whether it is the whole with characters missing, as on the way to deleting or retyping it."""
    characters = iter(whole)
    return len(text) < len(whole) and all(each in characters for each in text)


def counted_text(saved: SavedAnswer) -> str:
    """Empty if nothing could be read."""
    return saved.text if saved.is_readable and not is_fragment(saved.text, saved.kept) else saved.kept


def needs_a_look(saved: SavedAnswer) -> bool:
    """Whether what counts is not what the student sees in the box."""
    return counted_text(saved) != saved.text
