import math
from typing import ClassVar, Literal

from pydantic import Field

from gradebank.formulas import Measure, Values, fits
from gradebank.problem.part import Part
from gradebank.problem.schema.fields import FormulaField, ProseField, Spec, Symbol, UnitField, Words
from gradebank.problem.schema.scope import Scope, require_fit
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.stem import Stem
from gradebank.solver.networks import equivalent_resistance
from gradebank.units import Unit


class Resistance(Spec):
    """One that has no `between` is on offer but does not belong."""

    name: Words
    between: tuple[Symbol, Symbol] | None = None
    say: ProseField | None = None  # to a student who misplaces it


class CircuitPart(Part):
    kind: Literal["circuit"]
    nodes: dict[Symbol, Words] = Field(min_length=2, max_length=10)  # the first and last are its two ends
    resistances: dict[Symbol, Resistance] = Field(min_length=2, max_length=12)
    across: FormulaField  # the potential of the first node above the last
    unit: UnitField  # of the flow through the circuit

    is_answered_in_names: ClassVar[bool] = True

    @property
    def ends(self) -> tuple[str, str]:
        first, *_, last = self.nodes
        return first, last

    @property
    def branches(self) -> dict[str, tuple[str, str]]:
        return {name: each.between for name, each in self.resistances.items() if each.between}

    @property
    def reads(self) -> tuple[str, ...]:
        return (*self.branches, *self.across.names)

    @property
    def advice(self) -> dict[str, Prose]:
        return {f"resistance-{name}": each.say for name, each in self.resistances.items() if each.say}

    def describe_slip(self, slip: str) -> str | None:
        misplaced = self.resistances.get(slip.removeprefix("resistance-"))
        return f"Misplaced in the circuit: {misplaced.name}" if misplaced else None

    def flow(self, values: Values) -> float:
        branches = [(*ends, values[name]) for name, ends in self.branches.items()]
        return float(self.across.evaluate(values) / equivalent_resistance(branches, *self.ends))

    def confirmable(self, stem: Stem) -> dict[str, Unit]:
        return {self.id: self.unit}

    def check(self, stem: Stem, scope: Scope) -> None:
        stem.public(scope).check_prose(*(each.say for each in self.resistances.values()))
        across = scope.check(self.across)
        if across is None or scope.broken.intersection(self.branches):
            return
        with scope.reporting(self.line):
            if self.mistakes:
                raise ValueError("A circuit has no mistakes. Give a resistance a say instead.")
            self._check_network()
            for name in self.branches:
                kind = scope.kinds.get(name)
                if not (isinstance(kind, Measure) and isinstance(across, Measure)):
                    raise ValueError(
                        f"The resistance {name} must be a step or a given, and across a quantity."
                    )
                flow = Measure(across.dimension / kind.dimension)
                if not fits(flow, Measure.of(self.unit)):
                    require_fit(f"({self.across})/{name}", flow, self.unit)

    def _check_network(self) -> None:
        for name, ends in self.branches.items():
            if ends[0] == ends[1] or not set(ends) <= set(self.nodes):
                raise ValueError(f"{name} must lie between two of the nodes {', '.join(self.nodes)}.")
        if math.isinf(equivalent_resistance([(*ends, 1.0) for ends in self.branches.values()], *self.ends)):
            raise ValueError(f"The resistances do not join the first node, {self.ends[0]}, to the last.")
