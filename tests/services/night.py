"""One deadline night on a site: students at work, jobs for the workers, and what must hold in the morning."""

from collections import Counter
from contextlib import contextmanager
from fractions import Fraction
from itertools import count

from gradebank.bank.models import Pool, PooledVariant
from gradebank.coursework.assignments.editing import publish
from gradebank.coursework.models import Instance, Reworking, Stage, Submission
from gradebank.coursework.records.work import works_of
from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade
from tests.services.crowd import Crowd
from tests.support.machine import wait_for
from tests.support.world import WALL

ATTEMPTS = 2
# Its key is 250 W and 25 °C, so the students' 500 W is marked wrong until the regrade.
HALVED = WALL.replace("0.1 [m]", "0.2 [m]").replace("25 [degC]", "27 [degC]")
_nights = count()


class Night:
    """The staff act from this process, which reaches no broker. So only a sweep can find the work they leave."""

    def __init__(self, site):
        self.site, self.world, self.number = site, site.world, next(_nights)
        [self.limited] = self.world.assign(self._problem("limited"), attempts=ATTEMPTS)
        [self.open] = self.world.assign(self._problem("open", HALVED), attempts=None)
        [self.next_week] = self.world.assign(self._problem("next-week"), published=False)
        self.column = site.campus.place(self.open.question.assignment, f"link{self.number}")
        self.items = {"limited": self.limited, "open": self.open}
        self.crowd = Crowd(
            site, {name: self.world.url("open-problem", item.pk) for name, item in self.items.items()}
        )

    def _problem(self, name, source=WALL):
        return self.world.own_problem(source, f"{name}-{self.number}")

    def publish_next_week(self):
        publish(self.next_week.question.assignment, self.world.instructor)

    def preview_regrade(self):
        self.regrade = preview_regrade(self.open, self._problem("open"), self.world.instructor)

    def apply_regrade(self):
        self.wait_for_regrade(Stage.READY)
        apply_regrade(self.regrade, self.world.instructor, raises_only=False)

    def leave_work(self):
        """A pool to fill, a regrade to apply, and new scores for the LMS."""
        self.publish_next_week()
        self.apply_regrade()
        self.crowd.learn_T()

    @property
    def pool(self):
        return Pool.objects.get(version=self.next_week.version)

    def wait_for_regrade(self, stage):
        wait_for(
            lambda: self.regrade.refresh_from_db() or self.regrade.stage == stage,
            f"the regrade to be {stage}",
        )

    def check_the_morning_after(self):
        self.crowd.go_on_answering()
        self.crowd.wait_until_each(
            lambda each: each.has_sent_T and each.refusals, "everyone to meet the limit"
        )
        self.wait_for_regrade(Stage.APPLIED)
        self.crowd.finish()
        self._each_answer_is_stored_once()
        self._no_limit_was_passed()
        self._credits_follow_from_the_answers()
        self._the_pool_fills()
        self._the_lms_catches_up()

    def _each_answer_is_stored_once(self):
        acknowledged = Counter(
            (student.enrolment.pk, self.items[problem].pk, part, text)
            for student in self.crowd.students
            for problem, part, text in student.acknowledged
        )
        stored = Submission.objects.filter(instance__item__in=self.items.values())
        assert (
            Counter(stored.values_list("instance__enrolment", "instance__item", "part", "text"))
            == acknowledged
        )
        assert set(acknowledged.values()) == {1}

    def _no_limit_was_passed(self):
        for instance in self.limited.instances.all():
            assert [each.attempt for each in instance.submissions.all()] == [1, 2]

    def _credits_follow_from_the_answers(self):
        """By hand: of three equal parts, 500 W and 30 °C are right after the regrade, and nothing else is."""
        for item, credit in ((self.limited, 0), (self.open, Fraction(2, 3))):
            works = works_of(Instance.objects.filter(item=item))
            assert [(Fraction(each.instance.credit), each.credit) for each in works] == [
                (credit, credit)
            ] * len(self.crowd.students)
        assert Reworking.objects.filter(regrade=self.regrade).count() == len(self.crowd.students)
        remarks = Submission.objects.filter(instance__reworking__regrade=self.regrade, text="500 W")
        assert [each.status for each in remarks] == ["correct"] * len(self.crowd.students)

    def _the_pool_fills(self):
        wait_for(lambda: self.pool.short_since is None, "the pool to fill")
        variants = PooledVariant.objects.filter(version=self.next_week.version)
        assert len({str(each.givens) for each in variants}) == len(variants) > len(self.crowd.students)

    def _the_lms_catches_up(self):
        def has_every_grade():
            grades = (self.column.grades.get(each.sub) or 0 for each in self.crowd.students)
            return all(abs(grade - 20 / 3) < 1e-5 for grade in grades)

        wait_for(has_every_grade, "the LMS to have every grade")


@contextmanager
def a_night_on(site):
    site.restore()
    night = Night(site)
    try:
        night.crowd.go_on_answering()
        yield night
    finally:
        night.crowd.abandon()
