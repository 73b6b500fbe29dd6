"""backup and restore."""

import signal
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from gradebank.cli.install import open_site, refuse_old_database, start_django
from gradebank.cli.terminal import fail

_COUNTED = {"accounts.user": "account", "courses.course": "course", "coursework.submission": "submission"}


def backup(file: Annotated[Path, typer.Argument(help="It replaces an earlier backup of that name.")]) -> None:
    """Write the whole site to one file. The server may be running."""
    open_site()
    from gradebank.operations.backup.saving import back_up

    for each in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(each) is signal.SIG_DFL:  # and not ignored, as under nohup
            signal.signal(each, _stop)
    with _explained(f"{file} cannot be written"):
        counts = back_up(file)
    typer.echo(f"Backed up {_summary(counts)} to {file}. It holds grades and keys, so keep it private.")


def restore(file: Annotated[Path, typer.Argument(help="From this release or an earlier one.")]) -> None:
    """Load a backup into an empty install, on SQLite or PostgreSQL."""
    start_django()
    refuse_old_database()
    from gradebank.celery import stay_silent
    from gradebank.operations.backup import restoring

    stay_silent()
    with _explained(f"{file} cannot be read"):
        counts = restoring.restore(file)
    typer.echo(f"Restored {_summary(counts)}. Everyone must sign in again.")


def _stop(number: int, _frame: object) -> None:
    """By an exception, so that the partial file is removed."""
    typer.echo("The backup was stopped.", err=True)
    sys.exit(128 + number)


@contextmanager
def _explained(file_trouble: str) -> Iterator[None]:
    from django.db import DatabaseError

    from gradebank.operations.backup.errors import BackupError

    try:
        yield
    except BackupError as refusal:
        fail(f"{refusal} Nothing was changed.")
    except OSError as error:
        fail(f"{file_trouble}: {error.strerror}.")
    except DatabaseError as error:
        fail(f"The database cannot be used. Check GRADEBANK_DATA or DATABASE_URL.\n{error}")


def _summary(counts: Counter[str]) -> str:
    accounts, courses, submissions = (
        f"{counts[table]:,} {noun}{'' if counts[table] == 1 else 's'}" for table, noun in _COUNTED.items()
    )
    return f"{accounts}, {courses} and {submissions}"
