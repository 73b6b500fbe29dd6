"""A problem's versions, what changed between them, and where an older one is still in use."""

from collections.abc import Sequence

from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from gradebank.bank.authoring.diffs import differences
from gradebank.bank.models import Version
from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.models import Item
from gradebank.dashboard.authoring.lookups import version_of
from gradebank.dashboard.lookups import problem_of
from gradebank.web.queries import whole_number


def outdated_uses(course_id: int, latest: Sequence[Version]) -> QuerySet[Item]:
    """Items on an older version, or on the built-in problem that a course's own has the id of."""
    same_id = Q(version__problem__slug__in=[each.problem.slug for each in latest if each.problem.course_id])
    same_problem = Q(version__problem__in=[each.problem_id for each in latest])
    by_students = Q(
        instances__is_practice=False,
        instances__retired_at=None,
        instances__enrolment__role=Role.STUDENT,
        instances__enrolment__is_test_student=False,
    )
    return (
        Item.objects.filter(
            same_id | same_problem,
            question__assignment__course_id=course_id,
            question__assignment__is_practice=False,
            removed_at=None,
        )
        .exclude(version__in=latest)
        .annotate(opened=Count("instances", filter=by_students))
        .select_related("question__assignment", "version__problem")
        .order_by("pk")
    )


@for_staff
def history(request: HttpRequest, member: Enrolment, problem_id: int) -> HttpResponse:
    problem = problem_of(member, problem_id)
    assert problem.latest
    shown = version_of(problem, request.GET)
    number = whole_number(request.GET, "against")
    earlier = problem.versions.filter(number__lt=shown.number).order_by("number")
    against = get_object_or_404(problem.versions, number=number) if number else earlier.last()
    reports = member.course.drafts.filter(published__problem=problem).values_list("published_id", "pk")
    versions = problem.versions.select_related("author", "hold").defer("source", "words").order_by("-number")
    drafts = dict(reports)
    context = {
        "problem": problem,
        "versions": [(version, drafts.get(version.pk)) for version in versions],
        "shown": shown,
        "against": against,
        "changes": against and differences(against.source, shown.source),
        "uses": outdated_uses(member.course_id, [problem.latest]),
    }
    return render(request, "dashboard/authoring/publishing/history.html", context)
