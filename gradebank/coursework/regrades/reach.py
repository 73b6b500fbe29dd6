"""How far a correction reaches. What it leaves alone need not be worked out again."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile
from typing import Any

from gradebank.bank.models import Version
from gradebank.problem.schema.text.source import read_yaml

# Any key that is not listed here is taken to matter.
_TEMPLATE_WORDING = (
    "title",
    "topics",
    "difficulty",
    "statement",
    "assumptions",
    "comments",
    "figure",
    "sweeps",
)
_BESIDE_THE_MARK = ("weight", "hints")
_BESIDE_THE_KEY = (*_BESIDE_THE_MARK, "ask", "mistakes", "tolerance", "figures")


@dataclass(frozen=True)
class Reach:
    keeps_key: bool = False
    settled_parts: frozenset[str] = frozenset()  # whose answers would get the same marks


def reach_of(old: Version, new: Version) -> Reach:
    return _reach(old, new, old.digest, new.digest)


@lru_cache(maxsize=32)
def _reach(old: Version, new: Version, *_digests: str) -> Reach:
    before, after = (_without(read_yaml(each.source), _TEMPLATE_WORDING) for each in (old, new))
    old_parts, new_parts = before.pop("parts"), after.pop("parts")
    pairs = list(zip(old_parts, new_parts, strict=False))
    if (
        before != after
        or len(old_parts) != len(new_parts)
        or not all(_alike(each, _BESIDE_THE_KEY) for each in pairs)
    ):
        return Reach()
    # Errors carry forward, so a part that changes unsettles all that follow it.
    settled = takewhile(lambda pair: _alike(pair, _BESIDE_THE_MARK), pairs)
    return Reach(keeps_key=True, settled_parts=frozenset(part["id"] for part, _ in settled))


def _alike(pair: tuple[dict[str, Any], dict[str, Any]], ignored: tuple[str, ...]) -> bool:
    return _without(pair[0], ignored) == _without(pair[1], ignored)


def _without(keys: dict[str, Any], ignored: tuple[str, ...]) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if key not in ignored}
