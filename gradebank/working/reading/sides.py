"""The pieces of a line: a label, a name, the sides of its = signs, and a remark."""

import re
from collections.abc import Collection

from gradebank.formulas import FormulaError
from gradebank.formulas.typed.plain import to_plain
from gradebank.formulas.typed.words import FUNCTIONS
from gradebank.units import UnitError
from gradebank.units.text.characters import plain_text
from gradebank.working.reading.names import RUN, own_name, plain_name
from gradebank.working.reading.unit_spans import meanings_of

_REMARK = re.compile(r"#|//")
_LABEL = re.compile(r"(?:\(?[a-z]\)|\d\d?[.)]|[-•*])[ ](?=[^ =]+[ ]?=)|[^=:]*:(?!=)")
_NAME = re.compile(rf"({RUN}(?:,\w+)?)[ ]?(?:\(\w+\))?")
_IN_WORDS = re.compile(r"[^\W\d]+(?:,? [^\W\d]+)+ ?=[^\d=*/^]+")  # heat in = heat out
_CONVERSION = re.compile(r"(.+)(?: (?:in|to) |->|→)([^*/·].*)")
_ARITHMETIC = re.compile(r"[=+*/^×·√]|^[-(]*\.?\d")


def plain_line(text: str) -> str:
    """Without its label and its remark. Raises FormulaError."""
    text = _REMARK.split(text)[0].replace("κ", "kappa")
    if "\\" in text or "_{" in text:
        text = to_plain(text).replace("\0", " ")
    try:
        text = plain_text(text)
    except UnitError as error:
        raise FormulaError(str(error)) from None
    label = _LABEL.match(text)
    return text[label.end() if label else 0 :].strip().rstrip(";,").removesuffix(".")


def split_conversion(text: str) -> tuple[str, str]:
    """“q in kW” is q and kW. The unit is "" if the text does not end so."""
    found = _CONVERSION.fullmatch(text)
    return (found[1].strip(), found[2].strip()) if found and meanings_of(found[2].strip()) else (text, "")


def is_prose(plain: str, names: Collection[str]) -> bool:
    """Whether it is a note, should it have no value as an expression."""
    plain = split_conversion(plain)[0]
    words = [plain_name(run) for run in re.findall(RUN, plain)]
    strange = [word for word in words if word not in names and word not in (*FUNCTIONS, "pi")]
    long_words = sum(word.isalpha() and len(word) > 2 for word in strange)
    if _IN_WORDS.fullmatch(plain):
        return long_words >= 2
    if _ARITHMETIC.search(plain):
        return "=" not in plain and long_words >= 3
    return not words or (plain in FUNCTIONS and plain not in names) or any(word.isalpha() for word in strange)


def is_only_words(plain: str, names: Collection[str]) -> bool:
    """So that “that” is never t·h·a·t."""
    if plain.endswith("?") and not re.search(r"[-+*/^×·√(]", plain):  # q = ?
        return True
    return not plain or (is_prose(plain, names) and not re.search(r"[-+*/^×·√\d(]", plain))


def name_and_sides(plain: str) -> tuple[str, list[str]]:
    """Raises FormulaError."""
    first, *others = (side.strip() for side in re.split(r":?=+|≈", plain))
    sides = [side for side in others if side]
    if sides and (named := _NAME.fullmatch(first)):
        return own_name(named[1].replace(",", "_")), sides
    return "", [first, *sides] if first else sides
