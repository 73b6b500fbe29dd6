"""“q in kW” shows a value in another unit."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from gradebank.formulas import FormulaError
from gradebank.problem.schema.temperatures import is_symbol_of_a_difference
from gradebank.units import Unit, describe_unit
from gradebank.working.expressions import Customs, Result
from gradebank.working.reading.sides import split_conversion
from gradebank.working.reading.unit_spans import meanings_of

_ENDS_IN_A_NUMBER = re.compile(r"(?<![\w^.])[\d.]+$")


def converted(text: str, name: str, value_of: Callable[[str], Result], customs: Customs) -> Result | None:
    """`name` is the line's. None if the text asks for no conversion. Raises FormulaError."""
    value, wanted = split_conversion(text)
    if not wanted:
        return None
    try:
        return _shown_in(meanings_of(wanted, customs.is_electrical), value_of(value), (name, value))
    except FormulaError:
        if _ENDS_IN_A_NUMBER.search(value) and text.startswith(f"{value} in "):  # 20 in lbf is a torque
            return None
        raise


def _shown_in(units: Sequence[Unit], result: Result, names: Sequence[str]) -> Result:
    known, remarks = result.known, result.remarks
    if not (unit := next((each for each in units if _fits(each, known.unit)), None)):
        raise FormulaError(f"This is {describe_unit(known.unit)}, so it cannot be shown in {units[0].text}.")
    may_be_either = known.unit.is_temperature and known.measure.temperatures is None  # as 41 K may
    is_named_a_difference = any(map(is_symbol_of_a_difference, names))
    if not known.unit.is_temperature or (may_be_either and is_named_a_difference):
        unit = unit.as_difference()
    elif may_be_either and unit.offset:
        remarks += ("This is taken as a temperature. For a difference, call it dT.",)
    return Result(replace(known, unit=unit, is_typed=False), result.tree, remarks)


def _fits(unit: Unit, own: Unit) -> bool:
    """Not rpm for rad/s, nor a gauge pressure, which take more than a change of scale."""
    return unit.dimension == own.dimension and unit.revolutions == own.revolutions and not unit.basis
