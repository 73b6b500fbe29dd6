"""Give someone their own numbers for a problem, and send them to its page."""

from collections.abc import Callable
from datetime import datetime

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.views.decorators.http import require_POST

from gradebank.courses.access import for_members
from gradebank.courses.models import Enrolment
from gradebank.coursework.answers.opening import open_problem
from gradebank.coursework.answers.practice import start_practice
from gradebank.coursework.models import Instance, Item
from gradebank.coursework.scores.adjustments import restart_own_view
from gradebank.portal.lookups import visible_item
from gradebank.web.refusals import RefusedError


@for_members
def open_item(request: HttpRequest, member: Enrolment, item_id: int) -> HttpResponse:
    return _open(request, member, visible_item(member, item_id), open_problem)


@for_members
@require_POST
def practise(request: HttpRequest, member: Enrolment, item_id: int) -> HttpResponse:
    return _open(request, member, visible_item(member, item_id), start_practice)


def _open(
    request: HttpRequest,
    member: Enrolment,
    item: Item,
    start: Callable[[Item, Enrolment, datetime], Instance],
) -> HttpResponse:
    try:
        return redirect("work", member.course_id, start(item, member, timezone.now()).pk)
    except RefusedError as refusal:
        messages.warning(request, str(refusal))
        return _back_from(item)


def _back_from(item: Item) -> HttpResponse:
    assignment = item.question.assignment
    if assignment.is_practice:
        return redirect("topics", assignment.course_id)
    return redirect("assignment", assignment.course_id, assignment.pk)


@for_members
@require_POST
def restart(request: HttpRequest, member: Enrolment, instance_id: int) -> HttpResponse:
    instance = get_object_or_404(Instance, pk=instance_id, enrolment=member)
    if not member.is_staff:
        raise PermissionDenied
    restart_own_view(instance)
    return redirect("open-problem", member.course_id, instance.item_id)
