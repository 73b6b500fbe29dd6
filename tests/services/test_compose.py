"""No container runs here. The file is checked against Compose's schema, and what it names is run as processes.

Only hosts and ports are changed, to this test's own on loopback.
"""

import json
import re
import secrets
import shlex
import subprocess
from contextlib import ExitStack
from importlib.resources import files
from pathlib import Path

import httpx
import jsonschema
import psycopg
import pytest
from celery import Celery
from ruamel.yaml import YAML

from tests.services.processes import GRADEBANK, Postgres, Process, Redis, environment
from tests.support.machine import PATIENCE, free_port, postgres_program, program, wait_for
from tests.support.world import PASSWORD

ROOT = Path(__file__).parents[2]
TEXT, DOCKERFILE = (ROOT / "docker-compose.yml").read_text(), (ROOT / "Dockerfile").read_text()
SITE = "gradebank.example.edu"  # only ever a header
DOT_ENV = {
    "GRADEBANK_URL": f"https://{SITE}",
    "GRADEBANK_SECRET_KEY": secrets.token_hex(32),
    "POSTGRES_PASSWORD": f"p@/#?%{secrets.token_hex(8)}",
}
SMALL = {"WEB_PROCESSES": "1"}  # the test starts two web servers
FROM_PROXY = {"Host": SITE, "Origin": f"https://{SITE}", "X-Forwarded-Proto": "https"}


def services(dot_env=DOT_ENV):
    def filled(match):
        name, kind, otherwise = match.groups()
        return dot_env[name] if kind == "?" else dot_env.get(name, otherwise)

    plain = json.dumps(YAML(typ="safe").load(TEXT)["services"])
    return json.loads(re.sub(r"\$\{(\w+):([-?])([^}]*)}", filled, plain))


def test_the_file_is_valid_and_every_service_has_a_health_check():
    schema = files("check_jsonschema") / "builtin_schemas" / "vendor" / "compose-spec.json"
    jsonschema.validate(YAML(typ="safe").load(TEXT), json.loads(schema.read_text()))
    checked = {name for name, service in services().items() if service["healthcheck"]["test"]}
    assert checked == {"web", "worker", "scheduler", "postgres", "redis"}
    assert [port for each in services().values() for port in each.get("ports", [])] == ["127.0.0.1:8000:8000"]


@pytest.mark.parametrize("name", DOT_ENV)
def test_there_is_no_default_secret(name):
    assert set(re.findall(rf"\$\{{{name}(..)", TEXT)) == {":?"}


def test_the_image_is_not_root_and_copies_only_what_the_build_may_see():
    assert re.findall(r"^USER (.*)", DOCKERFILE, re.MULTILINE) == ["10001:10001"]
    assert "--constraint requirements.lock" in DOCKERFILE
    copies = re.findall(r"^COPY (?!--from)(.*)", DOCKERFILE, re.MULTILINE)
    copied = {source for line in copies for source in shlex.split(line)[:-1]}
    assert copied == set(re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.MULTILINE))
    assert all((ROOT / each).exists() for each in copied)


class Stack(ExitStack):
    """Each service has an empty folder for a disk."""

    def __init__(self, folder):
        super().__init__()
        self.folder, self.services = folder, services(DOT_ENV | SMALL)
        self.ports = {"8000": free_port()}

    def start_stores(self):
        self.postgres = self.enter_context(Postgres(self.folder))
        self.redis = self.enter_context(Redis(self.folder))
        self.ports |= {"5432": self.postgres.port, "6379": self.redis.port}
        # As the image does: the named database, and a password for anyone who comes over TCP.
        told = self.services["postgres"]["environment"]
        with psycopg.connect(self.postgres.url, autocommit=True) as database:
            database.execute(f"CREATE DATABASE {told['POSTGRES_DB']}")
            database.execute(f"ALTER ROLE {told['POSTGRES_USER']} PASSWORD '{told['POSTGRES_PASSWORD']}'")
        (self.postgres.data / "pg_hba.conf").write_text("host all all 127.0.0.1/32 scram-sha-256\n")
        for name, store in [("postgres", self.postgres), ("redis", self.redis)]:
            store.stop()
            store.command += self.local(self.services[name]["command"])[1:]
            store.start()

    def local(self, words, **ports):
        name, here = words[0], self.ports | {"0.0.0.0": "127.0.0.1"} | ports
        find = program if name.startswith("redis") else postgres_program
        start = GRADEBANK if name == "gradebank" else [find(name)]
        return [*start, *(str(here.get(word, word)) for word in words[1:])]

    def environment(self, name, **changes):
        told = {
            variable: re.sub(r"(postgres|redis):(\d+)", lambda at: f"127.0.0.1:{self.ports[at[2]]}", value)
            for variable, value in self.services[name].get("environment", {}).items()
        }
        return environment(GRADEBANK_DATA=self.folder / "disk", PYTHONUNBUFFERED=1, **told | changes)

    def start(self, name, port=None, **changes):
        command = self.local(self.services[name]["command"], **({"8000": port} if port else {}))
        log, env = self.folder / f"{name}{port or ''}.log", self.environment(name, **changes)
        return self.enter_context(Process(command, log, env=env))

    def run(self, name, words):
        return subprocess.run(self.local(words), env=self.environment(name), capture_output=True, text=True)

    def is_healthy(self, name):
        return self.run(name, self.services[name]["healthcheck"]["test"][1:]).returncode == 0

    def query(self, sql):
        env = self.environment("web")
        with psycopg.connect(env["DATABASE_URL"], password=env["PGPASSWORD"]) as database:
            return database.execute(sql).fetchall()


