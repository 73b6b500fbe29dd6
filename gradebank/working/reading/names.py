"""The names in a line: the givens', the student's own, and those of the maths functions."""

import re
from collections.abc import Collection

from gradebank.formulas import CONSTANTS, FormulaError, suggest
from gradebank.formulas.typed.plain import to_plain
from gradebank.formulas.typed.words import FUNCTIONS, Word, split_words
from gradebank.working.reading.unit_spans import meanings_of

RUN = r"[^\W\d_][\w'\u0304\u0307∞]*+"
LONGEST_NAME = 40

_MOST_SUBSCRIPTS = 3
_SIGMA = ("sigma", "sigma_SB")
_HINTS = {
    "g": " For gravity, first write g = 9.81 m/s2.",
    "ans": " To use an earlier line, give it a name, as in A = 2 m2.",
}


def plain_name(typed: str) -> str:
    """ṁ₁ is m_dot_1. Letters that have no such spelling stay as they are."""
    plain = typed if typed.isascii() else to_plain(typed).replace("\0", "")
    return plain if plain.isascii() else typed


def own_name(typed: str) -> str:
    """Raises FormulaError if a line may not be called that."""
    name = plain_name(typed)
    if name in CONSTANTS:
        raise FormulaError(f"{typed} has a meaning already. Choose another name.")
    if len(name) > LONGEST_NAME or name.count("_") > _MOST_SUBSCRIPTS:
        raise FormulaError(
            f"A name may have {LONGEST_NAME} characters and {_MOST_SUBSCRIPTS} underscores at most."
        )
    return name


def words_in(typed: str, names: Collection[str]) -> list[Word]:
    """hA is h and A, and Tinf is T_inf. Empty if it is not made of names. R is never taken for r."""
    run = plain_name(typed)
    if run in names or run in ("pi", "e"):
        return [("name", run)]
    if run in ("Pi", "PI") and "P" not in names:
        return [("name", "pi")]
    if run in _SIGMA:
        return [("name", "sigma_SB")]
    if function := FUNCTIONS.get(run.lower()):
        return [("function", function)]
    if len(run) > LONGEST_NAME:
        return []
    try:
        spelled = split_words(run, tuple(name for name in names if name[0].lower() in run.lower()))
    except FormulaError:
        return []
    words = [word for word, _ in spelled]
    is_careless = any(
        name[0] == letters[0].swapcase() and name[:5] != "Delta" for (_, name), letters in spelled
    )
    is_far_fetched = len(words) > 1 and ("_" in run or (("name", "e") in words and "e" not in names))
    return [] if is_careless or is_far_fetched else words


def not_defined(typed: str, names: Collection[str], is_called: bool) -> FormulaError:
    shown = typed[:LONGEST_NAME]
    if is_called and len(typed) > 2:
        return FormulaError(
            f"There is no function {shown} here. There are maths functions, such as sqrt, ln and sin."
        )
    hint = _HINTS.get(typed) or suggest(plain_name(shown), names)
    if not hint and re.fullmatch("[a-z]{1,3}|[kM]?[KWNJ]|[kM]?Pa", typed) and meanings_of(typed):
        hint = " If it is a unit, put it straight after its number."
    if not hint and re.fullmatch("[a-z]{4,}", typed):
        hint = " If it starts a comment, put # before it."
    return FormulaError(f"{shown} is not a given, and no line above defines it.{hint}")
