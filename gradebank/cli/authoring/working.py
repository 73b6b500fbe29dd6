"""The working that `gradebank grade` is given in a file."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from gradebank.cli.terminal import console, fail, table
from gradebank.kinds.marker import quantity_json
from gradebank.kinds.verdict import Status, Verdict
from gradebank.problem.schema.faults import TemplateError
from gradebank.problem.schema.text.source import decode
from gradebank.problem.variant import Variant
from gradebank.working.advice import advice_on
from gradebank.working.lines import MOST_CHARACTERS, Line, lines_of
from gradebank.working.matching.check import Check, check_working

_MOST_BYTES = 4 * MOST_CHARACTERS + 4


def read_working(path: Path) -> str:
    try:
        with path.open("rb") as file:
            content = file.read(_MOST_BYTES + 1)
        text = decode(content) if len(content) <= _MOST_BYTES else None
    except OSError as error:
        fail(f"{path} cannot be read: {error.strerror}.", 2)
    except TemplateError as error:
        fail(error.faults[0].describe(str(path)), 2)
    if text is None or len(text) > MOST_CHARACTERS:
        fail(f"{path} is too long. Working may have {MOST_CHARACTERS:,} characters at most.", 2)
    if "\0" in text or text.startswith(("{\\rtf", "%PDF")):
        fail(f"{path} is not plain text. Save the working as a .txt file.", 2)
    return text.lstrip("\ufeff")


@dataclass(frozen=True)
class CheckedWorking:
    variant: Variant
    lines: list[Line]
    verdicts: Mapping[str, Verdict]
    checks: Mapping[str, Check]  # for each part whose answer would cost an attempt

    @classmethod
    def of(
        cls, text: str, variant: Variant, verdicts: Mapping[str, Verdict], used: Mapping[str, str]
    ) -> Self:
        """As for a student: a part is open until it is answered correctly."""
        lines, parts = lines_of(text, variant), variant.template.parts
        marks = {name: each for name, each in verdicts.items() if each.status != Status.INVALID}
        still_open = [
            each for each in parts if each.id not in marks or marks[each.id].status != Status.CORRECT
        ]
        answered = (each for each in parts if each.id in marks and not each.is_marked_by_hand)
        checks = {each.id: check_working(variant, each, lines, marks, still_open, used) for each in answered}
        return cls(variant, lines, verdicts, checks)

    def step_of(self, line: Line) -> str | None:
        return next(
            (each.ticks[line.number] for each in self.checks.values() if line.number in each.ticks), None
        )

    def as_json(self) -> list[dict[str, Any]]:
        return [
            {"line": line.text}
            | (
                quantity_json(line.known.value, line.known.unit)
                if line.known
                else {"value": None, "unit": None}
            )
            | {"step": self.step_of(line)}
            for line in self.lines
        ]

    def print(self) -> None:
        listing = table("Working", "Value", "Step")
        for line in self.lines:
            value = self.variant.show(line.known.value, line.known.unit) if line.known else line.complaint
            listing.add_row(line.text, "\n".join((value, *line.remarks)), self.step_of(line) or "")
        console().print(listing, "")
        for name, check in self.checks.items():
            if self.verdicts[name].status == Status.INCORRECT:
                part = self.variant.template.part(name)
                said = [
                    f"Line {at}: {self.variant.plain(part.advice[slip])}" for at, slip in check.slips.items()
                ]
                for sentence in filter(None, (*said, advice_on(check, part, self.variant))):
                    console().print(f"{name}: {sentence}")
