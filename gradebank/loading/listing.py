"""What lists and searches show of a template. It is read without checking, which for a whole bank takes seconds."""

import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import yaml

from gradebank.problem.schema.text.source import read_yaml

FULL, SHORT = "full", "short"

# A rule of thumb for a student with the book at hand.
_WORDS_A_MINUTE = 80
_MINUTES_A_PART = 1
_MINUTES_A_STEP = 1.5
_MINUTES_TO_SOLVE = 5  # an equation, by iterating or eliminating
_MINUTES_TO_WRITE = 8

_INSERT = re.compile(r"{{.*?}}", re.DOTALL)


@dataclass(frozen=True)
class Listing:
    title: str
    topics: list[str]
    difficulty: str
    words: str
    is_confirmed: bool
    part_count: int
    minutes: int

    @classmethod
    def of(cls, source: str) -> "Listing":
        """Of a template that is known to load."""
        data = _reread(source)
        topics = [str(each) for each in data.get("topics", ())]
        read = [data["statement"], *(part.get("ask", "") for part in data["parts"])]
        searched = (data["id"], data["title"], *topics, *data.get("assumptions", ()), *read)
        return cls(
            title=str(data["title"]),
            topics=topics,
            difficulty=str(data.get("difficulty", "intermediate")),
            words=_INSERT.sub("", " ".join(searched)).casefold(),
            is_confirmed=bool(data.get("confirm")),
            part_count=len(data["parts"]),
            minutes=_minutes(data, len(_INSERT.sub("x", " ".join(read)).split())),
        )


def _reread(source: str) -> Any:
    """PyYAML's parser in C is ten times as quick as ours, but refuses some YAML 1.2, and merges nothing."""
    if yaml.__with_libyaml__ and "<<" not in source:
        with suppress(yaml.YAMLError):
            return yaml.load(source, yaml.CBaseLoader)  # it builds only text, lists and mappings
    return read_yaml(source)


def size_of(part_count: int) -> str:
    return SHORT if part_count == 1 else FULL


def count_parts(builtin_source: str) -> int:
    """From the layout that built-in templates keep to, for a list that must not wait for the parser."""
    parts = re.split(r"\n(?=\w)", builtin_source.partition("\nparts:")[2])[0]
    return len(re.findall(r"^  - ", parts, re.MULTILINE))


def rounded_minutes(minutes: float) -> int:
    """No finer than an estimate deserves."""
    return max(2, round(minutes)) if minutes < 8 else 5 * round(minutes / 5)


def _minutes(data: Any, words: int) -> int:
    steps = sum(
        _MINUTES_TO_SOLVE if isinstance(step, dict) and "solve" in step else _MINUTES_A_STEP
        for step in (data.get("steps") or {}).values()
    )
    parts = sum(
        _MINUTES_TO_WRITE if part.get("kind") == "written" else _MINUTES_A_PART for part in data["parts"]
    )
    return rounded_minutes(words / _WORDS_A_MINUTE + steps + parts)
