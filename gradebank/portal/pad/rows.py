"""Lines of working as a page shows them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from gradebank.formulas import Measure, to_mathml, to_mathml_terms
from gradebank.formulas.tree import Name, Number, with_decimal_mark
from gradebank.problem.variant import Variant
from gradebank.units import Unit, UnitError, read_quantity
from gradebank.working.lines import Line
from gradebank.working.values import Known

_FIGURES_FOR_A_BOX = 6


@dataclass(frozen=True)
class Use:
    """A value as it would go in one answer box."""

    part_id: str
    letter: str
    text: str


@dataclass(frozen=True)
class Row:
    line: Line
    variant: Variant
    step: str = ""  # that it agrees with
    slip: str = ""  # safe HTML
    uses: Sequence[Use] = field(default_factory=list)

    @property
    def reading(self) -> str:
        line = self.line
        assert line.tree
        terms = to_mathml_terms(
            with_decimal_mark(line.tree, self.variant.decimal_mark), before="=" if line.name else ""
        )
        return " ".join([to_mathml(Name(line.name)), *terms] if line.name else terms)

    @property
    def value(self) -> str:
        """Nothing, where the reading has said it."""
        known, tree = self.line.known, self.line.tree
        if not known or (isinstance(tree, Number) and (not tree.unit or tree.unit.terms == known.unit.terms)):
            return ""
        return self.variant.show(known.value, known.unit)

    @property
    def symbol(self) -> str:
        return to_mathml(Name(self.variant.template.printed_name(self.step)))


def rows_to_use(lines: Sequence[Line], variant: Variant) -> list[Row]:
    return [Row(line, variant, uses=list(_uses(line.known, variant)) if line.known else []) for line in lines]


def ticked_rows(
    lines: Sequence[Line], variant: Variant, ticks: Mapping[int, str], slips: Mapping[int, str] | None = None
) -> list[Row]:
    return [
        Row(line, variant, ticks.get(line.number, ""), (slips or {}).get(line.number, "")) for line in lines
    ]


def _uses(known: Known, variant: Variant) -> Iterator[Use]:
    """By the kind of quantity alone, which each box tells anyone who types in it."""
    for part in variant.template.parts:
        if (asked := part.number_unit) and _suits(known.measure, Measure.of(asked)):
            units = (known.unit, asked.without_basis())
            if text := next(filter(None, (_text_in(unit, known, asked, variant) for unit in units)), None):
                yield Use(part.id, variant.template.letter_of(part.id), text)


def _suits(found: Measure, asked: Measure) -> bool:
    is_mixed = (found.is_temperature and asked.is_difference) or (
        found.is_difference and asked.is_temperature
    )
    return found.dimension == asked.dimension and not is_mixed


def _text_in(unit: Unit, known: Known, asked: Unit, variant: Variant) -> str:
    """If the box would read it back as the same value."""
    text = variant.show(known.value, unit, _FIGURES_FOR_A_BOX).replace("\u00a0", " ")
    with suppress(UnitError):
        if math.isclose(read_quantity(text, asked, variant.decimal_mark).si, known.value, rel_tol=1e-4):
            return text
    return ""
