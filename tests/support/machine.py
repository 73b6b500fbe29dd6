"""What the machine may lack. A test that needs it is skipped with the reason; in CI a skip is a failure."""

import os
import shutil
import socket
import time
from pathlib import Path

import pytest

# Seconds, for every wait. It only ends a test that has gone wrong, so it is far more than a busy machine needs.
PATIENCE = 240


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.skipped and os.environ.get("CI") and not hasattr(report, "wasxfail"):
        report.outcome = "failed"
        report.longrepr = f"Skipped in CI: {report.longrepr}"
    return report


def program(*names, folders=()):
    search = os.pathsep.join([os.environ.get("PATH", ""), *map(str, folders)])
    found = next(filter(None, (shutil.which(name, path=search) for name in names)), None)
    return found or pytest.skip(f"{names[0]} is not installed")


def postgres_program(name):
    return program(name, folders=sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.1)
    return result
