"""The few statements that run on every answer. The ORM would spend longer writing each than the database running it.

Tests compare each with the ORM's result. Writes of thousands of rows are here too, as on SQLite they hold up
every answer. Anything else uses the ORM.
"""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC
from decimal import Decimal
from functools import cache, cached_property
from typing import Any

from django.apps import apps
from django.db import DEFAULT_DB_ALIAS, connection, connections, models

Row = Sequence[Any]

_LARGEST_ID = 2**63 - 1
# No answer needs these long texts. They are read if they are asked for, as after `defer`.
_DEFERRED = {"bank.Version": ("source", "words"), "coursework.Assignment": ("instructions",)}


@dataclass(frozen=True)
class Select:
    """Records as `select_related(*related)` would give them. In the SQL, each table has its path as its name."""

    model: str
    where: str  # of the table `own`
    related: Sequence[str] = ()  # each after the one that leads to it, and none null
    extras: Mapping[str, str] = field(default_factory=dict)  # further columns, which become attributes

    def __call__(self, **values: Any) -> list[Any]:
        return [self.build(row) for row in self.rows(**values)]

    def rows(self, **values: Any) -> list[Row]:
        if any(isinstance(each, int) and each > _LARGEST_ID for each in values.values()):
            return []  # from a mistyped address
        with connection.cursor() as cursor:
            cursor.execute(self._sql, values)
            return list(cursor.fetchall())

    def build(self, row: Row) -> Any:
        records, start = {}, 0
        for path, table in self._tables.items():
            records[path] = table.build(row[start : (start := start + len(table.fields))])
            if path != "own":
                owner, _, name = path.rpartition("__")
                setattr(records[owner or "own"], name, records[path])
        for name, value in zip(self.extras, row[start:], strict=True):
            setattr(records["own"], name, value)
        return records["own"]

    @cached_property
    def _tables(self) -> dict[str, "_Table"]:
        tables = {"own": _Table(apps.get_model(self.model))}
        for path in self.related:
            owner, _, name = path.rpartition("__")
            tables[path] = _Table(tables[owner or "own"].model._meta.get_field(name).related_model)
        return tables

    @cached_property
    def _sql(self) -> str:
        columns = [f'"{path}"."{each.column}"' for path, t in self._tables.items() for each in t.fields]
        joins = [f"{self._tables['own'].model._meta.db_table} own"]
        for path in self.related:
            owner, _, name = path.rpartition("__")
            table = self._tables[path].model._meta.db_table
            joins.append(f'{table} "{path}" ON "{path}".id = "{owner or "own"}".{name}_id')
        listed = ", ".join((*columns, *self.extras.values()))
        return f"SELECT {listed} FROM {' JOIN '.join(joins)} WHERE {self.where}"


class _Table:
    def __init__(self, model: Any) -> None:
        deferred = _DEFERRED.get(model._meta.label, ())
        self.model = model
        self.fields = [each for each in _columns_of(model) if each.name not in deferred]
        self.names = [each.attname for each in self.fields]
        self.readers = [(at, read) for at, each in enumerate(self.fields) if (read := _reader(each))]

    def build(self, columns: Row) -> Any:
        values = list(columns)
        for at, read in self.readers:
            if values[at] is not None:
                values[at] = read(values[at])
        return self.model.from_db(DEFAULT_DB_ALIAS, self.names, values)


@cache
def _columns_of(model: Any) -> list[Any]:
    return [each for each in model._meta.get_fields() if each.concrete and not each.many_to_many]


def _reader(column: Any) -> Callable[[Any], Any] | None:
    """SQLite has no type for these, so its driver gives something near."""
    match column:
        case models.DateTimeField():
            return lambda moment: moment if moment.tzinfo else moment.replace(tzinfo=UTC)
        case models.DecimalField():
            return lambda number: round(Decimal(str(number)), column.decimal_places)
        case models.JSONField():
            return json.loads
    return None


def update_each(records: Sequence[models.Model], *names: str) -> None:
    """As `bulk_update`, which takes a hundred times as long to write its one statement."""
    if records:
        columns = [records[0]._meta.get_field(name) for name in names]
        settings = ", ".join(f'"{name}" = %s' for name in _names(columns))
        rows = [[*_values(record, columns), record.pk] for record in records]
        _execute(f"UPDATE {records[0]._meta.db_table} SET {settings} WHERE id = %s", rows)


