"""Bring the database up to date as a site starts, however many machines start at once."""

import fcntl
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from django.core.management import call_command
from django.db import Error, OperationalError, connection
from django.db.migrations.executor import MigrationExecutor

from gradebank.bank.versions import load_builtin_bank
from gradebank.operations.startup.database import require_supported_version
from gradebank.operations.startup.secret import adopt_shared_secret

_LOCK = int.from_bytes(b"gradebnk")  # any number that no other program uses


@contextmanager
def one_at_a_time() -> Iterator[None]:
    """The lock ends with its process, so a crash leaves none behind."""
    if connection.vendor == "sqlite":
        with Path(f"{connection.settings_dict['NAME']}-starting").open("w") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            yield
        return
    # A pooler keeps one server connection for a client only during a transaction. So the lock is a transaction's,
    # on a connection of its own, as migrations need theirs.
    with closing(connection.copy()) as holder:
        holder.set_autocommit(False)
        with holder.cursor() as cursor:
            # Polled, as one who waited would hold up an index being built concurrently, and fill the pooler.
            while not cursor.execute("SELECT pg_try_advisory_xact_lock(%s)", [_LOCK]).fetchone()[0]:
                holder.rollback()
                time.sleep(0.2)
            cursor.execute("SET LOCAL idle_in_transaction_session_timeout = 0")
        try:
            yield
        finally:
            with suppress(Error):
                holder.rollback()


def migrate() -> None:
    """The caller holds `one_at_a_time`."""
    call_command("migrate", interactive=False, verbosity=0)


def bring_up_to_date() -> None:
    """Apply migrations, and load new or changed built-in problems. Raises DatabaseTooOldError."""
    require_supported_version()
    with one_at_a_time():
        migrate()
        load_builtin_bank()
        adopt_shared_secret()


def wait_for_migrations(tell: Callable[[str], None]) -> None:
    """For a worker, which leaves migrating to the web server. It is told each reason for waiting once.

    Raises DatabaseTooOldError.
    """
    told = ""
    while reason := _reason_to_wait():
        if reason != told:
            tell(told := reason)
        time.sleep(1)
    adopt_shared_secret()
    connection.close()  # the worker is about to fork


def _reason_to_wait() -> str:
    try:
        require_supported_version()
        executor = MigrationExecutor(connection)
        pending = executor.migration_plan(executor.loader.graph.leaf_nodes())
    except OperationalError:
        connection.close()
        return "Waiting for the database, which cannot be reached. Check DATABASE_URL."
    return "Waiting for `gradebank serve` to bring the database up to date." if pending else ""
