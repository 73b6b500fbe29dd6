"""The short cuts of the demo's first start give what the long way gives."""

import sqlite3
import subprocess
import sys
from collections import Counter
from contextlib import closing

import pytest
from django.db import connection

from gradebank.bank.versions import load_builtin
from gradebank.demo.first_start import variants
from gradebank.demo.first_start.variants import seeded_variants, vetting_ahead
from tests.services.processes import environment

pytestmark = pytest.mark.django_db
_MAKE_TABLES = "import django; django.setup(); from gradebank.demo.first_start.tables import *; make_tables()"
_FACTS = (
    'SELECT t.name, c.name, c.type, c."notnull", c.pk FROM sqlite_master t, pragma_table_info(t.name) c',
    'SELECT t.name, k."from", k."table" FROM sqlite_master t, pragma_foreign_key_list(t.name) k',
    "SELECT name, sql FROM sqlite_master WHERE type != 'table'",
    "SELECT name, length(sql) - length(replace(sql, 'CHECK', '')) FROM sqlite_master WHERE type = 'table'",
    "SELECT app, name FROM django_migrations",
)


@pytest.mark.skipif(connection.vendor != "sqlite", reason="The short cut is taken only on SQLite.")
def test_the_tables_are_those_that_the_migrations_make(tmp_path):
    settings = environment(GRADEBANK_DATA=tmp_path, DJANGO_SETTINGS_MODULE="gradebank.settings")
    subprocess.run([sys.executable, "-c", _MAKE_TABLES], env=settings, check=True)
    with closing(sqlite3.connect(tmp_path / "gradebank.sqlite3")) as made, connection.cursor() as migrated:
        for query in _FACTS:
            assert Counter(made.execute(query)) == Counter(migrated.execute(query).fetchall())


def test_variants_that_were_vetted_ahead_are_the_same_ones(monkeypatch):
    version = load_builtin("heated-shell")
    expected = seeded_variants(version, 3)
    with vetting_ahead({"heated-shell": 2}):
        assert seeded_variants(version, 3) == expected
        monkeypatch.delattr(variants, "vetted_variants")  # in this process only
        assert seeded_variants(version, 2) == expected[:2]
