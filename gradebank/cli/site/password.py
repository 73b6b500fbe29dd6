"""password, for an administrator who is locked out."""

from typing import Annotated

import typer

from gradebank.cli.install import open_site
from gradebank.cli.terminal import fail


def password(email: Annotated[str, typer.Argument(metavar="EMAIL", help="The account's address.")]) -> None:
    """Set an account's password. It also ends the wait after wrong guesses."""
    open_site()
    from django.conf import settings
    from django.db import DatabaseError

    from gradebank.accounts import passwords
    from gradebank.accounts.models import User
    from gradebank.web.refusals import RefusedError

    if not settings.PASSWORDS:
        fail(f"GRADEBANK_PASSWORDS is off. For a link that signs in, run: gradebank sign-in {email}")
    try:
        user = User.objects.get_by_natural_key(email)
        passwords.refuse_without_password(user)
        passwords.set_from_terminal(user, _ask())
    except User.DoesNotExist:
        fail(f"No account has the address {email}.")
    except RefusedError as refusal:
        fail(refusal)
    except DatabaseError:
        fail("The database cannot be reached, or has no site yet. Check GRADEBANK_DATA or DATABASE_URL.")
    typer.echo(f"The password of {user.email} is set, and they can sign in now.")


def _ask() -> str:
    from gradebank.accounts.pages.forms import PasswordForm

    while True:
        typed: str = typer.prompt("New password", hide_input=True, confirmation_prompt=True)
        form = PasswordForm({"password": typed, "password_again": typed})
        if form.is_valid():
            return typed
        typer.echo(" ".join(map(str, form.errors["password"])), err=True)
