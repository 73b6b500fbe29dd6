"""What the kinds of figure share: labels, sizes and materials."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, WithJsonSchema

from gradebank.formulas import Measure, suggest
from gradebank.problem.figure_schema.notation import notation_for, read_notation
from gradebank.problem.schema.fields import FormulaField, ProseField, Spec, from_text
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.units import parse_unit

MAX_LABEL_LENGTH = 120

_NAME = r"[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*"
_UNKNOWN = re.compile(rf"({_NAME}) *= *\?")

Material = Literal[
    "solid",
    "metal",
    "copper",
    "masonry",
    "insulation",
    "glass",
    "soil",
    "liquid",
    "gas",
    "hot",
    "cold",
    "none",
]
Side = Literal["above", "below", "left", "right", "above-left", "above-right", "below-left", "below-right"]


@dataclass(frozen=True)
class LabelLine:
    prose: Prose
    word: str | None  # if it is one word, which may be the name of a given

    @classmethod
    def parse(cls, text: str) -> Self:
        if len(text) > MAX_LABEL_LENGTH:
            raise ValueError(f"A line of a label may have {MAX_LABEL_LENGTH} characters at most.")
        unknown = _UNKNOWN.fullmatch(text)
        prose = Prose.parse(f"{notation_for(unknown[1])} = ?" if unknown else text)
        read_notation(prose.marked, strict=True)
        return cls(prose, text if re.fullmatch(_NAME, text) else None)

    def check(self, scope: Scope) -> None:
        for insert in self.prose.inserts:
            scope.check_insert(insert)
        word, line = self.word, self.prose.line
        if word is None or word in scope.tables:
            return
        if word in scope.barred:
            advice = f"For its symbol alone, write “{word} = ?” or “{notation_for(word)}”."
            scope.fault(line, f"{word} {scope.barred[word]} {advice}")
        elif "_" in word and word not in scope.kinds:
            scope.fault(line, f"There is no given named {word}.{suggest(word, scope.kinds)}")


def _lines(data: Any) -> Any:
    return [data] if isinstance(data, str) else data


Label = Annotated[
    tuple[Annotated[LabelLine, from_text(LabelLine.parse), WithJsonSchema({"type": "string"})], ...],
    BeforeValidator(_lines),
    Field(max_length=6),
]
Point = tuple[FormulaField, FormulaField]


class Drawn(Spec):
    """A mapping within a figure."""

    def check(self, scope: Scope) -> None:
        for item in _within(self):
            if isinstance(item, Prose):
                scope.check_prose(item)
            else:
                item.check(scope)

    def labelled(self) -> Iterator[str]:
        """The names whose values its labels print."""
        for item in _within(self):
            if isinstance(item, Drawn):
                yield from item.labelled()
            elif isinstance(item, LabelLine):
                yield from (
                    (item.word,)
                    if item.word
                    else (name for each in item.prose.inserts for name in each.formula.names)
                )


def _within(drawn: Drawn) -> Iterator[Drawn | LabelLine | Prose]:
    pending = [getattr(drawn, name) for name in type(drawn).model_fields]
    for item in pending:
        if isinstance(item, Drawn | LabelLine | Prose):
            yield item
        elif isinstance(item, tuple | dict):
            pending += item.values() if isinstance(item, dict) else item


class Panel(Drawn):
    title: Label = ()
    notes: Label = ()


class Described(Drawn):
    alt: ProseField


class Size(Drawn):
    """A length that sets a proportion, a label for its dimension line, or both."""

    size: FormulaField | None = None
    label: Label = ()

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        if not isinstance(data, str):
            return data
        if "?" in data or "$" in data:
            return {"label": data}
        return {"size": data, "label": data} if re.fullmatch(_NAME, data) else {"size": data}

    def check(self, scope: Scope) -> None:
        if self.size is None or scope.check(self.size, parse_unit("m")):
            super().check(scope)


def check_alike(formulas: list[Formula], scope: Scope) -> None:
    """That all are quantities of one dimension, which the first that is not a written 0 sets."""
    wanted: Measure | None = None
    for formula in formulas:
        found = scope.check(formula, wanted)
        if found is not None and not isinstance(found, Measure):
            scope.fault(formula.line, f"“{formula}” is {found}, but a coordinate is needed here.")
        elif found is not None and not found.is_zero:
            wanted = wanted or Measure(found.dimension)
