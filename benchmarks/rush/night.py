"""The class at work on one site, in this checkout or another. Import it once Django is set up."""

import asyncio
from collections import Counter
from collections.abc import Sequence
from itertools import islice
from typing import Any

from benchmarks.rush.course import RushCourse, settle
from benchmarks.rush.results.losses import count_lost, count_wrong_in_lms
from benchmarks.rush.results.plan import MIX_ROUND_SECONDS, MOST_IN_A_ROUND, ROUND_SECONDS, WARM_UP
from benchmarks.rush.site import Site
from benchmarks.rush.students.load import Students, Tally
from benchmarks.rush.students.records import Script


class Night:
    def __init__(self, site: Site, scripts: Sequence[Script], runner: asyncio.Runner) -> None:
        self.lms, self.run = site.lms, runner.run
        self.course = RushCourse(site.lms)
        self.visits = self.course.issue(scripts)
        self.students = Students(site.port, self.visits, self.course.url("floor"))
        self._warm_up()
        settle()

    def _warm_up(self) -> None:
        """A process loads each problem, and each drawing library, the first time that it needs it."""
        students = self.students
        self.run(students.flat_out(students.browse_and_submit, islice(students.steps, WARM_UP)))
        self.floor_round()

    def floor_round(self) -> Tally:
        with self.lms.silent():
            return self.run(self.students.flat_out(self.students.floor, self.students.people, ROUND_SECONDS))

    def submission_round(self) -> Tally:
        steps = islice(self.students.steps, MOST_IN_A_ROUND)
        return self.run(self.students.flat_out(self.students.submit, steps, ROUND_SECONDS))

    def mix_round(self) -> Tally:
        steps = islice(self.students.steps, MOST_IN_A_ROUND)
        return self.run(self.students.flat_out(self.students.browse_and_submit, steps, MIX_ROUND_SECONDS))

    def outcome(self) -> dict[str, Any]:
        """Once the last answer is in. The LMS then takes the scores that are waiting as fast as it can."""
        acknowledged, self.lms.reply_seconds = self.students.acknowledged, 0
        sent = len(self.lms.scores)
        return {
            "acknowledged": len(acknowledged),
            "marks": Counter(status for step in acknowledged for *_, status in step.answers.new),
            "lost": count_lost(acknowledged),
            "lms": {"sent_under_load": sent, "wrong": count_wrong_in_lms(acknowledged, self.course.columns)},
            "errors": self.students.errors,
        }
