"""A new site's database, made once in a run and then copied, as making one takes several seconds."""

import fcntl
import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.services.processes import Postgres, environment
from tests.support.machine import PATIENCE

_PREPARE = """
from django.db import connection
from gradebank.cli.install import prepare_database, start_django
start_django()
prepare_database()
connection.close()
"""


def migrated_sqlite(data_folder):
    """Puts one in the folder, and gives Django's settings for it."""
    original = _made_once("sqlite", lambda folder: _prepare(GRADEBANK_DATA=folder))
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": shutil.copy(original / "gradebank.sqlite3", data_folder),
        "OPTIONS": {"transaction_mode": "IMMEDIATE", "timeout": PATIENCE},
    }


def migrated_postgres(log_folder):
    def make(folder):
        with Postgres(log_folder) as postgres:
            _prepare(DATABASE_URL=postgres.url)
            postgres.stop()
            shutil.copytree(postgres.data, folder)

    return Postgres(log_folder, copy_of=_made_once("postgres", make))


def _prepare(**settings):
    subprocess.run([sys.executable, "-c", _PREPARE], env=environment(**settings), check=True)


def _made_once(name, make):
    folder = Path(os.environ["TEST_RUN_FOLDER"], name)
    with folder.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not folder.exists():
            make(folder)
    return folder
