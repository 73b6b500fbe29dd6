"""A database that is too old is refused, and machines that start together take turns."""

import subprocess
import sys
import threading

import pytest
from django.db import connection

from gradebank.operations.startup.starting import one_at_a_time
from tests.services.processes import PgBouncer, Postgres, environment
from tests.services.site import django_on
from tests.support.machine import PATIENCE, wait_for

# One process runs every command, as each would take a second to start.
ON_OLD_SQLITE = """
import sqlite3, sys
from typer.testing import CliRunner
from gradebank.cli import app
sqlite3.dbapi2.sqlite_version_info = (3, 22, 0)
for command in sys.argv[1:]:
    done = CliRunner().invoke(app, command)
    print(done.exit_code, done.output.strip())
"""


def test_every_command_that_needs_the_database_names_one_that_is_too_old(tmp_path):
    (tmp_path / "gradebank.sqlite3").touch()
    commands = ["serve --port 0", "demo --port 0", "worker", "health worker", "lti list"]
    commands += ["backup site.gradebank", "restore site.gradebank", "password ada@example.edu"]
    env = environment(GRADEBANK_DATA=tmp_path)
    done = subprocess.run(
        [sys.executable, "-c", ON_OLD_SQLITE, *commands],
        env=env,
        capture_output=True,
        text=True,
        timeout=PATIENCE,
    )
    lines = done.stdout.splitlines()
    assert (len(lines), len(set(lines))) == (len(commands), 1), done.stdout + done.stderr
    assert lines[0].startswith("1 The database is too old")
    assert "SQLite 3.3" in lines[0]
    assert "(found 3.22.0)" in lines[0]


def test_health_fails_on_a_database_that_is_too_old_though_its_queries_work(client, db, monkeypatch):
    monkeypatch.setattr(connection, "get_database_version", lambda: (3, 22))
    health = client.get("/health/")
    assert (health.status_code, health.json()) == (503, {"status": "down", "database": "too old"})


@pytest.fixture
def pooled(tmp_path, django_db_blocker):
    with django_db_blocker.unblock(), Postgres(tmp_path) as postgres, PgBouncer(tmp_path, postgres) as pooler:
        yield pooler.settings


def test_machines_that_start_together_take_turns_behind_a_pooler(pooled, monkeypatch):
    events, waits = [], []
    monkeypatch.setattr(
        "gradebank.operations.startup.starting.time", type("Clock", (), {"sleep": waits.append})
    )

    def start_another():
        with django_on(dict(pooled)), one_at_a_time():
            events.append("the other")

    other = threading.Thread(target=start_another)
    with django_on(dict(pooled)), one_at_a_time():
        other.start()
        wait_for(lambda: waits or events, "the other to ask for the lock")
        events.append("the first")
    other.join()
    assert events == ["the first", "the other"]
