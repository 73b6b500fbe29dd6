"""The commands themselves, from SQLite to PostgreSQL and back."""

import gzip
import json
import sqlite3
import subprocess
from contextlib import closing
from decimal import Decimal

from tests.operations.backup.sample_site import FIXTURE
from tests.services.processes import GRADEBANK, Postgres, environment


def run(*arguments, **settings):
    command = [*GRADEBANK, *map(str, arguments)]
    return subprocess.run(command, env=environment(**settings), capture_output=True, text=True)


def succeed(*arguments, **settings):
    done = run(*arguments, **settings)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def contents(file):
    """PostgreSQL respells JSON, so that is compared by value."""

    def by_value(cell):
        try:
            return json.loads(cell, parse_float=Decimal) if cell[0] in "[{" else cell
        except (TypeError, ValueError, IndexError):
            return cell

    lines = map(json.loads, gzip.decompress(file.read_bytes()).splitlines()[1:])
    return [list(map(by_value, line)) if isinstance(line, list) else line for line in lines]


def test_a_site_moves_to_postgresql_and_back_unchanged(tmp_path):
    first, second, third = (tmp_path / f"{name}.gradebank" for name in ("first", "second", "third"))
    assert "5 accounts, 2 courses and 4 submissions" in succeed(
        "restore", FIXTURE, GRADEBANK_DATA=tmp_path / "a"
    )
    with closing(sqlite3.connect(tmp_path / "a" / "gradebank.sqlite3")) as database, database:
        database.execute("update courses_course set term = ? where id = 1", ["Spring\0"])
    succeed("backup", first, GRADEBANK_DATA=tmp_path / "a")
    with Postgres(tmp_path) as postgres:
        there = {"DATABASE_URL": postgres.url, "GRADEBANK_DATA": tmp_path / "unused"}
        succeed("restore", first, **there)
        again = run("restore", first, **there)
        assert (again.returncode, "already has data" in again.stderr) == (1, True)
        succeed("backup", second, **there)
    succeed("restore", second, GRADEBANK_DATA=tmp_path / "b")
    succeed("backup", third, GRADEBANK_DATA=tmp_path / "b")
    # PostgreSQL's text has no NUL.
    expected = [
        ["Spring\ufffd" if cell == "Spring\0" else cell for cell in line] if isinstance(line, list) else line
        for line in contents(first)
    ]
    assert contents(third) == contents(second) == expected != contents(first)
    assert b"BEGIN PRIVATE KEY" in gzip.decompress(third.read_bytes())
    assert not (tmp_path / "unused").exists()


def test_a_mistake_gets_a_sentence(tmp_path):
    for command, message in [("restore", "No such file"), ("backup", "There is no site here")]:
        done = run(command, tmp_path / "missing", GRADEBANK_DATA=tmp_path)
        assert (done.returncode, message in done.stderr, "Traceback" in done.stderr) == (1, True, False)
