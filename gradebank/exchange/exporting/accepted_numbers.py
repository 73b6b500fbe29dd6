"""All the numbers that a part accepts or foresees, as values with absolute tolerances."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from gradebank.exchange.exporting.sheet import FULL, Near
from gradebank.kinds.number.bands import Band
from gradebank.kinds.number.marker import NumberMarker
from gradebank.kinds.number.quantity import TURN, Target
from gradebank.kinds.verdict import UnreadableError
from gradebank.problem.graph import DEAD_ENDS
from gradebank.problem.schema.text.prose import Prose
from gradebank.units import Unit, format_quantity

Show = Callable[[Prose | None], str]


def near(si: Fraction | float, band: Fraction | float, unit: Unit) -> Near:
    """A student is shown the value as the right answer, so it has only the figures that the band calls for."""
    value, width = float((Fraction(si) - unit.offset) / unit.scale), float(Fraction(band) / unit.scale)
    figures = 8 if width >= abs(value) / 10**4 else 14
    if abs(value) < width / 10**9:
        value = 0  # what is left of a cancellation
    return Near(Decimal(f"{value:.{figures}g}"), Decimal(f"{width:.{figures}g}"))


def numbers_for(marker: NumberMarker, show: Show) -> list[Near]:
    """In the order in which they decide. Raises StepError."""
    part = marker.part
    bands = [(each, _band(marker, each, show)) for each in part.bands]
    listed = [
        *(numbers for band, numbers in bands if band.before_key),
        *_right(marker),
        *(numbers for band, numbers in bands if band.right),
        *_mistaken(marker, show),
        *(numbers for _, numbers in bands),
    ]
    kept: list[Near] = []
    for each in listed:
        if not any(earlier.covers(each) for earlier in kept):
            kept.append(each)
    return kept


def _right(marker: NumberMarker) -> Iterator[Near]:
    unit, targets = marker.part.unit, _turns(marker.target())
    for method in marker.accepted()[1:]:
        with suppress(*DEAD_ENDS):
            targets += _turns(marker.target(method))
    yield from (near(each.key, each.band, unit) for each in targets)
    # A key that is properly rounded passes, even from outside the band.
    fewest, most = marker.part.figures or (3, 3)
    for target in targets:
        for figures in range(fewest, most + 1):
            with suppress(UnreadableError):
                mark = marker.variant.decimal_mark
                answer = marker.read(format_quantity(float(target.key), unit, figures, mark, keep_zeros=True))
                if abs(answer.si - target.key) > target.band and marker.is_right(answer):
                    yield near(answer.si, 0, unit)


def _turns(target: Target) -> list[Target]:
    """An angle that wraps is right in each turn from −360° to 360°."""
    if not target.wraps:
        return [target]
    least = target.key % TURN
    return [replace(target, key=key) for key in (target.key, least, least - TURN)]


def _mistaken(marker: NumberMarker, show: Show) -> Iterator[Near]:
    for mistake in marker.part.mistakes:
        with suppress(*DEAD_ENDS):
            wrong = marker.target(mistake.changes)
            if not marker.target().holds(wrong.key):
                numbers = near(wrong.key, wrong.band, marker.part.unit)
                yield replace(numbers, credit=mistake.credit, say=show(mistake.say))


def _band(marker: NumberMarker, band: Band, show: Show) -> Near:
    ends = band.ends(marker.variant)
    numbers = near(sum(ends) / 2, (ends[1] - ends[0]) / 2, marker.part.unit) if ends else Near(None)
    return replace(numbers, credit=FULL if band.right else band.credit, say=show(band.say))
