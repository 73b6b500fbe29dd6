"""The building blocks of the template schema. Each parses its text, so a loaded template holds no raw strings."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Annotated, Any, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    model_validator,
)

from gradebank.formulas import CONSTANTS, SPECIAL_FORMS, suggest
from gradebank.problem.schema.faults import Fault, TemplateError
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.schema.text.source import line_of
from gradebank.problem.schema.tolerance import Tolerance
from gradebank.units import Unit, parse_unit


class Spec(BaseModel):
    """One mapping of a template."""

    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True)

    _line: int = 1

    # By identity, so that a loaded template can key a cache.
    def __hash__(self) -> int:
        return id(self)

    def __eq__(self, other: object) -> bool:
        return self is other

    @property
    def line(self) -> int:
        return self._line

    @classmethod
    def made(cls, line: int, **fields: Any) -> Self:
        """One that no author wrote, from values that are already read."""
        spec = cls.model_construct(**fields)
        spec._line = line
        return spec

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        """Where a mapping may be written as one text, the mapping that the text stands for."""
        return data

    @model_validator(mode="wrap")
    @classmethod
    def _locate(cls, data: Any, handler: ValidatorFunctionWrapHandler) -> Self:
        if isinstance(data, dict):
            known = [field.alias or name for name, field in cls.model_fields.items()]
            if unknown := [_unknown_key(key, data[key], known) for key in data if key not in known]:
                raise TemplateError(unknown)
        spec: Self = handler(cls.from_shorthand(data))
        spec._line = line_of(data)
        return spec


def _unknown_key(key: str, value: Any, known: list[str]) -> Fault:
    if value == "" and key[:1].isdigit():
        return Fault(
            line_of(key), f"A comma splits the number that ends in “{key}”. Write it as 7800, or 7.8."
        )
    hint = suggest(key, known) or f" The keys here are {', '.join(known)}."
    if value == "":
        hint += " Between { and }, text that holds a comma needs quotes."
    return Fault(line_of(key), f"Unknown key “{key}”.{hint}")


def from_text(read: Callable[[str], Any]) -> PlainValidator:
    def validate(data: Any) -> Any:
        if not isinstance(data, str):
            raise ValueError(
                "Expected text here. Put quotes round text that holds a colon or starts with a bracket."
            )
        return read(data)

    return PlainValidator(validate)


def _decimal(text: str) -> Fraction:
    if not re.fullmatch(
        r"[-+]?([0-9]{1,20}\.?[0-9]{0,20}|\.[0-9]{1,20})([eE][-+]?[0-9]{1,2})?", text.strip()
    ):
        raise ValueError(f"“{text}” is not a plain number, such as 0.5 or 1e5.")
    return Fraction(text)


def _symbol(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+){0,4}", text) or len(text) > 40:
        raise ValueError(
            f"“{text}” cannot be a name. Use up to 40 letters, digits and underscores, as in T_inf."
        )
    if text in (*CONSTANTS, *SPECIAL_FORMS, "and", "or", "not"):
        raise ValueError(f"{text} has a meaning of its own in formulas. Choose another name.")
    return str(text)


def _symbols(text: str) -> str:
    return ",".join(_symbol(each.strip()) for each in text.split(","))


def _listed(data: Any) -> Any:
    return [data] if isinstance(data, str) else data


ONE_OR_A_LIST = BeforeValidator(_listed)
_TEXT = WithJsonSchema({"type": ["string", "number", "boolean"]})

Symbol = Annotated[str, from_text(_symbol), WithJsonSchema({"type": "string"})]
StepNames = Annotated[
    str, from_text(_symbols), WithJsonSchema({"type": "string"})
]  # one, or a system's unknowns
Words = Annotated[str, Field(min_length=1, max_length=200)]
Exact = Annotated[Fraction, from_text(_decimal), _TEXT]
UnitField = Annotated[Unit, from_text(lambda text: parse_unit(str(text))), _TEXT]
ToleranceField = Annotated[Tolerance, from_text(Tolerance.parse), _TEXT]
ProseField = Annotated[Prose, from_text(Prose.parse), _TEXT]
FormulaField = Annotated[Formula, from_text(lambda text: Formula.parse(text, line_of(text))), _TEXT]
EquationField = Annotated[
    Formula, from_text(lambda text: Formula.parse(text, line_of(text), equation=True)), _TEXT
]
Formulas = Annotated[tuple[FormulaField, ...], ONE_OR_A_LIST, Field(max_length=20)]
EquationFields = Annotated[tuple[EquationField, ...], ONE_OR_A_LIST, Field(max_length=20)]
Interval = tuple[FormulaField, FormulaField]

NO_UNIT = parse_unit("")
