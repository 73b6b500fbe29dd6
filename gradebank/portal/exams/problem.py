"""A problem of an exam that is being written. Without a script, its form saves as any other form does."""

import hashlib
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render

from gradebank.coursework.exams.drafts import BoxEdit, slots_of
from gradebank.coursework.exams.saving import save_edits, stamp_of, takes_answers
from gradebank.coursework.records.exam_clock import Clock
from gradebank.coursework.records.visibility import StudentView
from gradebank.portal.exams.overview import running_context
from gradebank.portal.form.own_values import own_value_boxes
from gradebank.portal.form.sheets import Sheet
from gradebank.portal.form.written_sheets import WrittenSheet
from gradebank.portal.fragments import render_fragment
from gradebank.portal.pad.views import keep_posted_working, pad_context
from gradebank.portal.property_tables import tables_for
from gradebank.solutions.solution import known, schematic
from gradebank.web.refusals import RefusedError
from gradebank.web.serving.errors import not_saved


def show(request: HttpRequest, view: StudentView, clock: Clock) -> HttpResponse:
    work, instance = view.work, view.work.instance
    context = running_context(clock, work.enrolment, instance, view.now)
    problems, variant = context["problems"], work.variant
    place = next((at for at, each in enumerate(problems) if each.item.pk == instance.item_id), None)
    texts = {} if place is None else {each.part: each.text for each in problems[place].answers}
    is_open = not view.refusal
    sheets = [
        Sheet(
            part,
            variant,
            texts.get(part.id, ""),
            is_open=is_open and part.id not in instance.spent_parts,
            shows_hints=False,
            written=WrittenSheet.of(view, part) if part.is_marked_by_hand else None,
        )
        for part in work.template.parts
    ]
    answers = render_fragment(
        "exam",
        page=request.path,
        sheets=sheets,
        notes=context["state"]["notes"],
        own_value_boxes=own_value_boxes(variant, texts, texts),
        shown={slot.id: _digest(texts.get(slot.id, "")) for slot in slots_of(variant)},
        is_open=is_open,
    )
    page: dict[str, Any] = {
        "work": work,
        "answers": answers,
        "pad": pad_context(view),
        "refusal": view.refusal,
        "is_live": takes_answers(instance),
        "statement": variant.html(work.template.statement),
        "schematic": schematic(variant),
        "known": known(variant),
        "tables": tables_for(work.template),
        "has_unstated": bool(work.template.unstated_givens),
        "number": None if place is None else place + 1,
        "next": problems[place + 1] if place is not None and place + 1 < len(problems) else None,
    }
    return render(request, "portal/exams/problem.html", context | page)


def save_form(request: HttpRequest, view: StudentView, form: QueryDict) -> HttpResponse:
    """Only what was changed on that page, so that an old tab does not bring back old answers."""
    work, boxes = view.work, dict(form.lists())
    edits = [
        BoxEdit(work.instance.pk, name, form.getlist(name), stamp_of(view.now))
        for slot in slots_of(work.variant)
        if _digest(slot.text_in(boxes)) != form.get(f"shown-{slot.id}", _digest(""))
        for name in slot.names
    ]
    try:
        if view.refusal:
            raise RefusedError(view.refusal)
        save_edits(work.assignment, work.enrolment, edits, view.now)
    except RefusedError as refusal:
        return not_saved(request, 409, str(refusal))
    keep_posted_working(request, view, form)
    messages.success(request, "Your answers are saved.")
    return redirect(request.path)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
