"""How much is sent, and what must come of it."""

from collections.abc import Iterator
from typing import Any

ROUND_SECONDS = 0.5  # of the floor, and then of submissions alone
MIX_ROUND_SECONDS = 2 * ROUND_SECONDS
MOST_IN_A_ROUND = 200  # submissions; a faster machine ends its round early
WARM_UP = 500  # submissions of the mix, in which each process meets nearly every problem
STEADY_RATE = 100
HISTORY_TIMES = 10
STUDENTS = 1000
ATTEMPTS = 5
POINTS = 10  # for each problem
OPENING_SECONDS = 60  # for the whole class
FULL_RUN_SECONDS = 20

LEAST_RATIO = 0.2
MOST_P95_MS = 150
LEAST_KEPT = 0.8
MOST_MEGABYTES = 350  # with the fluid properties loaded

MIX = "with_pages_and_previews_per_second"


def rounds_in(seconds: int) -> range:
    return range(round(seconds / MIX_ROUND_SECONDS))


def submissions_needed(seconds: int, *, mix_only: bool) -> int:
    in_rounds = len(rounds_in(seconds)) * MOST_IN_A_ROUND
    return WARM_UP + (in_rounds if mix_only else 3 * in_rounds + STEADY_RATE * seconds)


def opening_share(seconds: int) -> float:
    """A short run has part of the class open the new assignment, in the same part of the minute."""
    return min(1, seconds / FULL_RUN_SECONDS)


def findings(result: dict[str, Any]) -> Iterator[tuple[str, bool]]:
    """A line for each target on one database, and whether it is met."""
    steady, history, opening = result["steady"], result["history"], result["opening"]
    yield f"{result[MIX]:.0f} submissions/s with their pages and previews, and an LMS", True
    yield (
        f"{result['submissions_per_second']:.0f} submissions/s alone, against a floor of "
        f"{result['floor_per_second']:.0f}: a ratio of {result['ratio']:.3f} ({LEAST_RATIO} needed)",
        result["ratio"] >= LEAST_RATIO,
    )
    yield (
        f"At {STEADY_RATE} submissions/s: p50 {steady['p50_ms']:.0f} ms, "
        f"p95 {steady['p95_ms']:.0f} ms (under {MOST_P95_MS} needed), p99 {steady['p99_ms']:.0f} ms",
        steady["p95_ms"] < MOST_P95_MS,
    )
    yield (
        f"With {history['rows']:,} stored answers in place of {history['rows_before']:,}: "
        f"{history['kept']:.0%} of the throughput ({LEAST_KEPT:.0%} needed)",
        history["kept"] >= LEAST_KEPT,
    )
    yield (
        f"{opening['opened']:,} of {opening['students']:,} students opened a new assignment in "
        f"{opening['seconds']:.0f} s ({opening['allowed']:g} at most), {opening['shared_variants']} variants shared",
        opening["opened"] == opening["students"]
        and opening["seconds"] <= opening["allowed"]
        and not opening["shared_variants"],
    )
    yield (
        f"The largest web process reached {result['web_process_mb']:.0f} MB (under {MOST_MEGABYTES} needed)",
        result["web_process_mb"] < MOST_MEGABYTES,
    )
    yield _losses(result)


def findings_against(result: dict[str, Any]) -> Iterator[tuple[str, bool]]:
    """The same, for a comparison with another checkout."""
    yield (
        f"{result[MIX]:.0f} submissions/s with their pages and previews, and an LMS, against the other "
        f"checkout’s {result['against'][MIX]:.0f}: {result['speed']:.2f} times its speed (1 needed)",
        result["speed"] >= 1,
    )
    yield _losses(result)
    line, is_met = _losses(result["against"])
    yield f"In the other checkout: {line}", is_met


def _losses(result: dict[str, Any]) -> tuple[str, bool]:
    errors = ", ".join(f"{count} × {what}" for what, count in result["errors"].items())
    return (
        f"{result['lost']} of {result['acknowledged']:,} acknowledged submissions lost; "
        f"{result['lms']['wrong']} scores wrong in the LMS; errors: {errors or 'none'}",
        not (result["lost"] or result["lms"]["wrong"] or errors),
    )
