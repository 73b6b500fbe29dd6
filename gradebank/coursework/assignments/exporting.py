"""A course's problems for another system, with numbers that none of its students has."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from gradebank.bank.models import Hold, Image, PooledVariant, Reservation, Version
from gradebank.courses.models import Course
from gradebank.coursework.models import Assignment, Instance
from gradebank.coursework.records.outline import outline_of
from gradebank.exchange.export import Problem, Question
from gradebank.problem.template import Template
from gradebank.web.refusals import RefusedError


def questions_from(course: Course, versions: Sequence[Version]) -> list[Question]:
    """Raises RefusedError."""
    return [Question([_problem(course, each, each.template)]) for each in versions]


def questions_of(assignment: Assignment) -> list[Question]:
    """As a student who starts now would get them. Raises RefusedError."""
    questions = []
    for question, items in outline_of(assignment).questions.items():
        versions = [item.version for item in items if not item.withdrawn_at]
        problems = [_problem(assignment.course, each, question.template_of(each)) for each in versions]
        questions.append(Question(problems, question.take, Fraction(question.points)))
    return questions


def _problem(course: Course, version: Version, template: Template) -> Problem:
    if Hold.objects.filter(version=version).exists():
        raise RefusedError(f"“{version.title}” is on hold, as vetting found a fault in it. Correct it first.")
    return Problem(template, partial(_image, course), partial(_taken, course, version.problem_id))


def _taken(course: Course, problem_id: int) -> set[str]:
    """Those that students have, online or on paper, and those that are set aside for them."""
    holders = (
        PooledVariant.objects.filter(course=course, problem_id=problem_id),
        Reservation.objects.filter(course=course, version__problem_id=problem_id),
        Instance.objects.filter(enrolment__course=course, item__version__problem_id=problem_id),
    )
    return {each for rows in holders for each in rows.values_list("fingerprint", flat=True)}


def _image(course: Course, name: str) -> bytes | None:
    image = Image.objects.filter(course=course, name=name).first()
    return bytes(image.content) if image else None
