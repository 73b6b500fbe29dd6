"""Print an assignment, and its key."""

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.db.models import F
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse

from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments.paper import (
    MAX_VERSIONS,
    Owner,
    PrintRun,
    prepare_papers,
    refusal_to_print,
)
from gradebank.coursework.models import Assignment, Item
from gradebank.dashboard.lookups import assignment_of
from gradebank.portal.form.sheets import Sheet
from gradebank.portal.property_tables import tables_for
from gradebank.portal.review import key_of
from gradebank.problem.variant import Variant
from gradebank.solutions.solution import known, schematic
from gradebank.web.queries import whole_number
from gradebank.web.refusals import RefusedError, reporting

# In one file, so that it comes quickly and a browser can lay it out.
MOST_SHEETS = 50
MOST_PROBLEMS = 300


def _versions(query: QueryDict) -> int | None:
    """None stands for a sheet for each student. Raises RefusedError."""
    if query.get("for") != "versions":
        return None
    count = whole_number(query, "count")
    if not count or count > MAX_VERSIONS:
        raise RefusedError(f"Choose from 1 to {MAX_VERSIONS} versions.")
    return count


def _address(assignment: Assignment, versions: int | None) -> str:
    query = {"for": "versions", "count": str(versions)} if versions else {"for": "students"}
    return reverse("assignment-paper", args=[assignment.course_id, assignment.pk], query=query)


def _batches(run: PrintRun) -> list[Sequence[Owner]]:
    size = max(1, min(MOST_SHEETS, MOST_PROBLEMS // (run.problems_on_a_sheet or 1)))
    return [run.owners[start : start + size] for start in range(0, len(run.owners), size)]


@for_staff
def choose(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    assignment = assignment_of(member, assignment_id)
    context: dict[str, Any] = {
        "assignment": assignment,
        "refusal": refusal_to_print(assignment),
        "students": member.course.enrolments.students().count(),
        "most": MAX_VERSIONS,
        "outdated": Item.objects.filter(question__assignment=assignment, removed_at=None).exclude(
            version=F("version__problem__latest")
        ),
    }
    with reporting(request):
        if request.method == "POST":
            prepare_papers(assignment, versions := _versions(request.POST), member)
            return redirect(_address(assignment, versions))
        if "for" in request.GET:
            run = PrintRun(assignment, _versions(request.GET))
            waiting = run.count_waiting()
            context |= {
                "total": len(run.owners),
                "ready": len(run.owners) - waiting,
                # The page asks again every few seconds while it waits, so the slow look is left until the end.
                "is_unasked": not waiting and any(run.unasked()),
                "batches": [(batch[0], batch[-1], len(batch)) for batch in _batches(run)],
            }
    return render(request, "dashboard/authoring/printing/paper.html", context)


@for_staff
def sheets(request: HttpRequest, member: Enrolment, assignment_id: int, is_key: bool) -> HttpResponse:
    assignment = assignment_of(member, assignment_id)
    try:
        versions = _versions(request.GET)
    except RefusedError:
        raise Http404 from None
    run = PrintRun(assignment, versions)
    batches, number = _batches(run), whole_number(request.GET, "batch") or 1
    papers = run.papers(batches[number - 1]) if number <= len(batches) else []
    if refusal_to_print(assignment) or not papers or not all(paper.is_ready for paper in papers):
        messages.warning(request, "Those sheets are not ready to print.")
        return redirect(_address(assignment, versions))
    show, mark = _key if is_key else _problem, member.course.decimal_mark
    context = {
        "assignment": assignment,
        "back": _address(assignment, versions),
        "is_key": is_key,
        "tables": tables_for(*(item.version.template for item in papers[0].numbers)),
        "papers": [
            (paper, [{"item": item, **show(variant)} for item, variant in paper.variants(mark)])
            for paper in papers
        ],
    }
    return render(request, "dashboard/authoring/printing/sheets.html", context)


def _problem(variant: Variant) -> dict[str, Any]:
    template = variant.template
    sheets = [Sheet(part, variant) for part in template.parts]
    needs_symbols = any(sheet.page.lists_givens for sheet in sheets)
    listed = zip(template.listed_givens, known(variant), strict=True)
    return {
        "title": template.title,
        "statement": variant.html(template.statement),
        "schematic": schematic(variant),
        "known": [given for name, given in listed if needs_symbols or name in template.unstated_givens],
        "sheets": sheets,
    }


def _key(variant: Variant) -> dict[str, Any]:
    sheets = [Sheet(part, variant) for part in variant.template.parts]
    return {"title": variant.template.title, "keys": [(sheet, key_of(sheet)) for sheet in sheets]}
