"""Accounts and roster lines for people who come from an LMS. Nobody is ever found by an email address."""

from collections.abc import Sequence
from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from gradebank.accounts.models import User
from gradebank.courses.models import Enrolment, Role
from gradebank.courses.setup import lock_course
from gradebank.lti.grades import outbox
from gradebank.lti.models import FormerMember, Identity, LmsCourse, Member, Registration
from gradebank.lti.protocol.errors import LaunchError
from gradebank.lti.protocol.messages import Person
from gradebank.lti.rosters import roles
from gradebank.web.refusals import RefusedError

_OF_THE_LINE = ("enrolment", "chosen_role", "is_matched")


def user_for(registration: Registration, person: Person) -> User:
    """Raises LaunchError."""
    identities = Identity.objects.select_related("user").filter(registration=registration, sub=person.sub)
    if not (identity := identities.first()):
        try:
            with transaction.atomic():
                user = User.objects.create_user(None, person.shown_name)
                identity = Identity.objects.create(
                    registration=registration, sub=person.sub, user=user, email=person.email
                )
        except IntegrityError:
            identity = identities.get()  # another tab was first
    user = identity.user
    if not user.is_active:
        raise LaunchError("A closed account was turned away.", "Your Gradebank account is closed.", 403)
    if person.email not in ("", identity.email):
        identities.update(email=person.email)
    if user.email is None and person.full_name not in ("", user.name):
        user.name = person.full_name
        user.save(update_fields=["name"])
    return user


@transaction.atomic
def join_accounts(registration: Registration, sub: str, account: User) -> None:
    """For someone who has come from the LMS and has also given the account's password. Raises RefusedError."""
    if account.instructor_may_know_password:
        raise RefusedError(
            "This account’s password was set through an instructor’s link, so it cannot be joined to the LMS. "
            "Ask the site’s administrator for a new password link."
        )
    identity = Identity.objects.select_related("user").get(registration=registration, sub=sub)
    earlier, identity.user = identity.user, account
    # An LMS's staff can act as any of its users, and must not take one's courses.
    if earlier.email is None and identity.email not in ("", account.email) and earlier.enrolments.exists():
        raise RefusedError(
            f"Your LMS knows you as {identity.email}, so the courses that you have through it cannot pass to the "
            f"account of {account.email}. If that account is yours, ask the site’s administrator to change its address."
        )
    identity.save()
    if earlier.email is None:
        earlier.enrolments.exclude(course__in=account.enrolments.values("course")).update(user=account)
        if not (earlier.enrolments.exists() or earlier.lms_identities.exists()):
            earlier.delete()


def seat(
    lms_course: LmsCourse, person: Person, role: Role, user: User, listed_as: Role | None = None
) -> Member:
    """Bring a launching person's line up to date. The caller holds the course's lock."""
    roles.keep_those_set_by_hand(lms_course.course_id)
    lines = Enrolment.objects.filter(course_id=lms_course.course_id)
    member = members_for(lms_course, [person])[person.sub]
    former_line, line = member.enrolment, lines.filter(user=user).first() or member.enrolment
    has_moved, is_arriving = former_line.pk != line.pk, not member.is_active
    member.enrolment, member.is_active, member.seen_at = line, True, timezone.now()
    if listed_as:
        roles.note_roster(member, listed_as, lms_course.registration.product)
    roles.note_launch(member, role)
    if not member.is_matched:
        describe(line, person)
    actions = welcome(member)
    line.user, line.is_test_student = user, person.is_test_student
    line.save()
    member.save()
    roles.record(actions)
    roles.bring_up_to_date(lms_course.course_id, lines.filter(pk=line.pk))
    line.refresh_from_db(fields=["role"])
    if has_moved:  # their account turned out to have a line of its own
        lines.filter(pk=former_line.pk, lms_members=None).update(dropped_at=timezone.now())
    if has_moved or is_arriving:
        outbox.queue_afresh(lms_course.columns.all(), [line.pk])
    return member


