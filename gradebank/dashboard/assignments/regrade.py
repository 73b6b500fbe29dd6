"""Mend a problem's marks after students have answered."""

from functools import partial
from typing import Any

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.views.decorators.http import require_POST

from gradebank.bank.authoring.diffs import differences
from gradebank.bank.models import Version
from gradebank.courses.access import for_instructors
from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.models import Item, PartOverride, Regrade, Stage
from gradebank.coursework.records.work import Work, works_of
from gradebank.coursework.regrades import actions as regrades
from gradebank.coursework.regrades.batches import affected, to_rework, to_switch
from gradebank.coursework.regrades.outcomes import outcome_of_applying, outcome_of_undoing
from gradebank.dashboard.lookups import item_of
from gradebank.dashboard.previews import Scope, make_change, moves_table
from gradebank.portal.form.sheets import Sheet
from gradebank.portal.lookups import part_or_404
from gradebank.problem.draws import nominal_draw
from gradebank.problem.variant import Variant
from gradebank.web.queries import whole_number
from gradebank.web.refusals import reporting


def _versions(item: Item, member: Enrolment) -> list[Version]:
    """This problem's, and those of the course's own copies of it, which have the same givens. Newest first."""
    same = Q(problem_id=item.version.problem_id)
    offered = Version.objects.filter(same | Q(pk__in=member.course.problems.values("latest")), hold=None)
    givens = item.version.template.given.keys()
    return [
        each
        for each in offered.defer("source").order_by("-pk")
        if each.problem_id == item.version.problem_id or each.template.given.keys() == givens
    ]


def _regrade_of(member: Enrolment, regrade_id: int) -> Regrade:
    own = Regrade.objects.filter(
        item__question__assignment__course_id=member.course_id, item__removed_at=None
    )
    return get_object_or_404(own.select_related("item__question__assignment", "version"), pk=regrade_id)


@for_instructors
def mend(request: HttpRequest, member: Enrolment, item_id: int) -> HttpResponse:
    item = item_of(member, item_id)
    versions = _versions(item, member)
    if request.method == "POST":
        version = get_object_or_404(
            Version, pk=whole_number(request.POST, "version"), pk__in=[v.pk for v in versions]
        )
        with reporting(request):
            regrade = regrades.preview_regrade(item, version, member)
            return redirect("assignment-regrade-preview", member.course_id, regrade.pk)
        return redirect(request.path)
    template = item.version.template
    standing = item.instances.marked().values_list("reworking__regrade__version_id", "version_id").distinct()
    in_use = {regraded or issued for regraded, issued in standing}
    context = {
        "assignment": item.question.assignment,
        "item": item,
        "versions": [version for version in versions if in_use - {version.pk}],
        "regrades": item.regrades.select_related("version", "by").order_by("-id"),
        "sheets": [Sheet(part, Variant(template, nominal_draw(template), {})) for part in template.parts],
    }
    return render(request, "dashboard/regrade/mend.html", context)


@for_instructors
def preview(request: HttpRequest, member: Enrolment, regrade_id: int) -> HttpResponse:
    regrade = _regrade_of(member, regrade_id)
    context = {"assignment": regrade.item.question.assignment, "item": regrade.item, "regrade": regrade}
    return render(
        request,
        "dashboard/regrade/preview.html",
        context | (_progress if regrade.is_at_work else _outcome)(regrade),
    )


def _progress(regrade: Regrade) -> dict[str, Any]:
    waiting = (to_rework if regrade.stage == Stage.PREVIEWING else to_switch)(regrade).count()
    total = max(affected(regrade).count(), waiting)
    return {"done": total - waiting, "total": total}


def _outcome(regrade: Regrade) -> dict[str, Any]:
    misfits = regrade.reworkings.filter(
        instance__enrolment__role=Role.STUDENT, instance__enrolment__is_test_student=False
    ).exclude(misfit="")
    context: dict[str, Any] = {"misfits": misfits.select_related("instance__enrolment")}
    if regrade.stage == Stage.READY:
        raising, exact = (outcome_of_applying(regrade, raises_only=each) for each in (True, False))
        context |= {"raising": moves_table(raising.moves), "exact": moves_table(exact.moves)}
        context["held_down"] = _held_down(exact.works)
        context["changes"] = differences(regrade.item.version.source, regrade.version.source)
    elif regrade.stage == Stage.APPLIED and not regrades.is_superseded(regrade):
        context["undoing"] = moves_table(outcome_of_undoing(regrade).moves)
        overridden = regrade.item.instances.marked().filter(overrides__isnull=False).distinct()
        context["held_down"] = _held_down(works_of(overridden))
    return context


def _held_down(works: list[Work]) -> list[tuple[Work, PartOverride, str]]:
    """The overrides that give less than full credit for a part that is right, each with the part's letter."""
    return [
        (work, override, work.template.letter_of(part.id))
        for work in works
        for part in work.template.parts
        if (override := work.standing_overrides.get(part.id))
        and work.is_right(part)
        and work.credits[part.id] < 1
    ]


@for_instructors
@require_POST
def decide(request: HttpRequest, member: Enrolment, regrade_id: int) -> HttpResponse:
    regrade = _regrade_of(member, regrade_id)
    with reporting(request):
        match request.POST.get("do"):
            case "apply":
                raises_only = request.POST.get("marks") != "exact"
                is_ready = regrade.stage == Stage.READY
                moves = outcome_of_applying(regrade, raises_only=raises_only).moves if is_ready else []
                regrades.apply_regrade(regrade, member, raises_only=raises_only, moves=moves)
            case "undo":
                regrades.undo_regrade(regrade, member, outcome_of_undoing(regrade).moves)
            case "discard":
                regrades.discard_regrade(regrade)
                return redirect("assignment-regrade", member.course_id, regrade.item_id)
    return redirect("assignment-regrade-preview", member.course_id, regrade.pk)


@for_instructors
@require_POST
def waive(request: HttpRequest, member: Enrolment, item_id: int, part_id: str) -> HttpResponse:
    item, is_waived = item_of(member, item_id), "withdraw" not in request.POST
    act = partial(regrades.waive_part, item, part_or_404(item.version.template, part_id), is_waived, member)
    title = "Give everyone full credit for a part" if is_waived else "Take back everyone’s full credit"
    back = reverse("assignment-regrade", args=[member.course_id, item.pk])
    with reporting(
        request, "Everyone has full credit for that part." if is_waived else "That part is marked again."
    ):
        make_change(request, member, act, Scope.of(item.question.assignment), title=title, back=back)
    return redirect(back)


urlpatterns = [
    path("items/<int:item_id>/mend/", mend, name="assignment-regrade"),
    path("items/<int:item_id>/waive/<str:part_id>/", waive, name="assignment-regrade-waive"),
    path("regrades/<int:regrade_id>/", preview, name="assignment-regrade-preview"),
    path("regrades/<int:regrade_id>/decide/", decide, name="assignment-regrade-decide"),
]
