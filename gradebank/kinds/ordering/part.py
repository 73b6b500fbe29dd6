from collections.abc import Mapping
from functools import cached_property, reduce
from typing import Any, Literal

from pydantic import Field

from gradebank.formulas import Measure
from gradebank.formulas.tree import Binary, Call, Node, Number
from gradebank.kinds.choice.part import ALWAYS, MAX_OPTIONS, Option
from gradebank.kinds.matching.part import PartWithItems
from gradebank.problem.part import Part
from gradebank.problem.schema.fields import FormulaField, ProseField, Spec, Symbol
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem


class Ranked(Spec):
    text: ProseField
    by: FormulaField | None = None  # the least comes first

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"text": data} if isinstance(data, str) else data


class OrderingPart(PartWithItems):
    kind: Literal["ordering"]
    items: dict[Symbol, Ranked] = Field(min_length=2, max_length=MAX_OPTIONS)

    @cached_property
    def pieces(self) -> tuple[Part, ...]:
        return tuple(self.box(name, item.text, self._places_for(item)) for name, item in self.items.items())

    def _places_for(self, item: Ranked) -> Mapping[str, Option]:
        return {
            str(ahead + 1): Option.made(
                item.line, text=Prose.parse(str(ahead + 1)), right=self._has(ahead, item)
            )
            for ahead in range(len(self.items))
        }

    def _has(self, ahead: int, item: Ranked) -> Formula | None:
        """The condition that so many items come before this one."""
        if not item.by:
            return Formula(ALWAYS, item.line) if list(self.items.values())[ahead] is item else None
        counts: list[Node] = [
            Call("if", (Binary("<", other.by.tree, item.by.tree), _whole(1), _whole(0)))
            for other in self.items.values()
            if other.by
        ]
        total = reduce(lambda left, right: Binary("+", left, right), counts)
        return Formula(Binary("==", total, _whole(ahead)), item.line)

    def check(self, stem: Stem, scope: Scope) -> None:
        values = [item.by for item in self.items.values() if item.by]
        if 0 < len(values) < len(self.items):
            scope.fault(self.line, "Give every item a value to be ranked by, or none of them.")
        elif values and (kind := scope.check(values[0])):
            if not isinstance(kind, Measure):
                scope.fault(values[0].line, f"“{values[0]}” is {kind}, but items are ranked by a quantity.")
            for value in values[1:]:
                scope.check(value, kind)


def _whole(number: int) -> Number:
    return Number(float(number), str(number))
