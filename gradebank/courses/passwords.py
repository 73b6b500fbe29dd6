"""An instructor's password link, for a site with no mail. It reaches no further than their own course."""

from django.conf import settings
from django.db import transaction

from gradebank.accounts import links
from gradebank.accounts.errors import DeadLinkError
from gradebank.accounts.models import User
from gradebank.accounts.passwords import TURNED_OFF, refuse_without_password, store_password
from gradebank.courses import audit
from gradebank.courses.invitations import standing_links
from gradebank.courses.models import CourseLink, Enrolment
from gradebank.web.refusals import RefusedError

_PASSWORD = CourseLink.Purpose.PASSWORD
_OUTSIDE = "This account has access beyond this course, so only the site’s administrator can give it a password link."


def _has_rights_outside(user: User, course_id: int) -> bool:
    """A course that they were dropped from counts: it holds their work, and may take them back."""
    is_elsewhere = user.enrolments.exclude(course_id=course_id).exists()
    # An LMS or a sign-on puts the account into further courses with no link, and so with no new password.
    return user.has_site_rights or is_elsewhere or user.lms_identities.exists() or user.sign_ons.exists()


def check_may_have_link(person: Enrolment) -> User:
    """Gives the account. Raises RefusedError."""
    if person.user is None or person.dropped_at:
        raise RefusedError(f"{person} has {'been dropped' if person.dropped_at else 'no account yet'}.")
    refuse_without_password(person.user)
    if settings.MAIL_IS_SET_UP:
        raise RefusedError("They can reset a forgotten password by email, from the sign-in page.")
    if _has_rights_outside(person.user, person.course_id):
        raise RefusedError(_OUTSIDE)
    return person.user


@transaction.atomic
def password_link(person: Enrolment, by: Enrolment, site: str) -> str:
    """It replaces an earlier one. Raises RefusedError."""
    user = check_may_have_link(person)
    person.links.all().delete()
    audit.record(by, "Made a password link.", subject=person)
    link = CourseLink(purpose=_PASSWORD, enrolment=person, made_by=by, stamp=links.stamp_of(user))
    return links.hand_over(link, links.HANDED_OVER_LASTS, site)


def _open(key: str) -> tuple[CourseLink, User]:
    if not settings.PASSWORDS:
        raise DeadLinkError(TURNED_OFF)
    link = links.find(standing_links(_PASSWORD), key)
    # Whatever gives an account rights takes this lock too.
    user = User.objects.select_for_update().filter(pk=link.enrolment.user_id or 0, is_active=True).first()
    if user is None or link.stamp != links.stamp_of(user):
        raise DeadLinkError
    if _has_rights_outside(user, link.enrolment.course_id):
        raise DeadLinkError(_OUTSIDE)
    return link, user


@transaction.atomic
def account_for(key: str) -> User:
    """Raises DeadLinkError."""
    return _open(key)[1]


@transaction.atomic
def set_by_link(key: str, password: str) -> User:
    """Raises DeadLinkError."""
    link, user = _open(key)
    links.spend(link)
    # Whoever holds the account now has not shown that the address is theirs.
    user.instructor_may_know_password, user.email_is_confirmed = True, False
    store_password(user, password)
    audit.record(link.made_by, "Gave a password link, which has now been used.", subject=link.enrolment)
    return user
