"""The functions that a formula can call, grouped for the editor."""

from collections import defaultdict
from functools import cache

from gradebank.formulas.functions.reference import Entry, entries_of, matching
from gradebank.problem.schema.formula import functions


def functions_matching(text: str) -> list[tuple[str, list[Entry]]]:
    groups = defaultdict(list)
    for entry in matching(text, _entries()):
        groups[entry.group].append(entry)
    return list(groups.items())


@cache
def _entries() -> list[Entry]:
    return entries_of(functions())
