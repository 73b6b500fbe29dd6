"""How much likelier a class's wrong answers are if some students made a change than if the matches are chance."""

import math
from collections.abc import Sequence
from statistics import fmean

# How far honest rounding of the working moves an answer, as a share of its size, and how often.
_SPREADS = ((0.0003, 0.45), (0.0015, 0.3), (0.004, 0.17), (0.01, 0.08))
REACH = _SPREADS[-1][0]
_EXACT = 0.001  # working that keeps four figures comes this near
_UNROUNDED = 0.0001  # and working that keeps five
_FLANKS = (0.03, 0.08, 0.25)
_THINNEST = 0.4  # the density of unrelated answers that is assumed even where none are seen
_SHARES = (0.03, 0.08, 0.2, 0.5, 0.9)  # of the wrong answers, that one slip may account for


def closeness(miss: float, last_place: float) -> float:
    """The density of this miss among those who made the change. Both are shares of the answer's size."""
    return sum(
        often / (2 * width) for spread, often in _SPREADS if abs(miss) <= (width := spread + last_place / 2)
    )


def is_exact(miss: float, last_place: float) -> bool:
    return abs(miss) <= _EXACT + last_place / 2


def is_to_the_last_figure(miss: float, last_place: float) -> bool:
    return abs(miss) <= _UNROUNDED + last_place / 2


def crowding(misses: Sequence[float], answers: int) -> float:
    """The density of unrelated answers round the change's own, from those that just miss it on the busier side.

    One of those is let off, as it may be the change itself, rounded coarsely.
    """
    densities = (
        (sum(0 < side * each <= flank for each in misses) - 1) / (answers * (flank - REACH))
        for flank in _FLANKS
        for side in (1, -1)
    )
    return max(_THINNEST, *densities)


def log_odds(matches: Sequence[float], others: int, crowded: float) -> float:
    """`matches` has the closeness of each student whom it explains, and `others` counts the rest.

    By chance alone, odds of n to 1 come up less than once in n tries.
    """
    logs = [
        sum(math.log(1 - share + share * each / crowded) for each in matches) + others * math.log(1 - share)
        for share in _SHARES
    ]
    return max(logs) + math.log(fmean(math.exp(each - max(logs)) for each in logs))
