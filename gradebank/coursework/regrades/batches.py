"""A worker's part in a regrade. Each batch is one short transaction, so a killed worker loses nothing."""

from collections.abc import Sequence

from django.db.models import Q
from django.utils import timezone

from gradebank.coursework.models import Instance, Regrade, Reworking, Stage
from gradebank.coursework.models.work import InstanceQuerySet
from gradebank.coursework.records.locks import lock_instances, transaction_in_turn
from gradebank.coursework.records.work import Work, works_of
from gradebank.coursework.regrades.remarking import MARK_COLUMNS, apply_to, rework, undo_on
from gradebank.coursework.scores.credits import BATCH, announce, store_credits
from gradebank.web.database.plain_sql import update_each

_FOLLOWING = {Stage.PREVIEWING: Stage.READY, Stage.APPLYING: Stage.APPLIED, Stage.UNDOING: Stage.UNDONE}


def affected(regrade: Regrade) -> InstanceQuerySet:
    """All that were issued under another version, have been regraded before, or count earlier answers."""
    untouched = Q(version_id=regrade.version_id, reworking=None, is_continuation=False)
    return Instance.objects.marked().filter(item_id=regrade.item_id).exclude(untouched)


def to_rework(regrade: Regrade) -> InstanceQuerySet:
    return affected(regrade).exclude(pk__in=regrade.reworkings.values("instance_id"))


def to_switch(regrade: Regrade) -> InstanceQuerySet:
    """Those that applying has still to move to their new keys, or undoing to move back."""
    if regrade.stage == Stage.UNDOING:
        return Instance.objects.filter(reworking__regrade=regrade)
    reworked = regrade.reworkings.filter(misfit="").values("instance_id")
    return Instance.objects.marked().filter(pk__in=reworked).exclude(reworking__regrade=regrade)


def advance(regrade: Regrade) -> bool:
    """Do one batch. Whether there may be more."""
    if regrade.stage != Stage.UNDOING and (works := works_of(to_rework(regrade).order_by("pk")[:BATCH])):
        # The slow part, with no lock held.
        _store(regrade, [rework(regrade, work) for work in works])
        return True
    with transaction_in_turn():
        if not _lock(regrade):
            return False
        if regrade.stage != Stage.PREVIEWING and _switch_batch(regrade):
            return True
        enter(regrade, _FOLLOWING[Stage(regrade.stage)])
    return False


def enter(regrade: Regrade, stage: Stage) -> None:
    regrade.stage, regrade.changed_at = stage, timezone.now()
    regrade.save()


def reworkings_of(regrade: Regrade, works: Sequence[Work]) -> dict[int, Reworking]:
    """By their instances' ids."""
    return {
        each.instance_id: each
        for each in regrade.reworkings.filter(instance__in=[w.instance.pk for w in works])
    }


def _lock(regrade: Regrade) -> bool:
    """False if it was discarded, or another worker has moved it on."""
    return bool(
        Regrade.objects.select_for_update().filter(pk=regrade.pk, stage=regrade.stage).values_list("pk")
    )


def _store(regrade: Regrade, reworkings: Sequence[Reworking]) -> None:
    with transaction_in_turn():
        if not _lock(regrade):
            return
        misfit = next((each.misfit for each in reworkings if each.misfit), "")
        if misfit and regrade.stage == Stage.PREVIEWING:
            regrade.refusal = misfit
            regrade.reworkings.all().delete()
            enter(regrade, Stage.REFUSED)
            return
        waiting = to_rework(regrade).filter(pk__in=[each.instance_id for each in reworkings])
        ids = set(waiting.values_list("pk", flat=True))
        Reworking.objects.bulk_create(each for each in reworkings if each.instance_id in ids)


def _switch_batch(regrade: Regrade) -> bool:
    """Under each instance's lock, mark what has arrived since, and move the instance to its other key."""
    waiting = to_switch(regrade)
    batch = Instance.objects.filter(pk__in=list(waiting.order_by("pk").values_list("pk", flat=True)[:BATCH]))
    if not (works := works_of(Instance.objects.filter(pk__in=lock_instances(batch)))):
        return False
    reworkings, changed = reworkings_of(regrade, works), []
    for work in works:
        if regrade.stage == Stage.UNDOING:
            changed += undo_on(work, reworkings[work.instance.pk])
        else:
            changed += apply_to(work, reworkings[work.instance.pk], raises_only=regrade.raises_only)
    update_each(changed, *MARK_COLUMNS)
    update_each(list(reworkings.values()), "other_marks", "marked_to", "kept_versions_before")
    update_each([work.instance for work in works], "reworking", "kept_versions")
    store_credits(works)
    if continuations := [pk for work in works if (pk := work.instance.continued_by_id)]:
        store_credits(
            works_of(
                Instance.objects.filter(pk__in=lock_instances(Instance.objects.filter(pk__in=continuations)))
            )
        )
    announce(works[0].assignment, [work.enrolment.pk for work in works if not work.enrolment.is_staff])
    return True
