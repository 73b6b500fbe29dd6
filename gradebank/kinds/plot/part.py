from collections.abc import Mapping
from typing import ClassVar, Literal

from pydantic import Field

from gradebank.problem.curves import Curve
from gradebank.problem.part import Part
from gradebank.problem.schema.fields import NO_UNIT, Interval, Symbol, UnitField
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem
from gradebank.units import Unit


class PlotPart(Part):
    kind: Literal["plot"]
    show: Symbol
    unit: UnitField = NO_UNIT
    over: dict[Symbol, Interval] = Field(min_length=1, max_length=1)
    curves: tuple[Curve, ...] = Field((), max_length=5)

    marked_within_tolerance: ClassVar[bool] = True

    @property
    def reads(self) -> tuple[str, ...]:
        return (self.show,)

    @property
    def domain(self) -> Mapping[str, Interval]:
        return self.over

    @property
    def asked_units(self) -> Mapping[str, Unit]:
        return {self.show: self.unit}

    @property
    def cases(self) -> tuple[Curve | None, ...]:
        return self.curves or (None,)

    @property
    def texts(self) -> tuple[Prose, ...]:
        return (*super().texts, *(curve.label for curve in self.curves))

    @property
    def coordinate(self) -> str:
        return next(iter(self.over))

    def confirmable(self, stem: Stem) -> dict[str, Unit]:
        return {self.id: self.unit}

    def check(self, stem: Stem, scope: Scope) -> None:
        self.check_step(self.show, stem, scope, self.unit)
        for curve in self.curves:
            curve.check(stem, stem.public(scope))
