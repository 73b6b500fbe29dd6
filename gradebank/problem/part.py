"""What every kind of part has."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Annotated, ClassVar, Self

from pydantic import Field, WithJsonSchema

from gradebank.formulas import Compound, Kind, Measure, Values
from gradebank.formulas.vector import Value
from gradebank.problem.curves import Curve
from gradebank.problem.graph import Changes
from gradebank.problem.schema.fields import (
    Exact,
    FormulaField,
    Interval,
    ProseField,
    Spec,
    Symbol,
    ToleranceField,
    from_text,
)
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.scope import Scope, require_fit
from gradebank.problem.schema.steps import BY_NAME, StepsByKey
from gradebank.problem.schema.temperatures import check_asked_as_temperature
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.schema.tolerance import HALF_A_KELVIN, ONE_PERCENT, Tolerance
from gradebank.problem.stem import Stem
from gradebank.units import Unit


def _share(text: str) -> Fraction:
    found = re.fullmatch(r"([0-9]{1,3}(?:\.[0-9]{1,8})?) ?(%?)", text.strip())
    if not found or (share := Fraction(found[1]) / (100 if found[2] else 1)) >= 1:
        raise ValueError(
            "A credit is less than 100%, as 50% or 0.5 is. An answer that earns it all is a right one."
        )
    return share


Share = Annotated[Fraction, from_text(_share), WithJsonSchema({"type": ["string", "number"]})]


class Mistake(Spec):
    """Steps or givens done wrongly, and what to tell a student whose answer they explain."""

    replaced: Annotated[StepsByKey, Field(min_length=1, max_length=10), BY_NAME] = Field(alias="with")
    say: ProseField
    must_fail: bool = False  # so a variant on which it would pass is drawn again
    credit: Share = Fraction(0)

    @property
    def changes(self) -> Changes:
        return Changes(replaced=self.replaced)


@dataclass(frozen=True)
class Condition:
    """What makes an option right, for the worked solution to test."""

    name: str
    text: Prose
    formula: Formula


class Part(Spec):
    kind: str
    id: Symbol
    ask: ProseField
    weight: Exact = Fraction(1)
    tolerance: ToleranceField | None = None
    datum: FormulaField | None = None
    hints: tuple[ProseField, ...] = Field((), max_length=10)
    mistakes: tuple[Mistake, ...] = Field((), max_length=20)

    # Where the tolerance only serves `confirm`, a temperature may go without one.
    marked_within_tolerance: ClassVar[bool] = False
    shows_domain: ClassVar[bool] = True  # so its ends may not give a step away
    # An answer uses the author's names, so a corrected version must still be able to read it.
    is_answered_in_names: ClassVar[bool] = False
    form: ClassVar[type] = float  # or Vector or complex, where the answer is the step `id` and has components
    has_boxes: ClassVar[bool] = False
    is_marked_by_hand: ClassVar[bool] = False  # so an answer has no verdict until the staff give one

    @property
    def pieces(self) -> tuple["Part", ...]:
        """What is vetted, confirmed and carried on its own: the part, or else each of its boxes."""
        return (self,)

    @property
    def is_carried_by_reading(self) -> bool:
        """Whether later parts can use an answer to it, though that is more than one number."""
        return self.form is not float or (self.has_boxes and any(box.number_unit for box in self.pieces))

    @property
    def reads(self) -> tuple[str, ...]:
        """The steps that make up the key."""
        return (self.id,)

    @property
    def domain(self) -> Mapping[str, Interval]:
        """The coordinates that the key varies with, and their ends."""
        return {}

    @property
    def number_unit(self) -> Unit | None:
        """Set where the answer is one number, the value of the step `id`. That carries into later parts."""
        return None

    @property
    def asked_units(self) -> Mapping[str, Unit]:
        """The steps for which this part names a unit."""
        return {self.id: self.number_unit} if self.number_unit else {}

    @property
    def cases(self) -> tuple[Curve | None, ...]:
        """The sets of givens for which the key is wanted. None stands for those of the statement."""
        return (None,)

    @property
    def decisions(self) -> tuple[str, ...]:
        """The true-or-false steps that `confirm` may give as well."""
        return ()

    @property
    def stated(self) -> tuple[Prose, ...]:
        """What every student reads before they answer."""
        return (self.ask,)

    @property
    def texts(self) -> tuple[Prose, ...]:
        """All that a student may be shown."""
        return (*self.stated, *self.hints, *self.advice.values())

    @property
    def mistakes_by_slip(self) -> dict[str, Mistake]:
        return {f"mistake-{number}": mistake for number, mistake in enumerate(self.mistakes, 1)}

    @property
    def advice(self) -> dict[str, Prose]:
        """What the author has to say of each slip, by the slip's id."""
        return {slip: mistake.say for slip, mistake in self.mistakes_by_slip.items()}

    @property
    def partial_credits(self) -> dict[str, Fraction]:
        """What each slip earns, by its id."""
        return {slip: mistake.credit for slip, mistake in self.mistakes_by_slip.items()}

    def kind_in(self, unit: Unit) -> Kind | Unit:
        """What a formula must be, to give this part a value in that unit."""
        return unit if self.form is float else Compound(self.form, Measure.of(unit))

    def confirmable(self, stem: Stem) -> dict[str, Unit]:
        """The quantities that `confirm` must give for this part."""
        return {}

    def check(self, stem: Stem, scope: Scope) -> None:
        """Report to the scope what is wrong with this kind's own keys."""

    def check_correction(self, corrected: Self, letter: str) -> None:
        """Raises ValueError if stored answers would mean something else in the corrected part."""

    def conditions(self, holds: Callable[[Formula], bool]) -> Iterator[Condition]:
        return iter(())

    def describe_slip(self, slip: str) -> str | None:
        """For the staff: a slip that only this kind of part finds."""
        return None

    def most_attempts(self, allowed: int | None) -> int | None:
        return allowed

    def tolerance_for(self, unit: Unit) -> Tolerance:
        if self.tolerance:
            return self.tolerance
        unaided = unit.is_temperature and not self.datum and not self.marked_within_tolerance
        return HALF_A_KELVIN if unaided else ONE_PERCENT

    def datum_for(self, unit: Unit, values: Values) -> Fraction | None:
        return as_written(self.datum.evaluate(values)) if self.datum and unit.is_temperature else None

    def band(self, key: Value, unit: Unit, values: Values) -> Fraction:
        size = key if isinstance(key, float | int) else abs(key)
        return self.tolerance_for(unit).band(as_written(size), self.datum_for(unit, values))

    def check_step(self, name: str, stem: Stem, scope: Scope, wanted: Kind | Unit | None) -> bool:
        """Whether `name` is a sound step of the kind wanted."""
        if name not in stem.steps:
            scope.fault(self.line, f"This part needs a step named {name}, which gives its answer.")
        elif name not in scope.broken:
            with scope.reporting(self.line):
                if wanted is not None:
                    require_fit(name, scope.kinds[name], wanted)
                if isinstance(wanted, Unit):
                    check_asked_as_temperature(name, scope.kinds[name], wanted)
                return True
        return False


@lru_cache(maxsize=256)
def as_written(value: float) -> Fraction:
    """A key as a decimal, without the last bits of floating-point error, so that an edge like 6.12 m holds."""
    return Fraction(*Decimal(f"{value:.14g}").as_integer_ratio())
