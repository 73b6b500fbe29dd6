"""password, sign-in and token: what whoever runs the server can do for one account."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from gradebank.cli.install import open_site
from gradebank.cli.terminal import fail

if TYPE_CHECKING:
    from gradebank.accounts.models import User

Email = Annotated[str, typer.Argument(metavar="EMAIL", help="The account's address.")]


def password(email: Email) -> None:
    """Set an account's password. It also ends the wait after wrong guesses."""
    open_site()
    from django.conf import settings

    from gradebank.accounts import passwords

    if not settings.PASSWORDS:
        fail(f"GRADEBANK_PASSWORDS is off. For a link that signs in, run: gradebank sign-in {email}")
    with _account(email) as user:
        passwords.refuse_without_password(user)
        passwords.set_from_terminal(user, _ask_for_password())
    typer.echo(f"The password of {user.email} is set, and they can sign in now.")


def sign_in(email: Email) -> None:
    """Print a link that signs an account in once, within 15 minutes."""
    open_site()
    from django.conf import settings

    from gradebank.accounts.sign_on import spare_links

    with _account(email) as user:
        typer.echo(spare_links.make(user, None, settings.SITE_URL or "http://127.0.0.1:8000"))


def token(
    email: Email,
    name: Annotated[str, typer.Option(help="What its owner sees it as.")] = "Made on the server",
    course: Annotated[
        int | None, typer.Option(metavar="ID", min=1, max=10**15, help="Only for this course.")
    ] = None,
    days: Annotated[int, typer.Option(min=0, max=36_500, help="Until it expires. 0 is never.")] = 365,
    read_only: Annotated[bool, typer.Option("--read-only", help="It can change nothing.")] = False,
) -> None:
    """Print a new API token, once."""
    open_site()
    from django.db import transaction

    from gradebank.accounts import audit
    from gradebank.api.tokens import make_token

    if not 0 < len(name := name.strip()) <= 100:
        fail("A token's name needs from 1 to 100 characters.", 2)
    with _account(email) as user:
        place = user.enrolments.active().filter(course_id=course).first() if course else None
        if course and not place:
            fail(f"{user.email} is not in a course with the id {course}.")
        with transaction.atomic():
            secret = make_token(user, name, days=days, is_read_only=read_only, enrolment=place)
            audit.record(None, "Made an API token.", subject=user)
        typer.echo(secret)


@contextmanager
def _account(email: str) -> Iterator["User"]:
    """A refusal, or trouble with the database, ends the command with its reason."""
    from django.db import DatabaseError

    from gradebank.accounts.models import User
    from gradebank.web.refusals import RefusedError

    try:
        yield User.objects.get_by_natural_key(email)
    except User.DoesNotExist:
        fail(f"No account has the address {email}.")
    except RefusedError as refusal:
        fail(refusal)
    except DatabaseError:
        fail(
            "The database cannot be reached, or has no up-to-date site. Check GRADEBANK_DATA or DATABASE_URL."
        )


def _ask_for_password() -> str:
    from gradebank.accounts.pages.forms import PasswordForm

    while True:
        typed: str = typer.prompt("New password", hide_input=True, confirmation_prompt=True)
        form = PasswordForm({"password": typed, "password_again": typed})
        if form.is_valid():
            return typed
        typer.echo(" ".join(map(str, form.errors["password"])), err=True)
