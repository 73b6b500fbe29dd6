"""The list of drafts, a draft's vetting report, and publishing."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from gradebank.bank.authoring.diffs import differences
from gradebank.bank.authoring.drafts import awaits_id, discard_draft, give_own_id, open_drafts
from gradebank.bank.authoring.publishing import publish_draft, version_before
from gradebank.bank.authoring.reports import Stored
from gradebank.bank.authoring.vetting_runs import current_vetting, request_vetting
from gradebank.bank.models import Draft, Version, Vetting
from gradebank.bank.templates import template_for
from gradebank.courses.access import for_instructors, for_staff
from gradebank.courses.models import Enrolment
from gradebank.dashboard.authoring.history import outdated_uses
from gradebank.web.queries import whole_number
from gradebank.web.refusals import RefusedError, reporting

_CHART_WIDTH, _CHART_HEIGHT = 320, 100


@dataclass(frozen=True)
class _Listed:
    draft: Draft
    run: Vetting | None
    replaces: Version | None

    @property
    def must_ask(self) -> bool:
        """It would replace a version that it did not start from."""
        return self.replaces is not None and self.replaces.pk != self.draft.base_id


@for_staff
def drafts(request: HttpRequest, member: Enrolment) -> HttpResponse:
    problems = member.course.problems.select_related("latest__author").defer("latest__source")
    latest = {each.slug: each.latest for each in problems}
    listed = open_drafts(member.course_id).select_related("vetting", "saved_by", "base__problem")
    rows = []
    for draft in listed.defer("source", "vetting__source", "base__source").order_by("-saved_at"):
        run = current_vetting(draft)
        rows.append(_Listed(draft, run, None if awaits_id(draft) and not run else latest.get(draft.slug)))
    runs = [row.run for row in rows if row.run]
    context = {
        "rows": rows,
        "passing": [row.draft for row in rows if row.run and row.run.passed and not row.must_ask],
        "waiting": sum(1 for run in runs if not run.finished_at),
        "finished": sum(1 for run in runs if run.finished_at),
    }
    return render(request, "dashboard/authoring/drafts.html", context)


@for_staff
def report(request: HttpRequest, member: Enrolment, draft_id: int) -> HttpResponse:
    draft = get_object_or_404(member.course.drafts, pk=draft_id)
    run = current_vetting(draft)
    context: dict[str, Any] = {
        "draft": draft,
        "run": run,
        "class_size": member.course.enrolments.students().count(),
    }
    if run and run.finished_at:
        context |= _figures(run.report)
    if run and run.passed and not draft.closed_at:
        slug = template_for(draft.digest, lambda: draft.source).id
        before = version_before(draft, slug)
        context |= {
            "slug": slug,
            "before": before,
            "changes": before and differences(before.source, draft.source),
        }
    return render(request, "dashboard/authoring/publishing/report.html", context)


def _figures(report: Stored) -> dict[str, Any]:
    if not report.get("drawn"):
        return {"report": report}
    return {
        "report": report,
        "rejected": 1 - Fraction(report["issued"], report["drawn"]),
        "distinct": _roughly(report["distinct"]),
        "charts": [each | {"bars": _bars(each["counts"])} for each in report["numbers"]],
    }


def _roughly(estimate: int) -> str:
    return "Over 1 billion" if estimate > 10**9 else f"{round(estimate, min(0, 3 - len(str(estimate)))):,}"


def _bars(counts: list[int]) -> list[dict[str, int]]:
    width = _CHART_WIDTH // len(counts)
    heights = [-(-count * _CHART_HEIGHT // max(counts)) for count in counts]
    return [
        {
            "x": index * width + 1,
            "y": _CHART_HEIGHT - height,
            "width": width - 2,
            "height": height,
            "count": count,
        }
        for index, (count, height) in enumerate(zip(counts, heights, strict=True))
    ]


def _open_draft(member: Enrolment, draft_id: int) -> Draft:
    return get_object_or_404(open_drafts(member.course_id), pk=draft_id)


@for_instructors
@require_POST
def vet(request: HttpRequest, member: Enrolment, draft_id: int) -> HttpResponse:
    """With `apart`, the digest that was seen, it first becomes a problem of its own."""
    draft = _open_draft(member, draft_id)
    with reporting(request):
        if "apart" in request.POST or awaits_id(draft):
            draft = give_own_id(draft, request.POST.get("apart", draft.digest))
        request_vetting(draft)
    return redirect("bank-report", member.course_id, draft_id)


@for_instructors
@require_POST
def discard(request: HttpRequest, member: Enrolment, draft_id: int) -> HttpResponse:
    draft = get_object_or_404(member.course.drafts, pk=draft_id)
    with reporting(request):
        discard_draft(draft, request.POST.get("seen", ""), member)
    return redirect("bank-drafts", member.course_id)


@for_instructors
@require_POST
def publish(request: HttpRequest, member: Enrolment, draft_id: int) -> HttpResponse:
    draft = get_object_or_404(member.course.drafts, pk=draft_id)
    try:
        version = publish_draft(
            draft, request.POST.get("seen", ""), member, whole_number(request.POST, "follows")
        )
    except RefusedError as refusal:
        messages.error(request, str(refusal))
        return redirect("bank-report", member.course_id, draft_id)
    if version.number == 1 and not outdated_uses(member.course_id, [version]).exists():
        messages.success(
            request, f"“{version.title}” is published. Students see it once you add it to an assignment."
        )
        return redirect("bank-preview", member.course_id, version.problem_id)
    messages.success(request, f"Version {version.number} of “{version.title}” is published.")
    return redirect("bank-history", member.course_id, version.problem_id)


@for_instructors
@require_POST
def publish_all(request: HttpRequest, member: Enrolment) -> HttpResponse:
    """Those that the list showed as passing, and at the revisions that it showed."""
    published = []
    for draft in open_drafts(member.course_id).order_by("pk"):
        if seen := request.POST.get(f"seen-{draft.pk}"):
            with reporting(request):
                published.append(publish_draft(draft, seen, member))
    uses = outdated_uses(member.course_id, published)
    return render(
        request, "dashboard/authoring/publishing/published.html", {"published": published, "uses": uses}
    )


@for_staff
def compare(request: HttpRequest, member: Enrolment, draft_id: int, other_id: int) -> HttpResponse:
    draft, other = (get_object_or_404(member.course.drafts, pk=each) for each in (draft_id, other_id))
    context = {"draft": draft, "other": other, "changes": differences(other.source, draft.source)}
    return render(request, "dashboard/authoring/publishing/compare.html", context)
