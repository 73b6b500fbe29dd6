"""What the staff change for one student or section. Each change leaves an entry in the audit trail."""

from collections.abc import Sequence
from copy import copy
from decimal import Decimal
from fractions import Fraction

from django.db import transaction
from django.utils import timezone

from gradebank.courses import audit
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Assignment, Extension, Instance, PartOverride, ScoreOverride
from gradebank.coursework.records.locks import lock_work
from gradebank.coursework.scores.credits import announce, rescore, store_credits
from gradebank.coursework.scoring import NOTHING, part_credits
from gradebank.web.refusals import RefusedError
from gradebank.web.templatetags.display import points as as_points
from gradebank.web.templatetags.display import when


@transaction.atomic
def override_part(
    instance: Instance,
    part: str,
    percent: Decimal | None,
    reason: str,
    by: Enrolment,
    seen: int | None = None,
) -> None:
    """With no percent, the part goes back to its marks. It takes no late penalty. Raises RefusedError."""
    work = lock_work(instance.pk, instance.enrolment)
    if work.instance.retired_at:
        raise RefusedError(
            "This student has been given new numbers, so credit on the old ones would not count."
        )
    _refuse_if_newer([each for each in work.overrides if each.part == part], seen, reason)
    earned = part_credits(work.tries, {}, work.rules).get(part, NOTHING)
    is_final = percent is not None and Fraction(percent) / 100 < earned
    work.overrides.append(
        PartOverride.objects.create(
            instance=instance, part=part, percent=percent, is_final=is_final, reason=reason, by=by
        )
    )
    store_credits([work])
    change = "Withdrew the override of" if percent is None else f"Gave {as_points(percent)}% for"
    action = (
        f"{change} part ({work.template.letter_of(part)}) of “{work.template.title}” in “{work.assignment}”."
    )
    audit.record(by, action, subject=work.enrolment, reason=reason)
    announce(work.assignment, [work.enrolment.pk])


@transaction.atomic
def override_score(
    assignment: Assignment,
    student: Enrolment,
    points: Decimal | None,
    reason: str,
    by: Enrolment,
    seen: int | None = None,
) -> None:
    """Raises RefusedError."""
    Enrolment.objects.select_for_update().get(pk=student.pk)
    _refuse_if_newer(list(assignment.overrides.filter(enrolment=student)), seen, reason)
    ScoreOverride.objects.create(
        assignment=assignment, enrolment=student, points=points, reason=reason, by=by
    )
    change = (
        "Withdrew the override of the score" if points is None else f"Set the score to {as_points(points)}"
    )
    audit.record(by, f"{change} for “{assignment}”.", subject=student, reason=reason)
    announce(assignment, [student.pk])


@transaction.atomic
def excuse(
    assignment: Assignment, student: Enrolment, reason: str, by: Enrolment, seen: int | None = None
) -> None:
    """It is an override, so setting the score or withdrawing that ends it. Raises RefusedError."""
    Enrolment.objects.select_for_update().get(pk=student.pk)
    _refuse_if_newer(list(assignment.overrides.filter(enrolment=student)), seen, reason)
    assignment.overrides.create(enrolment=student, is_excused=True, reason=reason, by=by)
    audit.record(by, f"Excused from “{assignment}”.", subject=student, reason=reason)
    announce(assignment, [student.pk])


def _refuse_if_newer(
    overrides: Sequence[PartOverride | ScoreOverride], seen: int | None, reason: str
) -> None:
    """`seen` is the id of the latest that the person's page showed, or 0."""
    if seen is not None and overrides and (latest := overrides[-1]).pk > seen:
        raise RefusedError(
            f"Nothing was changed. {latest.by or 'Someone'} changed this since you opened the page. "
            f"Look at what they set, and set it again if you still want to. You wrote: {reason}"
        )


@transaction.atomic
def give_new_numbers(instance: Instance, reason: str, by: Enrolment) -> None:
    """The student starts the problem afresh. The old work is kept, and no longer counts. Raises RefusedError."""
    work = lock_work(instance.pk, instance.enrolment)
    if work.instance.retired_at or work.instance.is_practice:
        raise RefusedError("These numbers no longer count.")
    if not work.is_unmarked and work.terms.has_closed(timezone.now()):
        remedy = "Add time on the Live page" if work.is_exam else "An instructor can grant an extension"
        raise RefusedError(
            "Nothing was changed. It has closed for this student, so they could not answer new numbers. "
            f"{remedy} first."
        )
    Instance.objects.filter(pk=instance.pk).update(retired_at=timezone.now())
    action = f"Gave new numbers for “{work.template.title}” in “{work.assignment}”."
    audit.record(by, action, subject=work.enrolment, reason=reason)
    announce(work.assignment, [work.enrolment.pk])


def restart_own_view(instance: Instance) -> None:
    """For a member of staff who is trying the student's view."""
    assert instance.enrolment.is_staff
    instance.delete()


@transaction.atomic
def grant_extension(asked: Extension, reason: str, by: Enrolment, seen: int | None = None) -> Extension:
    """What it leaves blank stays as the same student or section already has it. Raises RefusedError.

    `seen` is the id of the latest extension that the person's page showed, or 0.
    """
    assignment, extension = asked.assignment, copy(asked)
    Assignment.objects.select_for_update().get(pk=assignment.pk)
    for earlier in assignment.extensions.filter(enrolment=extension.enrolment, section=extension.section):
        if seen is not None and earlier.pk > seen:
            raise RefusedError(
                "They were given an extension since you opened this page, and it is now in the list. "
                "Grant yours again to replace it."
            )
        for gain in ("opens_at", "due_at", "closes_at", "extra_attempts"):
            setattr(extension, gain, getattr(extension, gain) or getattr(earlier, gain))
        earlier.delete()
    if extension.opens_at and extension.due_at and extension.due_at < extension.opens_at:
        raise RefusedError("It would close before their sitting opens. Give an opening time too.")
    extension.is_early = opens_early(assignment, extension)
    extension.save()
    with timezone.override(assignment.course.zone):
        gains = [
            extension.opens_at and f"opens {when(extension.opens_at)}",
            extension.due_at and f"due {when(extension.due_at)}",
            extension.closes_at and f"closes {when(extension.closes_at)}",
            extension.extra_attempts and f"extra attempts: {extension.extra_attempts}",
        ]
    summary = "; ".join(str(gain) for gain in gains if gain)
    _after_extension(extension, f"Extended “{assignment}”{_whose(extension)} ({summary}).", reason, by)
    return extension


def opens_early(exam: Assignment, extension: Extension) -> bool:
    return bool(exam.is_exam and extension.opens_at and exam.opens_at and extension.opens_at < exam.opens_at)


@transaction.atomic
def withdraw_extension(extension: Extension, by: Enrolment) -> None:
    Extension.objects.filter(pk=extension.pk).delete()
    _after_extension(
        extension, f"Withdrew the extension of “{extension.assignment}”{_whose(extension)}.", "", by
    )


def _whose(extension: Extension) -> str:
    return f" for the section {extension.section}" if extension.section else ""


def _after_extension(extension: Extension, action: str, reason: str, by: Enrolment) -> None:
    audit.record(by, action, subject=extension.enrolment, reason=reason)
    students = Enrolment.objects.filter(pk=extension.enrolment_id or 0)
    rescore(extension.assignment, extension.section.enrolments.all() if extension.section else students)
