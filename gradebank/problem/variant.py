"""A template with one student's numbers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

from gradebank.formulas import Compound, EvaluationError, Values
from gradebank.formulas.budget import OutOfTimeError, time_limit
from gradebank.formulas.vector import Value, Vector, components_of
from gradebank.problem.curves import Curve
from gradebank.problem.draws import Draw
from gradebank.problem.graph import MAX_SECONDS, NO_CHANGES, Changes
from gradebank.problem.plain_text import without_markup
from gradebank.problem.schema.faults import StepError, TooSlowError
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.text.prose import Insert, Prose
from gradebank.problem.template import Template
from gradebank.units import Unit, format_number, format_quantity
from gradebank.units.display import with_unit

GIVEN_FIGURES = 12  # a given is shown in full, as the key comes from exactly that number


@dataclass(frozen=True)
class Variant:
    template: Template
    draw: Draw
    key: Mapping[str, Any]  # of the template's `keyed` steps, in SI
    decimal_mark: str = "."
    owner: int = 0  # tells apart students with the same numbers, so that each has their own order of options

    @classmethod
    def solve(cls, template: Template, draw: Draw, decimal_mark: str = ".") -> Self:
        """Raises StepError."""
        single = [name for name in template.steps if name not in template.varying]
        values = template.graph.evaluate(draw.in_si(template), single)
        return cls(template, draw, {name: values[name] for name in template.keyed}, decimal_mark)

    def with_compounds(self) -> Self:
        """With its vectors and complex numbers in the key too, to be shown. Raises StepError."""
        template = self.template
        names = [
            name
            for name in template.steps
            if isinstance(template.kinds[name], Compound) and name not in template.varying
        ]
        values = self.evaluate(names)
        return replace(self, key={**self.key, **{name: values[name] for name in names}})

    @cached_property
    def givens(self) -> dict[str, float]:
        return self.draw.in_si(self.template)

    @cached_property
    def values(self) -> dict[str, Any]:
        return {**self.givens, **self.key}

    def evaluate(self, wanted: Iterable[str], changes: Changes = NO_CHANGES) -> Values:
        """Raises StepError."""
        wanted = tuple(wanted)
        if not changes and all(name in self.values for name in wanted):
            return self.values
        return self.tabulate(wanted, [{}], changes)[0]

    def tabulate(
        self, wanted: Iterable[str], points: Sequence[Values], changes: Changes = NO_CHANGES
    ) -> Sequence[Values]:
        """A point sets coordinates, or other values for givens. Raises StepError."""
        as_issued = not changes and self.givens.keys().isdisjoint(points[0])
        return self.template.graph.tabulate(
            self.values if as_issued else self.givens, wanted, points, changes
        )

    def value_of(self, formula: Formula) -> Any:
        """Raises StepError."""
        try:
            with time_limit(MAX_SECONDS):
                return formula.evaluate(self.evaluate(formula.names))
        except OutOfTimeError:
            raise TooSlowError(f"“{formula}”", formula.line, "it takes too long") from None
        except EvaluationError as error:
            raise StepError(f"“{formula}”", formula.line, str(error)) from None

    def givens_of(self, curve: Curve | None) -> dict[str, float]:
        """The givens that a curve changes."""
        return {name: self.value_of(formula) for name, formula in curve.givens.items()} if curve else {}

    def show(self, value: Value, unit: Unit, figures: int = 4) -> str:
        if not isinstance(value, complex | Vector):
            return format_quantity(value, unit, figures, self.decimal_mark)
        numbers = [self.show_number(unit.from_si(each), figures) for each in components_of(value)]
        if isinstance(value, Vector):
            return with_unit(f"({(', ' if self.decimal_mark == '.' else '; ').join(numbers)})", unit)
        real, imaginary = numbers
        text = f"{real} − j{imaginary[1:]}" if imaginary.startswith("−") else f"{real} + j{imaginary}"
        return with_unit(f"({text})" if unit.text else text, unit)

    def show_number(self, value: float, figures: int = 4) -> str:
        return format_number(value, figures, self.decimal_mark)

    def show_insert(self, insert: Insert) -> str:
        name = str(insert.formula)
        if name in self.draw.rows:
            return self.draw.rows[name]
        from_givens = self.givens.keys() >= set(insert.formula.names)
        value = self.value_of(insert.formula)
        unit = insert.unit or self.template.unit_of(insert.formula)
        figures = 4 if from_givens and unit.text != "%" else 3
        if not insert.unit and (name in self.givens or (from_givens and self.template.imported)):
            figures = GIVEN_FIGURES
        if isinstance(value, complex | Vector):
            return self.show(value, unit, figures)
        # 1458 K is not to be rounded to 1460 K.
        whole = len(f"{abs(unit.from_si(value)):.0f}")
        return self.show(value, unit, max(figures, whole if whole <= 4 or unit.is_temperature else 0))

    def html(self, prose: Prose, *, inline: bool = False) -> str:
        return prose.html(self.show_insert, inline=inline)

    def text(self, prose: Prose) -> str:
        return prose.text(self.show_insert)

    def plain(self, prose: Prose) -> str:
        """As it reads, for a place that can hold no markup."""
        return without_markup(self.html(prose))
