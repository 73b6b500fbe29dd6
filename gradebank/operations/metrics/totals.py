"""The whole site's counts. They are kept in the database, which is all that its machines share."""

import atexit
import logging
import os
import threading
import time
from functools import cache
from typing import Any

from django.conf import settings
from django.db import Error, connection, transaction

from gradebank.operations.models import Total
from gradebank.web.serving import tallies

EVERY_SECONDS = 10
_ADD = (
    "INSERT INTO operations_total (name, value) VALUES (%s, %s) "
    "ON CONFLICT (name) DO UPDATE SET value = operations_total.value + excluded.value"
)

logger = logging.getLogger(__name__)


def store(**_: Any) -> None:
    """Add this process's tallies. If the database will not take them, they wait for the next time."""
    if not (taken := tallies.take()):
        return
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            # In one order, so that two processes cannot wait for each other.
            cursor.executemany(_ADD, sorted((" ".join(key), amount) for key, amount in taken.items()))
    except Error as error:
        tallies.add(taken)
        logger.warning("The metrics were not stored (%s).", type(error).__name__)


def read() -> dict[tallies.Key, float]:
    return {tuple(name.split(" ")): value for name, value in Total.objects.values_list("name", "value")}


def keep_storing(**_: Any) -> None:
    """In each process that serves or works, after it has forked."""
    if settings.METRICS_TOKEN:
        _start(os.getpid())


@cache
def _start(_process: int) -> None:
    threading.Thread(target=_store_forever, name="metrics", daemon=True).start()
    atexit.register(store)


def _store_forever() -> None:
    while True:
        time.sleep(EVERY_SECONDS)
        store()
        connection.close()
