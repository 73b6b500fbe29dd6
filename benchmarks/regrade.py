"""Preview and apply two regrades of 10,000 submissions, on one worker. It exits 1 if either takes 30 s or more."""

import sys
import time

from benchmarks.fixtures.throwaway import temporary_site

SUBMISSIONS = 10_000
MOST_SECONDS = 30
STUDENTS = 1400  # enough to give that many on this problem
PROBLEM = "waste-container"  # six parts, a formula among them, and a root to find in its second method

# After a change to a step, every student's key is solved and confirmed again.
CORRECTIONS = {
    "a weight": ("datum: T_inf", "datum: T_inf\n    weight: 2"),
    "a step": ("\nsteps:\n", "\nsteps:\n  spare: 2 * pi\n"),
}


def measure() -> dict[str, tuple[int, float, float]]:
    """For each correction: the submissions, and the seconds to preview and to apply."""
    from benchmarks.fixtures.big_class import build_class
    from gradebank.bank.versions import add_version
    from gradebank.coursework.models import Item, Regrade, Submission
    from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade
    from gradebank.coursework.regrades.batches import advance

    def finish(regrade: Regrade) -> float:
        start = time.perf_counter()
        while advance(Regrade.objects.select_related("version").get(pk=regrade.pk)):
            pass
        return time.perf_counter() - start

    big, times = build_class(STUDENTS, assignments=1, problems=[PROBLEM]), {}
    for name, correction in CORRECTIONS.items():
        item = Item.objects.get()
        corrected = add_version(item.version.problem, item.version.source.replace(*correction))
        regrade = preview_regrade(item, corrected, big.instructor)
        previewing = finish(regrade)
        apply_regrade(regrade, big.instructor)
        applying = finish(regrade)
        marked = Submission.objects.filter(instance__reworking__regrade=regrade).count()
        if not SUBMISSIONS <= Submission.objects.count() == marked:
            sys.exit(f"{marked:,} of {Submission.objects.count():,} submissions were marked again.")
        times[name] = marked, previewing, applying
    return times


def main() -> int:
    with temporary_site():
        times = measure()
    for name, (submissions, previewing, applying) in times.items():
        print(
            f"Regrade of {submissions:,} submissions after a change to {name}: {previewing:.1f} s to preview and "
            f"{applying:.1f} s to apply, {(previewing + applying) / MOST_SECONDS:.0%} of the {MOST_SECONDS} s allowed."
        )
    return int(any(previewing + applying >= MOST_SECONDS for _, previewing, applying in times.values()))


if __name__ == "__main__":
    sys.exit(main())
