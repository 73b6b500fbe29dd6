"""How passback is going, and sending again."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import Count, Min, Q, QuerySet
from django.utils import timezone

from gradebank.courses import audit
from gradebank.courses.models import Enrolment
from gradebank.lti.grades import columns, outbox
from gradebank.lti.models import Column, Passback


@dataclass(frozen=True)
class PassbackStatus:
    waiting: int
    waiting_age: timedelta | None  # of the oldest
    failed: int


def _failed() -> Q:
    """A score that waits for a column to be found has no cause yet."""
    return Q(state__in=Passback.FAILED, member__is_active=True) & ~Q(cause="")


def _waiting() -> Q:
    return Q(waiting_since__lte=timezone.now(), member__is_active=True) & ~_failed()


def passbacks_in(course_id: int) -> QuerySet[Passback]:
    return Passback.objects.filter(column__lms_course__course_id=course_id)


def failures_in(course_id: int) -> QuerySet[Passback]:
    return passbacks_in(course_id).filter(_failed())


def differences_in(course_id: int) -> QuerySet[Passback]:
    students = Enrolment.objects.students().filter(course_id=course_id)
    return passbacks_in(course_id).filter(differs=True, member__enrolment__in=students)


def counts_in(course_id: int) -> dict[int, Any]:
    """By column."""
    counted = passbacks_in(course_id).values("column")
    counted = counted.annotate(
        sent=Count("pk", filter=Q(has_arrived=True, given__isnull=False)),
        waiting=Count("pk", filter=_waiting()),
        failed=Count("pk", filter=_failed()),
    )
    return {each["column"]: each for each in counted}


def failures_by_course() -> QuerySet[Any]:
    """Without students or causes, which may name them: running the site gives no rights in a course."""
    names = ("", "__title", "__deployment__registration__name")
    courses = Passback.objects.filter(_failed()).values_list(*(f"column__lms_course{each}" for each in names))
    return courses.annotate(count=Count("pk"), first=Min("waiting_since")).order_by("first")


def passback_status(course_id: int | None = None) -> PassbackStatus:
    """For one course or the whole site, in one query. A score that is withheld is not waiting."""
    now, waiting, failed = timezone.now(), _waiting(), _failed()
    rows = Passback.objects.all() if course_id is None else passbacks_in(course_id)
    found = rows.filter(waiting_since__lte=now).aggregate(
        waiting=Count("pk", filter=waiting),
        first_waiting=Min("waiting_since", filter=waiting),
        failed=Count("pk", filter=failed),
    )
    return PassbackStatus(
        found["waiting"],
        found["first_waiting"] and now - found["first_waiting"],
        found["failed"],
    )


def columns_in(course_id: int) -> QuerySet[Column]:
    return Column.objects.filter(lms_course__course_id=course_id)


@transaction.atomic
def resend_failures(by: Enrolment) -> None:
    failures = failures_in(by.course_id)
    columns.look_now(
        columns_in(by.course_id).filter(pk__in=failures.values("column")).exclude(state__in=Column.OPEN)
    )
    outbox.make_due(failures)
    outbox.wake_for(by.course_id)
    audit.record(by, "Sent the scores that had failed to the LMS again.")


@transaction.atomic
def resend_everything(by: Enrolment) -> None:
    """Even the scores that the LMS has taken."""
    columns.look_now(columns_in(by.course_id).exclude(state__in=Column.OPEN))
    outbox.queue_afresh(columns_in(by.course_id))
    audit.record(by, "Sent every score to the LMS again.")


@transaction.atomic
def resend_one(row: Passback, by: Enrolment) -> None:
    """In place of a grade that differs in the LMS."""
    line = row.member.enrolment
    outbox.queue_afresh(Column.objects.filter(pk=row.column_id), [line.pk])
    audit.record(by, f"Sent the score for “{row.column.assignment}” to the LMS again.", subject=line)
