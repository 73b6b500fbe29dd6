"""Every measurement on one database. Import it once Django is set up."""

import time
from collections.abc import Sequence
from typing import Any

from django.db import transaction

from benchmarks.fixtures.big_class import copy_work
from benchmarks.rush.course import settle
from benchmarks.rush.night import Night
from benchmarks.rush.results.plan import (
    HISTORY_TIMES,
    MIX,
    OPENING_SECONDS,
    STEADY_RATE,
    opening_share,
    rounds_in,
)
from benchmarks.rush.site import Site
from benchmarks.rush.students.client import Person
from benchmarks.rush.students.load import Tally
from gradebank.bank.versions import load_builtin
from gradebank.courses.models import Course
from gradebank.coursework.models import Item, Submission

NEW_ASSIGNMENT = ("waste-container", "tank-insulation", "rod-in-sleeve", "pin-fin-tips")


def measure(site: Site, night: Night, seconds: int) -> dict[str, Any]:
    mix = sum((night.mix_round() for _ in rounds_in(seconds)), Tally())
    floor, product = _take_turns(night, seconds)
    waits = night.run(night.students.steadily(STEADY_RATE, seconds))
    rows = Submission.objects.count()
    _multiply_history(night.course.course)
    later_floor, later_product = _take_turns(night, seconds)
    later_rows, outcome = Submission.objects.count(), night.outcome()
    _read_solutions(night)
    opening = _open_a_new_assignment(night, opening_share(seconds))
    ratio, later_ratio = product.rate / floor.rate, later_product.rate / later_floor.rate
    return outcome | {
        MIX: round(mix.rate, 1),
        "floor_per_second": round(floor.rate, 1),
        "submissions_per_second": round(product.rate, 1),
        "ratio": round(ratio, 4),
        "steady": {f"p{rank}_ms": _percentile(waits, rank) for rank in (50, 95, 99)},
        "history": {
            "rows_before": rows,
            "rows": later_rows,
            "floor_per_second": round(later_floor.rate, 1),
            "submissions_per_second": round(later_product.rate, 1),
            # Each against its own floor, so that a change in the machine's mood cancels.
            "kept": round(later_ratio / ratio, 4),
        },
        "opening": opening,
        "web_process_mb": round(site.peak_megabytes(), 1),
        "errors": night.students.errors,
    }


def _take_turns(night: Night, seconds: int) -> tuple[Tally, Tally]:
    floor, product = Tally(), Tally()
    for _ in rounds_in(seconds):
        floor += night.floor_round()
        product += night.submission_round()
    return floor, product


def _multiply_history(course: Course) -> None:
    """Copy all the stored work, as if the same students had done it in earlier weeks too."""
    originals = list(Item.objects.filter(question__assignment__course=course))
    for _ in range(HISTORY_TIMES - 1):
        with transaction.atomic():
            past = course.assignments.create(title="An earlier week")
            for position, original in enumerate(originals):
                item = past.questions.create(position=position).items.create(version_id=original.version_id)
                copy_work(original, item)
    settle()


def _read_solutions(night: Night) -> None:
    """With their schematics and plots, which is when a process is at its largest."""
    night.course.close_with_solutions()
    students, visits = night.students, night.visits[: 3 * len({each.link for each in night.visits})]
    night.run(
        students.flat_out(
            lambda each: students.read(each.person, f"{each.path}solution/", b"<h1>Worked solution"), visits
        )
    )


def _open_a_new_assignment(night: Night, share: float) -> dict[str, Any]:
    """From the moment that it is published, with its pools empty and the workers starting to fill them."""
    course, students = night.course, night.students
    first = course.draft([load_builtin(slug) for slug in NEW_ASSIGNMENT])[0]
    assignment_id = first.question.assignment_id
    page, link = course.url("assignment", assignment_id), course.url("open-problem", first.pk)

    async def arrive(person: Person) -> bool:
        return await students.read(person, page, link.encode()) and await students.open(person, link)

    start = time.perf_counter()
    publishing = course.url("assignment-publish", assignment_id)
    students.expect(
        "publish", night.run(students.client.post(course.people[course.instructor.pk], publishing, b"")), 302
    )
    people = [course.people[each.pk] for each in course.students[: round(share * len(course.students))]]
    tally = night.run(students.flat_out(arrive, people, share * OPENING_SECONDS))
    seconds = time.perf_counter() - start
    givens = [str(sorted(each.items())) for each in first.instances.values_list("givens", flat=True)]
    return {
        "students": len(people),
        "opened": tally.done,
        "seconds": round(seconds, 1),
        "allowed": round(share * OPENING_SECONDS),
        "shared_variants": len(givens) - len(set(givens)),
    }


def _percentile(ordered: Sequence[float], rank: int) -> float:
    """In milliseconds."""
    return round(1000 * ordered[(len(ordered) - 1) * rank // 100], 1)
