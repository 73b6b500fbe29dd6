"""Unmarked practice, with fresh numbers."""

from datetime import datetime

from gradebank.bank.variants.pools import HeldError, practice_variant
from gradebank.courses.models import Enrolment
from gradebank.coursework.answers.opening import ON_HOLD, issue
from gradebank.coursework.models import Instance, Item
from gradebank.coursework.records.visibility import practice_refusal
from gradebank.web.refusals import RefusedError

MAX_PRACTICE = 200  # sets of numbers, for one student and problem


def start_practice(item: Item, enrolment: Enrolment, now: datetime) -> Instance:
    """Raises RefusedError."""
    if refusal := practice_refusal(item, enrolment, now):
        raise RefusedError(refusal)
    earlier = list(
        item.instances.filter(enrolment=enrolment, is_practice=True).values_list("fingerprint", flat=True)
    )
    if len(earlier) >= MAX_PRACTICE:
        raise RefusedError(f"You have practised this problem {MAX_PRACTICE} times, which is the limit.")
    try:
        variant = practice_variant(enrolment.course_id, item.version, set(earlier))
    except HeldError:
        raise RefusedError(ON_HOLD) from None
    if variant is None:
        raise RefusedError("This problem has no other numbers to practise with.")
    return issue(variant, item, enrolment)
