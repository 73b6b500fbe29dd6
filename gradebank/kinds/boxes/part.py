from collections.abc import Mapping
from fractions import Fraction
from typing import ClassVar, Self

from gradebank.problem.part import Part
from gradebank.problem.schema.text.prose import Prose
from gradebank.units import Unit

MAX_BOXES = 40


class BoxedPart(Part):
    """Each box is checked, vetted, marked and carried as a part of its own. They share the part's mistakes."""

    all_or_nothing: bool = False

    has_boxes: ClassVar[bool] = True

    @property
    def pieces(self) -> tuple[Part, ...]:
        raise NotImplementedError

    def name_of(self, box: Part) -> str:
        """What stands before its text, in an answer."""
        return box.id.removeprefix(f"{self.id}.")

    @property
    def reads(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for box in self.pieces for name in box.reads))

    @property
    def asked_units(self) -> Mapping[str, Unit]:
        return {name: unit for box in self.pieces for name, unit in box.asked_units.items()}

    def slip_of(self, box: Part, slip: str) -> str:
        """Two boxes may each have an option of one name."""
        return f"{self.pieces.index(box) + 1}/{slip}" if slip.startswith("option-") else slip

    @property
    def advice(self) -> dict[str, Prose]:
        return {self.slip_of(box, slip): say for box in self.pieces for slip, say in box.advice.items()}

    def describe_slip(self, slip: str) -> str | None:
        number, _, own = slip.partition("/")
        return (
            self.pieces[int(number) - 1].describe_slip(own)
            if own and int(number) <= len(self.pieces)
            else None
        )

    @property
    def texts(self) -> tuple[Prose, ...]:
        return (*super().texts, *(text for box in self.pieces for text in box.texts))

    def most_attempts(self, allowed: int | None) -> int | None:
        """Where every box is picked from a list, too few to try every option."""
        limits = [box.most_attempts(allowed) for box in self.pieces]
        return None if None in limits else max(filter(None, limits))

    def check_correction(self, corrected: Self, letter: str) -> None:
        new = {box.id: box for box in corrected.pieces}
        for box in self.pieces:
            if box.id not in new or new[box.id].kind != box.kind:
                raise ValueError(
                    f"Students filled in the box {self.name_of(box)} of part ({letter}), and this version lacks it."
                )
            box.check_correction(new[box.id], letter)

    def share_of(self, box: Part) -> Fraction:
        return box.weight / sum(each.weight for each in self.pieces)
