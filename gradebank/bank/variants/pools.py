"""Fill a course's pools with vetted variants, and claim from them."""

import logging
import random
from collections.abc import Callable, Iterator
from itertools import islice
from typing import TypeVar

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from gradebank.bank.models import Hold, Pool, PooledVariant, Version
from gradebank.bank.signals import version_held
from gradebank.vetting.confirming import KeyFault
from gradebank.vetting.issuing import NoVariantError, vetted_variants

BATCH = 25
PRACTICE_VARIANTS = 30  # of one version in one course

logger = logging.getLogger(__name__)

T = TypeVar("T")


class HeldError(Exception):
    """The version has a fault, so nobody is given new numbers for it."""


def marked_variants(course_id: int, version: Version) -> QuerySet[PooledVariant]:
    return PooledVariant.objects.filter(course_id=course_id, version=version, is_for_practice=False)


def fill_batch(pool: Pool) -> None:
    short = pool.wanted - marked_variants(pool.course_id, pool.version).count()
    asked = max(0, min(short, BATCH))
    try:
        made = add_variants(pool.course_id, pool.version, asked) if asked else 0
    except HeldError:
        made = 0
    if made < asked or made >= short:
        # Not if more were wanted meanwhile.
        Pool.objects.filter(pk=pool.pk, wanted=pool.wanted).update(short_since=None, is_used_up=made < asked)


def want(course_id: int, version_id: int, count: int) -> bool:
    """Ask for at least this many in all. Gives whether that leaves work for a worker."""
    pool, _ = Pool.objects.get_or_create(course_id=course_id, version_id=version_id)
    raised = Pool.objects.filter(pk=pool.pk, wanted__lt=count).update(
        wanted=count, short_since=timezone.now(), batches=0
    )
    return bool(raised)


def add_variants(course_id: int, version: Version, count: int, *, for_practice: bool = False) -> int:
    """How many were vetted; fewer than asked once the ranges are used up. Raises HeldError."""
    made = [
        PooledVariant(course_id=course_id, is_for_practice=for_practice, **columns)
        for columns in islice(_vetted(course_id, version), count)
    ]
    PooledVariant.objects.bulk_create(made, ignore_conflicts=True)
    return len(made)


def _vetted(course_id: int, version: Version) -> Iterator[dict[str, object]]:
    _refuse_if_held(version)
    template = version.template
    existing = PooledVariant.objects.filter(course_id=course_id, problem_id=version.problem_id)
    taken = set(existing.values_list("fingerprint", flat=True))
    try:
        for vetted in vetted_variants(template, random.Random(), taken):
            draw = vetted.variant.draw
            yield {
                "problem_id": version.problem_id,
                "version": version,
                "fingerprint": draw.fingerprint(template),
                "givens": draw.to_json(template),
                "key": dict(vetted.variant.key),
            }
    except (KeyFault, NoVariantError) as error:
        # A run of rejections says little against a version that has given variants before.
        if isinstance(error, KeyFault) or not taken:
            hold(version, f"Line {error.fault.line}: {error.fault.message}")
            raise HeldError from None


@transaction.atomic
def hold(version: Version, fault: str) -> None:
    record, is_new = Hold.objects.get_or_create(version=version, defaults={"fault": fault})
    if is_new:
        logger.error("Version %s is held, as vetting found a fault in it.", version.pk)
        version_held.send(Hold, hold=record)


def _refuse_if_held(version: Version) -> None:
    if Hold.objects.filter(version=version).exists():
        raise HeldError


def claim(course_id: int, version: Version, use: Callable[[PooledVariant], T], unlike: str = "") -> T:
    """Take a variant that nobody in the course has, and call `use` in the same transaction. Raises HeldError.

    With an empty pool, one is computed here, outside any lock. Only when the ranges are used up is one shared, and
    the one with the fingerprint `unlike` only if there is no other.
    """
    _refuse_if_held(version)
    unclaimed = marked_variants(course_id, version).filter(claims=0).order_by("pk")
    while True:
        # Looked at first, as a transaction on SQLite waits for the write lock even to find nothing.
        if unclaimed.exists():
            with transaction.atomic():
                if free := unclaimed.select_for_update(skip_locked=True).first():
                    return _take(free, use)
        if not add_variants(course_id, version, 1) and not _free_spares(course_id, version):
            break
    with transaction.atomic():
        shared = marked_variants(course_id, version).alias(is_like=Q(fingerprint=unlike))
        variant = shared.order_by("is_like", "claims", "?").select_for_update().first()
        return _take(variant or _carry_over(course_id, version), use)


def _take(variant: PooledVariant, use: Callable[[PooledVariant], T]) -> T:
    PooledVariant.objects.filter(pk=variant.pk).update(claims=F("claims") + 1)
    return use(variant)


def _free_spares(course_id: int, version: Version) -> bool:
    """Give up the unclaimed variants of the problem's other versions, whose numbers this one may need."""
    others = PooledVariant.objects.filter(course_id=course_id, problem_id=version.problem_id).exclude(
        version=version
    )
    return others.filter(claims=0).delete()[0] > 0


def _carry_over(course_id: int, version: Version) -> PooledVariant:
    """Every set of numbers went out under an earlier version, so one is vetted afresh, to be shared."""
    template = version.template
    try:
        variant = next(vetted_variants(template, random.Random())).variant
    except (KeyFault, NoVariantError):
        raise HeldError from None
    fingerprint, givens = variant.draw.fingerprint(template), variant.draw.to_json(template)
    return PooledVariant(version=version, fingerprint=fingerprint, givens=givens, key=dict(variant.key))


def practice_variant(course_id: int, version: Version, seen: set[str]) -> PooledVariant | None:
    """One that nobody in the course is marked on, or ever will be; a new one to this student if there is one."""
    _refuse_if_held(version)
    spare = PooledVariant.objects.filter(course_id=course_id, version=version, is_for_practice=True)
    if spare.count() < PRACTICE_VARIANTS and not spare.exclude(fingerprint__in=seen).exists():
        add_variants(course_id, version, 1, for_practice=True)
    variant = spare.exclude(fingerprint__in=seen).first() or spare.order_by("?").first()
    return _take(variant, lambda taken: taken) if variant else None
