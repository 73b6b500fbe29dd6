"""The class, stored in bulk. Import it once Django is set up.

It keeps to the models, and to what release 1 had of them, so that it can build the class in another checkout too.
"""

import math
from collections.abc import Sequence
from datetime import timedelta
from importlib import import_module
from typing import Any

from django.conf import settings
from django.contrib.auth import BACKEND_SESSION_KEY, HASH_SESSION_KEY, SESSION_KEY
from django.db import connection, transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import get_random_string

from benchmarks.rush.lms import StandInLms
from benchmarks.rush.models import Note
from benchmarks.rush.results.plan import ATTEMPTS, POINTS, STUDENTS
from benchmarks.rush.students.client import Person
from benchmarks.rush.students.load import Visit
from benchmarks.rush.students.records import Script
from gradebank.accounts.models import User
from gradebank.bank.models import Pool, Problem, Version
from gradebank.bank.versions import add_version
from gradebank.courses.models import Course, Enrolment, Role
from gradebank.coursework.models import Assignment, Item
from gradebank.lti.models import LmsCourse, Member, Registration
from tests.lti.platform.names import GRADE_SCOPES, LEARNER

PROBLEMS_IN_AN_ASSIGNMENT = 4
_CONTEXT = "rush"  # the course's id in the LMS


class RushCourse:
    def __init__(self, lms: StandInLms, students: int = STUDENTS) -> None:
        with connection.schema_editor() as editor:
            editor.create_model(Note)
        with transaction.atomic():
            self.course = Course.objects.create(name="Heat Transfer", time_zone="America/New_York")
            self.sections = [self.course.sections.create(name=f"Section {letter}") for letter in "ABCD"]
            self.instructor, *self.students = (self._enrol(number) for number in range(students + 1))
            self.people = {each.pk: _signed_in(each) for each in (self.instructor, *self.students)}
            self.lms, self.lms_course = lms, self._link_to(lms)
        self.columns: dict[int, Any] = {}  # in the LMS, by the assignment's id

    def url(self, name: str, *ids: object) -> str:
        return reverse(name, args=[self.course.pk, *ids])

    def _enrol(self, number: int) -> Enrolment:
        user = User.objects.create_user(f"person-{number}@example.edu", f"Person {number}")
        return self.course.enrolments.create(
            user=user,
            name=user.name,
            role=Role.STUDENT if number else Role.INSTRUCTOR,
            section=self.sections[number % len(self.sections)],
        )

    def _link_to(self, lms: StandInLms) -> LmsCourse:
        """The LMS knows each student by their enrolment's id."""
        urls = {f"{name}_url": f"{lms.url}/{name}" for name in ("auth", "token", "keys")}
        registration = Registration.objects.create(
            name="A stand-in", product=lms.product, issuer=lms.url, client_id=lms.client_id, **urls
        )
        deployment = registration.deployments.create(lms_id=lms.deployment_id, is_approved=True)
        linked = deployment.lms_courses.create(lms_id=_CONTEXT, course=self.course, scopes=GRADE_SCOPES)
        Member.objects.bulk_create(
            Member(lms_course=linked, sub=each.pk, enrolment=each, lms_role=Role.STUDENT)
            for each in self.students
        )
        for each in self.students:
            lms.enrol(str(each.pk), LEARNER, _CONTEXT)
        return linked

    def draft(self, versions: Sequence[Version]) -> list[Item]:
        """An assignment that has its column in the LMS."""
        due_at = timezone.now() + timedelta(days=1)
        assignment = self.course.assignments.create(title="Homework", due_at=due_at, attempts=ATTEMPTS)
        column = self.columns[assignment.pk] = self.lms.add_item(
            _CONTEXT, scoreMaximum=POINTS * len(versions)
        )
        self.lms_course.columns.create(assignment=assignment, url=column.details["id"])
        return [
            assignment.questions.create(position=position, points=POINTS).items.create(version=version)
            for position, version in enumerate(versions, 1)
        ]

    def issue(self, scripts: Sequence[Script]) -> list[Visit]:
        """Assignments that went out earlier in the week. The students take the scripts in turn."""
        versions = [
            add_version(Problem.objects.create(course=self.course, slug=slug), source)
            for slug, source in {each.problem: each.source for each in scripts}.items()
        ]
        items = {
            item.version.problem.slug: item
            for start in range(0, len(versions), PROBLEMS_IN_AN_ASSIGNMENT)
            for item in self.draft(versions[start : start + PROBLEMS_IN_AN_ASSIGNMENT])
        }
        self.course.assignments.update(published_at=timezone.now())
        # Their pools count as filled, so that no worker is vetting for them now.
        Pool.objects.bulk_create(
            Pool(course=self.course, version=each, wanted=2 * STUDENTS) for each in versions
        )
        return self._open(scripts, items)

    @transaction.atomic
    def _open(self, scripts: Sequence[Script], items: dict[str, Item]) -> list[Visit]:
        visits = []
        for place, script in enumerate(scripts):
            # One further along each time round, so that nobody meets a problem twice.
            student = self.students[(place + place // math.lcm(STUDENTS, len(items))) % STUDENTS]
            item = items[script.problem]
            instance = item.instances.create(enrolment=student, version=item.version, **script.columns)
            score = student.pk, item.question.assignment_id
            paths = self.url("open-problem", item.pk), self.url("work", instance.pk)
            visits.append(Visit(self.people[student.pk], instance.pk, score, *paths, script.rounds))
        return visits

    def close_with_solutions(self) -> None:
        Assignment.objects.filter(course=self.course).update(due_at=timezone.now())


def settle() -> None:
    """Do now what the database would have done over the weeks that the bulk writes stand for."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("VACUUM ANALYZE")
            cursor.execute("CHECKPOINT")
        else:
            cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")


def _signed_in(member: Enrolment) -> Person:
    """The session that signing in leaves, without the cost of hashing a thousand passwords."""
    assert member.user
    session = import_module(settings.SESSION_ENGINE).SessionStore()
    session[SESSION_KEY] = str(member.user.pk)
    session[BACKEND_SESSION_KEY] = settings.AUTHENTICATION_BACKENDS[-1]
    session[HASH_SESSION_KEY] = member.user.get_session_auth_hash()
    session.create()
    return Person(session.session_key, get_random_string(32))
