"""How often simulated working is ticked, over the whole bank. It exits 1 if a sweep of guesses earns a tick."""

import random
import sys
import time
from collections import Counter
from collections.abc import Iterable

from gradebank.cli.authoring.choosing import choose_variant
from gradebank.loading.builtin import builtin_paths
from gradebank.problem.part import Part
from gradebank.problem.variant import Variant
from gradebank.working.lines import lines_of
from gradebank.working.matching.check import check_working
from gradebank.working.matching.closeness import measure_of

RIGHT = "Right values, to three figures"
WRONG = "One wrong value, 3% to a factor of 3 out"
BLIND = "Five blind guesses within a factor of 3"
SWEEPS = ("A sweep of 24 numbers through the right one", "A sweep of 36 multiples of an expression")


class Tally:
    def __init__(self) -> None:
        self.tried, self.ticked = Counter[str](), Counter[str]()
        self.seconds: list[float] = []
        self.draw = random.Random(1)

    def note(self, kind: str, is_ticked: bool) -> None:
        self.tried[kind] += 1
        self.ticked[kind] += is_ticked

    def try_part(self, variant: Variant, part: Part) -> None:
        """As the last part that is open, so that no step is hidden."""
        template = variant.template

        def ticks(lines: Iterable[str]) -> dict[int, str]:
            return dict(check_working(variant, part, lines_of("\n".join(lines), variant), {}, [part]).ticks)

        def typed(name: str, factor: float = 1, figures: int = 4) -> str:
            unit = template.units_by_name[name].without_basis()
            text = unit.pint if unit.pint.startswith("delta_") else unit.text
            return f"{unit.from_si(variant.key[name]) * factor:.{figures}g} {text}"

        upstream = template.graph.upstream(part.reads)
        steps = [
            name
            for name in template.keyed
            if name in upstream
            and measure_of(variant, name)
            and variant.key[name] not in (0, *variant.givens.values())
        ]
        if not steps:
            return
        start = time.process_time()
        found = ticks(typed(name, figures=3) for name in steps)
        self.seconds.append(time.process_time() - start)
        for number in range(1, len(steps) + 1):
            self.note(RIGHT, number in found)
        for name in steps:
            factor = (1.03 * (3 / 1.03) ** self.draw.random()) ** self.draw.choice((-1, 1))
            self.note(WRONG, bool(ticks([typed(name, factor)])))
        name = self.draw.choice(steps)
        self.note(BLIND, bool(ticks(typed(name, 3 ** self.draw.uniform(-1, 1)) for _ in range(5))))
        spacing = self.draw.choice((1.005, 1.02, 1.1))
        self.note(SWEEPS[0], bool(ticks(typed(name, spacing**n) for n in range(-12, 12))))
        self.note(SWEEPS[1], bool(ticks([f"x_ = {typed(name, 0.5)}", *(f"x_*{n}/9" for n in range(1, 37))])))


def main() -> None:
    tally = Tally()
    for problem in builtin_paths():
        variant = choose_variant(problem, None, [])
        for part in variant.template.parts:
            tally.try_part(variant, part)
    print(f"{len(builtin_paths())} problems, {len(tally.seconds)} parts")
    for kind, tried in tally.tried.items():
        print(f"{kind}: {tally.ticked[kind]} of {tried} ticked ({tally.ticked[kind] / tried:.1%})")
    times = sorted(tally.seconds)
    print(
        f"One check: median {times[len(times) // 2] * 1000:.0f} ms, longest {times[-1] * 1000:.0f} ms of processor"
    )
    sys.exit(any(tally.ticked[kind] for kind in SWEEPS))


if __name__ == "__main__":
    main()
