"""Ask for a draft to be vetted, and do so on a worker."""

import logging
import time
from datetime import timedelta

from django.db import DatabaseError, InterfaceError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from gradebank.bank.authoring.reports import VARIANTS, Stored, failure, report_on
from gradebank.bank.models import Draft, Vetting
from gradebank.celery import sweep, task, wake
from gradebank.problem.schema.faults import Fault

LEASE = timedelta(minutes=2)  # renewed with each report of progress
MOST_CLAIMS = 3
_PROGRESS_SECONDS = 0.5

logger = logging.getLogger(__name__)


class _SupersededError(Exception):
    """Another worker has the run, or a newer run has replaced it."""


def current_vetting(draft: Draft) -> Vetting | None:
    """The run for the draft exactly as it stands."""
    run: Vetting | None = getattr(draft, "vetting", None)
    return run if run and run.digest == draft.digest else None


@transaction.atomic
def request_vetting(draft: Draft, *, at_once: bool = True) -> Vetting:
    """A failed run is made again, as an image may have been added since. A batch waits for `wake_next`."""
    draft = Draft.objects.select_for_update().get(pk=draft.pk)
    run = current_vetting(draft)
    if run is None or (run.finished_at and not run.passed):
        Vetting.objects.filter(draft=draft).delete()
        run = Vetting.objects.create(draft=draft, source=draft.source, digest=draft.digest, wanted=VARIANTS)
        if at_once:
            wake(run_vetting, run.pk)
    return run


def _waiting() -> QuerySet[Vetting]:
    return Vetting.objects.filter(finished_at=None, leased_until__lte=timezone.now())


@sweep
def wake_next() -> None:
    """One at a time and the newest first, so that a large upload holds up neither other work nor an author."""
    if run_id := _waiting().order_by("-pk").values_list("pk", flat=True).first():
        wake(run_vetting, run_id)


@task
def run_vetting(run_id: int) -> None:
    run = _waiting().select_related("draft").filter(pk=run_id).first()
    if run is None:
        return
    unclaimed = _waiting().filter(pk=run_id, claims=run.claims)
    if not unclaimed.update(claims=run.claims + 1, leased_until=timezone.now() + LEASE):
        return
    mine = Vetting.objects.filter(pk=run_id, claims=run.claims + 1)
    try:
        report = _report(run, mine)
    except _SupersededError:
        return
    mine.update(report=report, passed=not report["faults"], finished_at=timezone.now())
    wake_next()


def _report(run: Vetting, mine: QuerySet[Vetting]) -> Stored:
    if run.claims >= MOST_CLAIMS:
        return failure([Fault(1, f"Vetting was cut short {MOST_CLAIMS} times, as its worker stopped.")])
    reported_at = time.monotonic()

    def progress(done: int, wanted: int) -> None:
        nonlocal reported_at
        if time.monotonic() - reported_at >= _PROGRESS_SECONDS:
            reported_at = time.monotonic()
            if not mine.update(done=done, wanted=wanted, leased_until=timezone.now() + LEASE):
                raise _SupersededError

    try:
        return report_on(run.source, run.draft.course_id, progress)
    except (_SupersededError, DatabaseError, InterfaceError):
        raise
    except Exception:  # or the author would watch a progress bar until every claim had lapsed
        logger.exception("Vetting %s failed.", run.pk)
        return failure(
            [
                Fault(
                    1,
                    "Vetting failed because of an error in Gradebank itself. The server's log has the details.",
                )
            ]
        )
