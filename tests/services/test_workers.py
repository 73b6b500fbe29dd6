"""Publishing has workers fill the pool: the one inside the server, and a process of its own on PostgreSQL and Redis."""

import re
import sqlite3
import subprocess
import sys
from contextlib import ExitStack, closing

import httpx
import psycopg

from tests.services.migrated import migrated_postgres, migrated_sqlite
from tests.services.processes import (
    GRADEBANK,
    PATIENT_CLIENT,
    PgBouncer,
    Postgres,
    Process,
    Redis,
    environment,
)
from tests.support.by_hand import reactor_heat_rate
from tests.support.machine import PATIENCE, free_port, wait_for
from tests.support.world import PASSWORD

SEED = """
from gradebank.bank.versions import load_builtin
from tests.support.world import World
world = World()
world.assign(load_builtin("reactor-vessel"), published=False)
"""
# Only a message can then wake a worker.
NO_SWEEP = {"GRADEBANK_SWEEP_SECONDS": 3600}


def serve(stack, folder, env):
    port, env = free_port(), env | {"DJANGO_SETTINGS_MODULE": "tests.browser.quick_sign_in"}
    server = stack.enter_context(
        Process([*GRADEBANK, "serve", "--port", port, "--processes", 1], folder / "web.log", env=env)
    )
    server.wait_for_line("running at")
    subprocess.run(
        [sys.executable, "manage.py", "shell", "-c", SEED], env=env, check=True, capture_output=True
    )
    return f"http://127.0.0.1:{port}"


def post(client, path, **data):
    return client.post(path, data=data | {"csrfmiddlewaretoken": client.cookies["csrftoken"]})


def signed_in(stack, site, email):
    client = stack.enter_context(httpx.Client(base_url=site, follow_redirects=True, **PATIENT_CLIENT))
    client.get("/sign-in/")
    post(client, "/sign-in/", username=email, password=PASSWORD)
    return client


def publish_then_answer(stack, site, query):
    post(signed_in(stack, site, "ida.instructor@example.edu"), "/teach/1/assignments/1/publish/")
    wait_for(lambda: query("select count(*) from bank_pooledvariant")[0] >= 12, "the pool to fill")
    student = signed_in(stack, site, "sam.student@example.edu")
    page = student.get("/courses/1/problems/1/")
    assert query("select count(*), sum(claims) from bank_pooledvariant where id <= 12") == (12, 1)
    numbers = [float(each) for each in re.findall(r"<dd>([\d.]+)", page.text)]
    marked = post(student, page.url, **{"answer-q": f"{reactor_heat_rate(*numbers):.4g} W"})
    assert "<strong>Correct.</strong>" in marked.text


def test_the_embedded_worker_fills_the_pool_with_no_configuration(tmp_path):
    migrated_sqlite(tmp_path)
    with ExitStack() as stack:
        site = serve(stack, tmp_path, environment(GRADEBANK_DATA=tmp_path, **NO_SWEEP))
        database = stack.enter_context(
            closing(sqlite3.connect(tmp_path / "gradebank.sqlite3", timeout=PATIENCE))
        )
        publish_then_answer(stack, site, lambda sql: database.execute(sql).fetchall()[0])


def test_a_worker_process_fills_the_pool_on_postgresql_and_redis(tmp_path):
    with ExitStack() as stack:
        postgres = stack.enter_context(migrated_postgres(tmp_path))
        redis = stack.enter_context(Redis(tmp_path))
        env = environment(GRADEBANK_DATA=tmp_path, DATABASE_URL=postgres.url, REDIS_URL=redis.url, **NO_SWEEP)
        site = serve(stack, tmp_path, env)
        stack.enter_context(Process([*GRADEBANK, "worker"], tmp_path / "worker.log", env=env)).wait_for_line(
            "running"
        )
        database = stack.enter_context(psycopg.connect(postgres.url, autocommit=True))
        publish_then_answer(stack, site, lambda sql: database.execute(sql).fetchone())
        assert not (tmp_path / "gradebank.sqlite3").exists()


def test_a_site_runs_and_is_backed_up_through_a_pooler_in_transaction_mode(tmp_path):
    with ExitStack() as stack:
        postgres = stack.enter_context(Postgres(tmp_path))
        database = stack.enter_context(psycopg.connect(postgres.url, autocommit=True))
        database.execute("ALTER DATABASE postgres SET timezone = 'Asia/Tokyo'")  # which Django must override
        pooler = stack.enter_context(PgBouncer(tmp_path, postgres))
        env = environment(GRADEBANK_DATA=tmp_path, DATABASE_URL=pooler.url, **NO_SWEEP)
        publish_then_answer(stack, serve(stack, tmp_path, env), lambda sql: database.execute(sql).fetchone())
        command = [*GRADEBANK, "backup", tmp_path / "site.gradebank"]
        assert "1 submission" in subprocess.run(command, env=env, capture_output=True, text=True).stdout
        assert database.execute("select count(*) from pg_locks where locktype = 'advisory'").fetchone() == (
            0,
        )
        assert "ERROR" not in postgres.output
