"""Do things at times in the past, through the same functions that the pages call."""

import random
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime, time, timedelta

from django.db.models import Max
from django.utils import timezone

from gradebank.bank.models import PooledVariant
from gradebank.courses.models import Course, Enrolment
from gradebank.coursework.answers.opening import open_problem
from gradebank.coursework.answers.submit import submit
from gradebank.coursework.models import Instance, Item, PartOverride
from gradebank.demo.first_start.variants import seeded_variants

END_OF_DAY = time(23, 59)


def on_day(course: Course, days: int, at: time = END_OF_DAY) -> datetime:
    """So many days from today, by the course's clock."""
    return datetime.combine(timezone.localdate(timezone=course.zone) + timedelta(days=days), at, course.zone)


@contextmanager
def dated(course: Course, moment: datetime) -> Iterator[None]:
    """What the staff do inside is recorded as done at this moment."""
    trail, overrides = course.audit_trail.all(), PartOverride.objects.filter(by__course=course)
    last_entry, last_override = (each.aggregate(last=Max("pk"))["last"] or 0 for each in (trail, overrides))
    yield
    trail.filter(pk__gt=last_entry).update(at=moment)
    overrides.filter(pk__gt=last_override).update(at=moment)


def stock(course: Course, item: Item, count: int) -> None:
    version = item.version
    PooledVariant.objects.bulk_create(
        PooledVariant(course=course, problem_id=version.problem_id, version=version, **columns)
        for columns in seeded_variants(version, count)
    )


def open_at(item: Item, student: Enrolment, moment: datetime) -> Instance:
    instance = open_problem(item, student, moment)
    instance.opened_at, instance.version = moment, item.version
    Instance.objects.filter(pk=instance.pk).update(opened_at=moment)
    return instance


def send(instance: Instance, rounds: Iterable[Mapping[str, str]], generator: random.Random) -> datetime:
    """One submission for each round, some minutes apart. Gives the time of the last."""
    moment = instance.opened_at + timedelta(minutes=generator.uniform(6, 15))
    for typed in rounds:
        moment += timedelta(minutes=generator.uniform(2, 8))
        _send(instance, typed, moment)
    return moment


def _send(instance: Instance, typed: Mapping[str, str], moment: datetime) -> None:
    submit(instance.pk, instance.enrolment, lambda part: typed.get(part.id, ""), moment)
