"""Write a problem without YAML. What is typed stays in the session until it becomes a draft."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from gradebank.bank.authoring.drafts import save_draft, tidy
from gradebank.bank.models import Draft
from gradebank.composing.pasted import Pasted, compose
from gradebank.composing.short import KINDS, IncompleteError, option_rows, short_template
from gradebank.composing.typed import Box
from gradebank.courses.access import for_instructors
from gradebank.courses.models import Enrolment
from gradebank.web.refusals import RefusedError

_MOST_KEPT = 200_000  # characters, in the session
_MOST_SET_ASIDE = 100
_WAYS = {"choice": "Choice", "text": "Text answer", "written": "Written answer"}


@for_instructors
def paste(request: HttpRequest, member: Enrolment) -> HttpResponse:
    form = _typed(request, member, "paste")
    is_done = request.POST.get("do") == "open"
    if request.method == "POST" and not is_done and not _is_live(request):
        return redirect(request.path)
    pasted = compose(form, member.course.decimal_mark, vets=is_done)
    if is_done and pasted.source:
        try:
            return _open(request, member, "paste", pasted.source)
        except RefusedError as refusal:
            pasted.faults.append(str(refusal))
    context = {"pasted": pasted, "set_aside": _set_aside(form, pasted), "was_refused": is_done}
    return _page(request, "paste", form, context)


@for_instructors
def short(request: HttpRequest, member: Enrolment, kind: str) -> HttpResponse:
    if kind not in KINDS:
        raise Http404
    form, error = _typed(request, member, kind), ""
    if request.POST.get("do") == "open":
        try:
            return _open(request, member, kind, short_template(kind, form))
        except (IncompleteError, RefusedError) as refusal:
            error = str(refusal)
    elif request.method == "POST" and not _is_live(request):
        return redirect(request.path)
    return _page(request, kind, form, {"rows": option_rows(form), "error": error})


def _is_live(request: HttpRequest) -> bool:
    """From static/staff/composing.js."""
    return "live" in request.POST


def _typed(request: HttpRequest, member: Enrolment, way: str) -> dict[str, str]:
    key = _key(member, way)
    if request.method != "POST":
        return dict(request.session.get(key, {}))
    if request.POST.get("do") == "clear":
        request.session.pop(key, None)
        return {}
    form = {name: tidy(str(request.POST[name])) for name in request.POST if name != "csrfmiddlewaretoken"}
    if sum(len(name) + len(value) for name, value in form.items()) <= _MOST_KEPT:
        request.session[key] = form
    return form


def _key(member: Enrolment, way: str) -> str:
    return f"composing-{member.course_id}-{way}"


def _open(request: HttpRequest, member: Enrolment, way: str, source: str) -> HttpResponse:
    """Raises RefusedError."""
    draft = save_draft(Draft(course=member.course), source, "", member).draft
    request.session.pop(_key(member, way), None)
    messages.success(
        request,
        "Your problem is saved as a draft. Try it under “Student’s page”, then press “Vet and publish”. "
        "You need not change the template.",
    )
    return redirect("bank-draft", member.course_id, draft.pk)


def _page(request: HttpRequest, way: str, form: Mapping[str, str], context: dict[str, Any]) -> HttpResponse:
    page = "paste" if way == "paste" else "short"
    context |= {"way": way, "ways": _WAYS, "form": form}
    return render(request, f"dashboard/composing/{page}.html", context)


def _set_aside(form: Mapping[str, str], pasted: Pasted) -> list[Box]:
    """What was typed in boxes that are not shown now, as while their line has a fault."""
    shown = {box.field for box in _boxes(pasted) if box}
    fields = (name.removesuffix("-was") for name in form if name.endswith("-was"))
    boxes = (Box(name, form.get(name, ""), form[f"{name}-was"]) for name in fields if name not in shown)
    return [box for box in boxes if box.value != box.proposal][:_MOST_SET_ASIDE]


def _boxes(pasted: Pasted) -> Iterator[Box | None]:
    yield pasted.title
    for given in pasted.givens:
        yield from (given.naming, given.tick, *given.ends)
    for step in pasted.steps:
        yield from (step.tick, step.wording, step.answer_unit)
