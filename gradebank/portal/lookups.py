"""What a member of a course may look at. Anything else is not found."""

from datetime import datetime

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from gradebank.courses.models import Enrolment
from gradebank.coursework.exams.marking import finish
from gradebank.coursework.models import Assignment, Instance, Item
from gradebank.coursework.records.terms import has_opened_for
from gradebank.coursework.records.visibility import StudentView, why_barred
from gradebank.coursework.records.work import Work
from gradebank.problem.part import Part
from gradebank.problem.template import Template
from gradebank.web.database.plain_sql import INSTANCE, ITEM, PREVIEWED_INSTANCE, Select


def visible_assignments(member: Enrolment) -> QuerySet[Assignment]:
    """The staff can try a draft."""
    assignments = Assignment.objects.filter(course_id=member.course_id)
    return assignments if member.is_staff else assignments.filter(published_at__isnull=False)


def visible_exam(member: Enrolment, assignment_id: int) -> Assignment:
    return get_object_or_404(visible_assignments(member), pk=assignment_id, is_exam=True)


def visible_item(member: Enrolment, item_id: int) -> Item:
    items: list[Item] = ITEM(item=item_id, course=member.course_id)
    assignment = items[0].question.assignment if items else None
    if not (assignment and (member.is_staff or assignment.published_at or assignment.is_practice)):
        raise Http404
    return items[0]


def own_view(member: Enrolment, instance_id: int, now: datetime) -> StudentView:
    work = Work.of(_opened(INSTANCE, member, instance_id, now), member)
    if work.terms.is_overdue(now):
        finish(work.assignment, work.enrolment, now)
        work = Work.load(work.instance, member)
    return StudentView(work, now)


def previewed_instance(member: Enrolment, instance_id: int, now: datetime) -> Instance:
    """Enough to read an answer by."""
    instance = _opened(PREVIEWED_INSTANCE, member, instance_id, now)
    if why_barred(instance, member, now):
        raise Http404
    return instance


def _opened(select: Select, member: Enrolment, instance_id: int, now: datetime) -> Instance:
    found: list[Instance] = select(instance=instance_id, enrolment=member.pk)
    if not (found and (member.is_staff or has_opened_for(found[0].item.question.assignment, member, now))):
        raise Http404
    return found[0]


def part_or_404(template: Template, part_id: str) -> Part:
    try:
        return template.part(part_id)
    except KeyError:
        raise Http404 from None
