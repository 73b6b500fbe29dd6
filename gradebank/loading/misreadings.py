"""Text that loads, though probably not as its author meant. It is warned of, since released templates hold it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

from gradebank.problem.schema.faults import Fault
from gradebank.problem.schema.text.source import Items, Text, line_of
from gradebank.units import parse_unit

_POUND = re.compile(r"(?<![A-Za-z_])(?:lbs?|pounds?)(?![A-Za-z_]|[ -](?:force|mass|mol))")
_UNIT_IN_TEXT = re.compile(r"\d *\[([^][]{1,40})\]|\|([^{}|]{1,40})\}\}")
_NAMES_A_MASS = re.compile(r"(?i:mass)|^m(?:_|\d|\b)")
# A force, a moment, a load along a line, a pressure, a viscosity, an impulse, a damping constant and a power.
_HOLDS_A_FORCE = {
    parse_unit(each).dimension for each in ("N", "N*m", "N/m", "Pa", "Pa*s", "N*s", "N*s/m", "W")
}
_LISTS_OF_SENTENCES = ("hints", "comments")


def misreadings(data: Any, key: str = "") -> Iterator[Fault]:
    """`data` is a template as read from YAML, or what stands under one of its keys."""
    if isinstance(data, dict):
        if isinstance(unit := data.get("unit"), str):
            yield from _pounds(unit, line_of(unit), f"{data.get('id', key)} {data.get('name', '')}")
        for inner, value in data.items():
            yield from misreadings(value, inner)
    elif isinstance(data, Items):
        if key in _LISTS_OF_SENTENCES and data.is_bracketed:
            yield from _split_sentence(data, key)
        for item in data:
            yield from misreadings(item)
    elif isinstance(data, Text):
        for found in _UNIT_IN_TEXT.finditer(data):
            line = data.line + data.is_block + data.count("\n", 0, found.start())
            yield from _pounds(found[1] or found[2], line, key)


def _pounds(spelling: str, line: int, named: str) -> Iterator[Fault]:
    if not _POUND.search(spelling) or _NAMES_A_MASS.search(named):
        return
    force, mass = (_POUND.sub(each, spelling.strip()) for each in ("lbf", "lbm"))
    with suppress(ValueError):
        if parse_unit(force).dimension in _HOLDS_A_FORCE:
            yield Fault(
                line,
                f"In “{spelling.strip()}”, the pound is read as a mass, and students see lbm. "
                f"For a force, write {force}. If you do mean a mass, write {mass}.",
            )


def _split_sentence(items: Items, key: str) -> Iterator[Fault]:
    for before, after in pairwise(items):
        if not all(isinstance(each, Text) and each.is_bare for each in (before, after)) or _is_finished(
            before
        ):
            continue
        if not after[:1].isupper() or _is_finished(items[-1]):
            yield Fault(
                before.line,
                f"The comma after “{before[-40:]}” splits this into separate {key}. "
                "Between [ and ], put quotes round text that holds a comma.",
            )
            return


def _is_finished(text: Any) -> bool:
    return isinstance(text, str) and text.endswith((".", "?", "!"))
