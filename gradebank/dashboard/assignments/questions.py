"""The problems in an assignment: their order, points and versions."""

from collections.abc import Mapping
from decimal import Decimal
from functools import partial

from django import forms
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from gradebank.bank.models import Pool
from gradebank.courses.access import for_instructors, for_staff
from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.assignments import editing as assignments
from gradebank.coursework.exams.setup import public_titles
from gradebank.coursework.models import Assignment, Item, Question, Regrade, Stage
from gradebank.coursework.models.regrades import AT_WORK
from gradebank.coursework.records.outline import outline_of
from gradebank.dashboard.lookups import assignment_of, item_of
from gradebank.dashboard.previews import change_assignment
from gradebank.web.edits import EditForm
from gradebank.web.refusals import reporting
from gradebank.web.templatetags.display import points


class WorthForm(EditForm, forms.Form):
    points = forms.DecimalField(min_value=Decimal(0), max_value=Decimal(1000), decimal_places=2)
    take = forms.IntegerField(label="Problems for each student", min_value=1, required=False)

    def __init__(self, question: Question, data: QueryDict | None = None) -> None:
        stored = {"points": Decimal(points(question.points)), "take": question.take}
        if data is not None and f"{question.pk}-take" not in data:  # the page has no box for it
            data = data.copy()
            data[f"{question.pk}-take"] = str(question.take)
        super().__init__(data, prefix=str(question.pk), initial=stored)

    def clean_take(self) -> int:
        return self.cleaned_data["take"] or 1


def _back(assignment: Assignment) -> HttpResponse:
    return redirect("assignment-problems", assignment.course_id, assignment.pk)


@for_staff
def problems(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    return _page(request, member, assignment_of(member, assignment_id), {})


def _page(
    request: HttpRequest, member: Enrolment, assignment: Assignment, sent: Mapping[Question, WorthForm]
) -> HttpResponse:
    outline = outline_of(assignment)
    by_students = Q(
        instances__enrolment__role=Role.STUDENT,
        instances__enrolment__is_test_student=False,
        instances__is_practice=False,
        instances__retired_at=None,
    )
    detailed = (
        Item.objects.select_related("version__hold", "version__problem__latest")
        .annotate(opened=Count("instances", filter=by_students))
        .in_bulk([item.pk for item in outline.items])
    )
    versions = [item.version_id for item in outline.items]
    context = {
        "assignment": assignment,
        "public_titles": public_titles(assignment) if assignment.is_exam else [],
        "points": outline.points,
        "minutes": outline.minutes,
        "questions": [
            (
                question,
                [detailed[item.pk] for item in items],
                sum(not item.withdrawn_at for item in items),
                sent.get(question) or WorthForm(question),
            )
            for question, items in outline.questions.items()
        ],
        "regrades": Regrade.objects.filter(item__in=outline.items, stage__in=(Stage.READY, *AT_WORK)),
        "preparing": Pool.objects.filter(
            course=member.course, version__in=versions, short_since__isnull=False
        ).count(),
    }
    return render(request, "dashboard/assignments/problems.html", context)


@for_instructors
@require_POST
def arrange(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    """Every question's points are saved, whichever button was pressed."""
    assignment = assignment_of(member, assignment_id)
    sent = {
        question: WorthForm(question, request.POST)
        for question in outline_of(assignment).questions
        if f"{question.pk}-points" in request.POST  # or else it was added since the page was loaded
    }

    def act() -> None:
        for question, form in sent.items():
            assignments.set_worth(question, form.edit, member)
            if direction := request.POST.get(form.add_prefix("move")):
                assignments.move_question(question, -1 if direction == "up" else 1)

    if all(form.is_valid() for form in sent.values()):
        with reporting(request, "The points are saved." if "save" in request.POST else ""):
            change_assignment(request, member, assignment, act, f"Change the points of {assignment}")
            return _back(assignment)
    return _page(request, member, assignment, sent)


@for_instructors
@require_POST
def remove(request: HttpRequest, member: Enrolment, item_id: int) -> HttpResponse:
    item, for_everyone = item_of(member, item_id), "everyone" in request.POST
    done = "is removed"
    if not for_everyone and (item.withdrawn_at or assignments.can_be_kept(item)):
        done = "will not be given out again. Students who have it keep it, and their scores"
    act = partial(assignments.remove_problem, item, member, for_everyone=for_everyone)
    with reporting(request, f"“{item}” {done}."):
        change_assignment(request, member, item.question.assignment, act, f"Remove “{item}”")
    return _back(item.question.assignment)


@for_instructors
@require_POST
def upgrade(request: HttpRequest, member: Enrolment, item_id: int) -> HttpResponse:
    item = item_of(member, item_id)
    with reporting(request, "Students who have not opened this problem will get the newest version."):
        act = partial(assignments.use_version, item, item.version.problem.latest or item.version, member)
        change_assignment(
            request, member, item.question.assignment, act, f"Use the newest version of “{item}”"
        )
    return _back(item.question.assignment)


urlpatterns = [
    path("assignments/<int:assignment_id>/", problems, name="assignment-problems"),
    path("assignments/<int:assignment_id>/arrange/", arrange, name="assignment-arrange"),
    path("items/<int:item_id>/remove/", remove, name="assignment-item-remove"),
    path("items/<int:item_id>/upgrade/", upgrade, name="assignment-item-upgrade"),
]