def insert_each(records: Sequence[models.Model]) -> None:
    """As `bulk_create`, but the records are not given their ids."""
    if records:
        columns = [each for each in _columns_of(type(records[0])) if not each.primary_key]
        _insert(records[0], _names(columns), [_values(record, columns) for record in records])


def insert_like(record: models.Model, names: Sequence[str], rows: Sequence[Row]) -> None:
    """Thousands of copies of an unsaved record, which differ in these columns of text or ids."""
    rest = [each for each in _columns_of(type(record)) if not each.primary_key and each.column not in names]
    shared = _values(record, rest)
    _insert(record, [*names, *_names(rest)], [[*row, *shared] for row in rows])


def _names(columns: Sequence[Any]) -> list[str]:
    return [each.column for each in columns]


def _values(record: models.Model, columns: Sequence[Any]) -> list[Any]:
    database = connections[DEFAULT_DB_ALIAS]
    return [each.get_db_prep_save(getattr(record, each.attname), database) for each in columns]


def _insert(like: models.Model, names: Sequence[str], rows: Sequence[Row]) -> None:
    columns, places = ", ".join(f'"{name}"' for name in names), ", ".join(["%s"] * len(names))
    _execute(f"INSERT INTO {like._meta.db_table} ({columns}) VALUES ({places})", rows)


def _execute(sql: str, rows: Sequence[Row]) -> None:
    with connection.cursor() as cursor:
        if len(rows) == 1:
            cursor.execute(sql, rows[0])
        else:
            cursor.executemany(sql, rows)


SESSION = Select("sessions.Session", "own.session_key = %(key)s")

MEMBER = Select(
    "courses.Enrolment",
    "own.course_id = %(course)s AND own.user_id = %(user)s AND own.dropped_at IS NULL",
    related=["course", "user"],
)

_OWN_INSTANCE = "own.id = %(instance)s AND own.enrolment_id = %(enrolment)s"
_SECTION = "(SELECT section_id FROM courses_enrolment WHERE id = own.enrolment_id)"
_IS_SITTING = {
    "is_sitting": """EXISTS (
        SELECT 1 FROM coursework_sitting
        WHERE enrolment_id = own.enrolment_id AND started_at IS NOT NULL AND ended_at IS NULL
    )"""
}

INSTANCE = Select(
    "coursework.Instance",
    _OWN_INSTANCE,
    related=["version", "item", "item__question", "item__question__assignment"],
    # They say which other records there are to read. Those are only ever added, so they also show any change.
    extras={
        "submission_count": "(SELECT count(*) FROM coursework_submission WHERE instance_id = own.id)",
        "override_count": "(SELECT count(*) FROM coursework_partoverride WHERE instance_id = own.id)",
        "is_extended": f"""EXISTS (
            SELECT 1 FROM coursework_extension WHERE assignment_id = item__question.assignment_id
            AND (enrolment_id = own.enrolment_id OR section_id = {_SECTION})
        )""",
        **_IS_SITTING,
        # The staff may have changed these since the request began.
        "section_id": _SECTION,
        "time_zone": "(SELECT time_zone FROM courses_course WHERE id = item__question__assignment.course_id)",
    },
)

PREVIEWED_INSTANCE = replace(INSTANCE, extras=_IS_SITTING)

LOCKED_INSTANCE = Select("coursework.Instance", f"{_OWN_INSTANCE} FOR UPDATE")

SUBMISSIONS = Select("coursework.Submission", "own.instance_id = %(instance)s ORDER BY own.id")

# For the problem's page, and the link that leads to it.

ITEM = Select(
    "coursework.Item",
    "own.id = %(item)s AND own.removed_at IS NULL AND question__assignment.course_id = %(course)s",
    related=["version", "question", "question__assignment"],
)

OUTLINE = Select(
    "coursework.Item",
    """question.assignment_id = %(assignment)s AND own.removed_at IS NULL
    ORDER BY question.position, question.id, own.id""",
    related=["version", "question"],
)

OPENED = Select(
    "coursework.Instance",
    """own.enrolment_id = %(enrolment)s AND NOT own.is_practice AND own.retired_at IS NULL AND own.item_id IN (
        SELECT item.id FROM coursework_item item JOIN coursework_question question ON question.id = item.question_id
        WHERE question.assignment_id = %(assignment)s
    )""",
)
