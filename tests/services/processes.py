"""Real processes for tests and benchmarks: Gradebank's commands, and a PostgreSQL and a Redis of their own."""

import os
import pwd
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import httpx

from tests.support.machine import PATIENCE, free_port, postgres_program, program, wait_for

GRADEBANK = [sys.executable, "-m", "gradebank"]
_OF_THE_TESTS = ("DJANGO_", "GRADEBANK_", "DATABASE_URL", "REDIS_URL", "EMAIL_URL", "PYTEST_", "TEST_")

# For an httpx client. It keeps no connection, as the server may close one just as it is used.
PATIENT_CLIENT = {
    "timeout": PATIENCE,
    "limits": httpx.Limits(max_keepalive_connections=0),
    "trust_env": False,
}


def environment(**settings):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(_OF_THE_TESTS)}
    return inherited | {name: str(value) for name, value in settings.items()}


def accepts_connections(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Process:
    """In a process group of its own, so that its children end with it."""

    def __init__(self, command, log, **options):
        self.command, self.log, self.options = [str(each) for each in command], Path(log), options
        self.start()

    def start(self):
        with self.log.open("w") as output:
            self.process = subprocess.Popen(
                self.command, stdout=output, stderr=subprocess.STDOUT, start_new_session=True, **self.options
            )

    @property
    def output(self):
        return self.log.read_text()

    def wait_for_line(self, pattern):
        def found():
            assert self.process.poll() is None, self.output
            return re.search(pattern, self.output)

        return wait_for(found, f"“{pattern}” from {self.command}")

    def stop(self, how=signal.SIGTERM):
        if self.process.poll() is None:
            self.process.send_signal(how)
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(PATIENCE)
            self.kill()

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()


class Demo(Process):
    def __init__(self, folder, command=GRADEBANK, **settings):
        env = environment(GRADEBANK_DATA=folder / "data", **settings)
        super().__init__([*command, "demo", "--port", 0], folder / "demo.log", env=env, cwd=folder)

    def __enter__(self):
        try:
            self.wait_for_line("Ctrl.C")
        except BaseException:
            self.kill()
            raise
        self.url = re.search(r"http://127.0.0.1:\d+", self.output)[0]
        self.passwords = dict(re.findall(r"(\S+@example\.edu) +(\S+)", self.output))
        return self


class Redis(Process):
    """It keeps nothing on disk, so it comes back empty."""

    def __init__(self, folder, certificate=None):
        """With a file that holds a certificate and its key, it takes only TLS."""
        self.port = free_port()
        self.url = f"{'rediss' if certificate else 'redis'}://127.0.0.1:{self.port}/0"
        command = [
            program("redis-server"),
            "--bind",
            "127.0.0.1",
            "--port",
            self.port,
            "--save",
            "",
            "--dir",
            folder,
        ]
        if certificate:
            command += ["--port", 0, "--tls-port", self.port, "--tls-auth-clients", "no"]
            command += ["--tls-cert-file", certificate, "--tls-key-file", certificate]
        super().__init__(command, folder / "redis.log")

    def start(self):
        super().start()
        wait_for(lambda: accepts_connections(self.port), "Redis")


class Postgres(Process):
    def __init__(self, folder, copy_of=None):
        """It is empty, or a copy of the files of one that has stopped."""
        initdb, postgres = postgres_program("initdb"), postgres_program("postgres")
        self.port = free_port()
        self.url = f"postgres://gradebank@127.0.0.1:{self.port}/postgres?connect_timeout={PATIENCE}"
        self.settings = {"ENGINE": "django.db.backends.postgresql", "NAME": "postgres", "USER": "gradebank"}
        self.settings |= {"HOST": "127.0.0.1", "PORT": self.port}
        # PostgreSQL will not run as root, and another user cannot enter pytest's folders.
        self.data = Path(tempfile.mkdtemp(prefix="gradebank-postgres-"))
        self.user = user = {"cwd": self.data}
        if copy_of:
            shutil.copytree(copy_of, self.data, dirs_exist_ok=True)
        if os.geteuid() == 0:
            nobody = pwd.getpwnam("nobody")
            for each in (self.data, *self.data.rglob("*")):
                os.chown(each, nobody.pw_uid, nobody.pw_gid)
            user |= {"user": nobody.pw_uid, "group": nobody.pw_gid}
        if not copy_of:
            options = ["-U", "gradebank", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
            subprocess.run([initdb, "-D", self.data, *options], check=True, capture_output=True, **user)
        command = [postgres, "-D", self.data, "-p", self.port, "-h", "127.0.0.1", "-k", ""]
        super().__init__(command, folder / "postgres.log", **user)

    def start(self):
        super().start()
        self.wait_for_line("ready to accept connections")

    def stop(self, how=signal.SIGINT):
        super().stop(how)

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.data)


class PgBouncer(Process):
    """In transaction mode, and wiping a session after every transaction, so that relying on one fails at once."""

    POOL_SIZE = 3

    def __init__(self, folder, postgres):
        pgbouncer, self.port = program("pgbouncer", folders=["/usr/sbin"]), free_port()
        self.url = f"postgres://gradebank@127.0.0.1:{self.port}/postgres?connect_timeout={PATIENCE}"
        self.settings = postgres.settings | {"PORT": self.port}
        (postgres.data / "pgbouncer.ini").write_text(
            f"[databases]\npostgres = host=127.0.0.1 port={postgres.port} user=gradebank\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {self.port}\nunix_socket_dir =\nauth_type = any\n"
            f"pool_mode = transaction\ndefault_pool_size = {self.POOL_SIZE}\nserver_reset_query_always = 1\n"
        )
        super().__init__([pgbouncer, "pgbouncer.ini"], folder / "pgbouncer.log", **postgres.user)
        wait_for(lambda: accepts_connections(self.port), "PgBouncer")
