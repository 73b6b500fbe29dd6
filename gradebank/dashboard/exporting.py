"""Export problems, or an assignment, as a file for Moodle or Canvas."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.text import slugify

from gradebank.bank.search import in_teaching_order, latest_versions, shelved
from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments.exporting import questions_from, questions_of
from gradebank.dashboard.lookups import assignment_of
from gradebank.exchange.errors import ExportError
from gradebank.exchange.export import TARGETS, Export, Question, notes_on
from gradebank.web.downloads import attachment
from gradebank.web.queries import whole_numbers
from gradebank.web.refusals import RefusedError

MAX_PROBLEMS = 100
MAX_VARIANTS = 50  # of each
MAX_IN_ALL = 300
MAX_SECONDS = 30.0  # of processor time


class ExportForm(forms.Form):
    format = forms.ChoiceField(
        label="Export for", choices=[("moodle", "Moodle (Moodle XML)"), ("qti", "Canvas (QTI zip)")]
    )
    variants = forms.IntegerField(
        label="Variants of each problem",
        min_value=1,
        max_value=MAX_VARIANTS,
        initial=10,
        help_text=f"Up to {MAX_VARIANTS}. One file holds {MAX_IN_ALL} variants in all.",
    )


@for_staff
def problems(request: HttpRequest, member: Enrolment) -> HttpResponse:
    versions, ticked = latest_versions(member.course), set(whole_numbers(request.GET, "problem"))
    chosen = [each for each in versions if each.problem_id in ticked]
    others = shelved(in_teaching_order(each for each in versions if each.problem_id not in ticked))

    def questions() -> list[Question]:
        if not 0 < len(chosen) <= MAX_PROBLEMS:
            raise RefusedError(f"Tick at least one problem to export, and {MAX_PROBLEMS} at most.")
        return questions_from(member.course, chosen)

    context = {"chosen": chosen, "subjects": others}
    return _export(request, member, f"{member.course} problems", questions, "problems.html", context)


@for_staff
def assignment(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    found = assignment_of(member, assignment_id)
    return _export(
        request, member, found.title, partial(questions_of, found), "assignment.html", {"assignment": found}
    )


def _export(
    request: HttpRequest,
    member: Enrolment,
    title: str,
    find_questions: Callable[[], list[Question]],
    page: str,
    context: dict[str, Any],
) -> HttpResponse:
    """The address holds the choices. A visit shows what would be lost, and a post makes the file."""
    form = context["form"] = ExportForm(request.GET if "format" in request.GET else None)
    if form.is_valid():
        chosen = form.cleaned_data
        run = Export(TARGETS[chosen["format"]], chosen["variants"], member.course.decimal_mark, MAX_SECONDS)
        try:
            questions = find_questions()
            context |= _report(questions, run)
            if request.method == "POST":
                return _download(request, title, questions, run)
        except (RefusedError, ExportError) as refusal:
            context["refusal"] = str(refusal)
    return render(request, f"dashboard/exporting/{page}", context)


def _report(questions: list[Question], run: Export) -> dict[str, Any]:
    """Raises RefusedError."""
    templates = [problem.template for question in questions for problem in question.problems]
    if not templates:
        raise RefusedError("This assignment has no problems yet.")
    if len(templates) * run.variants > MAX_IN_ALL:
        raise RefusedError(
            f"One file holds {MAX_IN_ALL} variants at most. With {len(templates)} problems, "
            f"ask for up to {MAX_IN_ALL // len(templates)} of each."
        )
    return {
        "target": run.target,
        "has_draws": any(len(each.problems) > each.take for each in questions),
        "notes": [(each.title, notes_on(each, run.target)) for each in templates],
    }


def _download(request: HttpRequest, title: str, questions: list[Question], run: Export) -> HttpResponse:
    content = run.file(title, questions)
    if short := [f"“{each.title}” has {made}" for each, made in run.made.items() if made < run.variants]:
        messages.info(request, f"Some problems have fewer variants than you asked for: {'; '.join(short)}.")
    name = f"{slugify(title)[:60] or 'problems'}-{run.target.system.lower()}.{run.target.suffix}"
    return attachment(name, content, run.target.content_type)


urlpatterns = [
    path("bank/export/", problems, name="bank-export"),
    path("assignments/<int:assignment_id>/export/", assignment, name="assignment-export"),
]
