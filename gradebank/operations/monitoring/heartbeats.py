"""Workers and schedulers say in the database that they are alive."""

import atexit
import logging
import os
import socket
import threading
from contextlib import suppress
from datetime import timedelta

from django.conf import settings
from django.db import Error, connection
from django.db.models import QuerySet
from django.utils import timezone

from gradebank.operations.models import Heartbeat

BEAT_SECONDS = 15
ALIVE_FOR = timedelta(seconds=4 * BEAT_SECONDS)
_SECONDS_TO_LEAVE = 3

logger = logging.getLogger(__name__)


def beat(kind: str, host: str = "", process: int = 0) -> None:
    Heartbeat.objects.bulk_create(
        [Heartbeat(kind=kind, host=host, process=process, seen_at=timezone.now())],
        update_conflicts=True,
        unique_fields=["kind", "host", "process"],
        update_fields=["seen_at"],
    )


def start_beating(kind: str) -> None:
    """On a thread, so that a long task does not look like death."""
    leaving = threading.Event()
    thread = threading.Thread(target=_beat_until, args=(kind, leaving), name="heartbeat", daemon=True)
    thread.start()

    @atexit.register
    def stop() -> None:
        leaving.set()
        thread.join(_SECONDS_TO_LEAVE)


def _beat_until(kind: str, leaving: threading.Event) -> None:
    while not leaving.is_set():
        try:
            beat(kind, socket.gethostname(), os.getpid())
        except Error as error:
            logger.warning("A heartbeat was not stored (%s).", type(error).__name__)
        finally:
            connection.close()
        leaving.wait(BEAT_SECONDS)
    with suppress(Error):  # then it lapses in a minute
        Heartbeat.objects.filter(kind=kind, host=socket.gethostname(), process=os.getpid()).delete()
    connection.close()


def alive() -> QuerySet[Heartbeat]:
    return Heartbeat.objects.exclude(kind=Heartbeat.Kind.SWEEP).filter(seen_at__gt=timezone.now() - ALIVE_FOR)


def is_alive_here(kind: str) -> bool:
    return alive().filter(kind=kind, host=socket.gethostname()).exists()


def last_sweep() -> Heartbeat | None:
    return Heartbeat.objects.filter(kind=Heartbeat.Kind.SWEEP).first()


def is_overdue(sweep: Heartbeat | None) -> bool:
    allowed = max(2 * ALIVE_FOR, timedelta(seconds=4 * settings.SWEEP_SECONDS))
    return sweep is None or timezone.now() - sweep.seen_at > allowed
