"""A student asks about a part or its mark, and the staff reply."""

from decimal import Decimal

from django.db import transaction
from django.utils import timezone

from gradebank.courses import audit
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Appeal
from gradebank.coursework.records.work import Work
from gradebank.coursework.scores.adjustments import override_part
from gradebank.problem.part import Part
from gradebank.web.refusals import RefusedError

MAX_MESSAGE = 2000
MAX_APPEALS = 10  # of one part


@transaction.atomic
def appeal(work: Work, part: Part, message: str) -> None:
    """Sending it twice adds one. Raises RefusedError."""
    if work.enrolment.is_staff:
        raise RefusedError("A student’s question would arrive under Queries. Yours is not sent.")
    if work.is_unmarked or (work.is_exam and not work.answers_to(part)):
        raise RefusedError("There is no mark here to question.")
    if work.instance.is_set_aside:
        raise RefusedError("You have new numbers for this problem, so this mark no longer counts.")
    appeals = work.instance.appeals.filter(part=part.id)
    if appeals.count() >= MAX_APPEALS:
        raise RefusedError("You have asked about this part many times. Please speak to the course staff.")
    standing, is_new = appeals.get_or_create(
        instance=work.instance, part=part.id, replied_at=None, defaults={"message": message}
    )
    if not is_new and standing.message != message:
        raise RefusedError("You have asked about this part already. Wait for the reply, then write again.")


@transaction.atomic
def reply_to(
    asked: Appeal, reply: str, percent: Decimal | None, by: Enrolment, seen: int | None = None
) -> None:
    """A percent sets the part's credit too. Raises RefusedError if a colleague replied first."""
    waiting = Appeal.objects.filter(pk=asked.pk, replied_at=None)
    if not waiting.update(reply=reply, replied_by=by, replied_at=timezone.now()):
        raise RefusedError("This query has been answered already.")
    action = f"Replied to a query about “{asked.instance.version.title}”."
    audit.record(by, action, subject=asked.instance.enrolment)
    if percent is not None:
        override_part(asked.instance, asked.part, percent, reply, by, seen)
