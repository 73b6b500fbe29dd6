"""What is waiting, held or failed across the whole site."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.db.models import Count, Min, QuerySet
from django.utils import timezone

from gradebank.accounts.mail import ADVICE
from gradebank.accounts.models import AccountLink
from gradebank.bank.models import Hold, Pool, Reservation, Vetting
from gradebank.courses.models import CourseLink
from gradebank.coursework.models import Item, Regrade
from gradebank.coursework.models.regrades import AT_WORK
from gradebank.lti.grades.status import PassbackStatus

LATE_AFTER = timedelta(minutes=10)


@dataclass(frozen=True)
class Queue:
    label: str  # in the metrics
    name: str
    waiting: int
    age: timedelta | None = None  # of the oldest
    failing: int = 0

    @property
    def is_late(self) -> bool:
        return self.age is not None and self.age > LATE_AFTER


def queues(passbacks: PassbackStatus) -> list[Queue]:
    return [
        _queue("pools", "Pools of variants to fill", Pool.objects.exclude(short_since=None), "short_since"),
        _queue("regrades", "Regrades", Regrade.objects.filter(stage__in=AT_WORK), "changed_at"),
        _queue("vetting", "Drafts to vet", Vetting.objects.filter(finished_at=None), "requested_at"),
        _queue(
            "paper", "Problems for paper sheets", Reservation.objects.filter(key__isnull=True), "requested_at"
        ),
        _mail(),
        Queue("lms", "Scores for an LMS", passbacks.waiting, passbacks.waiting_age, passbacks.failed),
    ]


def _queue(label: str, name: str, rows: QuerySet[Any], since: str) -> Queue:
    found = rows.aggregate(waiting=Count("pk"), first=Min(since))
    return Queue(
        label, name, found["waiting"], found["first"] and max(timezone.now() - found["first"], timedelta())
    )


def _unsent_mail() -> list[QuerySet[Any]]:
    return [
        model.objects.filter(mail_due_at__isnull=False, expires_at__gt=timezone.now())
        for model in (AccountLink, CourseLink)
    ]


def mail_troubles() -> list[str]:
    kinds = {kind for links in _unsent_mail() for kind in links.values_list("mail_error", flat=True)}
    return [advice for kind, advice in ADVICE.items() if kind in kinds]


def _mail() -> Queue:
    unsent = _unsent_mail()
    both = [_queue("", "", links.filter(mail_failures=0), "mail_due_at") for links in unsent]
    # A failure moves a message's time to its next try, so it is counted as failing instead.
    age = max((each.age for each in both if each.age), default=None)
    failing = sum(links.filter(mail_failures__gt=0).count() for links in unsent)
    return Queue("mail", "Mail", sum(each.waiting for each in both), age, failing)


def held_problems() -> QuerySet[Hold]:
    """Those that still matter: the latest of a problem, or a version that an assignment gives out."""
    in_use = Item.objects.filter(removed_at=None).values("version")
    holds = Hold.objects.select_related("version__problem__course").defer("version__source", "version__words")
    latest = holds.filter(version__in=Hold.objects.values("version__problem__latest"))
    return (holds.filter(version__in=in_use) | latest).order_by("-found_at")
