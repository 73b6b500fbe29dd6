"""Mark a student's answers and store them. They are stored in one transaction, or not at all."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime

from django.db import connection

from gradebank.courses.models import Enrolment
from gradebank.coursework.answers.second_looks import due_a_second_look
from gradebank.coursework.models import Submission
from gradebank.coursework.records.locks import lock_work, transaction_in_turn
from gradebank.coursework.records.marks import columns_of
from gradebank.coursework.records.terms import terms_for
from gradebank.coursework.records.visibility import StudentView
from gradebank.coursework.records.work import Work, own_row
from gradebank.coursework.scores.credits import announce, store_credits
from gradebank.grading.marking import mark, marker_for
from gradebank.grading.own_values import open_to_own_values, own_values_for
from gradebank.kinds.marker import AnyMarker
from gradebank.kinds.verdict import Status, Verdict
from gradebank.problem.part import Part
from gradebank.problem.template import Template
from gradebank.units import MAX_ANSWER_LENGTH
from gradebank.web.database.plain_sql import INSTANCE, insert_each
from gradebank.web.refusals import RefusedError
from gradebank.web.serving import tallies
from gradebank.working.lines import MOST_CHARACTERS

Typed = Callable[[Part], str]
Used = Callable[[Template], Mapping[str, str]]


@dataclass(frozen=True)
class Receipt:
    view: StudentView
    stored: list[Submission] = field(default_factory=list)
    refused: dict[str, str] = field(default_factory=dict)  # parts with no attempts left, and what was typed


def submit(
    instance_id: int,
    enrolment: Enrolment,
    typed: Typed,
    received_at: datetime,
    used: Used = lambda _: {},
    working: str = "",
) -> Receipt:
    """`typed` gives the text for each part; a blank is left out. `used` gives their own property values.
    `working` is their pad, which is kept with each answer.

    Raises RefusedError, or Instance.DoesNotExist if the instance is someone else's.
    """
    receipt, seen = None, None
    if not connection.features.has_select_for_update:
        # SQLite's one lock holds up every other student, so the slow part is done before taking it.
        seen = own_row(instance_id, enrolment)
        receipt = _mark(Work.of(INSTANCE.build(seen), enrolment), typed, used, received_at)
    with transaction_in_turn():
        # Another tab or the staff may have got in between.
        if not (receipt and own_row(instance_id, enrolment) == seen and _has_same_terms(receipt.view.work)):
            receipt = _mark(lock_work(instance_id, enrolment), typed, used, received_at)
        _store(receipt, working)
    return receipt


def submit_saved(
    work: Work, typed: Mapping[str, str], used: Mapping[str, str], saved_at: datetime, working: str = ""
) -> None:
    """Answers that an exam has taken already, so nothing refuses them. The caller holds the instance's lock."""
    own_values = {name: text for name in open_to_own_values(work.template) if (text := used.get(name))}
    _store(
        _mark_each(StudentView(work, saved_at), lambda part: typed.get(part.id, ""), lambda _: own_values),
        working,
    )


def _has_same_terms(work: Work) -> bool:
    """The instance's row says whether there is an extension, but not what it gives."""
    is_usual = not (work.terms.is_extended or work.is_exam)
    return is_usual or work.terms == terms_for(work.assignment, work.enrolment)


def _mark(work: Work, typed: Typed, used: Used, received_at: datetime) -> Receipt:
    if (view := StudentView(work, received_at)).refusal:
        raise RefusedError(view.refusal)
    return _mark_each(view, typed, used)


