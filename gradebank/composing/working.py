"""An instructor's working, a line at a time, with the value of each line or what is wrong with it."""

import math
import re
from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass
from typing import Any, Literal

from gradebank.composing.by_hand import ONE_EQUALS, formula_of
from gradebank.composing.givens import Given
from gradebank.composing.notation import in_template_notation
from gradebank.composing.step_units import unit_for
from gradebank.composing.text.naming import is_name, spelled
from gradebank.composing.typed import Box
from gradebank.formulas import MATHS, SPECIAL_FORMS, EvaluationError, FormulaError, Kind, Measure, kind_of
from gradebank.formulas.tree import Number, walk
from gradebank.problem.schema.formula import Formula, functions
from gradebank.units import TEMPERATURE, Unit
from gradebank.working.expressions import Customs
from gradebank.working.reading.sides import is_only_words, name_and_sides, plain_line
from gradebank.working.values import Known

System = Literal["SI", "US"]
_LONGEST_LINE = 1000


@dataclass
class Step:
    typed: str
    name: str = ""
    formula: str = ""
    reads: tuple[str, ...] = ()
    value: Any = None
    unit: Unit | None = None  # if it is one number, and so can be asked for
    own_unit: str = ""  # which the template must state, as the formula leaves it open
    shown: str = ""
    fault: str = ""
    warning: str = ""
    tick: Box | None = None
    wording: Box | None = None
    answer_unit: Box | None = None


def work_out(working: str, givens: Sequence[Given], system: System, decimal_mark: str = ".") -> list[Step]:
    kinds: dict[str, Kind] = {each.name: Measure.of(each.found.unit) for each in givens}
    values: dict[str, Any] = {each.name: each.found.si for each in givens}
    known = {each.name: Known(each.found.si, Measure.of(each.found.unit), each.found.unit) for each in givens}
    is_electrical = any(each.found.unit.dimension.exponent_of("current") for each in givens)
    customs = Customs(decimal_mark, system, is_electrical)
    steps: list[Step] = []
    for line in filter(str.strip, working.splitlines()):
        step = Step(line.strip())
        try:
            if not (formula := _read(step, kinds, known, [each.name for each in steps], customs)):
                continue
            kind = kind_of(formula.tree, kinds, functions())
            step.value = formula.evaluate(values)
        except (FormulaError, ValueError) as error:
            step.fault = str(error)
        except EvaluationError as error:
            step.fault = f"This cannot be worked out: {error}."
        else:
            if isinstance(kind, Measure):
                step.unit, step.own_unit = unit_for(step.name, step.formula, step.value, kind, givens, system)
                kind = Measure.of(step.unit) if step.own_unit or kind.dimension != TEMPERATURE else kind
                known[step.name] = Known(step.value, kind, step.unit)
            else:
                step.shown = str(kind)
            kinds[step.name], values[step.name] = kind, step.value
            step.warning = _copied_given(formula, givens)
        steps.append(step)
    return steps


def _read(
    step: Step,
    kinds: Mapping[str, Kind],
    known: Mapping[str, Known],
    earlier: Sequence[str],
    customs: Customs,
) -> Formula | None:
    """None for a remark. Raises FormulaError."""
    if len(step.typed) > _LONGEST_LINE:
        raise FormulaError(f"A line may have {_LONGEST_LINE:,} characters. Split this one.")
    if is_only_words(plain := plain_line(step.typed), kinds):
        return None
    name, sides = name_and_sides(plain)
    if not name:
        raise FormulaError("Write a name, then =, then its formula, as in A = L W.")
    if not is_name(name := spelled(name.replace("''", "″").replace("'", "_prime"))):
        raise FormulaError(f"“{name[:40]}” cannot be a name. Put one name before =, such as q or T_s.")
    if name in kinds or name in earlier:
        raise FormulaError(f"The name {name} is already in use. Choose another for this line.")
    step.name = name
    failed = [each for each in earlier if each and each not in kinds]
    if _needs_template_notation(right := plain.partition("=")[2], kinds.keys() - known.keys()):
        step.formula = in_template_notation(right, kinds)
        if re.search(r"(?<![<>=!])=(?!=)", re.sub(r"[(,] ?\w+ ?=", "", step.formula)):
            raise FormulaError(ONE_EQUALS)
    else:
        step.formula = formula_of(name, sides, known, failed, customs)
    formula = Formula.parse(step.formula, 1)
    step.reads = tuple(formula.names)
    if waiting := [each for each in step.reads if each in failed]:
        raise FormulaError(f"This needs {waiting[0]}. Correct that line first.")
    return formula


def _needs_template_notation(text: str, not_numbers: Set[str]) -> bool:
    """A student's working has no conditions, properties or correlations."""
    own = {*functions(), *SPECIAL_FORMS} - {*MATHS, "sqrt"}
    calls, words = re.findall(r"([\w.]+) ?\(", text), re.findall(r"\w+", text)
    return bool(own.intersection(calls) or not_numbers & {*words} or re.search("[<>]|[=!]=", text))


def _copied_given(formula: Formula, givens: Sequence[Given]) -> str:
    numbers = [
        (node.value, node.unit) for node in walk(formula.tree) if isinstance(node, Number) and node.unit
    ]
    for given in filter(lambda each: each.numbers, givens):
        found, name = given.found, given.name
        if any(unit.dimension == found.unit.dimension and math.isclose(si, found.si) for si, unit in numbers):
            return f"{given.shown} here stays the same for every student. If it is {name}, write {name}."
    return ""
