"""Data from YAML to a schema's objects, or to faults that give the line and the cause in plain words."""

from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from gradebank.problem.schema.faults import Fault, TemplateError
from gradebank.problem.schema.text.source import line_of

M = TypeVar("M", bound=BaseModel)

_SHAPES = {
    "model_type": "needs keys and values beneath it",
    "dict_type": "needs keys and values beneath it",
    "tuple_type": "needs a list",
    "string_type": "needs text; put quotes round text that holds a colon",
    "string_too_short": "is empty",
    "string_pattern_mismatch": "may hold only lower-case letters, digits and hyphens, as in tank-insulation",
    "bool_parsing": "is yes or no",
}


def validated(model: type[M], data: Any, **context: Any) -> M:
    """Raises TemplateError."""
    try:
        return model.model_validate(data, context=context)
    except ValidationError as error:
        raise TemplateError(
            fault for each in error.errors() for fault in _faults(each, data, error)
        ) from None


def _faults(error: ErrorDetails, data: Any, whole: ValidationError) -> list[Fault]:
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, TemplateError):
        return cause.faults
    line, key = _locate(error["loc"], data)
    kind, limits = error["type"], error.get("ctx", {})
    if cause:
        return [Fault(line, str(cause))]
    if kind == "missing":
        missing = error["loc"][-1]
        return [
            Fault(line, f"“{missing}” is missing." if isinstance(missing, str) else f"{key} needs two items.")
        ]
    if kind == "too_short" and any(len(other["loc"]) > len(error["loc"]) for other in whole.errors()):
        return []  # short only because an item was refused
    if kind == "too_short":
        return [Fault(line, f"{key} needs at least {limits['min_length']}.")]
    if kind in ("too_long", "string_too_long"):
        things = "items" if kind == "too_long" else "characters"
        return [Fault(line, f"{key} may have {limits['max_length']} {things} at most.")]
    if kind == "literal_error" and key == "format":
        return [Fault(line, "This release of Gradebank reads format 1 only.")]
    if kind == "unknown_kind":
        return [Fault(line, error["msg"])]
    return [Fault(line, f"{key} {_SHAPES.get(kind) or error['msg'].replace('Input should', 'must')}.")]


def _locate(path: tuple[int | str, ...], data: Any) -> tuple[int, str]:
    """The line of the deepest item on the path, and the key that it stands under."""
    line, key = line_of(data), "A template"
    for step in path:
        if isinstance(data, dict) and step in data:
            line, key = next((line_of(each), str(each)) for each in data if each == step)
            data = data[step]
        elif isinstance(data, list) and isinstance(step, int) and step < len(data):
            data = data[step]
            line = line_of(data)
    return line, key
