"""What marking needs from each kind of answer."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, ClassVar, Generic, TypeVar

from gradebank.formulas import Values
from gradebank.kinds.verdict import Slip, UnreadableError, Verdict
from gradebank.problem.graph import DEAD_ENDS, NO_CHANGES, Changes
from gradebank.problem.honest_work.methods import methods_for
from gradebank.problem.part import Part
from gradebank.problem.variant import Variant
from gradebank.units import MAX_ANSWER_LENGTH, Unit

P = TypeVar("P", bound=Part)
A = TypeVar("A")


@dataclass(frozen=True)
class Marker(ABC, Generic[P, A]):
    """Reading and marking are separate phases: `read` and `read_as` never look at the key."""

    part: P
    variant: Variant

    max_length: ClassVar[int] = MAX_ANSWER_LENGTH
    carries: ClassVar[bool] = True
    is_picked: ClassVar[bool] = False  # from a few options, so vetting counts how often each is the key
    reading_identifies: ClassVar[bool] = False  # two texts that read alike cost one attempt

    @abstractmethod
    def read(self, text: str) -> A:
        """Raises UnreadableError."""

    @abstractmethod
    def read_as(self, answer: A) -> str: ...

    @abstractmethod
    def matches(self, answer: A, changes: Changes = NO_CHANGES) -> bool:
        """Whether the answer is what the graph gives with these changes. Raises StepError."""

    @abstractmethod
    def key_text(self, changes: Changes = NO_CHANGES) -> str:
        """What a student would type who worked with these changes. Raises StepError."""

    def answer_in(self, text: str) -> A:
        """`read`, within the limit on length. Raises UnreadableError."""
        if len(text) > self.max_length:
            raise UnreadableError(f"An answer here may have {self.max_length:,} characters at most.")
        return self.read(text)

    def key_json(self) -> dict[str, Any]:
        """For `gradebank solve --json`."""
        text = self.key_text()
        return {"value": text, "unit": "", "text": text}

    def wrong_texts(self) -> Sequence[str]:
        """Likely wrong answers, for a simulated class. Without any, it makes the part's named mistakes."""
        return ()

    def accepted(self) -> Sequence[Changes]:
        """The key, and then each other method that is right."""
        methods = methods_for(self.variant.template, self.part) if self.carries else ()
        return (NO_CHANGES, *(method.changes for method in methods))

    def follows(self, answer: A, changes: Changes) -> bool:
        """`matches`, for working that may lead nowhere."""
        try:
            return self.matches(answer, changes)
        except DEAD_ENDS:
            return False

    def follows_closely(self, answer: A, changes: Changes) -> bool:
        """Whether these changes give just this answer, and not merely one within the tolerance of it."""
        return self.follows(answer, changes)

    def could_be_rounding(self, answer: A) -> bool:
        """False if it is too far from the key for rounded working to be worth trying."""
        return self.carries

    def is_right(self, answer: A) -> bool:
        """Raises StepError."""
        return self.matches(answer) or any(self.follows(answer, each) for each in self.accepted() if each)

    def would_pass(self, changes: Changes) -> bool:
        """Whether a student who worked with these changes could be marked right. Raises StepError."""
        try:
            return any(self.is_right(self.answer_in(text)) for text in self.texts_from(changes))
        except UnreadableError:
            return False

    def texts_from(self, changes: Changes) -> Sequence[str]:
        """`key_text`, and the other ways in which a student may fairly round it. Raises StepError."""
        return [self.key_text(changes)]

    def diagnose(self, answer: A) -> Slip | None:
        """A slip that no author had to name. Raises StepError."""
        return None

    def value(self, answer: A) -> float | None:
        return None

    def components(self, answer: A) -> Any:
        """The vector or the complex number, for a part whose `form` is one of those."""
        return None

    def advice(self, slip: str) -> Slip | None:
        prose, credit = self.part.advice.get(slip), self.part.partial_credits.get(slip, Fraction(0))
        if not (prose or credit):
            return None
        return Slip(slip, self.variant.text(prose) if prose else "That is only part of the answer.", credit)

    def aligned(self, value: float, key: float) -> float:
        """Of the values that give the same answer, as angles a turn apart may, the one nearest the key."""
        return value

    def values_to_confirm(self, name: str, points: Sequence[Values]) -> list[float]:
        """What the key has for one of the part's `confirmable` quantities, at each point."""
        return [row[name] for row in self.variant.tabulate([name], points)]

    # An answer with several boxes is marked a box at a time. See `kinds/boxes/`.

    @property
    def boxes(self) -> Mapping[str, "Marker[Any, Any]"]:
        """By the box's id."""
        return {}

    @property
    def is_wholly_picked(self) -> bool:
        """Whether the answer is picked, or else every one of its boxes is."""
        return all(each.is_picked for each in self.boxes.values() or [self])

    def numbers_in(self, read_as: str) -> Mapping[str, Any]:
        """The answers in its boxes of numbers, from a stored reading. Raises UnreadableError."""
        return {}

    def verdict_from_boxes(self, answer: A, verdicts: Mapping[str, Verdict]) -> Verdict | None:
        """None if the answer is marked as a whole."""
        return None

    # Vetting draws again if one of these three gives a reason. Each may raise StepError.

    def why_ill_posed(self) -> str | None:
        return None

    def why_unfair(self) -> str | None:
        return None

    def why_guessable(self) -> str | None:
        return None


AnyMarker = Marker[Any, Any]


def quantity_json(value: float, unit: Unit) -> dict[str, Any]:
    return {"value": float(f"{unit.from_si(value):.12g}"), "unit": unit.pint}
