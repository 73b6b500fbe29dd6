from fractions import Fraction
from functools import cached_property
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, WithJsonSchema, model_validator

from gradebank.kinds.number.bands import Band
from gradebank.problem.part import Part
from gradebank.problem.schema.fields import NO_UNIT, ONE_OR_A_LIST, Spec, UnitField, from_text
from gradebank.problem.schema.scope import Scope
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.schema.tolerance import parse_figures
from gradebank.problem.stem import Stem
from gradebank.units import ANGLE, Senses, Unit, sense_key

Figures = Annotated[
    tuple[int, int], from_text(parse_figures), WithJsonSchema({"type": ["string", "integer"]})
]
SenseWord = Annotated[str, Field(min_length=1, max_length=40)]
SenseWords = Annotated[tuple[SenseWord, ...], ONE_OR_A_LIST, Field(min_length=1, max_length=10)]


class SenseLists(Spec):
    """The words that a student may give in place of a sign. The first of each list is the one shown."""

    positive: SenseWords
    negative: SenseWords

    @model_validator(mode="after")
    def _each_word_gives_one_sign(self) -> Self:
        for word in (*self.positive, *self.negative):
            if not sense_key(word) or sense_key(word)[0].isdigit() or not set(word).isdisjoint("()[]=,;"):
                raise ValueError(f"“{word}” cannot be a sense. Use a word or an arrow, without brackets.")
        if both := [word for word in self.negative if sense_key(word) in map(sense_key, self.positive)]:
            raise ValueError(
                f"“{both[0]}” is listed as both positive and negative. Case makes no difference."
            )
        return self


class NumberPart(Part):
    kind: Literal["number"] = "number"
    unit: UnitField = NO_UNIT
    figures: Figures | None = None
    senses: SenseLists | None = None
    wraps: bool = False  # an angle, which is the same a whole turn on
    may_equal_given: bool = False  # so vetting lets a copied given pass
    unit_optional: bool = False  # a number alone is in the part's unit
    bands: tuple[Band, ...] = Field((), max_length=40)

    marked_within_tolerance: ClassVar[bool] = True

    @property
    def number_unit(self) -> Unit:
        return self.unit

    @cached_property
    def sense_words(self) -> Senses | None:
        return Senses(self.senses.positive, self.senses.negative) if self.senses else None

    @property
    def bands_by_slip(self) -> dict[str, Band]:
        return {f"band-{number}": band for number, band in enumerate(self.bands, 1)}

    @property
    def advice(self) -> dict[str, Prose]:
        return super().advice | {slip: band.say for slip, band in self.bands_by_slip.items() if band.say}

    @property
    def partial_credits(self) -> dict[str, Fraction]:
        return super().partial_credits | {slip: band.credit for slip, band in self.bands_by_slip.items()}

    def describe_slip(self, slip: str) -> str | None:
        return "A number that earns partial credit" if slip in self.bands_by_slip else None

    def confirmable(self, stem: Stem) -> dict[str, Unit]:
        return {self.id: self.unit}

    def check(self, stem: Stem, scope: Scope) -> None:
        self.check_step(self.id, stem, scope, self.unit)
        for band in self.bands:
            band.check(scope, self.unit)
            stem.public(scope).check_prose(band.say)
        if self.wraps and self.unit.dimension != ANGLE:
            scope.fault(self.line, "Only an angle wraps. Give this part a unit such as deg or rad.")
        if self.senses and self.unit.is_temperature:
            scope.fault(
                self.line, "A temperature has no sense. For a rise or a fall, use delta_K or delta_degC."
            )
