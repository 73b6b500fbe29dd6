"""Each site has a process of its own, as Django is set up for one database. It always stops, and clears up."""

import asyncio
import multiprocessing
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import pytest

from benchmarks.rush.results.plan import MIX, rounds_in
from benchmarks.rush.site import DATABASES, ROOT, Site, running_site
from benchmarks.rush.students.load import Tally
from benchmarks.rush.students.records import Script

Job = Callable[[Site, Any, int, Connection], None]  # given the site, its Night, the seconds, and the parent


def stop(number: int, _frame: object) -> None:
    """By an exception, so that the servers are stopped and their folders removed. Nothing may interrupt that."""
    for each in (signal.SIGINT, signal.SIGTERM):
        signal.signal(each, signal.SIG_IGN)
    sys.exit(f"Stopped by {signal.Signals(number).name}.")


def measure_apart(database: str, scripts: Sequence[Script], seconds: int) -> dict[str, Any]:
    with _apart(_measure, ROOT, database, scripts, seconds) as child:
        return dict(child.recv())


def compare_apart(other: Path, database: str, scripts: Sequence[Script], seconds: int) -> dict[str, Any]:
    """The two sites take turns at the same mix, and each goes first as often as the other."""
    with (
        _apart(_take_orders, ROOT, database, scripts, seconds) as ours,
        _apart(_take_orders, other, database, scripts, seconds) as theirs,
    ):
        for each in (ours, theirs):
            each.recv()
        tallies = {ours: Tally(), theirs: Tally()}
        for number in rounds_in(seconds):
            for working, resting in [(ours, theirs), (theirs, ours)][:: -1 if number % 2 else 1]:
                resting.send("rest")
                working.send("work")
                tallies[working] += working.recv()
                resting.send("wake")
        for each in tallies:
            each.send("finish")
        here, there = (each.recv() | {MIX: round(tally.rate, 1)} for each, tally in tallies.items())
    return here | {"speed": round(tallies[ours].rate / tallies[theirs].rate, 4), "against": there}


def _measure(site: Site, night: Any, seconds: int, parent: Connection) -> None:
    from benchmarks.rush.results.measures import measure

    parent.send(measure(site, night, seconds))


def _take_orders(site: Site, night: Any, _seconds: int, parent: Connection) -> None:
    parent.send("ready")
    while (order := parent.recv()) != "finish":
        if order == "work":
            parent.send(night.mix_round())
        else:
            with site.lms.silent():
                parent.recv()
    parent.send(night.outcome())


@contextmanager
def _apart(
    job: Job, checkout: Path, database: str, scripts: Sequence[Script], seconds: int
) -> Iterator[Connection]:
    context = multiprocessing.get_context("spawn")
    near, far = context.Pipe()
    child = context.Process(target=_run, args=(job, checkout, database, scripts, seconds, far))
    child.start()
    far.close()
    try:
        yield near
    except BaseException as error:
        child.terminate()
        if isinstance(error, EOFError | ConnectionError):
            sys.exit(f"The run on {DATABASES[database]} did not finish.")
        raise
    finally:
        child.join()


def _run(
    job: Job, checkout: Path, database: str, scripts: Sequence[Script], seconds: int, parent: Connection
) -> None:
    for each in (signal.SIGINT, signal.SIGTERM, signal.SIGALRM):
        signal.signal(each, stop)
    signal.alarm(600 + 20 * seconds)  # only for a run that has gone wrong
    try:
        with running_site(checkout, database) as site, asyncio.Runner() as runner:
            from benchmarks.rush.night import Night

            job(site, Night(site, scripts, runner), seconds, parent)
    except pytest.skip.Exception as missing:
        sys.exit(f"{missing}. Install it, or add --database sqlite.")
