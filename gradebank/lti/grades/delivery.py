"""Post some scores at once, and do what each reply calls for."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any

from django.db import connection, transaction
from django.db.models import QuerySet
from django.utils import timezone

from gradebank.lti.connections.back_off import next_try
from gradebank.lti.connections.services import Call, Services
from gradebank.lti.grades import column_upkeep, line_items
from gradebank.lti.grades.grade import Grade
from gradebank.lti.models import Column, Passback, Product
from gradebank.lti.protocol.addresses import extended
from gradebank.lti.protocol.errors import LmsError
from gradebank.lti.protocol.replies import Action, explained, rule_for
from gradebank.lti.protocol.vocabulary import CANVAS, READ_RESULTS, SCORE_TYPE
from gradebank.web.database.plain_sql import update_each

State = Passback.State

LONGEST_WAIT = timedelta(minutes=15)
_TRIES_WHEN_STALE = 4
_SEVERAL = 3  # scores that fail together, for their column to be blamed
_SECOND = timedelta(seconds=1)


@dataclass(frozen=True)
class Delivery:
    row: Passback
    grade: Grade
    may_be_an_attempt: bool = True


Failure = tuple[Delivery, LmsError]


def deliver(services: Services, deliveries: Sequence[Delivery]) -> bool:
    """Whether all arrived. A student and column is in it once at most, so their scores stay in order."""
    calls = [_stamped_call(each, services.registration.product) for each in deliveries]
    # Stored first, so that a retry after a lost reply is later too.
    with one_commit():
        update_each(
            [each.row for each in deliveries], "stamped_at", "given", "maximum", "has_arrived", "differs"
        )
    outcomes = services.call_all(calls)
    failed: dict[Column, list[Failure]] = defaultdict(list)
    taking = set()
    with one_commit():
        for delivery, outcome in zip(deliveries, outcomes, strict=True):
            if isinstance(outcome, LmsError):
                failed[delivery.row.column].append((delivery, outcome))
            else:
                _arrived(delivery)
                taking.add(delivery.row.column)
    for column in taking:
        column_upkeep.note_arrivals(column)
    services.rule_out_the_connection([error for each in failed.values() for _, error in each])
    for column, failures in failed.items():
        if column in taking or not _blame_column(services, column, failures):
            for delivery, error in failures:
                _blame_score(services, delivery, error)
    return not failed


def one_commit() -> AbstractContextManager[None]:
    """For writes that each stand alone. SQLite's commits are slow, and on PostgreSQL two writers could deadlock."""
    return transaction.atomic() if connection.vendor == "sqlite" else nullcontext()


def settle(row: Passback, grade: Grade, **more: object) -> bool:
    """Whether it was, which it is not if its score has changed meanwhile."""
    state = State.WITHHELD if grade.is_withheld else State.SETTLED
    idle = {"due_at": grade.until, "waiting_since": grade.until, "tries": 0, "cause": ""}
    return bool(_as_read(row).update(state=state, **idle, **more))


def retry(row: Passback, cause: str) -> None:
    tries = row.tries + 1
    _as_read(row).update(state=State.RETRYING, due_at=next_try(tries, LONGEST_WAIT), tries=tries, cause=cause)


def hold_for_column(row: Passback, cause: str) -> None:
    _as_read(row).update(state=State.BLOCKED, due_at=None, tries=row.tries, cause=cause)


def _stamped_call(delivery: Delivery, product: str) -> Call:
    row, grade, now = delivery.row, delivery.grade, timezone.now()
    is_first = row.stamped_at is None
    # Moodle compares whole seconds.
    row.stamped_at = max(now, row.stamped_at + _SECOND) if row.stamped_at else now
    row.given, row.maximum, row.has_arrived, row.differs = grade.given, grade.maximum, False, False
    body: dict[str, Any] = {"userId": row.member.sub, "timestamp": _written(row.stamped_at)}
    if grade.is_awaiting:
        body |= {"activityProgress": "Submitted", "gradingProgress": "PendingManual"}
    elif grade.given is None:
        body |= {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
    else:
        body |= {"activityProgress": "Completed", "gradingProgress": "FullyGraded"}
        body |= {"scoreGiven": grade.given, "scoreMaximum": grade.maximum}
    if grade.handed_in_at:
        body["submission"] = {"submittedAt": _written(grade.handed_in_at)}
    if product == Product.CANVAS:
        is_attempt = delivery.may_be_an_attempt and grade.handed_in_at not in (None, row.handed_in_at)
        body[CANVAS + "submission"] = {"new_submission": is_attempt}
        if grade.is_skipped and is_first:
            body[CANVAS + "submission"]["prioritize_non_tool_grade"] = True
    return Call(extended(row.column.url, "/scores"), row.column.usable_scopes, SCORE_TYPE, "POST", body)


def _arrived(delivery: Delivery) -> None:
    row, grade = delivery.row, delivery.grade
    arrival = {"has_arrived": True, "sent_at": timezone.now(), "handed_in_at": grade.handed_in_at}
    if not settle(row, grade, **arrival):
        Passback.objects.filter(pk=row.pk).update(**arrival)


def _blame_column(services: Services, column: Column, failures: list[Failure]) -> bool:
    """Whether the trouble was the column's. None of its scores has arrived this time."""
    error, cause = failures[0][1], ""
    match rule_for(error).action:
        case Action.BLOCK_COLUMN:
            cause = explained(error)
        case Action.RETRY_OR_BLOCK if len(failures) >= _SEVERAL:
            cause = explained(error)
        case Action.RETRY | Action.RETRY_OR_BLOCK:
            column_upkeep.send_last(column)
        case Action.LOOK_FOR_COLUMN if line_items.may_read(column):
            try:
                if line_items.read(services, column) is None:
                    column_upkeep.forget(column)
                    return True
            except LmsError as trouble:
                cause = f"The course may have ended in the LMS, or be closed to Gradebank. {trouble}"
    if cause:
        column_upkeep.block(column, cause)
        for delivery, _ in failures:
            delivery.row.tries += 1  # so that others go first when it reopens
            hold_for_column(delivery.row, cause)
    return bool(cause)


def _blame_score(services: Services, delivery: Delivery, error: LmsError) -> None:
    row = delivery.row
    match rule_for(error).action:
        case Action.RETRY | Action.RETRY_OR_BLOCK | Action.BLOCK_COLUMN:
            retry(row, explained(error))
        case Action.RETRY_AS_REGRADE if delivery.may_be_an_attempt:
            deliver(services, [replace(delivery, may_be_an_attempt=False)])
        case Action.COMPARE if _lms_holds(services, delivery):
            _arrived(delivery)
        case Action.COMPARE if row.tries < _TRIES_WHEN_STALE:
            retry(row, explained(error))
        case _:
            _as_read(row).update(state=State.REFUSED, due_at=None, cause=explained(error))


def _lms_holds(services: Services, delivery: Delivery) -> bool:
    column, sub = delivery.row.column, delivery.row.member.sub
    if READ_RESULTS not in column.usable_scopes:
        return False
    try:
        return line_items.agrees(
            delivery.grade.share, line_items.results(services, column, user_id=sub).get(sub)
        )
    except LmsError:
        return False


def _as_read(row: Passback) -> QuerySet[Passback]:
    """Unless its score has changed meanwhile."""
    return Passback.objects.filter(pk=row.pk, revision=row.revision)


def _written(moment: datetime) -> str:
    return moment.isoformat(timespec="milliseconds")
