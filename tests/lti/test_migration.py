"""Release 1's rows get their named states. What then reaches the LMS is tested in tests/release_1."""

import gzip
import json
import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

import pytest
import time_machine

from gradebank.lti.models import Column, LmsCourse, Member, Passback, Registration, ZeroRule
from gradebank.operations.startup.starting import migrate
from tests.services.site import django_on

STORED = Path(__file__).parents[1] / "release_1"
MADE_AT = datetime.fromisoformat(json.loads((STORED / "site.json").read_text())["made_at"])
# What the stored site does not have.
MORE = """
    UPDATE lti_member SET is_test_student = 1 WHERE sub = 'eli';
    UPDATE lti_lmscourse SET roster_started_at = '2026-03-18 15:00:00';
    UPDATE lti_column SET url = '', trouble = 'No column' WHERE id = 2;
    UPDATE lti_passback SET sent = '', failed_at = '2026-03-17 12:00:00' WHERE column_id = 2;
    UPDATE lti_passback SET sent = 'nothing' WHERE column_id = 1 AND sent = '17.25 of 17.25';
"""


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory, django_db_blocker):
    path = tmp_path_factory.mktemp("release-1") / "gradebank.sqlite3"
    path.write_bytes(gzip.decompress((STORED / "site.sqlite3.gz").read_bytes()))
    with closing(sqlite3.connect(path)) as database:
        database.executescript(MORE)
    with django_db_blocker.unblock(), django_on({"ENGINE": "django.db.backends.sqlite3", "NAME": path}):
        with time_machine.travel(MADE_AT, tick=False):
            migrate()
        yield


def score(column, sub):
    return Passback.objects.get(column=column, member__sub=sub)


def test_columns_and_scores_have_the_states_that_their_flags_implied(upgraded):
    states = ["ready", "expected", "ready", "ready", "ready", "wanted"]
    assert [each.state for each in Column.objects.all()] == states
    assert [score(5, sub).state for sub in ("ada", "ben", "cai", "dee")] == [
        "settled",
        "refused",
        "retrying",
        "waiting",
    ]
    assert (score(2, "ada").state, score(4, "ada").state) == ("blocked", "withheld")
    assert (Registration.objects.get().state, ZeroRule.objects.get().since) == ("down", MADE_AT)
    assert LmsCourse.objects.get().roster_due_at == LmsCourse.objects.get().roster_started_at


def test_what_was_sent_is_still_known(upgraded):
    rows = (score(1, "dee"), score(1, "ada"), score(5, "cai"))
    sent = [(each.given, each.maximum, each.has_arrived) for each in rows]
    assert sent == [(9.090909, 17.25, True), (None, 0, True), (None, 0, False)]


def test_roles_stay_and_the_test_student_leaves_the_gradebook(upgraded):
    tess, ada = (Member.objects.get(sub=sub) for sub in ("tess", "ada"))
    assert (tess.launch_role, tess.role, ada.roster_role, ada.role) == (
        "instructor",
        "instructor",
        "student",
        "student",
    )
    assert Member.objects.get(enrolment__is_test_student=True).sub == "eli"
