"""Copy problems to another course, and offer them to the site's other instructors."""

import re
from collections import Counter
from collections.abc import Sequence
from copy import copy
from enum import StrEnum

from django.db import transaction
from django.db.models import Q, QuerySet

from gradebank.accounts.models import User
from gradebank.bank.authoring.drafts import open_drafts
from gradebank.bank.authoring.ids import free_id, with_id
from gradebank.bank.authoring.images import MAX_IMAGES, copy_images
from gradebank.bank.copying import append_copy
from gradebank.bank.models import Hold, Offer, Problem, Version
from gradebank.bank.templates import digest_of
from gradebank.courses import audit
from gradebank.courses.models import Enrolment, Role
from gradebank.courses.setup import lock_course
from gradebank.web.refusals import RefusedError

_CREDIT = re.compile(r"^# Written by (.+), and shared on this site\.$", re.MULTILINE)


class Outcome(StrEnum):
    COPIED = "copied"
    UPDATED = "brought up to date"
    THERE = "already there"


def teaching(user: User) -> QuerySet[Enrolment]:
    return Enrolment.objects.active().filter(user=user, role=Role.INSTRUCTOR)


def offers_for(user: User) -> QuerySet[Offer]:
    """None from a course that has, or had, them on its roster as a student."""
    if not teaching(user).exists():
        return Offer.objects.none()
    is_them = Q(user=user) | Q(email__iexact=user.email) if user.email else Q(user=user)
    studied = Enrolment.objects.filter(is_them, role=Role.STUDENT).values("course_id")
    return Offer.objects.exclude(problem__course__in=studied).filter(problem__latest__hold__isnull=True)


def offers_in(member: Enrolment) -> QuerySet[Offer]:
    """Those that an instructor finds in this course's bank."""
    if not (member.user and member.is_instructor):
        return Offer.objects.none()
    return (
        offers_for(member.user).exclude(problem__course_id=member.course_id).select_related("problem__latest")
    )


@transaction.atomic
def offer_problems(problems: Sequence[Problem], by: Enrolment) -> None:
    """Raises RefusedError."""
    for problem in problems:
        version = _sound(problem)
        if credit := _CREDIT.search(version.source):
            raise RefusedError(
                f"“{version.title}” is a copy of a problem by {credit[1]}, who decides whether to offer it."
            )
        first = problem.versions.exclude(author=None).order_by("number").first()
        author = first.author if first and first.author else by
        if Offer.objects.get_or_create(problem=problem, defaults={"author": author.name})[1]:
            audit.record(by, f"Offered the problem “{version.title}” to the site’s other instructors.")


@transaction.atomic
def withdraw_offers(problems: Sequence[Problem], by: Enrolment) -> None:
    """Copies that were taken stay where they are."""
    for problem in problems:
        if Offer.objects.filter(problem=problem).delete()[0] and problem.latest:
            audit.record(by, f"Withdrew the offer of the problem “{problem.latest.title}”.")


@transaction.atomic
def copy_to(problems: Sequence[Problem], to: Enrolment) -> Counter[Outcome]:
    """`to` is the instructor's place in the other course. All or none. Raises RefusedError."""
    lock_course(to.course_id)
    return Counter(_copy(problem, to)[1] for problem in problems)


@transaction.atomic
def take(offer: Offer, by: Enrolment) -> tuple[Problem, Outcome]:
    """Raises RefusedError."""
    lock_course(by.course_id)
    staff = Enrolment.objects.staff().filter(course_id=by.course_id).exclude(user=None).values("user")
    if Enrolment.objects.students().filter(course__problems=offer.problem, user__in=staff).exists():
        raise RefusedError(
            "One of this course’s staff is a student in the course that offers this problem, and would see its key. "
            "Copy it into a course where they are not on the staff."
        )
    credit = f"# Written by {' '.join(offer.author.split())}, and shared on this site.\n"
    return _copy(offer.problem, by, credit)


def _sound(problem: Problem) -> Version:
    assert problem.latest
    if Hold.objects.filter(version=problem.latest).exists():
        raise RefusedError(f"“{problem.latest.title}” is on hold because of a fault. Correct it first.")
    return problem.latest


def _copy(original: Problem, to: Enrolment, credit: str = "") -> tuple[Problem, Outcome]:
    """An earlier copy that nobody has changed gets a new version. Any other problem of this id is left alone."""
    version = _sound(original)

    def as_copied(source: str, slug: str) -> str:
        source = source if slug == original.slug else with_id(source, original.slug, slug)
        return f"{source.removesuffix(chr(10))}\n{credit}" if credit else source

    problems, sources = to.course.problems, list(original.versions.values_list("source", flat=True))
    earlier = None
    for each in problems.filter(slug__startswith=original.slug[:54], latest__isnull=False).select_related(
        "latest"
    ):
        if each.versions.filter(digest=digest_of(as_copied(version.source, each.slug))).exists():
            return each, Outcome.THERE
        if each.latest and each.latest.digest in {digest_of(as_copied(text, each.slug)) for text in sources}:
            earlier = each
    taken = {
        *problems.values_list("slug", flat=True),
        *open_drafts(to.course_id).values_list("slug", flat=True),
    }
    problem = earlier or problems.create(slug=free_id(original.slug, taken))
    copy_images(version, to.course_id)
    if to.course.images.count() > MAX_IMAGES:
        raise RefusedError(f"{to.course} would have over {MAX_IMAGES:,} images. Delete some that are unused.")
    content = copy(version)
    content.source = as_copied(version.source, problem.slug)
    content.digest = digest_of(content.source)
    append_copy(problem, content)
    audit.record(to, f"Copied the problem “{version.title}” from another course.")
    return problem, Outcome.UPDATED if earlier else Outcome.COPIED
