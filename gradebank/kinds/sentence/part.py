import re
from functools import cached_property
from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag

from gradebank.kinds.boxes.part import MAX_BOXES, BoxedPart
from gradebank.kinds.choice.part import ChoicePart
from gradebank.kinds.number.part import NumberPart
from gradebank.kinds.text.part import TextPart
from gradebank.problem.part import Part
from gradebank.problem.schema.fields import ProseField
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem

PLACE = re.compile(r"\[\[ *(\w+) *\]\]")
_UNASKED = Prose.parse("")


class NumberBox(NumberPart):
    ask: ProseField = _UNASKED


class TextBox(TextPart):
    ask: ProseField = _UNASKED


class ChoiceBox(ChoicePart):
    ask: ProseField = _UNASKED


def _kind_named(data: Any) -> str:
    return str(data.get("kind", "number")) if isinstance(data, dict) else "number"


Box = Annotated[
    Annotated[NumberBox, Tag("number")]
    | Annotated[TextBox, Tag("text")]
    | Annotated[ChoiceBox, Tag("choice")],
    Discriminator(
        _kind_named,
        custom_error_type="unknown_kind",
        custom_error_message="A box's kind is number, text or choice.",
    ),
]


class SentencePart(BoxedPart):
    kind: Literal["sentence"]
    sentence: ProseField
    boxes: tuple[Box, ...] = Field(min_length=1, max_length=MAX_BOXES)

    @cached_property
    def places(self) -> list[str]:
        return PLACE.findall(self.sentence.marked)

    @cached_property
    def pieces(self) -> tuple[Part, ...]:
        """In the order of the sentence."""
        boxes = sorted(self.boxes, key=lambda box: (*self.places, box.id).index(box.id))
        return tuple(self._completed(box, number) for number, box in enumerate(boxes, 1))

    def _completed(self, box: Part, number: int) -> Part:
        ask = box.ask if box.ask.marked else Prose.parse(f"box {number}")
        shared = {"mistakes": self.mistakes, "tolerance": box.tolerance or self.tolerance}
        return box.model_copy(update={"ask": ask, **shared})

    @property
    def stated(self) -> tuple[Prose, ...]:
        return (self.ask, self.sentence)

    def check(self, stem: Stem, scope: Scope) -> None:
        before = len(scope.faults)
        stem.public(scope).check_prose(self.sentence)
        if len(scope.faults) > before:
            return
        ids, shown = [box.id for box in self.boxes], re.sub("<[^>]*>", " ", self.sentence.markup)
        for name in set(self.places) - set(ids):
            scope.fault(self.sentence.line, f"The sentence has [[{name}]], but no box has that id.")
        for box in self.boxes:
            if self.places.count(box.id) != 1 or box.id not in PLACE.findall(shown):
                scope.fault(box.line, f"Write [[{box.id}]] once in the sentence, outside any maths.")
            if box.hints or box.mistakes:
                scope.fault(box.line, "Hints and mistakes belong to the part, and not to one of its boxes.")
            if isinstance(box, ChoicePart) and box.multiple:
                scope.fault(box.line, "A box takes one option. Ask for several in a part of its own.")
