"""Start Django from a command, and bring its database up to date."""

import gc
import logging
import os
from contextlib import suppress
from pathlib import Path

import typer

from gradebank.cli.terminal import fail
from gradebank.data_folder import DATABASE_FILE, data_folder


def start_django() -> None:
    import django
    from django.core.exceptions import ImproperlyConfigured

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "gradebank.settings")
    # The solver's matrices are tiny, and a thread for each core would only get in the way.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Little that is made is in a cycle, so collecting as often as Python does only adds pauses.
    gc.set_threshold(20_000, 20, 20)
    try:
        django.setup()
    except OSError as error:
        fail(
            f"The data folder cannot be used: {error.strerror}: {error.filename}. Set GRADEBANK_DATA to another."
        )
    except (ImproperlyConfigured, ValueError) as error:
        fail(f"A setting is wrong: {error}")
    logging.captureWarnings(True)  # a warning may quote a value


def refuse_without_site() -> None:
    """Before Django starts, which would make a folder, a database and a secret at a mistyped path."""
    url = os.environ.get("DATABASE_URL", "").strip()
    if url.lower().startswith("sqlite://"):
        from environ import Env

        file, variable = Path(Env.db_url_config(url)["NAME"]), "DATABASE_URL"
    elif url:
        return
    else:
        file, variable = data_folder() / DATABASE_FILE, "GRADEBANK_DATA"
    try:
        if not file.is_file():
            fail(
                f"There is no site here: {file.parent} has no {file.name}. Check {variable}. "
                "For a new site, run `gradebank serve` once first."
            )
    except OSError as error:
        fail(f"{file.parent} cannot be read: {error.strerror}. Run this as the account that runs Gradebank.")


def open_site() -> None:
    refuse_without_site()
    start_django()
    refuse_old_database()


def refuse_old_database() -> None:
    """One that cannot be reached is left for the command to report."""
    from django.db import Error

    from gradebank.operations.startup.database import DatabaseTooOldError, require_supported_version

    try:
        with suppress(Error):
            require_supported_version()
    except DatabaseTooOldError as refusal:
        fail(refusal)


def wait_for_database() -> None:
    """For a worker or a scheduler, which may start before the database does."""
    from gradebank.operations.startup.database import DatabaseTooOldError
    from gradebank.operations.startup.starting import wait_for_migrations

    try:
        wait_for_migrations(typer.echo)
    except DatabaseTooOldError as refusal:
        fail(refusal)


def prepare_database() -> None:
    """Apply migrations, and load new or changed built-in problems. Work that this leaves is found by the sweeps."""
    from django.db import OperationalError

    from gradebank.celery import stay_silent
    from gradebank.operations.startup.database import DatabaseTooOldError
    from gradebank.operations.startup.starting import bring_up_to_date

    stay_silent()
    try:
        bring_up_to_date()
    except DatabaseTooOldError as refusal:
        fail(refusal)
    except OperationalError as error:
        fail(f"The database cannot be reached. Check DATABASE_URL.\n{error}")
