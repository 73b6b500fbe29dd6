"""token, for whoever runs the server."""

from typing import Annotated

import typer

from gradebank.cli.install import open_site
from gradebank.cli.terminal import fail


def token(
    email: Annotated[str, typer.Argument(metavar="EMAIL", help="The account's address.")],
    name: Annotated[str, typer.Option(help="What its owner sees it as.")] = "Made on the server",
    course: Annotated[
        int | None, typer.Option(metavar="ID", min=1, max=10**15, help="Only for this course.")
    ] = None,
    days: Annotated[int, typer.Option(min=0, max=36_500, help="Until it expires. 0 is never.")] = 365,
    read_only: Annotated[bool, typer.Option("--read-only", help="It can change nothing.")] = False,
) -> None:
    """Print a new API token, once."""
    open_site()
    from django.db import DatabaseError, transaction

    from gradebank.accounts import audit
    from gradebank.accounts.models import User
    from gradebank.api.tokens import make_token
    from gradebank.web.refusals import RefusedError

    if not 0 < len(name := name.strip()) <= 100:
        fail("A token's name needs from 1 to 100 characters.", 2)
    try:
        user = User.objects.get_by_natural_key(email)
        place = user.enrolments.active().filter(course_id=course).first() if course else None
        if course and not place:
            fail(f"{user.email} is not in a course with the id {course}.")
        with transaction.atomic():
            secret = make_token(user, name, days=days, is_read_only=read_only, enrolment=place)
            audit.record(None, "Made an API token.", subject=user)
        typer.echo(secret)
    except User.DoesNotExist:
        fail(f"No account has the address {email}.")
    except RefusedError as refusal:
        fail(refusal)
    except DatabaseError:
        fail("The database cannot be reached, or is not up to date. Check GRADEBANK_DATA or DATABASE_URL.")
