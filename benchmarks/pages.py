"""The gradebook, without course grades and with, and "What to teach", for 300 students and for 3,000.

Each has 12 assignments. It exits 1 unless each page takes under a second at 300,
and at most ten times as long at 3,000.
"""

import sys
import time
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from benchmarks.fixtures.throwaway import temporary_site

SMALL, LARGE = 300, 3000
MOST_SECONDS = 1.0
ROUNDS = 3
# In a row, so that the small class also pays its share of the garbage collector's rare full passes.
VISITS = {SMALL: 5, LARGE: 1}

Times = dict[str, dict[int, list[tuple[float, float]]]]


def measure() -> Times:
    """Elapsed and processor seconds, by page and size. The sizes take turns, so that a busy spell hits both."""
    from django.test import Client
    from django.urls import reverse

    from benchmarks.fixtures.big_class import build_class
    from benchmarks.fixtures.graded_class import grade_class
    from gradebank.coursework.models import Submission

    visits, classes = [], []
    for size in (SMALL, LARGE):
        big = build_class(size)
        classes.append(big)
        submissions = Submission.objects.filter(instance__enrolment__course=big.course).count()
        print(
            f"{size:,} students, {len(big.assignments)} assignments, {submissions:,} submissions", flush=True
        )
        client = Client(SERVER_NAME="localhost")
        client.force_login(big.instructor.user, "django.contrib.auth.backends.ModelBackend")
        insights = reverse("assignment-insights", args=[big.course.pk, big.assignments[0].pk])
        visits += [
            ("Gradebook", size, client, reverse("gradebook", args=[big.course.pk]), f"{size} students"),
            ("What to teach", size, client, insights, "Part by part"),
        ]
    times = timed(visits)
    for big in classes:
        grade_class(big)
    graded = [("Gradebook with course grades", *each[1:4], "Course grade</a><br>") for each in visits[::2]]
    return times | timed(graded)


def timed(visits: Sequence[tuple[str, int, Any, str, str]]) -> Times:
    times: Times = defaultdict(lambda: defaultdict(list))
    for _ in range(ROUNDS):
        for page, size, client, url, expected in visits:
            elapsed, processor = time.perf_counter(), time.process_time()
            response = [client.get(url) for _ in range(VISITS[size])][-1]
            elapsed, processor = time.perf_counter() - elapsed, time.process_time() - processor
            times[page][size].append((elapsed / VISITS[size], processor / VISITS[size]))
            if response.status_code != 200 or expected not in response.content.decode():
                sys.exit(f"{page} did not show the class of {size}.")
    return times


def main() -> int:
    with temporary_site():
        times = measure()
    missed = False
    for page, by_size in times.items():
        small, large = (min(elapsed for elapsed, _ in by_size[size]) for size in (SMALL, LARGE))
        work = {size: min(processor for _, processor in each) for size, each in by_size.items()}
        ratio = work[LARGE] / work[SMALL]
        is_met = small < MOST_SECONDS and ratio <= LARGE / SMALL
        missed |= not is_met
        print(
            f"{page}: {small:.2f} s at {SMALL} (under {MOST_SECONDS:g} needed), {large:.2f} s at {LARGE:,}; "
            f"processor time {work[SMALL]:.2f} s and {work[LARGE]:.2f} s, "
            f"a ratio of {ratio:.1f} ({LARGE // SMALL} at most){'' if is_met else '. MISSED'}"
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
