"""An expression, cut into the tokens of a typed formula. A number with its unit becomes one name."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from gradebank.formulas import FormulaError
from gradebank.formulas.typed.tokens import Token
from gradebank.units import UnitError
from gradebank.units.errors import quoted
from gradebank.units.text.numerals import take_operand
from gradebank.working.reading.names import RUN, not_defined, words_in
from gradebank.working.reading.unit_spans import is_plainly_a_unit, take_unit

_RUN = re.compile(RUN)
_NUMBER = re.compile(r"\.?\d")
_EXPONENT = re.compile(r"\d*[.,]?\d+")
_FRACTION_OF_A_UNIT = re.compile(r"(\d\d?)/(2|4|8|16|32|64)(?= ?(?:in|inch|ft|hp|h|min|m|mi)\b(?![/*·^]))")
_MARKS = {"**": "^", "×": "*", "·": "*", "[": "(", "]": ")", ";": ","} | {mark: mark for mark in "+-*/^(),"}
_OPERANDS = ("number", "name", ")")


@dataclass(frozen=True)
class Quantity:
    number: float
    unit: str  # as typed


@dataclass
class Scan:
    names: Collection[str]
    decimal_mark: str
    tokens: list[Token] = field(default_factory=list)
    quantities: dict[str, Quantity] = field(default_factory=dict)  # by the name that stands for each
    _is_spaced: bool = False

    def read(self, text: str) -> None:
        """Raises FormulaError."""
        text = re.sub(r"\|([^|]+)\|", r" abs(\1)", text)
        while text.strip():
            self._is_spaced, text = text[0] == " ", text.lstrip()
            if _NUMBER.match(text):
                text = self._number(text)
            elif run := _RUN.match(text):
                text = self._run(run[0], text[run.end() :])
            else:
                text = self._mark(text)

    def _add(self, kind: str, text: str) -> None:
        self.tokens.append(Token(kind, text, self._is_spaced))
        self._is_spaced = False

    def _kind(self, back: int) -> str:
        return self.tokens[-back].kind if len(self.tokens) >= back else ""

    def _is_symbol(self, word: str) -> bool:
        """Btu/hr and L/min stay whole, though they could be h·r and a function. But m/kA is far likelier k·A."""
        if word not in self.names and is_plainly_a_unit(word) and not word.endswith(("A", "L")):
            return False
        return bool(words_in(word, self.names))

    def _number(self, text: str) -> str:
        is_exponent = self._kind(1) == "^" or (self._kind(2), self._kind(1)) == ("^", "-")
        if is_exponent and (digits := _EXPONENT.match(text)):  # the h of r^2 h follows no number of its own
            self._add("number", digits[0].replace(",", "."))
            return text[digits.end() :]
        try:
            if (found := _FRACTION_OF_A_UNIT.match(text)) and self._kind(1) != "/":
                number, rest = int(found[1]) / int(found[2]), text[found.end() :]
            else:
                exact, _, rest = take_operand(text, self.decimal_mark)
                number = float(exact)
        except UnitError as error:
            raise FormulaError(str(error)) from None
        unit, rest = take_unit(rest, self._is_symbol)
        if not unit:
            self._add("number", f"{number:.15g}")
        elif self.tokens and (self._kind(1) == "number" or self.tokens[-1].text in self.quantities):
            raise FormulaError(f"An operator is missing before {number:g} {unit}.")
        else:
            if self._kind(1) == "-" and self._kind(2) not in _OPERANDS:  # −5 °C is a point on the scale
                number, self._is_spaced = -number, self.tokens.pop().after_space
            self._quantity(number, unit)
        return rest

    def _quantity(self, number: float, unit: str) -> None:
        self.quantities[name := f"{number:.15g} {unit}"] = Quantity(number, unit)
        self._add("name", name)

    def _run(self, run: str, rest: str) -> str:
        if run in ("x", "X") and run not in self.names and self._kind(1) in _OPERANDS and rest.strip():
            self._add("*", run)
            return rest
        if run.lower() == "log" and run not in self.names:
            raise FormulaError("Write ln or log10, as log can mean either.")
        if not (words := words_in(run, self.names)):
            raise not_defined(run, self.names, is_called=rest.startswith("("))
        for kind, name in words:
            self._add(kind, name)
        return rest.removeprefix("()") if words[-1] == ("name", "pi") else rest

    def _mark(self, text: str) -> str:
        if text[0] == "√":
            self._add("function", "sqrt")
            return text[1:]
        typed = "**" if text.startswith("**") else text[0]
        if typed not in _MARKS:
            raise FormulaError(f"{quoted(typed)} has no meaning here.")
        self._add(_MARKS[typed], _MARKS[typed])
        rest = text[len(typed) :]
        return self._unit_of_bracket(rest) if self._kind(1) == ")" else rest

    def _opening_bracket(self) -> int:
        """The place of the one that the last token closes."""
        depth = 0
        for at in reversed(range(len(self.tokens))):
            depth += {")": 1, "(": -1}.get(self.tokens[at].kind, 0)
            if not depth:
                return at
        return 0

    def _unit_of_bracket(self, text: str) -> str:
        """(50 − 25) K: a bracket of plain numbers is a number too, unless a symbol follows it."""
        start = self._opening_bracket()
        inside = {token.kind for token in self.tokens[start + 1 : -1]}
        is_argument = start > 0 and self.tokens[start - 1].kind in ("function", "^")
        run = _RUN.match(text.lstrip())
        if is_argument or not inside <= {"number", *"+-*/^()"} or (run and self._is_symbol(run[0])):
            return text
        unit, rest = take_unit(text, self._is_symbol)
        if unit:
            is_difference = "-" in inside and unit in ("C", "F", "°C", "°F", "degC", "degF")
            self.tokens.insert(start, Token("(", "(", self.tokens[start].after_space))
            self._quantity(1, f"delta_deg{unit[-1]}" if is_difference else unit)
            self._add(")", ")")
        return rest
