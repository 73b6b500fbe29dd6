"""One course with an instructor, a TA, two students and a published assignment, and an outsider with their own."""

from datetime import timedelta
from functools import cached_property

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from gradebank.accounts.models import User
from gradebank.bank.models import Problem
from gradebank.bank.versions import add_version
from gradebank.courses.models import Course, Enrolment, Role
from gradebank.coursework.answers.opening import open_problem
from gradebank.coursework.answers.submit import submit
from gradebank.coursework.assignments.editing import add_problem, publish
from gradebank.coursework.records.work import Work
from gradebank.coursework.scores.totals import read_scores
from tests.browser.fixtures import PASSWORD

# By hand: q = 10 k A / 0.1 m is 500 W, T = 20 °C + q / (50 W/K) is 30 °C, and it is hot. Only `tag` varies.
WALL = """\
format: 1
id: wall
title: A plain wall
topics: [conduction]
statement: Wall {{ tag }} has a conductivity of {{ k }}.
given:
  tag: {nominal: 1, from: 1, to: 100000, step: 1}
  k: {unit: W/(m*K), nominal: 5}
  T_inf: {unit: degC, nominal: 20}
steps:
  q: {formula: "k * 1 [m^2] * 10 [delta_K] / 0.1 [m]", note: Use Fourier's law.}
  T: T_inf + q / 50 [W/K]
  hot: T > 25 [degC]
parts:
  - id: q
    ask: What is the heat rate?
    unit: W
    hints: [Think of Fourier., Divide by the thickness.]
    mistakes: [{with: {q: 2 * q}, say: You doubled it.}]
  - {id: T, ask: "What is the temperature?", unit: degC, datum: T_inf}
  - {id: hot, kind: yes-no, ask: "Is it hot?"}
"""
RIGHT = {"q": "500 W", "T": "30 °C", "hot": "yes"}


class World:
    def __init__(self):
        self.course = Course.objects.create(name="Heat Transfer", term="Spring", time_zone="America/New_York")
        self.instructor = self.enrol("Ida Instructor", Role.INSTRUCTOR)
        self.ta = self.enrol("Tam Assistant", Role.TA)
        self.student = self.enrol("Sam Student")
        self.classmate = self.enrol("Cleo Classmate")
        self.outsider = self.enrol("Otto Outsider", Role.INSTRUCTOR, Course.objects.create(name="Statics"))

    def enrol(self, name, role=Role.STUDENT, course=None, **details):
        email = f"{name.lower().replace(' ', '.')}@example.edu"
        user = User.objects.create_user(email, name, PASSWORD, can_create_courses=role == Role.INSTRUCTOR)
        return Enrolment.objects.create(
            course=course or self.course, user=user, role=role, name=name, email=email, **details
        )

    def own_problem(self, source=WALL, slug="wall"):
        problem, _ = Problem.objects.get_or_create(course=self.course, slug=slug)
        return add_version(problem, source, self.instructor)

    def assign(self, *versions, published=True, **settings):
        """Gives the items, each worth 10 points."""
        settings = {"title": "Homework", "due_at": timezone.now() + timedelta(days=7)} | settings
        assignment = self.course.assignments.create(**settings)
        items = [add_problem(assignment, each, self.instructor) for each in versions or [self.own_problem()]]
        if published:
            publish(assignment, self.instructor)
        return items

    @cached_property
    def item(self):
        return self.assign()[0]

    @property
    def assignment(self):
        return self.item.question.assignment

    @cached_property
    def instance(self):
        return self.open()

    def open(self, item=None, student=None):
        return open_problem(item or self.item, student or self.student, timezone.now())

    def submit(self, instance=None, at=None, **answers):
        instance = instance or self.instance
        return submit(
            instance.pk, instance.enrolment, lambda part: answers.get(part.id, ""), at or timezone.now()
        )

    def work(self, instance=None):
        instance = instance or self.instance
        return Work.load(type(instance).objects.get(pk=instance.pk), instance.enrolment)

    def score(self, item=None, student=None):
        assignment, student = (item or self.item).question.assignment, student or self.student
        return read_scores([assignment], [student]).of(student.pk, assignment.pk)

    def url(self, name, *ids, **options):
        return reverse(name, args=[self.course.pk, *ids], **options)

    def client(self, enrolment, **options):
        client = Client(**options)
        client.force_login(enrolment.user, "django.contrib.auth.backends.ModelBackend")
        return client


@pytest.fixture
def world(db):
    return World()


@pytest.fixture
def shared_world(transactional_db):
    """Committed, so that other threads and a live server see it."""
    return World()
