"""The value of one expression, by the reader, the dimension check and the evaluator that formulas have."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import islice, product

from gradebank.formulas import MATHS, EvaluationError, FormulaError, Measure, compile_tree, kind_of
from gradebank.formulas.kinds import ABOUT_REVOLUTIONS
from gradebank.formulas.tree import Binary, Call, Name, Node, Number, free_names, substitute, walk
from gradebank.formulas.typed.readings import readings
from gradebank.units import Unit, describe_unit
from gradebank.units.kinds import System
from gradebank.working.reading.scanning import Scan
from gradebank.working.reading.unit_spans import meanings_of
from gradebank.working.temperatures import check_temperatures
from gradebank.working.values import Known, unit_for

_MOST_TRIALS = 6
_TURNS = "This counts revolutions. Divide by (1 rev) to count turns, and multiply that by 2 pi for radians."


@dataclass(frozen=True)
class Customs:
    """What a problem and its course settle about how a line is read and shown."""

    decimal_mark: str = "."
    system: System = "SI"
    is_electrical: bool = False


@dataclass(frozen=True)
class Result:
    known: Known
    tree: Node  # as it was read, with each number's unit
    remarks: tuple[str, ...]


def evaluate(text: str, known: Mapping[str, Known], failed: Collection[str], customs: Customs) -> Result:
    """`failed` holds the names whose lines have no value. Raises FormulaError, with the reason for the student."""
    scan = Scan(dict.fromkeys((*known, *failed)), customs.decimal_mark)
    scan.read(text)
    tree = _one_reading(scan)
    if missing := next((name for name in free_names(tree) if name in failed), None):
        raise FormulaError(f"{missing} has no value yet. Mend its line first.")
    used = {name: known[name] for name in free_names(tree) if name in known}
    meanings = [meanings_of(each.unit, customs.is_electrical) for each in scan.quantities.values()]
    complaints = []
    for units in islice(product(*meanings), _MOST_TRIALS):  # lb is a mass or a force, whichever fits
        typed = dict(zip(scan.quantities, units, strict=True))
        quantities = {name: Known.typed(scan.quantities[name].number, unit) for name, unit in typed.items()}
        try:
            measure = kind_of(tree, {name: each.measure for name, each in (used | quantities).items()}, MATHS)
        except FormulaError as error:
            complaints.append(" ".join([_plainly(str(error)), *_clashes(scan, typed)]))
        else:
            assert isinstance(measure, Measure)
            value, remarks = _worked_out(tree, measure, used | quantities, customs)
            remarks = [*_clashes(scan, typed), *_unit_below(text, tree, scan), *remarks]
            return Result(value, _with_units(tree, scan, typed), tuple(remarks))
    raise FormulaError(complaints[0])


def _one_reading(scan: Scan) -> Node:
    kinds = [token.kind for token in scan.tokens]
    if kinds.count("(") != kinds.count(")"):
        raise FormulaError("The brackets do not match. Check each ( and ).")
    (_, tree), *others = islice(readings(scan.tokens, e_is_a_symbol="e" in scan.names), 2)
    if others and others[0][0] == 0:
        raise FormulaError("It is not clear how far a denominator reaches. Put brackets round it.")
    for node in walk(tree):
        match node:
            case Call("sin" | "cos" | "tan" as function, (Number(value, digits),)) if value:
                raise FormulaError(
                    f"Give the angle its unit: {function}({digits} deg) or {function}({digits} rad)."
                )
    return tree


def _worked_out(
    tree: Node, measure: Measure, used: Mapping[str, Known], customs: Customs
) -> tuple[Known, list[str]]:
    remarks = [check_temperatures(tree, used, customs.decimal_mark)]
    try:
        value = float(compile_tree(tree, MATHS)({name: each.value for name, each in used.items()}))
        unit = unit_for(tree, measure, used, customs.system)
        if not abs(unit.from_si(value)) < 1e300:
            raise OverflowError
    except EvaluationError as error:
        raise FormulaError(f"This has no value, as {error}.") from None
    except (OverflowError, ZeroDivisionError):
        raise FormulaError("This has no value, as a value is too large.") from None
    is_alone = isinstance(tree, Name) and tree.name in used
    if measure.revolutions and not is_alone:
        remarks.append(_TURNS)
    is_typed = isinstance(tree, Name) and is_alone and used[tree.name].is_typed
    return Known(value, measure, unit, is_typed), [each for each in remarks if each]


def _plainly(complaint: str) -> str:
    if re.search(r"\b(?:273|459|460)\b.* pure number (?:to|from) a temperature", complaint):
        return f"{complaint} Leave the conversion out: it is done for you."
    if re.search("(?:adds|subtracts) .*pure number", complaint):
        return f"{complaint} Give each number its unit."
    return complaint.replace(ABOUT_REVOLUTIONS, f" {_TURNS}")


def _clashes(scan: Scan, units: Mapping[str, Unit]) -> list[str]:
    """Where a word was read as a unit, though it is a symbol too."""
    found = {}
    for name, quantity in scan.quantities.items():
        word = re.sub(r"(?:\^|\*\*)[-(\d.)]+$", "", quantity.unit)
        if word in scan.names:
            kind = describe_unit(units[name])
            found[word] = (
                f"“{name}” is read as {kind}, as a unit follows a number. For the symbol, write *{word}."
            )
    return list(found.values())


def _unit_below(text: str, tree: Node, scan: Scan) -> list[str]:
    """On paper, the unit of 1/(6 * 3.2) K/W is that of the result."""
    if not (isinstance(tree, Binary) and tree.operator == "/" and len(scan.quantities) == 1):
        return []
    [(name, quantity)] = scan.quantities.items()
    if {*free_names(tree)} - {"pi"} != {name} or not text.endswith(quantity.unit):
        return []
    unit = quantity.unit
    return [
        f"{unit} is read as part of the denominator. For a result in {unit}, put brackets round all the numbers."
    ]


def _with_units(tree: Node, scan: Scan, units: Mapping[str, Unit]) -> Node:
    numbers = {
        name: Number(units[name].to_si(each.number), f"{each.number:.15g}", units[name])
        for name, each in scan.quantities.items()
    }
    return substitute(tree, numbers.get)
