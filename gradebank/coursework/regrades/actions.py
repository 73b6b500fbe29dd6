"""What an instructor does to mend marks: preview a regrade, apply it, undo it, or give everyone a part."""

from collections.abc import Sequence

from django.db import transaction

from gradebank.bank.models import Version
from gradebank.bank.versions import adopt_version
from gradebank.celery import wake
from gradebank.courses import audit
from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments.editing import refuse_held, use_version
from gradebank.coursework.models import Item, Regrade, Stage
from gradebank.coursework.models.regrades import AT_WORK
from gradebank.coursework.regrades.batches import affected, enter
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.coursework.scores.credits import announce, rescore
from gradebank.coursework.scores.moves import Move, record_moves
from gradebank.problem.part import Part
from gradebank.web.refusals import RefusedError

_UNAPPLIED = (Stage.PREVIEWING, Stage.READY, Stage.REFUSED)


def _lock(item: Item) -> Item:
    return Item.objects.select_for_update().get(pk=item.pk)


def _at_stage(regrade: Regrade, *stages: Stage) -> Regrade:
    _lock(regrade.item)
    current = Regrade.objects.select_for_update().filter(pk=regrade.pk, stage__in=stages).first()
    if current is None:
        raise RefusedError("This regrade has changed since you loaded the page, so nothing was done.")
    return current


@transaction.atomic
def preview_regrade(item: Item, version: Version, by: Enrolment) -> Regrade:
    """No mark changes. An earlier preview that was never applied is dropped. Raises RefusedError."""
    item = _lock(item)
    refuse_held([version])
    item.regrades.filter(stage__in=_UNAPPLIED).delete()
    if item.regrades.filter(stage__in=AT_WORK).exists():
        raise RefusedError("A regrade of this problem is running. Wait for it to finish.")
    regrade = item.regrades.create(version=version, version_before=item.version, by=by)
    if not affected(regrade).exists():
        raise RefusedError("Every student who has opened this problem has that version already.")
    wake(run_regrade, regrade.pk)
    return regrade


@transaction.atomic
def discard_regrade(regrade: Regrade) -> None:
    """Raises RefusedError."""
    _at_stage(regrade, *_UNAPPLIED).delete()


@transaction.atomic
def apply_regrade(
    regrade: Regrade, by: Enrolment, *, raises_only: bool = True, moves: Sequence[Move] = ()
) -> None:
    """Students who open the problem from now on get the new version too. Raises RefusedError."""
    regrade = _at_stage(regrade, Stage.READY)
    regrade.raises_only, regrade.by, regrade.version_before = raises_only, by, regrade.item.version
    enter(regrade, Stage.APPLYING)
    if regrade.item.version != regrade.version:
        adopt_version(regrade.version, regrade.item.version)
        use_version(regrade.item, regrade.version, by)
    how = "raising marks only" if raises_only else "raising and lowering marks"
    audit.record(by, f"Regraded {_named(regrade.item)} with version {regrade.version.number}, {how}.")
    record_moves(by, moves)
    wake(run_regrade, regrade.pk)


def is_superseded(regrade: Regrade) -> bool:
    return (
        regrade.item.regrades.filter(pk__gt=regrade.pk)
        .exclude(stage__in=(Stage.UNDONE, *_UNAPPLIED))
        .exists()
    )


@transaction.atomic
def undo_regrade(regrade: Regrade, by: Enrolment, moves: Sequence[Move] = ()) -> None:
    """Answers sent since it was applied are marked against the earlier key. Raises RefusedError."""
    regrade = _at_stage(regrade, Stage.APPLIED)
    item = regrade.item
    item.regrades.filter(stage__in=_UNAPPLIED).delete()
    if is_superseded(regrade):
        raise RefusedError("Undo the later regrade of this problem first.")
    enter(regrade, Stage.UNDOING)
    Item.objects.filter(pk=item.pk, version=regrade.version).update(version=regrade.version_before)
    if item.waived:  # the part's weight may change, for those who never opened the problem too
        announce(item.question.assignment)
    audit.record(by, f"Undid the regrade of {_named(item)} with version {regrade.version.number}.")
    record_moves(by, moves)
    wake(run_regrade, regrade.pk)


@transaction.atomic
def waive_part(item: Item, part: Part, is_waived: bool, by: Enrolment) -> None:
    """Give everyone full credit for a part, or take that back. Overrides stand."""
    item = _lock(item)
    if is_waived == (part.id in item.waived):
        return
    item.waived = sorted(set(item.waived) ^ {part.id})
    if not (item.waived and item.waived_among):
        on_offer = item.question.items.filter(removed_at=None, withdrawn_at=None)
        item.waived_among = list(on_offer.values_list("pk", flat=True)) if item.waived else []
    item.save(update_fields=["waived", "waived_among"])
    change = "Gave everyone full credit" if is_waived else "Withdrew everyone’s full credit"
    audit.record(by, f"{change} for part ({item.version.template.letter_of(part.id)}) of {_named(item)}.")
    rescore(item.question.assignment)


def _named(item: Item) -> str:
    return f"“{item}” in “{item.question.assignment}”"
