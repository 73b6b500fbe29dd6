"""A simulated student, who knows what each answer deserves without asking the marker.

An answer is the key, or follows exactly from the student's own wrong numbers, or is far from both.
"""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from gradebank.grading.marking import marker_for
from gradebank.kinds.choice.part import PartWithOptions
from gradebank.kinds.circuit.part import CircuitPart
from gradebank.kinds.formula.part import FormulaPart
from gradebank.kinds.number.part import NumberPart
from gradebank.kinds.plot.part import PlotPart
from gradebank.problem.graph import DEAD_ENDS, Changes
from gradebank.problem.honest_work.methods import methods_for
from gradebank.problem.part import Part
from gradebank.problem.template import Template
from gradebank.problem.variant import Variant

MOST_ROUNDS = 4
_SLIPS = 0.35  # the chance of each, on a part that nothing earlier has spoiled
_GIVES_UP = 0.15  # after each round
_FAR = 10  # times the tolerance
# By the unit that a part shows: what else students type, and its size and zero in SI.
_OTHER_UNITS = {
    "W": [("kW", 1000, 0), ("watts", 1, 0), ("Btu/hr", 0.293071, 0)],
    "W/m": [("kW/m", 1000, 0), ("W m^-1", 1, 0)],
    "W/m²": [("kW/m2", 1000, 0)],
    "°C": [("degC", 1, 273.15), ("K", 1, 0), ("°F", 5 / 9, 459.67 * 5 / 9)],
    "mm": [("cm", 0.01, 0), ("in", 0.0254, 0)],
    "s": [("min", 60, 0), ("seconds", 1, 0)],
}


def can_answer(template: Template) -> bool:
    """The students know only these kinds of answer."""
    known = NumberPart | PartWithOptions | FormulaPart | CircuitPart | PlotPart
    return all(isinstance(part, known) for part in template.parts)


class Answer(NamedTuple):
    text: str
    status: str
    value: float | None = None  # of a number that can be read, in SI


@dataclass
class Student:
    variant: Variant
    generator: random.Random

    def rounds(self) -> Iterator[dict[str, Answer]]:
        """The new answers of each try. The first fills in every part, and later ones mend what earned nothing."""
        standing: dict[str, Answer] = {}
        pending = list(self.variant.template.parts)
        for _ in range(MOST_ROUNDS):
            new = {}
            for part in pending:
                answer = self._answer(part, standing)
                if answer != standing.get(part.id):
                    new[part.id] = standing[part.id] = answer
            if new:
                yield new
            # What a second try at a choice earns is up to the assignment, so there is none.
            pending = [
                part
                for part in pending
                if standing[part.id].status in ("incorrect", "invalid")
                and not isinstance(part, PartWithOptions)
            ]
            if self.generator.random() < _GIVES_UP:
                return

    def _answer(self, part: Part, standing: dict[str, Answer]) -> Answer:
        earlier = {name: standing[name] for name in self.variant.template.numbers_before(part.id)}
        is_spoiled = any(each.status != "correct" for each in earlier.values())
        if not is_spoiled and self.generator.random() < _SLIPS and (wrong := self._wrong(part)):
            return wrong
        if not isinstance(part, NumberPart):
            return Answer(marker_for(part, self.variant).key_text(), "correct")
        pinned = {name: each.value for name, each in earlier.items() if is_spoiled and each.value is not None}
        followed = self._value(part, Changes(pinned=pinned))
        if self._is_far(part, followed) and all(self._is_plausible(*each) for each in pinned.items()):
            return self._number(part, followed, "carried")
        return self._number(part, self.variant.key[part.id], "correct")

    def _wrong(self, part: Part) -> Answer | None:
        if isinstance(part, NumberPart):
            return self._wrong_number(part)
        key = marker_for(part, self.variant).key_text()
        if isinstance(part, PartWithOptions):
            text = self.generator.choice([name for name in part.choices if name != key])
        elif isinstance(part, FormulaPart):
            text = self.generator.choice([f"-({key})", f"({key})/2"])
        elif isinstance(part, CircuitPart):
            text = "; ".join(f"{name}: {' - '.join(part.ends)}" for name in part.branches)  # all in parallel
        elif isinstance(part, PlotPart):
            rows = [line.replace("−", "-").split("\t") for line in key.splitlines()]
            text = "\n".join("\t".join([x, *(f"{3 * float(y) + 50:.5g}" for y in ys)]) for x, *ys in rows)
        else:
            return None
        return Answer(text, "incorrect")

    def _wrong_number(self, part: NumberPart) -> Answer | None:
        key, luck = self.variant.key[part.id], self.generator.random()
        if luck < 0.1 and part.unit.text in _OTHER_UNITS:
            return Answer(f"{part.unit.from_si(key):.4g}", "invalid")  # it has no unit
        if luck < 0.6 and part.mistakes:
            value = self._value(part, Changes(replaced=self.generator.choice(part.mistakes).replaced))
        else:
            value = key * self.generator.uniform(1.15, 1.8)
        is_possible = value > 0 or not part.unit.is_temperature
        return self._number(part, value, "incorrect") if is_possible and self._is_far(part, value) else None

    def _value(self, part: NumberPart, changes: Changes) -> float:
        try:
            return float(self.variant.evaluate([part.id], changes)[part.id])
        except DEAD_ENDS:
            return self.variant.key[part.id]

    def _is_far(self, part: NumberPart, value: float) -> bool:
        """From the key, and from what any other accepted method gives."""
        key = self.variant.key[part.id]
        others = (self._value(part, each.changes) for each in methods_for(self.variant.template, part))
        band = part.band(key, part.unit, self.variant.evaluate(part.datum.names if part.datum else ()))
        return math.isfinite(value) and all(abs(value - each) > _FAR * band for each in (key, *others))

    def _is_plausible(self, name: str, value: float) -> bool:
        """Well inside the factor of ten within which an error carries."""
        part, key = self.variant.template.part(name), self.variant.key[name]
        origin = self.variant.value_of(part.datum) if part.datum else 0
        return key != origin and 1 / 5 < (value - origin) / (key - origin) < 5

    def _number(self, part: NumberPart, value: float, status: str) -> Answer:
        unit, scale, zero = part.unit.text, float(part.unit.scale), float(part.unit.offset)
        others = _OTHER_UNITS.get(unit, []) if part.unit.is_temperature or unit != "°C" else []
        if others and self.generator.random() < 0.4:
            unit, scale, zero = self.generator.choice(others)
        number = f"{(value - zero) / scale:#.{part.figures[1] if part.figures else 5}g}".removesuffix(".")
        return Answer(f"{number} {unit}".strip(), status, float(number) * scale + zero)