def members_for(lms_course: LmsCourse, persons: Sequence[Person]) -> dict[str, Member]:
    """By their ids in the LMS. A newcomer's is unsaved and inactive, and has a new line unless they had one."""
    subs = [each.sub for each in persons]
    found = {each.sub: each for each in lms_course.members.filter(sub__in=subs).select_related("enrolment")}
    newcomers = [each for each in persons if each.sub not in found]
    earlier = _earlier_seats(lms_course, [each.sub for each in newcomers]) if newcomers else {}
    for person in newcomers:
        line = Enrolment(course_id=lms_course.course_id, name=person.shown_name)
        details = earlier.get(person.sub, {"enrolment": line})
        found[person.sub] = Member(lms_course=lms_course, sub=person.sub, is_active=False, **details)
    return found


def _earlier_seats(lms_course: LmsCourse, subs: list[str]) -> dict[str, dict[str, Any]]:
    """By their account, from before the course was unlinked, or from another linked course of the same LMS."""
    registration, theirs = lms_course.registration, Q(enrolment__course_id=lms_course.course_id, sub__in=subs)
    # An LMS that is registered afresh signs with the same keys, and knows its people by the same ids.
    same_lms = Registration.objects.filter(issuer=registration.issuer, keys_url=registration.keys_url)
    sub_of = dict(
        Identity.objects.filter(registration=registration, sub__in=subs).values_list("user_id", "sub")
    )
    held = Enrolment.objects.filter(course_id=lms_course.course_id, user_id__in=sub_of)
    seats = {sub_of[line.user_id]: {"enrolment": line, "is_matched": True} for line in held if line.user_id}
    for former in FormerMember.objects.filter(theirs, registration__in=same_lms).select_related("enrolment"):
        seats[former.sub] = {name: getattr(former, name) for name in (*_OF_THE_LINE, "launch_role")}
    elsewhere = Member.objects.filter(theirs, lms_course__deployment__registration__in=same_lms)
    for other in elsewhere.select_related("enrolment"):
        seats[other.sub] = {name: getattr(other, name) for name in _OF_THE_LINE}
    return seats


def welcome(member: Member) -> list[tuple[Enrolment, str]]:
    """Make a new line ready to save, or restore a dropped one. Gives what there is to audit."""
    line = member.enrolment
    if not line.pk:
        line.role = member.role
        return [(line, f"Added from the LMS as {line.get_role_display().lower()}.")] if line.is_staff else []
    was_dropped, line.dropped_at = line.dropped_at, None
    return [(line, "Restored to the course, from the LMS.")] if was_dropped else []


def describe(line: Enrolment, person: Person) -> None:
    """What the LMS withholds is left as it stands."""
    line.name = person.full_name or line.name
    line.email = person.email or line.email
    line.student_id = person.student_id[:64] or line.student_id


@transaction.atomic
def remove(lms_course: LmsCourse, members: QuerySet[Member]) -> None:
    """Their work is kept. Someone who is still in another linked LMS course stays, in their role there."""
    lock_course(lms_course.course_id)
    roles.keep_those_set_by_hand(lms_course.course_id)
    leaving = list(members.values_list("pk", flat=True))
    Member.objects.filter(pk__in=leaving).update(is_active=False)
    lines = Enrolment.objects.active().filter(
        pk__in=Member.objects.filter(pk__in=leaving).values("enrolment")
    )
    gone = lines.exclude(lms_members__is_active=True)
    roles.record((line, "Dropped from the course, having left it in the LMS.") for line in gone)
    gone.update(dropped_at=timezone.now())
    roles.bring_up_to_date(lms_course.course_id, lines)


def remember(lms_course: LmsCourse) -> None:
    """Who is who, before a course is unlinked."""
    registration, members = lms_course.registration, lms_course.members.select_related("enrolment")
    stale = FormerMember.objects.filter(registration=registration, enrolment__course_id=lms_course.course_id)
    stale.filter(sub__in=members.values("sub")).delete()
    kept = (*_OF_THE_LINE, "launch_role", "sub")
    FormerMember.objects.bulk_create(
        FormerMember(registration=registration, **{name: getattr(each, name) for name in kept})
        for each in members
    )
