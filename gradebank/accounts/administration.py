"""The first account, invitations to teach, and rights over the whole site."""

from copy import copy

from django.db import transaction
from django.db.models import Q, QuerySet

from gradebank.accounts import audit, links
from gradebank.accounts.arrivals import Arrival, admit
from gradebank.accounts.errors import DeadLinkError
from gradebank.accounts.mail import for_mailing
from gradebank.accounts.models import AccountLink, User
from gradebank.accounts.tasks import mail_account_links
from gradebank.celery import wake
from gradebank.web.edits import Edit
from gradebank.web.refusals import RefusedError

_FIRST, _INVITATION = AccountLink.Purpose.FIRST_ACCOUNT, AccountLink.Purpose.INVITATION
_CHANGES = {
    "name": ("Removed the name.", "Changed the name."),
    "email": ("Removed the email address.", "Changed the email address."),
    "can_create_courses": ("Took away the right to make courses.", "Gave the right to make courses."),
    "is_admin": ("Took away the rights of an administrator.", "Gave the rights of an administrator."),
    "is_active": ("Closed the account.", "Opened the account again."),
}


def administrators() -> QuerySet[User]:
    return User.objects.filter(is_admin=True, is_active=True)


def first_account_link(site: str) -> str | None:
    """None once there is an administrator. Earlier links still work, as several servers may each print one."""
    if administrators().exists():
        return None
    return links.hand_over(AccountLink(purpose=_FIRST), links.HANDED_OVER_LASTS, site)


def open_first_link(key: str) -> AccountLink:
    """Raises DeadLinkError."""
    if administrators().exists():
        raise DeadLinkError("This site has its administrator already.")
    return links.find(AccountLink.objects.filter(purpose=_FIRST), key)


@transaction.atomic
def make_first_account(key: str, arrival: Arrival) -> User:
    """Raises RefusedError."""
    every_link = AccountLink.objects.filter(purpose=_FIRST)
    list(every_link.select_for_update().order_by("pk"))  # two different links must not both succeed
    open_first_link(key)
    every_link.delete()
    user = _with_rights(admit(arrival), is_admin=True)
    audit.record(user, "Became the first administrator.", subject=user)
    return user


def invitations() -> QuerySet[AccountLink]:
    return AccountLink.objects.filter(purpose=_INVITATION, made_by__in=administrators())


@transaction.atomic
def invite_instructor(email: str, by: User, site: str, *, by_mail: bool) -> str | None:
    """The link's address, unless it is mailed. It replaces an earlier invitation."""
    AccountLink.objects.filter(purpose=_INVITATION, email=email).delete()
    link = AccountLink(purpose=_INVITATION, email=email, made_by=by)
    audit.record(by, f"Invited {email} to make courses.")
    if not by_mail:
        return links.hand_over(link, links.INVITATION_LASTS, site)
    for_mailing(link, links.INVITATION_LASTS, site).save()
    wake(mail_account_links)
    return None


@transaction.atomic
def withdraw_invitation(link: AccountLink, by: User) -> None:
    link.delete()
    audit.record(by, f"Withdrew the invitation of {link.email}.")


@transaction.atomic
def accept_invitation(key: str, arrival: Arrival) -> User:
    """Raises RefusedError."""
    link = links.find(invitations(), key)
    if arrival.user and arrival.user.pk == link.made_by_id:
        raise RefusedError("You made this invitation. Send it to the person you invited.")
    links.spend(link)
    user = _with_rights(admit(arrival, link), is_admin=False)
    audit.record(
        link.made_by, "Gave an invitation to make courses, which has now been accepted.", subject=user
    )
    return user


def _with_rights(user: User, *, is_admin: bool) -> User:
    if not user.email:
        raise RefusedError("This account belongs to your LMS. Sign out, and follow the link again.")
    user.can_create_courses = True
    user.is_admin |= is_admin
    user.save(update_fields=["can_create_courses", "is_admin"])
    return user


@transaction.atomic
def save_account(user: User, edit: Edit, by: User) -> None:
    """An administrator's changes to the name, address and rights. Raises RefusedError."""
    # Locking every administrator stops two from demoting each other at once.
    concerned = User.objects.filter(Q(is_admin=True, is_active=True) | Q(pk=user.pk))
    locked = {each.pk: each for each in concerned.select_for_update().order_by("pk")}
    user = locked[user.pk]
    edited = edit.apply(copy(user))
    if by.pk not in locked or (edited.pk == by.pk and not (edited.is_admin and edited.is_active)):
        raise RefusedError("Only another administrator can close your account or take away your rights.")
    gains = edited.is_admin > user.is_admin or edited.can_create_courses > user.can_create_courses
    if gains and user.instructor_may_know_password:
        raise RefusedError(
            "An instructor’s link set this account’s password, so that instructor may know it. Give its owner "
            "a password link from this page first."
        )
    if edited.is_admin and not edited.email:
        raise RefusedError("An account that belongs to an LMS cannot be an administrator.")
    edited.email_is_confirmed &= edited.email == user.email
    edited.save(update_fields=[*edit.values, "email_is_confirmed"])
    for name, (if_off, if_on) in _CHANGES.items():
        if (value := getattr(edited, name)) != getattr(user, name):
            audit.record(by, if_on if value else if_off, subject=user)
