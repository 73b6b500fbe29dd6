"""Work out a pad, line by line. Only the givens are seen here, so nothing that comes of it depends on the key."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from gradebank.formulas import FormulaError, Measure
from gradebank.formulas.tree import Node, Number
from gradebank.problem.schema.temperatures import is_symbol_of_a_difference
from gradebank.problem.variant import Variant
from gradebank.working.conversions import converted
from gradebank.working.expressions import Customs, Result, evaluate
from gradebank.working.reading.sides import is_only_words, is_prose, name_and_sides, plain_line
from gradebank.working.values import Known

MOST_LINES = 200
LONGEST_LINE = 300
MOST_CHARACTERS = 20_000

_MOST_SIDES = 4
_TWO_WORDS = re.compile(r"[^\W\d]\w* [^\W\d]\w*")
_UNSEEN = " \t\ufeff\u200b\u00a0"


@dataclass(frozen=True)
class Line:
    number: int  # from 1, counting blank lines
    text: str
    name: str = ""
    known: Known | None = None
    tree: Node | None = None
    complaint: str = ""  # why it has no value
    remarks: tuple[str, ...] = ()

    @property
    def is_note(self) -> bool:
        return not (self.known or self.complaint)


def lines_of(text: str, variant: Variant) -> list[Line]:
    template = variant.template
    units = {name: template.given[name].unit for name in template.listed_givens}
    givens = {name: Known(variant.givens[name], Measure.of(unit), unit) for name, unit in units.items()}
    is_electrical = any(unit.dimension.exponent_of("current") for unit in units.values())
    customs = Customs(variant.decimal_mark, template.units, is_electrical)
    return list(_kept_lines(text, tuple(givens.items()), customs))


@lru_cache(maxsize=32)  # one page shows the same working with each part that it was sent for
def _kept_lines(text: str, givens: tuple[tuple[str, Known], ...], customs: Customs) -> list[Line]:
    return work_out(text, dict(givens), customs)


def work_out(text: str, givens: Mapping[str, Known], customs: Customs) -> list[Line]:
    """One for each line that is not blank. A name stands for its latest line above."""
    known, failed = dict(givens), set[str]()
    lines: list[Line] = []
    for number, typed in enumerate(re.split(r"\r\n|[\r\n\u2028\u2029]", text), 1):
        if not typed.strip().strip(_UNSEEN):
            continue
        line = Line(number, typed)
        if len(lines) >= MOST_LINES:
            line = replace(line, complaint=f"Only the first {MOST_LINES} lines are worked out.")
        elif len(typed) > LONGEST_LINE:
            line = replace(
                line, complaint=f"A line may have {LONGEST_LINE} characters at most. Split this one."
            )
        else:
            line = _read(line, known, failed, customs)
        lines.append(line)
        if line.name and line.known:
            known[line.name] = line.known
            failed.discard(line.name)
        elif line.name:
            failed.add(line.name)
    return lines


def _read(line: Line, known: Mapping[str, Known], failed: set[str], customs: Customs) -> Line:
    names = {*known, *failed}
    try:
        plain = plain_line(line.text)
        if is_only_words(plain, names):
            return line
        name, sides = name_and_sides(plain)
    except FormulaError as error:
        return replace(line, complaint=str(error))

    def value_of(text: str) -> Result:
        return _as_named(name, evaluate(text, known, failed, customs))

    results, complaints = [], []
    for side in sides[:_MOST_SIDES]:  # in R = 1/(h A) = 0.05 K/W, any side may be the one with a value
        try:
            results.append(converted(side, name, value_of, customs) or value_of(side))
        except FormulaError as error:
            complaints.append(str(error))
    if not results:
        is_note = not complaints or is_prose(plain, names)
        return line if is_note else replace(line, name=name, complaint=complaints[0])
    first, *others = results
    remarks = first.remarks
    if not all(_agree(first.known, other.known) for other in others):
        remarks += ("The sides of this line are not equal. The first is used.",)
    if complaints and not name and _TWO_WORDS.fullmatch(sides[0]):
        remarks += (f"A name has no spaces. To use this value below, call it {sides[0].replace(' ', '_')}.",)
    return replace(line, name=name, known=first.known, tree=first.tree, remarks=remarks)


def _as_named(name: str, result: Result) -> Result:
    """dT = 25 °C is a difference."""
    unit = result.known.unit
    if not (unit.offset and isinstance(result.tree, Number) and is_symbol_of_a_difference(name)):
        return result
    known = Known.typed(float(result.tree.text), unit.as_difference())
    return Result(known, result.tree, (f"By its name, {name} is taken as a temperature difference.",))


def _agree(first: Known, other: Known) -> bool:
    numbers = (other.unit.from_si(first.value), other.unit.from_si(other.value))
    if first.measure.is_difference and other.unit.offset:
        numbers = (other.unit.as_difference().from_si(first.value), numbers[1])
    return first.measure.dimension == other.measure.dimension and math.isclose(*numbers, rel_tol=0.02)
