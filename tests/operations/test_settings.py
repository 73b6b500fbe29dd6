import re
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.exceptions import ImproperlyConfigured

from gradebank import environment as env
from gradebank.operations import limits
from tests.services.processes import GRADEBANK, environment
from tests.support.machine import PATIENCE

ROOT = Path(__file__).parents[2]
SETTINGS = (ROOT / "docs/reference/site/settings.md").read_text()
LIMITS = (ROOT / "docs/reference/site/limits.md").read_text()


def test_the_manual_lists_exactly_the_variables_that_are_read():
    source = "".join(path.read_text() for path in (ROOT / "gradebank").rglob("*.py"))
    read = set(re.findall(r'(?:\benv\.\w+\(|environ\.get\(|environ\[|getenv\()\s*"([A-Z_]+)"', source))
    table = SETTINGS.partition("## Environment variables")[2].partition("\n## ")[0]
    assert set(re.findall(r"^\| `([A-Z_]+)`", table, re.MULTILINE)) == read
    compose = (ROOT / "docker-compose.yml").read_text()
    assert all(f"`{name}`" in SETTINGS for name in re.findall(r"\$\{(\w+)", compose))
    assert {name for name in read if f" {name}: " not in compose} == {
        "GRADEBANK_DATA",
        "GRADEBANK_DEBUG",
        "GRADEBANK_TOKEN",
    }


def test_the_manual_states_every_rate():
    for rate in limits.RATES.values():
        assert f"| {rate.what.capitalize()} | {rate.a_minute} a minute |" in LIMITS


def test_the_deployment_check_is_clean_behind_tls(tmp_path):
    settings = environment(GRADEBANK_DATA=tmp_path, GRADEBANK_URL="https://gradebank.example.edu")
    command = [sys.executable, "manage.py", "check", "--deploy", "--fail-level", "DEBUG"]
    done = subprocess.run(command, env=settings, cwd=ROOT, capture_output=True, text=True)
    assert done.stdout + done.stderr == "System check identified no issues (0 silenced).\n"


def test_a_database_that_never_answers_is_given_up():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"postgres://gradebank:hunter2@127.0.0.1:{silent.getsockname()[1]}/gradebank"
        command, settings = [*GRADEBANK, "serve", "--port", "0"], environment(DATABASE_URL=url)
        done = subprocess.run(command, env=settings, capture_output=True, text=True, timeout=PATIENCE)
    assert (done.returncode, "cannot be reached" in done.stderr, "hunter2" in done.stderr) == (1, True, False)


@pytest.mark.parametrize(
    ("read", "value"),
    [
        (env.site, "gradebank.example.edu"),
        (env.site, "https://example.edu/gradebank"),
        (env.database, "mysql://me:hunter2@localhost/grades"),
        (env.redis, "rediss://:hunter2@localhost/0?ssl_cert_reqs=maybe"),
        (env.redis, "rediss://:hunter2@localhost/0?ssl_ca_certs=/no/such.pem"),
        (env.redis, "redis://:hunter2/@localhost/0"),
        (env.networks, "campus"),
        (env.flag, "maybe"),
        *[
            (lambda name: env.sender(name, ""), each)
            for each in ("Gradebank", "a@", "a@b.edu, c@d.edu", "Our Site a@b.edu")
        ],
        (lambda name: env.number(name, 1), "nan"),
        (lambda name: env.number(name, 1), "-1"),
    ],
)
def test_a_wrong_variable_is_named_without_its_value(read, value, monkeypatch):
    monkeypatch.setenv("EXAMPLE", value)
    with pytest.raises(ImproperlyConfigured, match=r"^EXAMPLE must be") as refusal:
        read("EXAMPLE")
    assert "hunter2" not in str(refusal.value)


def test_the_sites_address_is_spelt_as_a_browser_spells_it(monkeypatch):
    monkeypatch.setenv("EXAMPLE", " HTTPS://Grades.Example.edu:443/ ")
    assert env.site("EXAMPLE") == "https://grades.example.edu"


@pytest.mark.parametrize(
    "value", ["a@localhost", "Dept. of Génie <a@example.edu>", '"Doe, J" <a@example.edu>']
)
def test_a_sender_may_have_a_name(value, monkeypatch):
    monkeypatch.setenv("EXAMPLE", value)
    assert env.sender("EXAMPLE", "") == value


@pytest.mark.parametrize(("port", "from_the_start"), [(465, True), (587, False)])
def test_smtps_encrypts_as_its_port_expects(port, from_the_start, monkeypatch):
    monkeypatch.setenv("EXAMPLE", f"smtps://mail.example.edu:{port}")
    config = env.mail("EXAMPLE")
    assert (config.get("EMAIL_USE_SSL", False), config["EMAIL_USE_TLS"]) == (
        from_the_start,
        not from_the_start,
    )
