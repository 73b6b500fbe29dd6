"""Import another system's questions: the upload, its report, and a look at one question."""

from django.core.paginator import Paginator
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from gradebank.bank.importing.actions import discard_import, passed, publish_import, start_import
from gradebank.bank.models import Import
from gradebank.bank.search import OWN
from gradebank.courses.access import for_instructors, for_staff
from gradebank.courses.models import Enrolment
from gradebank.dashboard.authoring.editing.live import live_view
from gradebank.exchange.files.limits import MAX_FILE_BYTES, MAX_QUESTIONS
from gradebank.web.refusals import RefusedError, reporting

_PER_PAGE = 100
_MOST_OFFERS_LISTED = 500  # as a form holds 1,000 fields at most
_OUTCOMES = {
    "imported": Q(skipped="", is_changed=False),
    "changed": Q(skipped="", is_changed=True),
    "skipped": ~Q(skipped=""),
}


def _imports(member: Enrolment) -> QuerySet[Import]:
    return member.course.imports.defer("content")


@for_instructors
def start(request: HttpRequest, member: Enrolment) -> HttpResponse:
    refusal = ""
    if request.method == "POST":
        try:
            if not (files := request.FILES.getlist("file")):
                raise RefusedError("Choose a file to import.")
            batch = start_import(files[0].name or "", files[0].read(MAX_FILE_BYTES + 1), member)
            return redirect("bank-import-report", member.course_id, batch.pk)
        except RefusedError as error:
            refusal = str(error)
    context = {
        "refusal": refusal,
        "earlier": _imports(member).defer("quizzes").order_by("-pk")[:_PER_PAGE],
        "megabytes": MAX_FILE_BYTES // 10**6,
        "most": f"{MAX_QUESTIONS:,}",
    }
    return render(request, "dashboard/importing/start.html", context)


@for_staff
def report(request: HttpRequest, member: Enrolment, import_id: int) -> HttpResponse:
    batch = get_object_or_404(_imports(member), pk=import_id)
    if batch.is_at_work:
        return render(request, "dashboard/importing/progress.html", {"batch": batch})
    if request.headers.get("HX-Request"):  # from the progress bar
        return HttpResponse(headers={"HX-Refresh": "true"})
    shown = request.GET.get("show", "")
    rows = batch.questions.defer("source", "source_with_units", "version__source").select_related("version")
    offers = passed(batch).exclude(offer="").only("batch", "index", "title", "offer")
    assignments = list(member.course.assignments.all())
    standing = {each.pk for each in assignments}
    context = {
        "batch": batch,
        "shown": shown if shown in _OUTCOMES else "",
        "counts": batch.questions.aggregate(
            **{f"all_{n}": Count("pk", filter=q) for n, q in _OUTCOMES.items()}
        ),
        "page": Paginator(rows.filter(_OUTCOMES.get(shown, Q())), _PER_PAGE).get_page(
            request.GET.get("page")
        ),
        "passed": passed(batch).count(),
        "offers": offers[:_MOST_OFFERS_LISTED],
        "offer_count": offers.count(),
        "assignments": assignments,
        "own": OWN,
        "quizzes": [each | {"stands": each.get("assignment") in standing} for each in batch.quizzes],
    }
    return render(request, "dashboard/importing/report.html", context)


@for_staff
def question(request: HttpRequest, member: Enrolment, import_id: int, index: int) -> HttpResponse:
    batch = get_object_or_404(_imports(member), pk=import_id)
    row = get_object_or_404(batch.questions.exclude(source=""), index=index)
    has_units = bool(row.offer) and "units" in request.GET
    source = row.source_with_units if has_units else row.source
    live = live_view(source, member.course, "student", 0, request.POST)
    context = {"batch": batch, "row": row, "source": source, "live": live, "has_units": has_units}
    return render(request, "dashboard/importing/question.html", context)


@for_instructors
@require_POST
def publish(request: HttpRequest, member: Enrolment, import_id: int) -> HttpResponse:
    batch = get_object_or_404(_imports(member), pk=import_id)
    agreed = set(request.POST.getlist("units"))
    offered = batch.questions.exclude(offer="").values_list("index", flat=True)
    with_units = [index for index in offered if not agreed.isdisjoint(("all", str(index)))]
    publish_import(batch, with_units, "assignments" in request.POST, member)
    return redirect("bank-import-report", member.course_id, import_id)


@for_instructors
@require_POST
def discard(request: HttpRequest, member: Enrolment, import_id: int) -> HttpResponse:
    with reporting(request):
        discard_import(get_object_or_404(_imports(member), pk=import_id), member)
    return redirect("bank-import", member.course_id)
