"""Set the exam, have the class sit it, and check what was stored. Import it once Django is set up."""

import asyncio
import random
import time
from collections import Counter
from datetime import UTC, datetime
from fractions import Fraction
from itertools import islice
from typing import Any

from django.db import connection
from django.utils import timezone

from benchmarks.exam.candidate import CODE, Candidate, Room
from benchmarks.rush.course import RushCourse, settle
from benchmarks.rush.results.losses import count_wrong_in_lms
from benchmarks.rush.site import Site
from benchmarks.rush.students.client import Client
from benchmarks.rush.students.records import Answers
from benchmarks.rush.students.scripts import rounds_of
from benchmarks.rush.students.student import Student
from benchmarks.variants import variants_of
from gradebank.bank.models import Pool, PooledVariant, Version
from gradebank.bank.versions import load_builtin
from gradebank.coursework.exams.setup import as_exam
from gradebank.coursework.models import Instance, Sitting, Submission

PROBLEMS = ("reactor-vessel", "tank-insulation", "fin-stack")
LEAVING = 5  # one in so many never comes back, and is left to the sweep
PRESSING = 0.9  # of the time allowed for starting; the rest is for the last student's pages
_PATIENCE_SECONDS = 300  # for the marking


class Hall:
    def __init__(self, site: Site, students: int) -> None:
        self.site, self.course = site, RushCourse(site.lms, students)
        versions = [load_builtin(each) for each in PROBLEMS]
        self.items = self.course.draft(versions)
        self.exam = as_exam(self.items[0].question.assignment)
        self.answers: dict[tuple[int, str], Answers] = {}  # by the version and the numbers
        for version in versions:
            self._stock(version, students)
        settle()

    def _stock(self, version: Version, count: int) -> None:
        """As the workers do on publishing, and with each set of numbers what its student will type."""
        generator, template, course = random.Random(0), version.template, self.course.course
        for variant in islice(variants_of(template, generator), count):
            fingerprint = variant.draw.fingerprint(template)
            PooledVariant.objects.get_or_create(
                course=course,
                problem_id=version.problem_id,
                version=version,
                fingerprint=fingerprint,
                defaults={"givens": variant.draw.to_json(template), "key": dict(variant.key)},
            )
            self.answers[version.pk, fingerprint] = next(rounds_of(Student(variant, generator)))
        Pool.objects.create(course=course, version=version, wanted=2 * count + 100)

    def _answers_for(self, instance_id: int) -> Answers:
        try:
            return self.answers[Instance.objects.values_list("version", "fingerprint").get(pk=instance_id)]
        finally:
            connection.close()  # this thread's

    def sit(self, start_seconds: int, seconds: int) -> dict[str, Any]:
        opens_at, exam = time.time() + 1, self.exam
        exam.published_at, exam.due_at = timezone.now(), datetime.fromtimestamp(opens_at + seconds, UTC)
        exam.time_limit, exam.access_code = 120, CODE
        exam.save()
        room = Room(
            Client(self.site.port),
            self.course.url,
            exam.pk,
            [item.pk for item in self.items],
            lambda pk: asyncio.to_thread(self._answers_for, pk),
            opens_at + seconds,
        )
        candidates = [
            Candidate(room, self.course.people[each.pk], each.pk, leaves_early=place % LEAVING == 0)
            for place, each in enumerate(self.course.students)
        ]
        asyncio.run(self._run(room, candidates, opens_at, PRESSING * start_seconds))
        return {
            "students": len(candidates),
            "started": len(room.first_pages_at),
            "start_seconds": round(max(room.first_pages_at, default=opens_at) - opens_at, 1),
            "abandoned": sum(each.leaves_early for each in candidates),
            "marked_seconds": self.marked_seconds,
            "milliseconds": {what: _spread(times) for what, times in room.seconds.items()},
            "errors": room.errors,
        } | self._losses(room)

    async def _run(self, room: Room, candidates: list[Candidate], opens_at: float, spread: float) -> None:
        generator = random.Random(0)
        sitting = (each.sit(opens_at + generator.uniform(0, spread)) for each in candidates)
        await asyncio.gather(*sitting, self._invigilate(room), asyncio.to_thread(self._await_marks, room))
        room.client.close()

    async def _invigilate(self, room: Room) -> None:
        staff, page = self.course.people[self.course.instructor.pk], room.url("assignment-live", room.exam_id)
        while time.time() < room.ends_at + 20:
            await asyncio.sleep(10)
            if (await room.client.get(staff, page)).status != 200:
                room.errors["the live page"] += 1

    def _await_marks(self, room: Room) -> None:
        """It reads no score, which would do the sweep's work for it."""
        time.sleep(room.ends_at - time.time())
        while Sitting.objects.filter(ended_at=None).exists():
            if time.time() > room.ends_at + _PATIENCE_SECONDS:
                room.errors["left unmarked"] += 1
                break
            time.sleep(0.5)
        self.marked_seconds = round(time.time() - room.ends_at)
        connection.close()

    def _losses(self, room: Room) -> dict[str, int]:
        stored = Counter(Submission.objects.values_list("instance_id", "part", "text", "status"))
        credits = dict(Instance.objects.values_list("pk", "credit"))
        typed = [(step.visit.instance_id, *answer) for step in room.typed for answer in step.answers.new]
        self.site.lms.reply_seconds = 0
        return {
            "answers": len(typed),
            "lost": sum(stored[each] != 1 for each in typed),
            "wrong_scores": sum(
                Fraction(credits[step.visit.instance_id]) != step.answers.credit for step in room.typed
            ),
            "wrong_in_lms": count_wrong_in_lms(room.typed, self.course.columns),
        }


def _spread(seconds: list[float]) -> dict[str, int]:
    ordered = sorted(round(1000 * each) for each in seconds)
    return {
        "count": len(ordered),
        "p50": ordered[len(ordered) // 2],
        "p95": ordered[len(ordered) * 95 // 100],
        "most": ordered[-1],
    }
