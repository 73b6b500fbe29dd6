"""A problem's page: see how an answer is read, and submit it."""

from collections.abc import Mapping
from datetime import datetime
from fractions import Fraction
from functools import partial
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect

from gradebank.courses.access import for_members
from gradebank.courses.models import Enrolment
from gradebank.coursework.answers.pads import as_typed
from gradebank.coursework.answers.seen_keys import continue_with_new_numbers, note_picks_practised
from gradebank.coursework.answers.submit import submit
from gradebank.coursework.models import Appeal, Instance, Regrade, Stage
from gradebank.coursework.records.outline import opened_in, outline_of
from gradebank.coursework.records.visibility import StudentView, note_marks_seen
from gradebank.coursework.records.work import Work
from gradebank.coursework.scoring import Score
from gradebank.grading.own_values import open_to_own_values
from gradebank.kinds.registry import page_for
from gradebank.portal.exams import problem as exam_problem
from gradebank.portal.form.controls import typed_answer, typed_answers
from gradebank.portal.form.own_values import OwnValueBox, own_value_boxes, typed_own_values
from gradebank.portal.form.sheets import sheets_for
from gradebank.portal.fragments import render_fragment, render_macro
from gradebank.portal.lookups import own_view, part_or_404, previewed_instance
from gradebank.portal.pad.views import keep_posted_working, pad_context
from gradebank.portal.property_tables import tables_for
from gradebank.portal.unsent import keeps_unsent_answers, take_unsent
from gradebank.solutions.solution import known, schematic
from gradebank.web.refusals import RefusedError, reporting
from gradebank.web.serving.errors import not_saved


@keeps_unsent_answers
@for_members
def problem(request: HttpRequest, member: Enrolment, instance_id: int) -> HttpResponse:
    now = timezone.now()
    if "exam" in request.POST:
        return exam_problem.save_form(request, own_view(member, instance_id, now), request.POST)
    if request.method == "POST" and "check" not in request.POST:
        return _submit(request, member, instance_id, now)
    view = own_view(member, instance_id, now)
    template = view.work.template
    if view.work.needs_new_numbers(now):
        with reporting(request):
            return redirect("work", member.course_id, continue_with_new_numbers(view.work, now).pk)
    if view.work.is_exam and (clock := view.work.terms.clock) and clock.is_running(now):
        form = take_unsent(request)
        return (
            exam_problem.save_form(request, view, form) if form else exam_problem.show(request, view, clock)
        )
    if request.method == "POST":
        keep_posted_working(request, view, request.POST)
        notice = "Nothing was submitted. Each box shows how its answer is read."
        return _show(request, view, typed_answers(template, request.POST), notice)
    if form := take_unsent(request):
        keep_posted_working(request, view, form)
        notice = "You had been signed out, so these answers are not submitted yet."
        return _show(request, view, typed_answers(template, form), notice)
    return _show(request, view)


def _submit(request: HttpRequest, member: Enrolment, instance_id: int, now: datetime) -> HttpResponse:
    try:
        receipt = submit(
            instance_id,
            member,
            partial(typed_answer, form=request.POST),
            now,
            partial(typed_own_values, form=request.POST),
            as_typed(request.POST.get("working", "")),
        )
    except Instance.DoesNotExist:
        raise Http404 from None
    except RefusedError as refusal:
        try:
            view = own_view(member, instance_id, now)
        except Http404:  # it was unpublished while their page was open
            return not_saved(
                request, 403, f"{refusal} Keep this page, or a copy of your answers, until it opens again."
            )
        unsent = typed_answers(view.work.template, request.POST)
        return _show(request, view, unsent, f"Your answers were not submitted. {refusal}", status=409)
    note_picks_practised(receipt.view)
    if "HX-Request" not in request.headers:  # the pad's own script saves it
        keep_posted_working(request, receipt.view, request.POST)
    if receipt.refused:
        notice = "A part had no attempts left, so your new answer to it was not submitted."
        return _show(request, receipt.view, receipt.refused, notice, status=409)
    fresh = [submission.part for submission in receipt.stored]
    if "HX-Request" in request.headers:
        notice = "" if fresh else "There was nothing new to mark, so no attempt was used."
        return _show(request, receipt.view, notice=notice, fresh=frozenset(fresh))
    return redirect(f"{request.path}#part-{fresh[0]}" if fresh else request.path)


