"""An answer with several boxes: a line for each, as `name: text`."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar, TypeVar

from gradebank.kinds.boxes.part import BoxedPart
from gradebank.kinds.boxes.verdicts import combine
from gradebank.kinds.choice.marker import ChoiceMarker
from gradebank.kinds.marker import AnyMarker, Marker
from gradebank.kinds.number.marker import NumberMarker
from gradebank.kinds.text.marker import TextMarker
from gradebank.kinds.verdict import Status, UnreadableError, Verdict
from gradebank.problem.graph import NO_CHANGES, Changes
from gradebank.problem.part import Part

B = TypeVar("B", bound=BoxedPart)
Filled = Mapping[str, Any]  # the answer in each box that is not blank, by the box's id

BLANK = "—"
_MARKERS: dict[str, type[AnyMarker]] = {"number": NumberMarker, "text": TextMarker, "choice": ChoiceMarker}


class BoxesMarker(Marker[B, Filled]):
    max_length = 8000
    reading_identifies = True
    names_wrong_boxes: ClassVar[bool] = True

    @cached_property
    def boxes(self) -> dict[str, AnyMarker]:
        return {box.id: _MARKERS[box.kind](box, self.variant) for box in self.part.pieces}

    def label(self, box: Part) -> str:
        """As a student knows it."""
        return self.variant.plain(box.ask)

    def texts_in(self, text: str) -> dict[str, str]:
        """By the box's id. Semicolons may stand for the line ends, and the names may be left out."""
        ids = {self.part.name_of(box): box.id for box in self.part.pieces}
        lines = re.split("\n" if "\n" in text.strip() or len(ids) == 1 else self.separator(), text.strip())
        named = [re.fullmatch(r"\s*(\w+)\s*[:=](.*)", line, re.DOTALL) for line in lines if line.strip()]
        texts = {ids[found[1]]: found[2] for found in named if found and found[1] in ids}
        if len(texts) < len(named):
            if len(lines) != len(ids):
                raise UnreadableError(f"Give {len(ids)} answers, with semicolons between them.")
            texts = self.by_position(lines)
        return {name: each.strip() for name, each in texts.items() if each.strip() not in ("", BLANK)}

    def separator(self) -> str:
        return ";"

    def by_position(self, lines: Sequence[str]) -> dict[str, str]:
        return dict(zip(self.boxes, lines, strict=True))

    def read(self, text: str) -> Filled:
        filled = {}
        for name, each in self.texts_in(text).items():
            try:
                filled[name] = self.read_box(self.boxes[name], each)
            except UnreadableError as error:
                raise UnreadableError(f"In {self.label(self.boxes[name].part)}: {error}") from None
        if not filled:
            raise UnreadableError("Fill in at least one box.")
        return filled

    def read_box(self, box: AnyMarker, text: str) -> Any:
        return box.answer_in(text)

    def read_as(self, answer: Filled) -> str:
        """Its numbers read back, which is how they carry into later parts."""
        readings = (
            box.read_as(answer[name]) if name in answer else BLANK for name, box in self.boxes.items()
        )
        return "; ".join(each.replace(";", ",") for each in readings)

    def numbers_in(self, read_as: str) -> Filled:
        """Raises UnreadableError."""
        readings = dict(zip(self.boxes, read_as.split("; "), strict=False))
        return {
            name: self.boxes[name].read(each)
            for name, each in readings.items()
            if self.boxes[name].part.number_unit and each != BLANK
        }

    def verdict_from_boxes(self, answer: Filled, verdicts: Mapping[str, Verdict]) -> Verdict:
        invalid = (each for each in verdicts.values() if each.status == Status.INVALID)
        label = self.label if self.names_wrong_boxes else None
        return next(invalid, None) or combine(self.part, verdicts, self.read_as(answer), label)

    def matches(self, answer: Filled, changes: Changes = NO_CHANGES) -> bool:
        return all(name in answer and box.matches(answer[name], changes) for name, box in self.boxes.items())

    def is_right(self, answer: Filled) -> bool:
        return all(name in answer and box.is_right(answer[name]) for name, box in self.boxes.items())

    def key_text(self, changes: Changes = NO_CHANGES) -> str:
        return self.joined({name: box.key_text(changes) for name, box in self.boxes.items()})

    def joined(self, texts: Mapping[str, str]) -> str:
        joint = "\n" if any(";" in each for each in texts.values()) else "; "
        return joint.join(
            f"{self.part.name_of(self.boxes[name].part)}: {each}" for name, each in texts.items()
        )

    def key_json(self) -> dict[str, Any]:
        keys = {self.part.name_of(box.part): box.key_json() for box in self.boxes.values()}
        return super().key_json() | {"value": keys}

    def wrong_texts(self) -> Sequence[str]:
        """Each with one box wrong, or else blank."""
        keys = {name: box.key_text() for name, box in self.boxes.items()}
        return [
            self.joined(keys | {name: next(iter(box.wrong_texts()), "")}) for name, box in self.boxes.items()
        ]
