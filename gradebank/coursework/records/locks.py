"""Every change to a student's work is made under its instance's lock."""

import fcntl
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from django.db import connection, transaction

from gradebank.courses.models import Enrolment
from gradebank.coursework.models.work import InstanceQuerySet
from gradebank.coursework.records.work import Work, own_instance
from gradebank.web.database.plain_sql import LOCKED_INSTANCE


def lock_work(instance_id: int, enrolment: Enrolment) -> Work:
    """Until the transaction ends. Raises Instance.DoesNotExist if it is someone else's."""
    if connection.features.has_select_for_update:  # on SQLite, the transaction itself is the lock
        # Apart from the read, which would otherwise see the assignment as it was before the wait.
        LOCKED_INSTANCE.rows(instance=instance_id, enrolment=enrolment.pk)
    return Work.of(own_instance(instance_id, enrolment), enrolment)


def lock_instances(instances: InstanceQuerySet, most: int | None = None) -> list[int]:
    """Their ids. Always in one order, so that two who lock many cannot wait for each other."""
    return list(instances.select_for_update(of=["self"]).order_by("pk").values_list("pk", flat=True)[:most])


@contextmanager
def transaction_in_turn() -> Iterator[None]:
    """For one that many start at once, or one of a long series. It is only for speed and fairness.

    SQLite makes those who wait sleep, for up to 100 ms at a time, while its lock lies free. A file lock wakes the next
    at once, and ends with its process.
    """
    with ExitStack() as held:
        # One who is in a transaction has the database's lock, for which the head of the line is waiting.
        if connection.vendor == "sqlite" and not connection.in_atomic_block:
            line = held.enter_context(
                Path(f"{connection.settings_dict['NAME']}-line").open("ab", buffering=0)
            )
            fcntl.flock(line, fcntl.LOCK_EX)
        with transaction.atomic():
            yield
