"""sign-in, for an administrator whose provider is down, on a site that may have no passwords."""

from typing import Annotated

import typer

from gradebank.cli.install import open_site
from gradebank.cli.terminal import fail


def sign_in(email: Annotated[str, typer.Argument(metavar="EMAIL", help="The account's address.")]) -> None:
    """Print a link that signs an account in once, within 15 minutes."""
    open_site()
    from django.conf import settings
    from django.db import DatabaseError

    from gradebank.accounts.models import User
    from gradebank.accounts.sign_on import spare_links
    from gradebank.web.refusals import RefusedError

    try:
        user = User.objects.get_by_natural_key(email)
        typer.echo(spare_links.make(user, None, settings.SITE_URL or "http://127.0.0.1:8000"))
    except User.DoesNotExist:
        fail(f"No account has the address {email}.")
    except RefusedError as refusal:
        fail(refusal)
    except DatabaseError:
        fail("The database cannot be reached, or has no site yet. Check GRADEBANK_DATA or DATABASE_URL.")
