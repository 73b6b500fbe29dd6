from collections.abc import Iterable
from typing import Any, TypeVar

from django.db import connection, models

M = TypeVar("M", bound=models.Model)


class Immutable(models.Model):
    """A record that is added and never changed."""

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError(f"A {self._meta.verbose_name} cannot be changed. Add a new record.")
        super().save(*args, **kwargs)


def create_with_ids(model: type[M], records: Iterable[M]) -> list[M]:
    """As `bulk_create`, which leaves the records without their ids on SQLite before 3.35."""
    if connection.features.can_return_rows_from_bulk_insert:
        return model._default_manager.bulk_create(records)
    records = list(records)
    for each in records:
        each.save(force_insert=True)
    return records
