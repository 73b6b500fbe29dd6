"""What the students will send. It imports nothing of Gradebank, so another checkout's site can take it too."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any


@dataclass(frozen=True)
class Answers:
    """One press of the submit button."""

    form: bytes  # every box that is still open, as a browser sends it
    new: list[tuple[str, str, str]]  # the part, text and status of each answer that must then be stored
    credit: Fraction  # the share of the problem that must then be stored


@dataclass(frozen=True)
class Script:
    """One student at one problem, with numbers that no other script has."""

    problem: str
    source: str  # of its template
    columns: dict[str, Any]  # of the instance
    rounds: list[Answers]