def _show(
    request: HttpRequest,
    view: StudentView,
    unsent: Mapping[str, str] | None = None,
    notice: str = "",
    fresh: frozenset[str] = frozenset(),
    status: int = 200,
) -> HttpResponse:
    work, now = view.work, view.now
    if view.barred:
        messages.warning(request, view.barred)
        away = redirect("course", work.enrolment.course_id)
        # The script would follow a plain redirect, and put that whole page in the form.
        return HttpResponseClientRedirect(away.url) if "HX-Request" in request.headers else away
    note_marks_seen([view])
    sheets = sheets_for(view, unsent, fresh)
    points, credit = Fraction(work.instance.item.question.points), view.credit
    is_due = work.terms.is_due(now)
    context: dict[str, Any] = {
        "page": request.path,
        "work": work,
        "sheets": sheets,
        "own_value_boxes": _own_value_boxes(request, work, unsent),
        "notice": notice,
        "refusal": view.refusal,
        "has_new_numbers": bool(work.instance.retired_at) or work.needs_new_numbers(now),
        "is_open": any(sheet.is_open for sheet in sheets),
        "is_late": not work.is_unmarked and work.terms.is_late(now),
        "penalty": work.rules.penalty(now),
        "points": points,
        "score": None
        if credit is None
        else Score(credit * points, points, work.is_answered, is_due=is_due, is_awaiting=work.is_awaiting),
        "shows_solution": view.shows_solution,
    }
    answers = render_fragment("answers", **context)
    if "HX-Request" in request.headers:
        return HttpResponse(answers, status=status)
    page = {"work": work, "answers": answers, "pad": pad_context(view)} | _surroundings(work)
    return render(request, "portal/problem/problem.html", page, status=status)


def _own_value_boxes(request: HttpRequest, work: Work, unsent: Mapping[str, str] | None) -> list[OwnValueBox]:
    stored = work.own_values
    shown = typed_own_values(work.template, request.POST) if request.method == "POST" else unsent or stored
    return own_value_boxes(work.variant, shown, stored)


def _appeals(work: Work) -> list[tuple[str, Appeal]]:
    """The latest about each part, with the part's letter."""
    latest = {each.part: each for each in work.instance.appeals.all()} if work.submissions else {}
    return [
        (work.template.letter_of(part.id), latest[part.id])
        for part in work.template.parts
        if part.id in latest
    ]


def _latest_regrade(work: Work) -> Regrade | None:
    """The last to have changed the key of this student's answers, by being applied or undone."""
    if not work.submissions or work.instance.is_practice:
        return None
    settled = Regrade.objects.filter(
        reworkings__instance=work.instance, reworkings__misfit="", stage__in=(Stage.APPLIED, Stage.UNDONE)
    )
    return settled.order_by("changed_at").last()


def _surroundings(work: Work) -> dict[str, Any]:
    member, outline = work.enrolment, outline_of(work.assignment)
    opened = opened_in(work.assignment.pk, member)
    items = outline.shown_to(member, opened, work.assignment)
    place = (
        items.index(work.instance.item)
        if work.instance.item in items and not work.instance.is_practice
        else None
    )
    return {
        "statement": work.variant.html(work.template.statement),
        "schematic": schematic(work.variant),
        "known": known(work.variant),
        "tables": tables_for(work.template),
        "number": None if place is None else place + 1,
        "count": len(items),
        "has_unstated": bool(work.template.unstated_givens),
        "regrade": _latest_regrade(work),
        "appeals": _appeals(work),
        "previous": items[place - 1] if place else None,
        "next": items[place + 1] if place is not None and place + 1 < len(items) else None,
    }


@for_members
@require_POST
def reading(request: HttpRequest, member: Enrolment, instance_id: int, part_id: str) -> HttpResponse:
    instance = previewed_instance(member, instance_id, timezone.now())
    variant = instance.variant(member.course.decimal_mark)
    if part_id in open_to_own_values(variant.template):
        typed = typed_own_values(variant.template, request.POST)
        shown = OwnValueBox(variant, part_id, typed.get(part_id, "")).reading
    else:
        part = part_or_404(variant.template, part_id)
        shown = page_for(part, variant).reading(typed_answer(part, request.POST))
    return HttpResponse(render_macro("controls", "reading", shown))
