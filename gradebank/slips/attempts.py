"""One wrong answer, and how near a change comes to it with that student's own numbers."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from gradebank.grading.carrying import Carrying, Mark
from gradebank.kinds.verdict import Status
from gradebank.problem.graph import DEAD_ENDS, Changes
from gradebank.problem.honest_work.methods import methods_for
from gradebank.problem.part import Part
from gradebank.problem.variant import Variant
from gradebank.slips.evidence import closeness, is_exact, is_to_the_last_figure
from gradebank.slips.trials import answer_with
from gradebank.units import Reading

_MOST_METHODS = 6
_WORTH_TRYING = 0.04  # another method is worked through only if an estimate comes this near
_FEWEST_FIGURES = 3  # 500 is taken to mean 500, and not anything that rounds to it


class Fit(NamedTuple):
    miss: float  # as a share of the answer's size
    closeness: float  # 0 if the change does not explain it
    answer: float  # that the change gives


@dataclass(frozen=True, eq=False)
class Attempt:
    student: int
    variant: Variant
    part: Part
    reading: Reading
    earlier: Mapping[str, Mark] = field(default_factory=dict)  # as they stood when it was sent

    def fit(self, changes: Changes) -> Fit | None:
        """The closest, by any accepted method or on top of an earlier error. None if it gives no other answer."""
        plain = answer_with(self.variant, self.part.id, changes)
        answers = [plain, *(answer_with(self.variant, self.part.id, each | changes) for each in self.carried)]
        key, ways = self.variant.key[self.part.id] - self._origin, len(answers) + bool(self._methods)
        weighed = [(answer, 1 / ways) for answer in answers]
        for method, shift in self._methods if plain is not None else ():
            assert plain is not None
            estimates = (plain + shift, plain + shift * (plain - self._origin) / (key or 1))
            if any(abs(self._miss(each)) < _WORTH_TRYING for each in estimates):
                answer = answer_with(self.variant, self.part.id, method | changes)
                weighed.append((answer, 1 / ways / len(self._methods)))
        fits = [
            Fit(miss := self._miss(answer), weight * closeness(miss, self._last_place / self._size), answer)
            for answer, weight in weighed
            if answer is not None and abs(answer - self._origin - key) > self._band
        ]
        if not fits:
            return None
        return min(fits, key=lambda each: abs(each.miss))._replace(
            closeness=sum(each.closeness for each in fits)
        )

    def is_met_exactly(self, fit: Fit) -> bool:
        return is_exact(fit.miss, self._last_place / self._size)

    def is_met_to_its_last_figure(self, fit: Fit) -> bool:
        return is_to_the_last_figure(fit.miss, self._last_place / self._size)

    def _miss(self, answer: float) -> float:
        gap = self._value - answer
        return (math.remainder(gap, math.tau) if getattr(self.part, "wraps", False) else gap) / self._size

    @cached_property
    def _value(self) -> float:
        return float(self.reading.si)

    @cached_property
    def _origin(self) -> float:
        return float(self.variant.value_of(self.part.datum)) if self.part.datum else 0.0

    @cached_property
    def _band(self) -> float:
        assert self.part.number_unit
        return float(
            self.part.band(self.variant.key[self.part.id], self.part.number_unit, self.variant.values)
        )

    @cached_property
    def _size(self) -> float:
        """A temperature has no size of its own, so it takes the one of which its tolerance would be 1%."""
        assert self.part.number_unit
        if self.part.number_unit.is_temperature:
            return (
                max(abs(self._value - self._origin) if self.part.datum else 0, 100 * min(self._band, 1)) or 1
            )
        return abs(self._value) or 1e-300

    @cached_property
    def _last_place(self) -> float:
        """In SI."""
        reading = self.reading
        if not (reading.figures and reading.number):
            return 0.0
        places = math.floor(math.log10(abs(reading.number))) + 1 - max(reading.figures[0], _FEWEST_FIGURES)
        return 10.0**places * float(reading.unit.scale)

    @cached_property
    def carried(self) -> list[Changes]:
        """The likeliest way on from an earlier wrong answer, if there is one."""
        if all(each.status == Status.CORRECT for each in self.earlier.values()):
            return []
        try:
            ways = Carrying(self.variant, self.part, self.earlier, takes_numbers=True).ways[:1]
        except DEAD_ENDS:
            return []
        return [
            way.changes
            for way in ways
            if any(self.earlier[name].status != Status.CORRECT for name in way.sources)
        ]

    @cached_property
    def _methods(self) -> list[tuple[Changes, float]]:
        """Each with how far it moves the key, if that is enough to be seen."""
        key = self.variant.key[self.part.id]
        methods = [each.changes for each in methods_for(self.variant.template, self.part)[:_MOST_METHODS]]
        shifts = ((each, (answer_with(self.variant, self.part.id, each) or key) - key) for each in methods)
        return [(each, shift) for each, shift in shifts if abs(shift) > abs(key - self._origin) / 5000]
