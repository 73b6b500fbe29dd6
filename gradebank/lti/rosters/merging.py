"""An account that an LMS made becomes one with its owner's sign-on."""

from django.db import transaction

from gradebank.accounts.models import User
from gradebank.accounts.sign_on.claims import Person
from gradebank.accounts.sign_on.linking import account_of
from gradebank.web.refusals import RefusedError


@transaction.atomic
def merge_into_sign_on(from_lms: User, person: Person) -> User:
    """For someone who has come from the LMS and has also signed on. Raises RefusedError."""
    if not person.email:
        raise RefusedError(person.doubt)
    # An LMS's staff can act as any of its users, and must not keep one's account.
    if not from_lms.lms_identities.filter(email__iexact=person.email).exists():
        raise RefusedError(f"Your LMS has not given {person.email} as your address, so nothing is linked.")
    account = account_of(person)
    if twice := from_lms.enrolments.filter(course__in=account.enrolments.values("course")).first():
        raise RefusedError(
            f"You are listed twice in {twice.course}. Ask its instructor to detach the entry that you do not use."
        )
    from_lms.enrolments.update(user=account)
    from_lms.lms_identities.update(user=account)
    from_lms.delete()
    return account
