"""The names that a part of a template may use, and the faults found while checking it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Self

from gradebank.formulas import Kind, Measure, about_revolutions, fits, kind_of
from gradebank.formulas.kinds import Compound, Thing, about_forms, without_form
from gradebank.problem.schema.faults import Fault
from gradebank.problem.schema.formula import Formula, functions
from gradebank.problem.schema.text.prose import Insert, Prose
from gradebank.units import Unit


@dataclass(frozen=True)
class Scope:
    kinds: Mapping[str, Kind]
    tables: frozenset[str] = frozenset()
    barred: Mapping[str, str] = field(default_factory=dict)  # name -> why it may not be used here
    faults: list[Fault] = field(default_factory=list)
    broken: set[str] = field(default_factory=set)  # names whose own fault is reported already

    def without(self, names: Mapping[str, object] | frozenset[str], reason: str) -> Self:
        """`reason` follows the name in a sentence."""
        return replace(self, barred={**dict.fromkeys(names, reason), **self.barred})

    def fault(self, line: int, message: str) -> None:
        self.faults.append(Fault(line, message))

    @contextmanager
    def reporting(self, line: int) -> Iterator[None]:
        """Turn a ValueError into a fault at this line."""
        try:
            yield
        except ValueError as error:
            self.fault(line, str(error))

    def check(self, formula: Formula, wanted: Kind | Unit | None = None) -> Kind | None:
        """The formula's kind, or None once a fault is reported."""
        if self.broken.intersection(formula.names):
            return None
        with self.reporting(formula.line):
            for name in formula.names:
                if name in self.barred:
                    raise ValueError(f"{name} {self.barred[name]}")
            found = kind_of(formula.tree, self.kinds, functions())
            if wanted is not None:
                require_fit(f"“{formula}”", found, wanted)
            return found
        return None

    def check_any_form(self, formula: Formula, unit: Unit | None) -> Kind | None:
        """`check`, where the unit may be that of a vector's or a complex number's components."""
        found = self.check(formula)
        if found is None or unit is None:
            return found
        with self.reporting(formula.line):
            require_fit(f"“{formula}”", without_form(found), unit)
            return found
        return None

    def check_prose(self, *texts: Prose | None) -> None:
        for prose in filter(None, texts):
            if "$" in prose.marked:
                with self.reporting(prose.line):
                    _ = prose.markup
            for insert in prose.inserts:
                self.check_insert(insert)

    def check_insert(self, insert: Insert) -> None:
        if str(insert.formula) not in self.tables:
            found = self.check_any_form(insert.formula, insert.unit)
            if isinstance(found, Thing):
                self.fault(
                    insert.formula.line, f"“{insert.formula}” is {found}; only a quantity can be shown."
                )


def require_fit(what: str, found: Kind, wanted: Kind | Unit) -> None:
    if not isinstance(wanted, Unit):
        if not fits(found, wanted):
            raise ValueError(
                f"{what} is {found}, but {wanted} is needed here.{about_revolutions(found, wanted)}"
            )
        return
    if isinstance(found, Compound):
        kind = "complex" if found.form is complex else "vector"
        raise ValueError(
            f"{what} is {found}, not one number.{about_forms(found)} To ask for it whole, say “kind: {kind}”."
        )
    if not fits(found, Measure.of(wanted)):
        unit = f"its unit, {wanted.text}, is for {Measure.of(wanted)}" if wanted.text else "it has no unit"
        raise ValueError(f"{what} is {found}, but {unit}.{about_revolutions(found, Measure.of(wanted))}")
    assert isinstance(found, Measure)
    if found.is_difference and wanted.is_temperature:
        raise ValueError(
            f"{what} is a temperature difference. Give its unit as delta_K, delta_degC or delta_degF."
        )
    if found.is_sum:
        raise ValueError(
            f"{what} adds two temperatures. If one is a difference, give its unit as delta_K, delta_degC or delta_degF."
        )
    if found.is_temperature and not wanted.is_temperature:
        raise ValueError(
            f"{what} is a temperature, but its unit is that of a difference. Use K, degC or degF."
        )