def _mark_each(view: StudentView, typed: Typed, used: Used) -> Receipt:
    receipt, work, start = Receipt(view), view.work, time.perf_counter()
    own_values = {name: storable(text, MAX_ANSWER_LENGTH) for name, text in used(work.template).items()}
    for part in work.template.parts:
        marker, text = marker_for(part, work.variant), typed(part)
        kept, earlier = storable(text, marker.max_length), work.answers_to(part)
        # The same text again is a double click, a reload, or a box that was left as it stood.
        if text.strip() and not (earlier and earlier[-1].text == kept):
            if view.may_answer(part):
                _add_answer(receipt, marker, text, own_values)
            else:
                receipt.refused[part.id] = kept
        elif text.strip() and _has_other_values(view, marker, own_values):
            _add_answer(receipt, marker, text, own_values)
        if standing := due_a_second_look(view, marker):
            _add_answer(receipt, marker, standing.text, standing.own_values)
    tallies.observe(time.perf_counter() - start, "marking_seconds")
    return receipt


def _has_other_values(view: StudentView, marker: AnyMarker, own_values: Mapping[str, str]) -> bool:
    """Whether an answer that stands is to be marked again, as the property values behind it have changed."""
    part, latest = marker.part, view.work.answers_to(marker.part)[-1]
    # While marks are hidden, right and wrong answers must be treated alike.
    is_settled = view.shows_marks and latest.status in (Status.CORRECT, Status.CARRIED)
    has_changed = _bearing_on(marker, own_values) != _bearing_on(marker, latest.own_values)
    return has_changed and not is_settled and view.may_answer(part)


def _bearing_on(marker: AnyMarker, own_values: Mapping[str, str]) -> dict[str, str]:
    return own_values_for(marker.part, marker.variant.template, own_values) if marker.carries else {}


def _has_given_no_values(work: Work, marker: AnyMarker) -> bool:
    """Then giving some is free. Trying one set after another is not, as that could find the key."""
    return not any(
        _bearing_on(marker, each.own_values)
        for each in work.answers_to(marker.part)
        if each.status != Status.INVALID
    )


def _add_answer(receipt: Receipt, marker: AnyMarker, typed: str, own_values: Mapping[str, str]) -> None:
    view = receipt.view
    work, part, text = view.work, marker.part, storable(typed, marker.max_length)
    verdict, used = mark(work.variant, part, typed, work.latest_marks, own_values), work.attempts_used(part)
    same = [each for each in work.counted_answers_to(part) if _repeats(text, verdict, each, marker)]
    is_repeat = bool(same) and (
        _has_given_no_values(work, marker)
        or any(_bearing_on(marker, each.own_values) == _bearing_on(marker, own_values) for each in same)
    )
    is_free = verdict.status == Status.INVALID or is_repeat or view.may_change(part)
    submission = Submission(
        instance=work.instance,
        part=part.id,
        text=text,
        own_values=dict(own_values),
        decimal_mark=work.variant.decimal_mark,
        received_at=view.now,
        attempt=None if is_free else used + 1,
        attempts_allowed=work.attempts_allowed(part),
        rule=view.rule_for(part).value,
        worth=str(work.worth_after(part, max(used - 1, 0)) if is_repeat else view.at_stake(part)),
        **columns_of(verdict),
    )
    work.submissions.append(submission)
    receipt.stored.append(submission)


def _store(receipt: Receipt, working: str) -> None:
    work = receipt.view.work
    if working.strip() and receipt.view.has_pad:
        for each in receipt.stored:
            each.working = storable(working, MOST_CHARACTERS)
    if receipt.stored:
        insert_each(receipt.stored)
        if store_credits([work]) and not work.is_unmarked:
            announce(work.assignment, [work.enrolment.pk])


def _repeats(text: str, verdict: Verdict, other: Submission, marker: AnyMarker) -> bool:
    if other.text == text:
        return True
    if verdict.value is not None:
        return verdict.value == other.value
    return marker.reading_identifies and other.read_as == verdict.read_as


def storable(text: str, limit: int) -> str:
    """No database holds a NUL or half a character. Text over the limit is kept just far enough to show that."""
    return text[: limit + 1].replace("\0", "\ufffd").encode(errors="replace").decode()
