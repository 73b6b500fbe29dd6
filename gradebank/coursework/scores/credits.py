"""Keep each instance's stored credit in step with its records."""

from collections.abc import Iterable
from fractions import Fraction

from django.db import transaction

from gradebank.celery import sweep, wake
from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.models import Assignment, Instance, Item
from gradebank.coursework.models.work import STALE
from gradebank.coursework.records.locks import lock_instances, transaction_in_turn
from gradebank.coursework.records.terms import Students
from gradebank.coursework.records.work import Work, weights_of, works_of
from gradebank.coursework.scoring import NOTHING, problem_credit
from gradebank.coursework.signals import scores_changed
from gradebank.web.database.plain_sql import update_each

BATCH = 100  # instances worked out in one transaction, which on SQLite holds up every student


def waived_share(item: Item) -> Fraction:
    """What a student has for an item before answering."""
    if not item.waived:
        return NOTHING
    return problem_credit(
        weights_of(item.question.template_of(item.version)), dict.fromkeys(item.waived, Fraction(1))
    )


def store_credits(works: Iterable[Work]) -> bool:
    """Whether any changed. The caller holds the instances' locks."""
    changed = []
    for work in works:
        instance, standing = work.instance, (str(work.credit), work.is_answered, work.is_awaiting)
        if standing != (instance.credit, instance.is_answered, instance.is_awaiting):
            instance.credit, instance.is_answered, instance.is_awaiting = standing
            changed.append(instance)
    update_each(changed, "credit", "is_answered", "is_awaiting")
    return bool(changed)


def announce(assignment: Assignment, enrolment_ids: Iterable[int] | None = None) -> None:
    """Without ids, every student of the course, as one who was dropped may be restored."""
    if enrolment_ids is None:
        students = Enrolment.objects.filter(course_id=assignment.course_id, role=Role.STUDENT)
        enrolment_ids = students.values_list("pk", flat=True)
    scores_changed.send(Assignment, assignment=assignment, enrolment_ids=list(enrolment_ids))


@transaction.atomic
def rescore(assignment: Assignment, students: Students | None = None) -> None:
    """After a change to dates, penalties or sections.

    A large class's credits are only marked stale, for a worker to store. Until then, whoever reads one works it out.
    """
    instances = Instance.objects.marked().filter(item__question__assignment=assignment)
    if students is not None:
        instances = instances.filter(enrolment__in=students)
    if len(lock_instances(instances)) <= BATCH:
        store_credits(works_of(instances))
    else:
        instances.update(credit=STALE)
        wake(store_stale_credits)
    announce(assignment, None if students is None else [each.pk for each in students])


@sweep
def store_stale_credits() -> None:
    stale = Instance.objects.filter(credit=STALE)
    if stale.exists():
        with transaction_in_turn():
            store_credits(works_of(Instance.objects.filter(pk__in=lock_instances(stale, BATCH))))
            wake(store_stale_credits)
