from datetime import timedelta
from typing import Any

from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.utils import timezone

from gradebank.celery import sweep
from gradebank.operations.models import Heartbeat, RateCount
from gradebank.operations.monitoring.heartbeats import beat

_AT_ONCE = 500


@sweep
def keep_house() -> None:
    """Note that sweeps are getting through, and forget what has ended."""
    beat(Heartbeat.Kind.SWEEP)
    now = timezone.now()
    _forget(Heartbeat.objects.filter(seen_at__lt=now - timedelta(days=1)))
    _forget(RateCount.objects.filter(since__lt=now - timedelta(hours=1)))
    _forget(Session.objects.filter(expire_date__lt=now))


def _forget(over: QuerySet[Any]) -> None:
    if keys := list(over.values_list("pk", flat=True)[:_AT_ONCE]):
        over.filter(pk__in=keys).delete()
