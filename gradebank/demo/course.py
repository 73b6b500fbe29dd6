"""Make the sample course, and give its sign-ins new passwords."""

import secrets
from dataclasses import dataclass
from datetime import time

from django.db import transaction

from gradebank.courses.models import Course, Enrolment, Role
from gradebank.coursework.assignments.editing import save_settings
from gradebank.demo.exam import PROBLEM as EXAM_PROBLEM
from gradebank.demo.exam import set_exam, sit_exam
from gradebank.demo.grades import grade_the_course
from gradebank.demo.history import on_day
from gradebank.demo.people import CLASS_SIZE, SIGN_INS, enrol_cast, sample_course, sign_in_for
from gradebank.demo.plan import CLOSED, LATE, OPEN, PLANS
from gradebank.demo.queries import query_closed_work, query_recent_work
from gradebank.demo.term import set_assignment, work_through
from gradebank.demo.working import try_the_pad
from gradebank.demo.written import hand_in_working
from gradebank.insights.unnamed.searching import search_item
from gradebank.web.edits import Edit


@dataclass(frozen=True)
class SignIn:
    role: str
    email: str
    password: str


@transaction.atomic
def prepare_demo() -> list[SignIn]:
    """In one transaction, so that an interrupted start leaves nothing behind."""
    course = sample_course() or _make_course()
    members = {role: sign_in_for(course, role) for role in SIGN_INS}
    _keep_something_open(course, members[Role.INSTRUCTOR])
    sign_ins = []
    for role, member in members.items():
        user, password = member.user, secrets.token_hex(6)
        assert user is not None
        user.set_password(password)
        user.save()
        sign_ins.append(SignIn(role.label, str(user.email), password))
    return sign_ins


def variants_wanted() -> dict[str, int]:
    """Of each problem, in the order of use. Too few would only cost time."""
    homework = {
        slug: min(round(plan.turnout * CLASS_SIZE) + 2, CLASS_SIZE)
        for plan in PLANS
        for slug in plan.problems
        if plan.turnout
    }
    return homework | {EXAM_PROBLEM: CLASS_SIZE}


def _make_course() -> Course:
    course = Course.objects.create(
        name="Heat Transfer", term="Sample course", time_zone="America/New_York", offers_practice=True
    )
    cast = enrol_cast(course)
    course.audit_trail.update(at=on_day(course, CLOSED.opens - 3, time(10)))
    for plan in PLANS:
        items = set_assignment(cast, plan)
        if plan.turnout:
            work_through(cast, plan, items)
        if plan is CLOSED:
            query_closed_work(cast, items[0].question.assignment)
            search_item(items[-1].pk)  # so that What to teach opens with a slip found
        if plan is LATE:
            query_recent_work(cast, items[0].question.assignment)
            hand_in_working(cast, items[0])
            try_the_pad(cast, items)
    sit_exam(cast, set_exam(cast))
    grade_the_course(cast)
    return course


def _keep_something_open(course: Course, instructor: Enrolment) -> None:
    """Weeks later, the last assignment is due next week again."""
    published = list(course.assignments.filter(published_at__isnull=False, is_exam=False))
    states = {each.state for each in published}
    if "closed" in states and "open" not in states:
        last = [each for each in published if each.state == "closed"][-1]
        save_settings(
            last, Edit({"due_at": on_day(course, OPEN.due), "closes_at": None}), instructor, ["due date"]
        )
