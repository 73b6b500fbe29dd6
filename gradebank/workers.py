"""Run a Celery worker and its scheduler, inside the server or as a process of their own."""

import signal
import sys
import threading
from typing import Any

from celery.beat import Service
from celery.signals import setup_logging, worker_process_init, worker_process_shutdown
from django.conf import settings
from kombu.transport.virtual import Channel

from gradebank.celery import SWEEPS, app, send_soon
from gradebank.operations.metrics import totals
from gradebank.operations.models import Heartbeat
from gradebank.operations.monitoring.heartbeats import start_beating

# Workers need not know of each other: all that they share is in the database.
_ALONE = {"without_heartbeat": True, "without_mingle": True, "without_gossip": True}

# A sweep replaces the messages that a worker held. Kombu would put them back, or dump them in a file if Redis is down.
Channel.do_restore = False


def _keep_our_logging(**_: Any) -> None:
    """With any receiver of this signal, Celery adds no handlers of its own."""


setup_logging.connect(_keep_our_logging)
worker_process_init.connect(totals.keep_storing)
worker_process_shutdown.connect(totals.store)  # a pool's process ends without its exit handlers


def run_scheduler() -> None:
    """Start each sweep now, for work that was left when the last process stopped, and then every few seconds.

    The schedule is kept in memory, so it needs no file, and two schedulers do no harm.
    """
    app.loader.import_default_modules()
    every = settings.SWEEP_SECONDS
    # One that has waited a long while is dropped, as a fresh one is behind it.
    options = {"expires": max(4 * every, 60)}
    app.conf.beat_schedule = {name: {"task": name, "schedule": every, "options": options} for name in SWEEPS}
    for name in SWEEPS:
        send_soon((name, ()))
    Service(app, max_interval=1, scheduler_cls="celery.beat:Scheduler").start()


def run_scheduler_alone() -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())  # a clean exit, which withdraws the heartbeat
    start_beating(Heartbeat.Kind.SCHEDULER)
    run_scheduler()


def _start_heartbeat(_consumer: Any) -> None:
    """Once the worker is ready: by then it has forked its pool, and nothing is half imported."""
    start_beating(Heartbeat.Kind.WORKER)


def _start_scheduler(consumer: Any) -> None:
    _start_heartbeat(consumer)
    threading.Thread(target=run_scheduler, name="scheduler", daemon=True).start()


def start_embedded_worker() -> None:
    worker = app.WorkController(
        pool_cls="solo", concurrency=1, use_eventloop=False, ready_callback=_start_scheduler, **_ALONE
    )
    threading.Thread(target=worker.start, name="worker", daemon=True).start()


def run_worker(concurrency: int, with_scheduler: bool) -> int:
    """Gives the exit status, which tells a supervisor whether the worker was stopped or has failed."""
    # The in-memory broker lives in one process, so its worker cannot fork.
    pool = "prefork" if settings.REDIS_URL else "solo"
    ready = _start_scheduler if with_scheduler else _start_heartbeat
    worker = app.Worker(pool_cls=pool, concurrency=concurrency, quiet=True, ready_callback=ready, **_ALONE)
    worker.start()
    return int(worker.exitcode or 0)
