import re
import signal
import sqlite3
from contextlib import closing

import pytest
from typer.testing import CliRunner

from gradebank.accounts.models import User
from gradebank.cli import app
from tests.services.migrated import migrated_sqlite
from tests.services.processes import GRADEBANK, Process, Redis, environment
from tests.support.machine import wait_for


def run(line, **options):
    return CliRunner().invoke(app, line.split(), **options)


@pytest.mark.parametrize(
    "line", ["backup out", "lti list", "lti config", "password a@example.edu", "health", "health worker"]
)
def test_a_mistyped_data_folder_is_named_and_not_made(line, tmp_path):
    done = run(line, env={"GRADEBANK_DATA": str(tmp_path / "typo"), "DATABASE_URL": None})
    assert (done.exit_code, str(tmp_path / "typo") in done.stderr) == (1, True)
    assert not any(tmp_path.iterdir())


def test_a_new_password_lets_a_locked_out_administrator_in(db, client, monkeypatch):
    monkeypatch.setattr("gradebank.cli.site.accounts.open_site", lambda: None)
    User.objects.create_superuser("ada@example.edu", "Ada Admin")
    attempt = {"username": "ada@example.edu", "password": "a-fresh-one-for-tests"}
    assert [client.post("/sign-in/", attempt).status_code for _ in range(10)][-1] == 429
    done = run("password Ada@Example.edu", input="short\n" * 2 + "a-fresh-one-for-tests\n" * 2)
    assert "too short" in done.stderr
    assert client.post("/sign-in/", attempt).status_code == 302
    assert "No account has" in run("password nobody@example.edu").stderr


def test_the_version_is_printed():
    assert re.fullmatch(r"Gradebank \d+\.\d+\S*\n", run("--version").stdout)


@pytest.mark.parametrize("command", ["", "worker", "check", "grade", "lti add", "lti list"])
def test_help_shows_no_python_types(command):
    assert not re.search(r"<bool>|<list", run(f"{command} --help").stdout)


def test_a_server_and_its_worker_say_what_is_wrong_and_a_clean_stop_ends_the_heartbeat(tmp_path):
    def workers():
        with closing(sqlite3.connect(tmp_path / "gradebank.sqlite3")) as database:
            return database.execute(
                "select count(*) from operations_heartbeat where kind = 'worker'"
            ).fetchone()[0]

    migrated_sqlite(tmp_path)
    with Redis(tmp_path) as redis:
        env = environment(GRADEBANK_DATA=tmp_path, REDIS_URL=redis.url, GRADEBANK_SECRET_KEY="short")
        with Process(
            [*GRADEBANK, "serve", "--port", 0, "--processes", 1], tmp_path / "web.log", env=env
        ) as web:
            web.wait_for_line("run `gradebank worker`")
        for words in ("Warning: GRADEBANK_SECRET_KEY", "Listening on 127.0.0.1", f"data is in {tmp_path}"):
            assert words in web.output
        command = [*GRADEBANK, "worker", "--concurrency", 1, "--no-scheduler"]
        redis.stop()
        with Process(command, tmp_path / "worker.log", env=env) as worker:
            worker.wait_for_line("Redis cannot be reached. Check REDIS_URL")
            redis.start()
            wait_for(workers, "a heartbeat")
            worker.stop(signal.SIGTERM)
    assert workers() == 0
    assert "A message from" not in worker.output
