"""A part answered by a formula with numbers in it, which must follow the key across its domain."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from gradebank.formulas import MATHS, EvaluationError, Values, compile_tree, to_text
from gradebank.formulas.tree import (
    Binary,
    Call,
    Node,
    Number,
    Unary,
    children,
    free_names,
    map_children,
    with_decimal_mark,
)
from gradebank.kinds.function.part import FunctionPart
from gradebank.kinds.function.reader import DEGREE, Typed, read_function
from gradebank.kinds.function.with_numbers import WithNumbers
from gradebank.kinds.marker import Marker
from gradebank.kinds.number.quantity import general_slip
from gradebank.kinds.verdict import Slip
from gradebank.problem.graph import NO_CHANGES, Changes
from gradebank.problem.schema.faults import StepError
from gradebank.units.display import with_unit

_MOST_SLACK = 4  # bands
_MOST_RATES = 12
# Uneven, so that no wave can hide between them, and crowded at the start, where a quick transient lives.
_SHARES = (1e-6, 0.002, 0.006, 1 - 1e-6, *(step * (math.sqrt(5) - 1) / 2 % 1 for step in range(1, 45)))


class FunctionMarker(Marker[FunctionPart, Typed]):
    reading_identifies = True

    def read(self, text: str) -> Typed:
        for name, (start, _) in self.part.over.items():
            if isinstance(start.tree, Number) and not start.tree.value:
                # From zero on, a unit step is 1.
                from_zero = rf"{name} ?(?:>=?|≥) ?0\+?(?: ?m?s)?"
                text = re.sub(
                    rf"(?:(?:[,;]|,? for) {from_zero}| \((?:for )?{from_zero}\))\.?$", "", text.strip()
                )
                text = re.sub(rf" ?[*·]? ?(?<![A-Za-z])u\({name}\)", "*1", text).lstrip("*")
        return read_function(text, list(self.part.over), self.part.unit, self.variant.decimal_mark)

    def read_as(self, answer: Typed) -> str:
        written = to_text(self.as_shown(answer.tree)).replace(f" [{DEGREE.pint}]", "°")
        is_sum = isinstance(answer.tree, Binary) and answer.tree.operator in "+-"
        return with_unit(f"({written})" if is_sum and answer.unit.text else written, answer.unit)

    def as_shown(self, node: Node) -> Node:
        return with_decimal_mark(node, self.variant.decimal_mark)

    @cached_property
    def _points(self) -> Sequence[Values]:
        points: list[dict[str, float]] = [{} for _ in _SHARES]
        for axis, (name, ends) in enumerate(self.part.over.items()):
            low, high = map(self.variant.value_of, ends)
            for place, point in enumerate(points):
                point[name] = low + (high - low) * _SHARES[place * (1 + 10 * axis) % len(_SHARES)]
        return points

    def _keys(self, changes: Changes) -> tuple[list[float], float]:
        """At each point, and the band: the widest that the tolerance gives along the curve."""
        part = self.part
        keys = [row[part.id] for row in self.variant.tabulate([part.id], self._points, changes)]
        values = self.variant.evaluate(part.datum.names if part.datum else ())
        return keys, float(max(part.band(key, part.unit, values) for key in (min(keys), max(keys))))

    def _values(self, answer: Typed) -> list[float]:
        """Raises EvaluationError."""
        evaluate, units = compile_tree(answer.tree, MATHS), self.part.coordinate_units(self.variant.template)
        numbers = ({name: units[name].from_si(si) for name, si in point.items()} for point in self._points)
        return [answer.unit.to_si(evaluate(each)) for each in numbers]

    def matches(self, answer: Typed, changes: Changes = NO_CHANGES) -> bool:
        keys, band = self._keys(changes)
        try:
            values = self._values(answer)
            excess = [abs(value - key) - band for value, key in zip(values, keys, strict=True)]
            if max(excess) > _MOST_SLACK * band:
                return False
            # A frequency that is rounded to three figures drifts further with every cycle.
            for _, nudged in zip(range(_MOST_RATES), _with_a_rate_nudged(answer.tree), strict=False):
                if max(excess) > 0:
                    moved = self._values(replace(answer, tree=nudged))
                    excess = [over - abs(a - b) for over, a, b in zip(excess, moved, values, strict=True)]
        except EvaluationError:
            return False
        return max(excess) <= 0

    def key(self, changes: Changes = NO_CHANGES) -> Typed:
        """With four figures, or with more if its terms cancel."""
        part, template = self.part, self.variant.template
        try:
            tree = part.key_tree(template, changes)
            constants = [
                name for name in free_names(tree) if name not in part.over and name in template.kinds
            ]
            values, (keys, band) = self.variant.evaluate(constants, changes), self._keys(changes)
            for figures in (4, 6, 12):
                numbers = WithNumbers(values, part.coordinate_units(template), figures)
                key = Typed(numbers.of(tree, part.unit), part.unit)
                if max(abs(a - b) for a, b in zip(self._values(key), keys, strict=True)) <= band / 2:
                    break
        except (ValueError, EvaluationError, ZeroDivisionError, OverflowError) as error:
            raise StepError(part.id, part.line, str(error).rstrip(".")) from None
        return key

    def key_text(self, changes: Changes = NO_CHANGES) -> str:
        return self.read_as(self.key(changes))

    def key_json(self) -> dict[str, Any]:
        return super().key_json() | {"unit": self.part.unit.pint}

    def wrong_texts(self) -> Sequence[str]:
        return () if self.part.mistakes else [self.read_as(_times(self.key(), factor)) for factor in (-1, 2)]

    def diagnose(self, answer: Typed) -> Slip | None:
        if self.matches(_times(answer, -1)):
            return general_slip("sign")
        if any(self.matches(_times(answer, 10.0**power)) for power in (3, -3, 6, -6)):
            return general_slip("power-of-ten")
        return None

    def why_guessable(self) -> str | None:
        return None if self._keys(NO_CHANGES)[1] else f"{self.part.id} is zero everywhere"


def _times(answer: Typed, factor: float) -> Typed:
    scaled = Binary("*", Number(abs(factor), f"{abs(factor):g}"), answer.tree)
    return replace(answer, tree=scaled if factor > 0 else Unary("-", scaled))


def _with_a_rate_nudged(node: Node, is_argument: bool = False) -> Iterator[Node]:
    """For each number inside a function, the formula with that one moved by its rounding to three figures."""
    if isinstance(node, Number) and is_argument and node.value:
        written = float(node.text)
        yield replace(
            node, value=node.value * (1 + 10 ** (math.floor(math.log10(written)) - 2) / 2 / written)
        )
    for child in children(node)[: 1 if isinstance(node, Binary) and node.operator == "^" else None]:
        for nudged in _with_a_rate_nudged(child, is_argument or isinstance(node, Call)):
            yield _with_child(node, child, nudged)


def _with_child(node: Node, old: Node, new: Node) -> Node:
    return map_children(node, lambda child: new if child is old else child)
