"""A site of real processes, with this process's Django on the same database, and an LMS connected to it."""

import sys
from contextlib import ExitStack, contextmanager

import pytest
from django.conf import settings
from django.db import connection, connections
from django.test import override_settings

from tests.lti.campus import Campus, keep_to_loopback
from tests.lti.platform.names import LEARNER
from tests.services.migrated import migrated_postgres, migrated_sqlite
from tests.services.processes import Process, Redis, environment
from tests.support.machine import free_port, wait_for
from tests.support.world import World

STUDENTS = 30
HURRIED = [sys.executable, "-m", "tests.services.hurried"]


class Site:
    postgres = redis = worker = None

    def __init__(self, stack, folder, *, with_services):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        env = environment(
            GRADEBANK_DATA=folder,
            GRADEBANK_SECRET_KEY=settings.SECRET_KEY,
            GRADEBANK_SWEEP_SECONDS=1,
            GRADEBANK_LMS_TIMEOUT_SECONDS=30,
            GRADEBANK_LMS_NETWORKS="127.0.0.1/32",
        )
        if with_services:
            self.postgres = stack.enter_context(migrated_postgres(folder))
            self.redis = stack.enter_context(Redis(folder))
            env |= {"DATABASE_URL": self.postgres.url, "REDIS_URL": self.redis.url}
        database = self.postgres.settings if with_services else migrated_sqlite(folder)
        command = [*HURRIED, "serve", "--port", self.port]
        self.web = stack.enter_context(Process(command, folder / "web.log", env=env))
        self.web.wait_for_line("running at")
        if with_services:
            self.worker = stack.enter_context(Process([*HURRIED, "worker"], folder / "worker.log", env=env))
        stack.enter_context(django_on(database))
        self._connect_an_lms(stack)

    def _connect_an_lms(self, stack):
        stack.enter_context(override_settings())
        keep_to_loopback(settings, stack.enter_context(pytest.MonkeyPatch.context()))
        self.world = World()
        self.campus = Campus(self.world)
        stack.callback(self.campus.lms.close)
        self.campus.connect().link()
        self.cookies = {}
        for number in range(STUDENTS):
            sub = f"student-{number}"
            self.campus.lms.enrol(sub, LEARNER, name=f"Student {number}")
            cookies = self.campus.launch(sub).client.cookies
            self.cookies[sub] = {name: each.value for name, each in cookies.items() if each.value}

    def restore(self):
        """So that one test's failure is not the next one's too."""
        for each in filter(None, (self.postgres, self.redis, self.web, self.worker)):
            if each.process.poll() is not None:
                each.start()
        connection.close()

    @contextmanager
    def stalled(self, model):
        """On PostgreSQL, a write to this table waits until the block ends. Gives a wait for so many to queue."""
        other = connection.copy()

        def queued():
            with connection.cursor() as cursor:
                cursor.execute("SELECT count(*) FROM pg_locks WHERE NOT granted")
                return cursor.fetchone()[0]

        other.set_autocommit(False)
        try:
            other.cursor().execute(f"LOCK TABLE {model._meta.db_table} IN SHARE MODE")
            yield lambda count: wait_for(lambda: queued() >= count, f"writes to {model.__name__}")
        finally:
            other.close()


@contextmanager
def django_on(database):
    usual = connections["default"]
    handler = type(connections)({"default": database})
    connections["default"] = handler["default"]
    try:
        yield
    finally:
        connections["default"].close()
        connections["default"] = usual


@contextmanager
def running_site(folder, blocker, *, with_services):
    with blocker.unblock(), ExitStack() as stack:
        yield Site(stack, folder, with_services=with_services)
