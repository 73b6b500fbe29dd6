"""Release 1's database and backup open with the scores that it gave."""

import gzip
import json
from contextlib import ExitStack
from datetime import datetime, timedelta
from pathlib import Path

import psycopg
import pytest
import time_machine
from django.apps import apps
from django.db import transaction
from django.db.models import Value
from django.db.models.functions import Replace
from django.test import Client

from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Assignment, Instance
from gradebank.coursework.records.work import works_of
from gradebank.coursework.scores.credits import rescore
from gradebank.coursework.scores.totals import read_scores
from gradebank.lti.connections import tool_keys
from gradebank.lti.grades.zeros import change_rule
from gradebank.lti.models import Member, Passback
from gradebank.operations.backup.restoring import restore
from gradebank.operations.startup.starting import migrate
from gradebank.web.edits import Edit
from tests.lti.campus import keep_to_loopback, work
from tests.lti.platform.lms import Platform
from tests.lti.platform.names import LEARNER
from tests.services.processes import Postgres
from tests.services.site import django_on

HERE = Path(__file__).parent
THEN = json.loads((HERE / "site.json").read_text())
MADE_AT = datetime.fromisoformat(THEN["made_at"])


@pytest.fixture(
    scope="module", params=["database", "backup", "database on PostgreSQL", "backup on PostgreSQL"]
)
def upgraded(request, tmp_path_factory, django_db_blocker):
    folder = tmp_path_factory.mktemp("release-1")
    database = {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "gradebank.sqlite3"}
    with django_db_blocker.unblock(), ExitStack() as stack:
        if "PostgreSQL" in request.param:
            postgres = stack.enter_context(Postgres(folder))
            database = postgres.settings
        stack.enter_context(django_on(database))
        with time_machine.travel(MADE_AT):
            if request.param == "database":
                database["NAME"].write_bytes(gzip.decompress((HERE / "site.sqlite3.gz").read_bytes()))
                migrate()
            elif request.param == "database on PostgreSQL":
                with psycopg.connect(postgres.url) as empty:
                    empty.execute(gzip.decompress((HERE / "site.postgresql.sql.gz").read_bytes()))
                migrate()
            else:
                restore(HERE / "site.gradebank")
        yield


@pytest.fixture
def site(upgraded):
    """At the moment that it was stored. What a test changes is undone."""
    with time_machine.travel(MADE_AT) as clock, transaction.atomic():
        yield clock
        transaction.set_rollback(True)


def scores():
    found = {}
    for assignment in Assignment.objects.all():
        students = list(assignment.course.enrolments.filter(role="student"))
        read = read_scores([assignment], students)
        theirs = {each.name: read.of(each.pk, assignment.pk) for each in students}
        found[assignment.title] = {name: f"{each.earned} of {each.possible}" for name, each in theirs.items()}
    return found


def test_the_stored_scores_are_the_same(site):
    assert scores() == THEN["scores"]


def test_every_mark_and_credit_is_the_same_when_worked_out_again(site):
    works = {str(each.instance.pk): each for each in works_of(Instance.objects.all())}
    marks = {pk: " ".join(each.status for each in work.submissions) for pk, work in works.items()}
    assert marks == THEN["marks"]
    assert {pk: str(work.credit) for pk, work in works.items()} == THEN["credits"]
    Instance.objects.update(credit="1/7")
    for assignment in Assignment.objects.all():
        rescore(assignment)
    assert scores() == THEN["scores"]


@pytest.mark.parametrize("upgraded", ["database"], indirect=True)
def test_its_pages_open_at_the_same_addresses(site):
    for enrolment_id, paths in THEN["pages"].items():
        client = Client()
        client.force_login(
            Enrolment.objects.get(pk=enrolment_id).user, "django.contrib.auth.backends.ModelBackend"
        )
        assert [path for path in paths if client.get(path, follow=True).status_code != 200] == []


@pytest.fixture
def lms(site, settings, monkeypatch):
    """The same LMS, on another port."""
    keep_to_loopback(settings, monkeypatch)
    keys = tool_keys.key_set()
    lms = Platform("canvas", "http://testserver", lambda: keys)
    for model in apps.get_app_config("lti").get_models():
        for name in (each.name for each in model._meta.fields if each.name.endswith("url")):
            model.objects.update(**{name: Replace(name, Value(THEN["lms"]["url"]), Value(lms.url))})
    for member in Member.objects.all():
        lms.enrol(member.sub, LEARNER)
    lms.columns = {
        title: lms.add_item("c1", **each["details"]) for title, each in THEN["lms"]["columns"].items()
    }
    for title, column in lms.columns.items():
        column.grades = dict(THEN["lms"]["columns"][title]["grades"])
    yield lms
    lms.close()


def test_the_lms_gets_the_scores_that_were_waiting_or_refused_and_no_others(site, lms):
    def received():
        sent = {title: {sub: each.grades[sub] for sub in each.stamps} for title, each in lms.columns.items()}
        return {title: grades for title, grades in sent.items() if grades}

    site.shift(timedelta(hours=1))
    work()
    assert received() == {"Alternatives": pytest.approx({"ben": 10, "cai": 20 / 3, "dee": 10})}
    assert not Passback.objects.filter(differs=True).exists()
    assert [each.details["label"] for each in lms.items.values()][-1] == "Its column is not made yet"
    site.shift(timedelta(days=15))
    work()
    assert received().keys() == {"Alternatives", "Quiz"}
    # It fell due after the upgrade. Gus had been dropped.
    skipped = dict.fromkeys(["ravi", "noor", "cai", "dee", "eli", "fay"], 0)
    assert received()["Quiz"] == pytest.approx({"ada": 10, "ben": 40 / 11} | skipped)


@pytest.mark.parametrize("upgraded", ["database"], indirect=True)
def test_no_zero_goes_for_an_earlier_deadline_until_the_instructor_asks(site, lms):
    late_work = lms.columns["Late work"]
    held = dict(late_work.grades)
    site.shift(timedelta(hours=1))
    for assignment in Assignment.objects.all():
        rescore(assignment)
    work()
    assert (late_work.grades, late_work.stamps) == (held, {})
    change_rule(Edit({"kind": "all"}), Enrolment.objects.filter(role="instructor").first())
    work()
    assert late_work.grades == held | dict.fromkeys(["ravi", "noor", "eli", "fay"], 0)
