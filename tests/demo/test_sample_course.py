"""The course takes seconds to make, so the story is checked on one, and the rest on a course with no work."""

from datetime import timedelta

import pytest
import time_machine
from django.contrib.auth import authenticate
from django.db.models import F
from django.test import Client, RequestFactory
from django.urls import reverse
from django.utils import timezone

from gradebank.accounts.models import User
from gradebank.courses.models import AuditEntry, Course, Enrolment
from gradebank.coursework.answers.practice import practice_refusal
from gradebank.coursework.grades.reading import standing_of
from gradebank.coursework.models import (
    Appeal,
    Extension,
    Instance,
    PartOverride,
    ScoreOverride,
    Submission,
    WrittenPage,
)
from gradebank.coursework.records.outline import outline_of
from gradebank.coursework.written.piles import piles_of
from gradebank.demo import course as demo
from gradebank.demo.course import prepare_demo
from gradebank.insights.report import read_insights
from gradebank.insights.unnamed.reading import unnamed_slips

pytestmark = pytest.mark.django_db


@pytest.fixture
def no_work(monkeypatch):
    for name in ("work_through", "sit_exam"):
        monkeypatch.setattr(demo, name, lambda *_: None)


def signs_in(email, password):
    return authenticate(RequestFactory().get("/"), username=email, password=password)


def test_every_page_has_something_to_show():
    instructor, _, student = (signs_in(each.email, each.password) for each in prepare_demo())
    course, sam, now = Course.objects.get(), student.enrolments.get(), timezone.now()
    closed, late, current, _ = assignments = list(course.assignments.filter(is_exam=False))
    assert [each.state for each in assignments] == ["closed", "late", "open", "draft"]
    assert late.due_at < now < current.due_at
    assert (course.enrolments.students().count(), course.sections.count()) == (60, 2)

    assert set(Submission.objects.values_list("status", flat=True)) == {
        "correct",
        "carried",
        "incorrect",
        "invalid",
        "awaiting",
        "marked",
    }
    [pile] = piles_of(late)
    assert pile.unmarked > 30
    assert pile.marked > 0
    assert WrittenPage.objects.exists()
    assert Submission.objects.filter(
        received_at__gt=F("instance__item__question__assignment__due_at")
    ).exists()
    assert not Submission.objects.filter(received_at__gt=now).exists()
    assert not Submission.objects.filter(received_at__lte=F("instance__opened_at")).exists()
    assert not AuditEntry.objects.filter(at__gt=now - timedelta(days=1)).exists()
    assert all(each.objects.exists() for each in (Extension, PartOverride, ScoreOverride))
    assert {each.replied_at is None for each in Appeal.objects.all()} == {True, False}

    grade = standing_of(sam, now, for_staff=False).grade
    assert all([grade.letter, grade.subtotals[0].dropped, *(each.percent for each in grade.subtotals)])

    reports = [read_insights(each) for each in (closed, late, current)]
    assert [len(each.leads) for each in reports] == [0, 1, 0]
    assert all(each.to_reteach and each.not_started for each in reports)
    assert any(each.clusters for each in reports[0].to_reteach)
    assert [each.changes[0].plain() for each in unnamed_slips(reports[0])] == ["left the 2 out of q_length"]

    exam = course.assignments.get(is_exam=True)
    assert set(exam.sittings.exclude(ended_at=None).values_list("was_handed_in", flat=True)) == {True, False}
    assert read_insights(exam).to_reteach

    items = outline_of(current).items
    assert items[0].version.template.id == "reactor-vessel"
    assert not Instance.objects.filter(enrolment=sam, item__in=items).exists()
    kinds = {part.kind for item in items for part in item.version.template.parts}
    assert kinds >= {"number", "formula", "yes-no", "choice", "circuit", "plot"}
    assert Submission.objects.filter(instance__enrolment=sam).exists()
    assert all(practice_refusal(item, sam, now) is None for item in outline_of(closed).items)

    client = Client()
    client.force_login(student, "django.contrib.auth.backends.ModelBackend")
    with_working = sam.instances.get(pad__isnull=False)
    assert "Agrees with" in client.get(reverse("work", args=[course.pk, with_working.pk])).text
    client.force_login(instructor, "django.contrib.auth.backends.ModelBackend")
    assert "This is not proof" in client.get(reverse("assignment-insights", args=[course.pk, late.pk])).text


def test_the_instructor_runs_an_otherwise_empty_site(no_work):
    prepare_demo()
    assert [each.email for each in User.objects.filter(is_admin=True)] == ["instructor@example.edu"]


@pytest.mark.parametrize(
    "address", ["real@example.org", "instructor@example.edu", "kiln@students.example.edu"]
)
def test_a_real_account_is_left_alone_and_the_demo_gains_no_rights(no_work, address):
    real = User.objects.create_user(address, "Real Person", "their own password")
    prepare_demo()
    assert all(signs_in(each.email, each.password) not in (None, real) for each in prepare_demo())
    assert signs_in(address, "their own password") == real
    assert not real.enrolments.exists()
    assert not any(each.is_admin or each.can_create_courses for each in User.objects.all())


def test_a_second_start_changes_only_the_passwords(no_work):
    first = prepare_demo()
    before = (Enrolment.objects.count(), AuditEntry.objects.count())
    second = prepare_demo()
    assert (Enrolment.objects.count(), AuditEntry.objects.count()) == before
    assert not signs_in(first[0].email, first[0].password)
    assert signs_in(first[0].email, second[0].password)


def test_a_sample_account_that_was_given_a_real_address_keeps_its_password(no_work):
    first = prepare_demo()[0]
    User.objects.filter(email=first.email).update(email="me@example.org")
    second = prepare_demo()[0]
    assert signs_in("me@example.org", first.password)
    assert not signs_in(second.email, second.password).is_admin
    assert Course.objects.count() == 1


def test_an_interrupted_first_start_leaves_nothing(monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(demo, "work_through", interrupt)
    with pytest.raises(KeyboardInterrupt):
        prepare_demo()
    assert not Course.objects.exists()
    assert not User.objects.exists()


def test_weeks_later_something_is_still_open(no_work):
    prepare_demo()
    with time_machine.travel(timezone.now() + timedelta(weeks=9)):
        prepare_demo()
        (current,) = (each for each in Course.objects.get().assignments.all() if each.state == "open")
    assert outline_of(current).items[0].version.template.id == "reactor-vessel"
