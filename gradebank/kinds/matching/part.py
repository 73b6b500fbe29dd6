from collections.abc import Mapping
from functools import cached_property
from typing import ClassVar, Literal, Self

from pydantic import Field

from gradebank.kinds.boxes.part import BoxedPart
from gradebank.kinds.choice.part import ALWAYS, MAX_OPTIONS, ChoicePart, Option, keeps_meanings
from gradebank.problem.part import Part
from gradebank.problem.schema.fields import ProseField, Spec, Symbol
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem


class PartWithItems(BoxedPart):
    """Each item is a choice among the same options."""

    is_answered_in_names: ClassVar[bool] = True

    def box(self, name: str, ask: Prose, options: Mapping[str, Option]) -> ChoicePart:
        shared = {"mistakes": self.mistakes, "tolerance": self.tolerance, "datum": self.datum}
        return ChoicePart.made(
            self.line, kind="choice", id=f"{self.id}.{name}", ask=ask, options=options, **shared
        )

    def check_correction(self, corrected: Self, letter: str) -> None:
        if not all(map(keeps_meanings, self._wordings(), corrected._wordings())):
            raise ValueError(
                f"It renames or drops an item or an option of part ({letter}), which would change what students "
                "chose. Keep each one's id."
            )

    def _wordings(self) -> tuple[dict[str, Prose], dict[str, Prose]]:
        first = self.pieces[0]
        assert isinstance(first, ChoicePart)
        return {box.id: box.ask for box in self.pieces}, {
            name: each.text for name, each in first.options.items()
        }


class Item(Spec):
    text: ProseField
    match: Symbol
    say: ProseField | None = None  # to a student who matches it wrongly


class MatchingPart(PartWithItems):
    kind: Literal["matching"]
    options: dict[Symbol, ProseField] = Field(min_length=2, max_length=MAX_OPTIONS)
    items: dict[Symbol, Item] = Field(min_length=2, max_length=MAX_OPTIONS)
    shuffle: bool = True  # as they are most often written in the order of their items

    @cached_property
    def pieces(self) -> tuple[Part, ...]:
        return tuple(self.box(name, item.text, self._options_for(item)) for name, item in self.items.items())

    def _options_for(self, item: Item) -> dict[str, Option]:
        right = Formula(ALWAYS, item.line)
        return {
            name: Option.made(item.line, text=text, say=item.say, right=right if name == item.match else None)
            for name, text in self.options.items()
        }

    def check(self, stem: Stem, scope: Scope) -> None:
        for item in self.items.values():
            if item.match not in self.options:
                scope.fault(item.line, f"match must name one of the options: {', '.join(self.options)}.")
