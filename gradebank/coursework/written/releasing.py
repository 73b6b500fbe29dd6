"""A mark counts, and is shown, only once it is written to its submission."""

from django.db import transaction
from django.db.models import Q, QuerySet
from django.template.defaultfilters import pluralize

from gradebank.courses import audit
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Assignment, Instance, Marking
from gradebank.coursework.records.locks import lock_instances
from gradebank.coursework.records.work import works_of
from gradebank.coursework.scores.credits import announce, store_credits
from gradebank.coursework.written.feedback import share_of
from gradebank.coursework.written.piles import piles_of
from gradebank.kinds.verdict import Shares, Status
from gradebank.web.database.plain_sql import update_each
from gradebank.web.refusals import RefusedError


@transaction.atomic
def release(assignment: Assignment, by: Enrolment) -> None:
    """All that is marked, together. What is marked later waits for the next release. Raises RefusedError."""
    lock_work_on(assignment)
    ready = [script.submission for pile in piles_of(assignment) for script in pile.unreleased]
    if not ready:
        raise RefusedError("There are no marks waiting to be released.")
    write_marks(Marking.objects.filter(submission__in=ready), assignment)
    audit.record(
        by, f"Released {len(ready):,} mark{pluralize(len(ready))} for written work in “{assignment}”."
    )


def lock_work_on(assignment: Assignment) -> None:
    """A marker holds the lock of the work that they are saving, so nothing is marked until the transaction ends."""
    lock_instances(Instance.objects.filter(item__question__assignment=assignment, is_practice=False))


def write_marks(markings: QuerySet[Marking], assignment: Assignment) -> bool:
    """Whether any changed. The caller holds their instances' locks."""
    changed = []
    for marking in markings.select_related("submission").defer("submission__text").prefetch_related("items"):
        submission, shares = marking.submission, str(Shares(share_of(marking)))
        if (submission.status, submission.shares) != (Status.MARKED, shares):
            submission.status, submission.shares, submission.message = Status.MARKED.value, shares, ""
            changed.append(submission)
    update_each(changed, "status", "shares", "message")
    # Not left stale for a worker, as a preview rolls these marks back before it works out what is stale.
    ids = {each.instance_id for each in changed}
    continued = Instance.objects.filter(pk__in=ids).values("continued_by")
    works = works_of(Instance.objects.marked().filter(Q(pk__in=ids) | Q(pk__in=continued)))
    if works:
        store_credits(works)
        announce(assignment, {each.enrolment.pk for each in works})
    return bool(changed)
