"""An answer that was shown is spent. Work that reopens after that goes on with new numbers, and keeps its credit."""

from contextlib import suppress
from datetime import datetime
from functools import partial

from django.db.models import Q

from gradebank.bank.models import PooledVariant
from gradebank.bank.variants.pools import HeldError, claim
from gradebank.coursework.answers.opening import ON_HOLD, issue, open_problem
from gradebank.coursework.models import Instance, PartOverride
from gradebank.coursework.records.locks import lock_work
from gradebank.coursework.records.visibility import StudentView, note_key_seen
from gradebank.coursework.records.work import Work
from gradebank.coursework.scores.credits import announce, store_credits
from gradebank.grading.marking import marker_for
from gradebank.problem.part import Part
from gradebank.problem.variant import Variant
from gradebank.web.refusals import RefusedError

_OVERRIDE_COLUMNS = ("part", "percent", "is_final", "reason", "by_id", "at")


def note_solution_seen(view: StudentView) -> None:
    """A practice solution has the formulas and choices of the marked problem, so it counts for that."""
    instance, student = view.work.instance, view.work.enrolment
    if not student.is_staff:
        with suppress(RefusedError):  # they practise a problem that is not theirs
            note_key_seen(
                open_problem(instance.item, student, view.now) if instance.is_practice else instance, view.now
            )


def note_picks_practised(view: StudentView) -> None:
    """Practice takes any number of tries, so it gives away a pick that is right whatever the numbers."""
    work = view.work
    if work.instance.is_practice and any(
        work.is_right(part)
        and marker_for(part, work.variant).is_wholly_picked
        and not _inputs(part, work.variant)
        for part in work.template.parts
    ):
        note_solution_seen(view)


def continue_with_new_numbers(work: Work, now: datetime) -> Instance:
    """Raises RefusedError."""
    version, go_on = work.instance.item.version, partial(_continue, work, now)
    try:
        return claim(work.enrolment.course_id, version, go_on, unlike=work.instance.fingerprint)
    except HeldError:
        raise RefusedError(ON_HOLD) from None
    except _AlreadyContinuedError:  # by another tab; this claim was rolled back
        return open_problem(work.instance.item, work.enrolment, now)


class _AlreadyContinuedError(Exception):
    pass


def _continue(opened: Work, now: datetime, numbers: PooledVariant) -> Instance:
    old = lock_work(opened.instance.pk, opened.enrolment)
    if not old.needs_new_numbers(now):
        raise _AlreadyContinuedError
    Instance.objects.filter(pk=old.instance.pk).update(retired_at=now)
    new = issue(numbers, old.instance.item, old.enrolment)
    Instance.objects.filter(Q(pk=old.instance.pk) | Q(continued_by=old.instance)).update(continued_by=new)
    variant = new.variant(old.variant.decimal_mark)
    new.is_continuation = True
    new.spent_parts = [part.id for part in variant.template.parts if _is_spent(part, variant, old.variant)]
    new.kept_versions = sorted(
        {*old.instance.kept_versions, old.instance.standing_version.pk} - {new.version_id}
    )
    new.save(update_fields=["is_continuation", "spent_parts", "kept_versions"])
    PartOverride.objects.bulk_create(
        PartOverride(instance=new, **{name: getattr(each, name) for name in _OVERRIDE_COLUMNS})
        for each in old.standing_overrides.values()
    )
    store_credits([Work.load(new, old.enrolment)])
    announce(old.assignment, [old.enrolment.pk])
    return new


def _is_spent(part: Part, variant: Variant, seen: Variant) -> bool:
    """Whether the key that was seen still answers it, as with a formula."""
    shown = next((each for each in seen.template.parts if each.id == part.id), None)
    if shown is None or part.is_marked_by_hand:  # its marker is told that the solution was seen
        return False
    marker = marker_for(part, variant)
    if marker.is_wholly_picked:
        # To close it only when its key happens to be the same would tell the key.
        return all(variant.givens[name] == seen.givens.get(name) for name in _inputs(part, variant))
    return marker.key_text() == marker_for(shown, seen).key_text()


def _inputs(part: Part, variant: Variant) -> set[str]:
    return variant.givens.keys() & variant.template.graph.upstream(part.reads)