class Browser:
    """Behind a proxy that has ended TLS, and may send each request to any machine."""

    def __init__(self):
        self.cookies = {}

    def send(self, port, path, **form):
        headers = FROM_PROXY | {
            "Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        }
        data = form | {"csrfmiddlewaretoken": self.cookies["csrftoken"]} if form else None
        address = f"http://127.0.0.1:{port}{path}"
        response = httpx.request(
            "POST" if form else "GET", address, data=data, headers=headers, trust_env=False, timeout=PATIENCE
        )
        self.cookies |= dict(
            each.split(";")[0].split("=", 1) for each in response.headers.get_list("Set-Cookie")
        )
        return response


def test_the_services_start_in_any_order_and_work_together(tmp_path):
    with Stack(tmp_path) as stack:
        stack.start_stores()
        worker, scheduler = stack.start("worker"), stack.start("scheduler")
        worker.wait_for_line("Waiting for `gradebank serve`")
        assert not stack.is_healthy("worker")
        assert not stack.is_healthy("web")
        # Two at once, and with no secret given, so they must agree on a generated one.
        one, other = stack.ports["8000"], free_port()
        webs = [stack.start("web", port, GRADEBANK_SECRET_KEY="") for port in (one, other)]
        link, _ = (web.wait_for_line(r"https://\S+?(/welcome/\S+)")[1] for web in webs)
        assert stack.query("select app, name from django_migrations group by 1, 2 having count(*) > 1") == []
        scheduler.wait_for_line("running")
        for name in stack.services:
            wait_for(lambda name=name: stack.is_healthy(name), f"{name} to be healthy")
        wait_for(lambda: stack.query("select 1 from operations_heartbeat where kind = 'sweep'"), "a sweep")

        ada = Browser()
        assert "max-age=31536000" in ada.send(one, link).headers["Strict-Transport-Security"]
        account = {"name": "Ada Admin", "email": "ada@example.edu", "password": PASSWORD}
        assert ada.send(one, link, password_again=PASSWORD, **account).status_code == 302

        def all_is_well():
            page = ada.send(other, "/site/status/").text
            return all(each in page for each in ("Worker on", "Scheduler on", "Redis is up"))

        wait_for(all_is_well, "the status page to show every service")
        plain = httpx.get(
            f"http://127.0.0.1:{one}/", headers={"Host": SITE}, trust_env=False, timeout=PATIENCE
        )
        assert (plain.status_code, plain.headers["Location"]) == (301, f"https://{SITE}/")
        assert "1 account" in stack.run("web", ["gradebank", "backup", tmp_path / "site.gradebank"]).stdout
        assert ada.send(one, f"/?key={'one-time-key' * 1000}").status_code in (
            400,
            414,
        )  # refused by gunicorn

        with Celery(broker=stack.redis.url, set_as_current=False, fixups=[]) as sender:
            sender.send_task("gradebank.bank.tasks.fill_pool", ["Ada, who is not an id"])
        failure = json.loads(worker.wait_for_line(r"(.*ValueError.*)\n")[1])
        assert failure["task"] == "gradebank.bank.tasks.fill_pool"
        assert "Ada" not in worker.output

        stack.redis.stop()
        assert not stack.is_healthy("redis")
        assert stack.is_healthy("web")
        assert ada.send(one, "/health/").json()["broker"] == "down"
        stack.postgres.stop()
        assert not stack.is_healthy("web")
        assert ada.send(one, "/site/status/").status_code == 503

        logged = webs[0].output.partition(link + "\n")[2]
        entries = [json.loads(line) for line in logged.splitlines()]
        assert {"first-account", "site-status"} <= {each.get("route") for each in entries}
        assert "gunicorn.error" in {each["logger"] for each in entries}
        assert not re.search(rf"Ada|ada@|127\.0\.0\.1|one-time-key|{link[-20:]}|{PASSWORD}", logged)
        assert not (tmp_path / "disk").exists()
        for process in (worker, scheduler, *webs):
            process.kill()
