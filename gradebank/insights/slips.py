"""Count the students who made each slip on a part."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from gradebank.insights.papers import Paper
from gradebank.kinds.number.quantity import GENERAL_SLIPS
from gradebank.kinds.verdict import Status
from gradebank.problem.part import Part
from gradebank.problem.schema.text.prose import Insert, Prose

_GENERAL = {
    "sign": "The wrong sign",
    "power-of-ten": "Out by a power of ten",
    "temperature-scale": "A number from another temperature scale",
    "difference-for-temperature": "A temperature difference, where the temperature was asked for",
    "temperature-for-difference": "A temperature difference converted as if it were a temperature",
    "celsius-for-kelvin": "°C or °F in a formula that needs an absolute temperature",
    "rounding": "Rounded too early or too far",
    "too-far-off-to-carry": "Follows from an earlier answer that was too far off to earn carried credit",
    "curve": "A curve that is off in places",
}


@dataclass(frozen=True)
class SlipCount:
    wording: Prose | str  # the author's own feedback, for a named mistake
    students: frozenset[int]

    @property
    def is_named(self) -> bool:
        return isinstance(self.wording, Prose)

    @property
    def html(self) -> str:
        """Of a named mistake."""
        assert isinstance(self.wording, Prose)
        return for_anyone(self.wording)


def for_anyone(prose: Prose) -> str:
    """As safe HTML, with a symbol wherever each student sees a number of their own."""

    def symbol(insert: Insert) -> str:
        return f"[{insert.formula}]"

    return prose.html(symbol, inline=True)


def count_slips(sittings: Sequence[tuple[Paper, Part]]) -> list[SlipCount]:
    """The commonest first. Versions may number their mistakes differently, so the wording identifies one."""
    students: dict[str, set[int]] = defaultdict(set)
    wordings: dict[str, Prose | str] = {}
    for paper, part in sittings:
        for answer in paper.answers.get(part.id, ()):
            if answer.slip and answer.status == Status.INCORRECT:
                wording = (
                    part.advice.get(answer.slip) or part.describe_slip(answer.slip) or _general(answer.slip)
                )
                text = wording if isinstance(wording, str) else wording.marked
                wordings.setdefault(text, wording)
                students[text].add(paper.student)
    counts = [SlipCount(wordings[text], frozenset(each)) for text, each in students.items()]
    return sorted(counts, key=lambda each: -len(each.students))


def _general(slip: str) -> str:
    return _GENERAL.get(slip) or GENERAL_SLIPS.get(slip) or slip.replace("-", " ").capitalize()
