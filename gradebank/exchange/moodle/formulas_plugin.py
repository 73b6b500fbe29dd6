"""The Formulas plug-in, where its variables are single numbers and its answers have a plain tolerance."""

import re
from decimal import Decimal
from fractions import Fraction
from html import unescape
from xml.etree.ElementTree import Element

from gradebank.exchange.errors import SkipError
from gradebank.exchange.files.xml import inner, text_at
from gradebank.exchange.maths.numbers import decimal, fraction, ranging, written
from gradebank.exchange.maths.parser import parse, text_of
from gradebank.exchange.maths.units import state_unit
from gradebank.exchange.moodle.calculated import PHP
from gradebank.exchange.moodle.source import Source
from gradebank.exchange.question import Answer, Blanks, Number, Part, Variable
from gradebank.formulas.tree import Node, substitute

_CRITERION = re.compile(r"_(rel)?err\s*(?:<=?|==(?=\s*0$))\s*([\d.eE+-]+)")
_ALGEBRAIC = "1000"


def read(source: Source) -> None:
    question, reader = source.draft.question, _Reader(source)
    for name, values in _assignments(source.setting("varsrandom")):
        question.variables[source.draft.names.given(name)] = _variable(name, values)
    reader.assign(source.setting("varsglobal"))
    source.with_values = reader.with_values
    question.statement = source.statement(lambda text: reader.with_values(re.sub(r"\{#\w+\}", "", text)))
    shared = dict(source.draft.names.current)
    for number, element in enumerate(source.element.findall("answers"), 1):
        question.parts.append(reader.part(element, f"answer_{number}"))
        source.draft.comment(source.text(element.find("feedback")))
        source.draft.names.current = dict(shared)
        if text_at(element, "placeholder"):
            source.draft.note("Its parts come after the whole statement. Moodle set them inside it.")


def _assignments(code: str) -> list[tuple[str, str]]:
    lines = [line.strip() for line in re.sub("#.*", "", code).split(";") if line.strip()]
    found = [re.fullmatch(r"(\w+)\s*=([^\[\"']*)", line) for line in lines]
    if not all(found):
        raise SkipError("Its variables use lists, strings or loops, which Gradebank does not have.")
    return [(each[1], each[2].strip()) for each in found if each]


def _variable(name: str, values: str) -> Variable:
    """{2, 3, 5} is a set, and {20:100:10} a range that leaves out its end."""
    if not re.fullmatch(r"\{[^{}]+\}", values) or (":" in values and "," in values):
        raise SkipError(f"Its variable {name} is not one set or one range of numbers.")
    if ":" not in values:
        return Variable(values=tuple(dict.fromkeys(map(written, values[1:-1].split(",")))))
    low, end, step = map(decimal, [*values[1:-1].split(":"), "1"][:3])
    steps = -(-Fraction(end - low) // Fraction(step or 1)) - 1
    return ranging(str(low), str(low + Decimal(steps) * step), abs(step))


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source, self.draft = source, source.draft
        self.meanings: dict[str, Node] = {}  # of each step, in givens alone, as a text can show only those

    def tree(self, formula: str) -> Node:
        return parse(formula, PHP, self.draft.names)

    def assign(self, code: str) -> None:
        for source_name, formula in _assignments(code):
            tree = self.tree(formula)
            name = self.draft.names.step(source_name)
            self.draft.question.steps[name] = text_of(tree)
            self.meanings[name] = substitute(tree, self.meanings.get)

    def with_values(self, text: str) -> str:
        def insert(found: re.Match[str]) -> str:
            if not found[1] and found[2] not in self.draft.names.current:
                return found[0]
            formula = text_of(substitute(self.tree(unescape(found[2])), self.meanings.get))
            return self.draft.texts.hold(f"{{{{ {formula} }}}}")

        return re.sub(r"\{(=?)([^{}]{1,1000})\}", insert, text)

    def part(self, element: Element, part_id: str) -> Part:
        criterion = _CRITERION.fullmatch(text_at(element, "correctness"))
        if text_at(element, "answertype") == _ALGEBRAIC:
            raise SkipError("It asks for an algebraic formula. Write it as a part with “kind: formula”.")
        if not criterion or "{_0:" in inner(element.find("subqtext/text")):
            raise SkipError("It is marked by a rule of its own, and not by a tolerance.")
        self.assign(text_at(element, "vars1"))
        tolerance = f"{written(decimal(criterion[2]) * 100)}%" if criterion[1] else written(criterion[2])
        answer = text_at(element, "answer")
        formulas = re.split(r",(?![^()]*\))", answer[1:-1]) if answer.startswith("[") else [answer]
        boxes = [
            Number([Answer(text_of(self.tree(each)), tolerance)], id=f"{part_id}_{n}")
            for n, each in enumerate(formulas, 1)
        ]
        for box in boxes if (unit := text_at(element, "postunit").partition("=")[0].strip()) else ():
            state_unit(self.draft, box, unit, is_required=fraction(text_at(element, "unitpenalty"), 1) > 0)
        part = self._asked(element, boxes)
        part.id, part.weight = part_id, fraction(text_at(element, "answermark"), 1)
        if boxes[1:] and decimal(criterion[2]):
            self.draft.note("Each box must be within the tolerance. Moodle took their errors together.")
        return part

    def _asked(self, element: Element, boxes: list[Number]) -> Part:
        """A box whose place is not given goes at the end."""

        def placed(text: str) -> str:
            for number, box in enumerate(boxes):
                place = self.draft.texts.hold(f"[[{box.id}]]")
                if f"{{_{number}}}" in text:
                    text = text.replace(f"{{_{number}}}", place)
                elif boxes[1:]:
                    text += f" {place}"
            return self.with_values(text.replace("{_u}", ""))

        text = self.source.text(element.find("subqtext"), placed)
        if "[[answer_" in text:
            return Blanks(text, list(boxes), all_or_nothing=len(boxes) > 1)
        boxes[0].ask = text
        return boxes[0]
