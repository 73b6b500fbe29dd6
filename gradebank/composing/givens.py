"""The quantities of a pasted text, with the names and ranges that the instructor has settled on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations
from typing import Any

from gradebank.composing.ranges import are_alike, propose_range, should_vary
from gradebank.composing.text.naming import free_name, is_name, propose_names, spelled
from gradebank.composing.text.quantities import Found
from gradebank.composing.typed import Box
from gradebank.exchange.maths.numbers import written
from gradebank.exchange.maths.units import spelling
from gradebank.exchange.writing.yaml_text import Line, filled
from gradebank.units import Unit, UnitError, format_quantity, parse_unit, read_number
from gradebank.units.dimension import PRESSURE

_NOT_A_NAME = "A name starts with a letter, and has only letters, digits and underscores, as in T_in."


@dataclass
class Given:
    found: Found
    context: tuple[str, str]  # the words before and after it
    naming: Box
    tick: Box
    ends: tuple[Box, ...]  # from, to and step
    numbers: tuple[Decimal, ...] = ()  # the same, once read
    fault: str = ""
    is_used: bool = False  # by the working of something that is asked

    @property
    def name(self) -> str:
        return spelled(self.naming.value)

    @property
    def shown(self) -> str:
        return format_quantity(self.found.si, self.found.unit, 12)

    @property
    def is_difference(self) -> bool:
        return self.found.unit.pint.startswith("delta_") and len(self.found.unit.terms) == 1

    @property
    def varies(self) -> bool:
        """One that the working leaves out stays as it is, or the text could change while the key did not."""
        return bool(self.numbers) and self.is_used

    def keys(self) -> dict[str, Any]:
        ends = (
            dict(zip(("from", "to", "step"), map(written, self.numbers), strict=True)) if self.varies else {}
        )
        return Line(filled(unit=unit_text(self.found.unit), nominal=written(self.found.number)) | ends)


def unit_text(unit: Unit) -> str:
    """As an author would write it, if that reads back as the same unit."""
    plain = unit.text.replace("°C", "degC").replace("°F", "degF").replace("°R", "degR").replace("·", "*")
    plain = plain.replace("²", "^2").replace("³", "^3") if "⁻" not in plain else plain
    for text in (plain.replace("°", "deg"), f"delta_{plain}"):
        try:
            read = parse_unit(text)
        except UnitError:
            continue
        if (read, read.scale, read.dimension) == (unit, unit.scale, unit.dimension):
            return text
    return spelling(unit)


def givens_of(text: str, quantities: Sequence[Found], form: Mapping[str, str], mark: str) -> list[Given]:
    """A box belongs to a value and not to a place, so it survives a change to the text."""
    givens: list[Given] = []
    keys: list[str] = []
    for found, name in zip(quantities, propose_names(text, quantities), strict=True):
        keys.append(key := free_name(f"{written(found.number)}_{found.unit.pint.encode().hex()[:60]}_", keys))
        proposed = (each.replace(".", mark) for each in propose_range(found, quantities))
        ends = zip(("from", "to", "step"), proposed, strict=True)
        before, after = text[: found.start].split(" ")[-5:], text[found.end :].split(" ")[:3]
        givens.append(
            Given(
                found,
                (" ".join(before), " ".join(after)),
                # Once there is working, a name must not move to another quantity.
                Box.of(form, f"name-{key}", name, keeps=bool(form.get("working", "").strip())),
                Box.of(form, f"vary-{key}", "on" if should_vary(found, name, quantities) else ""),
                tuple(Box.of(form, f"{end}-{key}", value) for end, value in ends),
            )
        )
    for given in givens:
        if given.naming.field not in form:
            name = free_name(given.name, {each.name for each in givens if each is not given})
            given.naming = Box(given.naming.field, name, name)
    for given in givens:
        first = next(each for each in givens if each.name == given.name)
        given.fault = _name_fault(given, first) or _read_range(given, mark)
    return givens


def _name_fault(given: Given, first: Given) -> str:
    """Two of one name and value are one quantity, which the text mentions twice."""
    if not is_name(given.name):
        return (
            _NOT_A_NAME
            if not given.name.isalpha()
            else f"{given.name[:40]} cannot be a name. Choose another."
        )
    if (first.found.number, first.found.unit) != (given.found.number, given.found.unit):
        return f"{given.name} is already the name of {first.shown}."
    return ""


def _read_range(given: Given, mark: str) -> str:
    """Gives its fault."""
    if not given.tick.value:
        return ""
    try:
        low, high, step = (Decimal(f"{float(read_number(each.value, mark)):.12g}") for each in given.ends)
    except UnitError:
        return "“From”, “To” and “Step” each need a number, without its unit."
    if low > high or step <= 0:
        return "“From” must not be above “to”, and the step must be above zero."
    given.numbers = low, high, step
    return ""


def order_to_keep(givens: Sequence[Given]) -> list[str]:
    """Conditions, where ranges were widened until two temperatures, pressures or diameters could change places."""
    conditions = []
    for low, high in combinations(sorted(givens, key=lambda each: each.found.si), 2):
        unit = low.found.unit
        is_ordered = unit.is_temperature or unit.dimension == PRESSURE or low.name[0] == high.name[0] in "Dr"
        is_pair = are_alike(low.found, high.found) and low.is_used and high.is_used
        if is_ordered and is_pair and low.found.si < high.found.si and _end(low, 1) >= _end(high, 0):
            conditions.append(f"{low.name} < {high.name}")
    return conditions


def _end(given: Given, which: int) -> float:
    return given.found.unit.to_si(float(given.numbers[which])) if given.varies else given.found.si
