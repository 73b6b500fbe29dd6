"""A throwaway site: the product's own commands as processes, and this process's Django on the same database."""

import os
import re
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from benchmarks.rush.lms import StandInLms
from tests.services.processes import GRADEBANK, Postgres, Process, Redis, environment
from tests.support.machine import free_port

DATABASES = {"sqlite": "SQLite", "postgresql": "PostgreSQL and Redis"}
ROOT = Path(__file__).parents[2]


@dataclass(frozen=True)
class Site:
    port: int
    web: Process
    lms: StandInLms

    def peak_megabytes(self) -> float:
        """The most that any one web process has ever held, shared pages included. It needs Linux's /proc."""
        master = self.web.process.pid
        children = Path(f"/proc/{master}/task/{master}/children").read_text().split()
        lines = (line for pid in children for line in Path(f"/proc/{pid}/status").read_text().splitlines())
        return max(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) * 1024 / 1e6


@contextmanager
def running_site(checkout: Path, database: str) -> Iterator[Site]:
    """Once in a process, before anything has imported Gradebank. Import models only once inside."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="gradebank-rush-")))
        # The processes start there, and so take Gradebank from the checkout and the floor from this one.
        (folder / "benchmarks").symlink_to(ROOT / "benchmarks")
        env = environment(
            PYTHONPATH=checkout,
            DJANGO_SETTINGS_MODULE="benchmarks.rush.settings",
            GRADEBANK_DATA=folder,
            GRADEBANK_LMS_NETWORKS="127.0.0.1/32",
        )
        if database == "postgresql":
            env["DATABASE_URL"] = stack.enter_context(Postgres(folder)).url
            env["REDIS_URL"] = stack.enter_context(Redis(folder)).url
        os.environ.clear()
        os.environ.update(env)

        def start(*arguments: object) -> Process:
            command = [*GRADEBANK, *arguments]
            process = stack.enter_context(Process(command, folder / f"{arguments[0]}.log", cwd=folder))
            process.wait_for_line("running")
            return process

        port = free_port()
        lms = stack.enter_context(closing(StandInLms(port)))
        web = start("serve", "--port", port)
        if "REDIS_URL" in env:
            start("worker")
        _start_django_from(checkout)
        from django.db import connections

        stack.callback(connections.close_all)
        yield Site(port, web, lms)
        if trouble := re.search(r"(?im)^.*(error|traceback)", web.output):
            print(web.output[trouble.start() :][:4000], file=sys.stderr)


def _start_django_from(checkout: Path) -> None:
    sys.path.insert(0, str(checkout))
    package = import_module("gradebank")
    sys.path.pop(0)
    assert package.__path__ == [str(checkout / "gradebank")]
    import_module("gradebank.cli.install").start_django()
