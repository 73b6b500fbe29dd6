"""Whoever follows a link that gives rights: a new account, or one that is signed in."""

from dataclasses import dataclass, field

from django.conf import settings
from django.db import IntegrityError, transaction

from gradebank.accounts.models import OneTimeLink, User
from gradebank.accounts.passwords import refuse_if_turned_off, store_password
from gradebank.web.refusals import RefusedError


@dataclass(frozen=True)
class Arrival:
    name: str
    email: str
    user: User | None = None
    # A newcomer's password. Hashing is slow, so it is done before any lock is taken: a whole class may join at once.
    hashed: str = field(default="", repr=False)
    new_password: str = field(default="", repr=False)  # for an account that must change it


def admit(arrival: Arrival, link: OneTimeLink | None = None) -> User:
    """The account, locked and fit to be given rights in the caller's transaction. Raises RefusedError."""
    user = (
        _new_account(arrival)
        if arrival.user is None
        else _present_account(arrival.user, arrival.new_password)
    )
    if link and link.is_mailed and link.email == user.email:
        user.email_is_confirmed = True
        user.save(update_fields=["email_is_confirmed"])
    return user


def _new_account(arrival: Arrival) -> User:
    refuse_if_turned_off()
    try:
        with transaction.atomic():
            return User.objects.create(email=arrival.email, name=arrival.name, password=arrival.hashed)
    except IntegrityError:
        raise RefusedError("That email address has an account already. Sign in to it first.") from None


def _present_account(signed_in: User, new_password: str) -> User:
    user = User.objects.select_for_update().filter(pk=signed_in.pk, password=signed_in.password).first()
    if user is None:
        raise RefusedError("This account has just changed. Sign in again.")
    if user.instructor_may_know_password:
        # Otherwise that instructor would gain these rights too.
        if not settings.PASSWORDS:
            raise RefusedError("First link this account to your sign-on, under My account.")
        if not new_password or user.check_password(new_password):
            raise RefusedError("Choose a password that differs from your current one.")
        store_password(user, new_password)
    return user
