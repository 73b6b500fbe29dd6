"""How a look-up is read from the tables: the rows used, and the arithmetic between them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from gradebank.formulas import EvaluationError, parse, to_mathml, to_mathml_terms
from gradebank.formulas.tree import Name, Node, Number, substitute, with_decimal_mark
from gradebank.problem.look_ups import LookUp, look_ups_in
from gradebank.problem.variant import Variant
from gradebank.solver.properties.tables import Notation, Row
from gradebank.solver.properties.working import Equation, Interpolation

_LINEAR = "y_1 + (t - t_1) / (t_2 - t_1) * (y_2 - y_1)"
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


@dataclass(frozen=True)
class Line:
    """An extract from a table, an equation, or both."""

    caption: str = ""
    columns: tuple[tuple[str, str], ...] = ()  # a symbol in MathML, and its unit
    rows: tuple[
        tuple[tuple[str, ...], bool], ...
    ] = ()  # its cells, and whether it is the one that was sought
    pieces: tuple[str, ...] = ()  # MathML


@dataclass(frozen=True)
class TableWork:
    words: str
    result: str
    lines: tuple[Line, ...]


def table_work(tree: Node, variant: Variant) -> Iterator[TableWork]:
    """For each look-up in the formula that has one value, after any that is inside it."""
    distinct = {each.call: each for each in look_ups_in(tree)}.values()
    for look_up in sorted(distinct, key=lambda each: len([*look_ups_in(each.call)])):
        if variant.values.keys() >= set(look_up.names):
            with suppress(EvaluationError, ValueError):
                yield _read(look_up, variant)


def _read(look_up: LookUp, variant: Variant) -> TableWork:
    fluid, system = look_up.fluid, variant.template.units
    value, working = fluid.read(look_up.wanted, look_up.state(variant.values), system)
    writer = _Writer(next(iter(fluid.tables[system].values())).notation, variant.decimal_mark)
    lines = (
        writer.extract(each) if isinstance(each, Interpolation) else writer.equation(each)
        for each in working.lines
    )
    result = f"{writer.text(look_up.wanted, value)} {writer.notation.unit(look_up.wanted).text}"
    return TableWork(look_up.words, result.strip(), tuple(dict.fromkeys(lines)))


@dataclass(frozen=True)
class _Writer:
    notation: Notation
    decimal_mark: str

    def text(self, symbol: str, value: float) -> str:
        return self.notation.text(symbol, value, self.decimal_mark)

    def number(self, symbol: str, value: float, *, with_unit: bool = True) -> Number:
        digits, _, power = self.text(symbol, value).partition(" × 10")
        text = f"{digits}e{power.translate(_SUPERSCRIPTS)}" if power else digits
        return Number(value, text, self.notation.unit(symbol) if with_unit else None)

    def extract(self, line: Interpolation) -> Line:
        symbols = (line.along, *line.wanted)
        place = f", at {self.notation.pressure(line.pressure, self.decimal_mark)}" if line.pressure else ""

        def cells(row: Row) -> tuple[str, ...]:
            return tuple(self.text(each, row[each]) for each in symbols)

        rows = [(cells(line.found), True)]
        if not line.is_on_a_row:
            rows = [(cells(line.low), False), *rows, (cells(line.high), False)]
        return Line(
            line.table.title + place + (", between those results" if line.is_derived else ""),
            tuple((to_mathml(Name(each)), self.notation.unit(each).text) for each in symbols),
            tuple(rows),
            () if line.is_on_a_row or not line.wanted else self._interpolation(line),
        )

    def _interpolation(self, line: Interpolation) -> tuple[str, ...]:
        """For the last column. The others go the same way."""
        along, wanted = line.along, line.wanted[-1]
        numbers = {"t": (along, line.at)}
        for index, row in enumerate((line.low, line.high), 1):
            numbers |= {f"t_{index}": (along, row[along]), f"y_{index}": (wanted, row[wanted])}
        filled = substitute(parse(_LINEAR), lambda name: self.number(*numbers[name], with_unit=False))
        return _chain(Name(wanted), filled, self.number(wanted, line.found[wanted]))

    def equation(self, line: Equation) -> Line:
        tree = with_decimal_mark(parse(line.formula), self.decimal_mark)
        # A temperature in a product has to be absolute.
        writer = (
            replace(self, notation=replace(self.notation, is_absolute=True)) if "R" in line.values else self
        )
        filled = substitute(tree, lambda name: writer.number(name, line.values[name]))
        return Line(pieces=_chain(Name(line.symbol), tree, filled, writer.number(line.symbol, line.result)))


def _chain(first: Node, *rest: Node) -> tuple[str, ...]:
    return (
        to_mathml(first),
        *(f"<span>{''.join(to_mathml_terms(each, before='='))}</span>" for each in rest),
    )
