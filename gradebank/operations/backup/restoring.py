"""Load a backup into an empty install: build the tables as they then were, fill them, and migrate on."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from gradebank.operations.backup import archive, tables, values
from gradebank.operations.backup.errors import BackupError
from gradebank.operations.startup.starting import migrate, one_at_a_time

# A site makes these by starting or by being visited. Anything more in them needs a course or an account as well.
_NOT_DATA = {"accounts.accountlink", "bank.problem", "bank.version", "lti.launchfailure", "lti.toolkey"}
_BATCH_CHARACTERS = 1_000_000
_BATCH_ROWS = 1000


def restore(path: Path) -> Counter[str]:
    """Gives the number of rows in each table. After a BackupError, nothing has changed."""
    header = archive.verify(path)
    targets = _migrations_of(header)
    with one_at_a_time():
        with _all_or_nothing():
            _clear_empty_site()
            executor = MigrationExecutor(connection, _after_migration)
            counts = _load(path, tables.kept_models(executor.migrate(targets)))
        migrate()
    return counts


def _migrations_of(header: dict[str, Any]) -> list[Any]:
    try:
        targets = [(str(app), str(name)) for app, name in header["migrations"]]
    except (KeyError, TypeError, ValueError):
        raise BackupError("The backup’s first line is damaged.") from None
    if unknown := sorted(set(targets) - set(MigrationLoader(None).disk_migrations)):
        raise BackupError(
            f"The backup needs migration {'.'.join(unknown[0])}, which this release lacks. Upgrade Gradebank first."
        )
    return targets


@contextmanager
def _all_or_nothing() -> Iterator[None]:
    """Both databases can roll back a change of tables. Keys are checked at the end, as some form circles."""
    try:
        with connection.constraint_checks_disabled(), transaction.atomic():
            yield
            connection.check_constraints()
    except (DataError, IntegrityError) as error:
        raise BackupError(f"The database refused the backup’s rows: {str(error).splitlines()[0]}") from error


def _after_migration(step: str, *_: Any) -> None:
    if step == "apply_success":  # PostgreSQL alters no table that has checks pending
        connection.check_constraints()


def _clear_empty_site() -> None:
    present = tables.kept_models(tables.applied_state()[1])

    def refuse_data() -> None:
        if any(model._base_manager.exists() for label, model in present.items() if label not in _NOT_DATA):
            raise BackupError(
                "This database already has data, which a restore never overwrites. "
                "Point GRADEBANK_DATA at a new folder, or DATABASE_URL at a new database."
            )

    refuse_data()
    if not present:
        return
    names = [tables.quoted(model) for model in present.values()]
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            for name in names:
                cursor.execute(f"DROP TABLE {name}")
        else:
            # A site in use was refused without being locked. An empty one may have gained an account since.
            cursor.execute(f"LOCK TABLE {', '.join(names)}")
            refuse_data()
            cursor.execute(f"DROP TABLE {', '.join(names)}")
    MigrationRecorder(connection).migration_qs.exclude(app__in=tables.LEFT_OUT).delete()


def _load(path: Path, models: dict[str, tables.Model]) -> Counter[str]:
    loads: dict[str, _TableLoad] = {}
    load = None
    try:
        for line in archive.read_body(path):
            if isinstance(line, dict):
                if load:
                    load.finish()
                load = loads[line["table"]] = _TableLoad(models[line["table"]], line)
            elif load:
                load.add(line)
            else:
                raise ValueError("a row outside any table")
        if not load or set(loads) != set(models):
            raise ValueError("tables are missing")
        load.finish()
    except (KeyError, TypeError, ValueError, ArithmeticError) as error:
        raise BackupError("The backup’s tables do not match the migrations that it names.") from error
    return Counter({label: each.count for label, each in loads.items()})


class _TableLoad:
    """Rows go in as they are, past any default, signal or save() of today's models."""

    def __init__(self, model: tables.Model, heading: dict[str, Any]) -> None:
        columns = tables.columns_of(model)
        if sorted(columns) != sorted(heading["columns"]):
            raise ValueError("other columns")
        fields = [columns[name] for name in heading["columns"]]
        names = ", ".join(connection.ops.quote_name(str(field.column)) for field in fields)
        self.insert = (
            f"INSERT INTO {tables.quoted(model)} ({names}) VALUES ({', '.join(['%s'] * len(fields))})"
        )
        self.readers = [values.reader(field) for field in fields]
        self.model, self.last_id = model, int(heading["last_id"])
        self.batch: list[list[Any]] = []
        self.count = self.characters = 0
        with connection.cursor() as cursor:
            cursor.execute(f"DELETE FROM {tables.quoted(model)}")  # a migration may have made rows

    def add(self, row: list[Any]) -> None:
        self.batch.append([read(value) for read, value in zip(self.readers, row, strict=True)])
        self.count += 1
        self.characters += sum(len(value) for value in row if isinstance(value, str))
        if len(self.batch) >= _BATCH_ROWS or self.characters >= _BATCH_CHARACTERS:
            self._flush()

    def finish(self) -> None:
        self._flush()
        tables.continue_ids(self.model, self.last_id)

    def _flush(self) -> None:
        with connection.cursor() as cursor:
            cursor.executemany(self.insert, self.batch)
        self.batch, self.characters = [], 0
