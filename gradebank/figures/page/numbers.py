"""One student's numbers, as a drawing needs them."""

import math
from dataclasses import dataclass, replace

from gradebank.figures.page.geometry import clamp, heading
from gradebank.figures.page.text import Block
from gradebank.formulas.tree import Number, Unary
from gradebank.problem.figure_schema.base import Label, LabelLine, Side, Size
from gradebank.problem.figure_schema.notation import Line, Run, notation_for, read_notation
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.variant import Variant

_HUGE = 1e100  # so that differences and ratios stay finite
_DEGREES = {
    "right": 0, "above-right": 45, "above": 90, "above-left": 135,
    "left": 180, "below-left": 225, "below": 270, "below-right": 315,
}  # fmt: skip


def towards(side: Side | None, otherwise: complex) -> complex:
    return heading(_DEGREES[side]) if side else otherwise


@dataclass(frozen=True)
class Filler:
    """Its methods raise StepError."""

    variant: Variant

    def number(self, formula: Formula) -> float:
        value = clamp(float(self.variant.value_of(formula)), -_HUGE, _HUGE)
        return value if abs(value) > 1 / _HUGE else 0.0

    def degrees(self, angle: Formula) -> float:
        match angle.tree:
            case Number(unit=None) | Unary("-", Number(unit=None)):
                return self.number(angle)
        return math.degrees(self.number(angle))

    def length(self, size: Size | None) -> float | None:
        """None if the drawing is free to choose."""
        value = self.number(size.size) if size and size.size else 0
        return value if value > 0 else None

    def block(self, label: Label | Size | None, classes: str = "") -> Block:
        lines = label.label if isinstance(label, Size) else label or ()
        return Block(tuple(filter(None, map(self._line, lines))), classes)

    def _line(self, line: LabelLine) -> Line:
        prose, word = line.prose, line.word or ""
        if word in self.variant.draw.rows:
            return (Run(self.variant.draw.rows[word]),)
        if word in self.variant.givens:
            prose = Prose.parse(f"{notation_for(word)} = {{{{ {word} }}}}")
        # The notation is read first, so that nothing inserted is taken for it.
        runs = read_notation(prose.marked)
        return tuple(replace(run, text=self.variant.text(replace(prose, marked=run.text))) for run in runs)
