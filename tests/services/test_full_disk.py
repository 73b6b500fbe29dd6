"""The disk fills under a real server, and then has room again.

A limit of 0 on the size of files makes every write of a process fail, as a full disk does, and needs no privilege.
"""

import json
import random
import signal
import sqlite3
import subprocess
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import httpx
import pytest
from django.conf import settings
from django.db import connection
from django.db.utils import OperationalError
from django.utils import timezone
from PIL import Image
from psycopg.errors import DiskFull

from gradebank.coursework.exams.saving import stamp_of
from gradebank.coursework.exams.sittings import start
from gradebank.coursework.models import SavedAnswer, Submission, WrittenPage
from gradebank.web.serving.errors import database_outage
from tests.services.migrated import migrated_postgres, migrated_sqlite
from tests.services.processes import GRADEBANK, PATIENT_CLIENT, Process, environment
from tests.services.site import django_on
from tests.support.exams import set_exam
from tests.support.machine import free_port, program, wait_for
from tests.support.world import World
from tests.support.written import saved, set_essay

TOKEN, CSRF = "only-for-tests-0123456789", "c" * 32


def limit_files(service, size):
    """As the service's own user, which root in a container may not stand in for."""
    parent = service.process.pid
    children = Path(f"/proc/{parent}/task/{parent}/children").read_text().split()
    user = {name: service.options[name] for name in ("user", "group") if name in service.options}
    for process in (parent, *children):
        command = [program("prlimit"), f"--pid={process}", f"--fsize={size}:"]
        subprocess.run(command, check=process == parent, **user)  # a child may just have ended


@contextmanager
def full_disk(web, postgres):
    for each in filter(None, (web, postgres)):
        limit_files(each, 0)
    yield
    limit_files(web, "unlimited")
    if postgres:  # it stops when it cannot write its log, and its supervisor starts it again
        postgres.stop(signal.SIGQUIT)
        postgres.start()
    connection.close()


class Class:
    """Sam has homework with a written part, and Cleo is in an exam."""

    def __init__(self, url):
        self.world = world = World()
        set_essay(world)
        self.homework, [item] = world.instance, set_exam(world)
        self.exam = item.question.assignment
        start(self.exam, world.classmate, "", timezone.now())
        self.paper = world.open(item, world.classmate)
        self.sam, self.cleo = (
            httpx.Client(
                base_url=url,
                cookies={"sessionid": world.client(each).cookies["sessionid"].value, "csrftoken": CSRF},
                headers={"X-CSRFToken": CSRF},
                **PATIENT_CLIENT,
            )
            for each in (world.student, world.classmate)
        )
        self.small = saved(Image.new("RGB", (300, 400), "white"))
        # Above 2.5 MB, so that it goes to a temporary file on its way in.
        self.large = saved(Image.frombytes("RGB", (1000, 1000), random.Random(1).randbytes(3_000_000)), "PNG")

    def work(self):
        url, edit = self.world.url, {"instance": self.paper.pk, "name": "answer-q", "values": ["500 W"]}
        sent = json.dumps({"edits": [edit | {"stamp": stamp_of(timezone.now()), "stage": "done"}]})
        pages = url("work-pages", self.homework.pk, "why")
        return [
            self.sam.post(url("work", self.homework.pk), data={"answer-q": "500 W"}),
            self.cleo.post(url("exam-save", self.exam.pk), data={"sent": sent}),
            *(self.sam.post(pages, files={"files": ("work", each)}) for each in (self.small, self.large)),
        ]

    def stored(self):
        answers = Submission.objects.filter(part="q").values_list("text", "attempt", "status")
        return (
            list(answers),
            list(SavedAnswer.objects.values_list("text", flat=True)),
            WrittenPage.objects.count(),
        )


@pytest.mark.parametrize("database", ["SQLite", "PostgreSQL"])
def test_students_are_told_that_nothing_was_saved_and_all_recovers(database, tmp_path, django_db_blocker):
    port, postgres = free_port(), None
    env = environment(
        GRADEBANK_DATA=tmp_path, GRADEBANK_SECRET_KEY=settings.SECRET_KEY, GRADEBANK_METRICS_TOKEN=TOKEN
    )
    with django_db_blocker.unblock(), ExitStack() as stack:
        if database == "PostgreSQL":
            postgres = stack.enter_context(migrated_postgres(tmp_path))
            env["DATABASE_URL"] = postgres.url
        where = postgres.settings if postgres else migrated_sqlite(tmp_path)
        web = stack.enter_context(
            Process([*GRADEBANK, "serve", "--port", port], tmp_path / "web.log", env=env)
        )
        web.wait_for_line("running at")
        stack.enter_context(django_on(where))
        students = Class(f"http://127.0.0.1:{port}")
        students.sam.get("/health/")

        with full_disk(web, postgres):
            replies = students.work()
        assert [(each.status_code, "Not saved yet" in each.text) for each in replies] == [(503, True)] * 4
        assert 'value="500 W"' in replies[0].text
        assert students.stored() == ([], [], 0)

        assert [each.status_code for each in students.work()] == [302, 200, 302, 302]
        assert students.stored() == ([("500 W", 1, "correct")], ["500 W"], 2)

        def has_counted_every_refusal():
            """Whichever of the two web processes made it, and though it could not be stored at the time."""
            lines = students.sam.get(
                "/metrics", headers={"Authorization": f"Bearer {TOKEN}"}
            ).text.splitlines()
            return sum(float(each.split()[-1]) for each in lines if 'status="503"' in each) == 4

        wait_for(has_counted_every_refusal, "the metrics")


def test_a_database_that_says_it_is_full_is_named_as_the_cause(rf):
    with closing(sqlite3.connect(":memory:")) as small, pytest.raises(sqlite3.OperationalError) as raised:
        small.executescript("PRAGMA max_page_count = 1; CREATE TABLE answers (text)")
    for cause in (raised.value, DiskFull()):
        error = OperationalError()
        error.__cause__ = cause
        assert "disk is full, so nothing was saved" in database_outage(rf.post("/"), error).text
