"""Changes to a course that bear on lateness, and so are previewed if they move a score."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from django.db import connection, transaction
from django.http import HttpRequest
from django.urls import reverse

from gradebank.courses import audit, people, setup
from gradebank.courses.models import Enrolment, Section
from gradebank.courses.rosters import importing
from gradebank.courses.rosters.planning import Plan
from gradebank.coursework.models import Assignment, Extension, Instance, Submission
from gradebank.coursework.records.exam_clock import standing_extension
from gradebank.coursework.records.locks import lock_instances
from gradebank.coursework.scores.credits import announce, rescore
from gradebank.dashboard.previews import Scope, make_change
from gradebank.web.database.plain_sql import insert_like
from gradebank.web.edits import Edit

_MOST_NAMED = 1000  # beyond this, it is quicker to look at the whole class than to list them in every query


Act = Callable[[], object]


def person_change(person: Enrolment, edit: Edit, by: Enrolment) -> tuple[Act, Scope]:
    scope = _of_moving(by.course_id, [person.pk] if "section" in edit.values else [])
    return _rescoring(lambda: people.change_person(person, edit, by), scope)


def change_person(request: HttpRequest, person: Enrolment, edit: Edit, by: Enrolment) -> None:
    """Raises RefusedError."""
    title = f"Change the section of {person}"
    make_change(request, by, *person_change(person, edit, by), title=title, back=request.path)


def import_roster(request: HttpRequest, plan: Plan, by: Enrolment, *, drop_missing: bool) -> None:
    """Raises RefusedError."""
    act = partial(importing.import_roster, plan, by, drop_missing=drop_missing)
    scope, back = _of_moving(by.course_id, plan.moving), reverse("people-import", args=[by.course_id])
    make_change(request, by, *_rescoring(act, scope), title="Import the roster", back=back)


def settings_change(edit: Edit, by: Enrolment) -> tuple[Act, Scope]:
    # The days of a daily penalty turn over by the course's clock.
    daily = Assignment.objects.filter(course_id=by.course_id, late_penalty_is_daily=True, late_penalty__gt=0)
    scope = Scope(daily if "time_zone" in edit.values else daily.none())
    return _rescoring(lambda: setup.save_settings(edit, by), scope)


def save_settings(request: HttpRequest, edit: Edit, by: Enrolment) -> None:
    """Raises RefusedError."""
    make_change(request, by, *settings_change(edit, by), title="Change the time zone", back=request.path)


def _of_moving(course_id: int, student_ids: Sequence[int]) -> Scope:
    """A section matters only to the assignments in which one has an extension."""
    extended = Assignment.objects.filter(course_id=course_id, extensions__section__isnull=False).distinct()
    students = Enrolment.objects.filter(pk__in=student_ids) if len(student_ids) <= _MOST_NAMED else None
    return Scope(extended if student_ids else extended.none(), students)


def _rescoring(act: Act, scope: Scope) -> tuple[Act, Scope]:
    def act_and_rescore() -> None:
        act()
        _rescore(scope)

    return act_and_rescore, scope


def _rescore(scope: Scope) -> None:
    """Only the credit of someone who answered late can change. Anyone's missing work may fall due."""
    students = Enrolment.objects.all() if scope.students is None else scope.students
    ids = None if scope.students is None else list(students.values_list("pk", flat=True))
    for assignment in scope.assignments.all():
        if connection.features.has_select_for_update:  # so that a late answer in hand is not missed
            lock_instances(
                Instance.objects.filter(item__question__assignment=assignment, enrolment__in=students)
            )
        if assignment.due_at:
            late = Submission.objects.filter(
                instance__item__question__assignment=assignment, received_at__gt=assignment.due_at
            )
            rescore(assignment, students.filter(pk__in=late.values("instance__enrolment")))
        announce(assignment, ids)


@transaction.atomic
def delete_section(section: Section, by: Enrolment) -> None:
    """Its extensions become its students' own, so nobody's dates, attempts or scores change."""
    setup.lock_course(section.course_id)
    students = set(section.enrolments.values_list("pk", flat=True))
    for shared in section.extensions.all():
        own = list(Extension.objects.filter(assignment_id=shared.assignment_id, enrolment__section=section))
        for each in own:
            Extension.objects.filter(pk=each.pk).update(**_kindest(shared, each))
        others = sorted(students - {each.enrolment_id for each in own})
        like = Extension(assignment_id=shared.assignment_id, **_kindest(shared))
        insert_like(like, ["enrolment_id"], [[pk] for pk in others])
    audit.record(by, f"Deleted the section {section}. Its students keep any extensions that it had.")
    section.delete()


def _kindest(*extensions: Extension) -> dict[str, Any]:
    terms = {}
    for name in ("due_at", "closes_at", "extra_attempts"):
        if values := [value for each in extensions if (value := getattr(each, name))]:
            terms[name] = max(values)
    exam = extensions[0].assignment
    if not exam.is_exam:
        return terms
    sitting = standing_extension(exam, extensions) or extensions[-1]
    return terms | {name: getattr(sitting, name) for name in ("opens_at", "due_at", "closes_at", "is_early")}
