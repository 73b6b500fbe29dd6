"""The editor. One form holds the source and the live side, and every post of it saves the draft first."""

from dataclasses import dataclass, field
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.urls import reverse

from gradebank.bank.authoring.drafts import (
    awaits_id,
    discard_draft,
    give_own_id,
    new_problem,
    next_version,
    open_drafts,
    save_draft,
    tidy,
)
from gradebank.bank.authoring.images import MAX_IMAGE_BYTES, add_image, delete_image
from gradebank.bank.authoring.vetting_runs import request_vetting
from gradebank.bank.models import Draft, Version
from gradebank.bank.templates import digest_of
from gradebank.courses.access import for_instructors, for_staff
from gradebank.courses.models import Enrolment
from gradebank.dashboard.authoring.editing.live import live_view
from gradebank.dashboard.authoring.editing.mistakes import ADD, feedback_line, with_proposal
from gradebank.dashboard.authoring.editing.reference import functions_matching
from gradebank.dashboard.authoring.files import template_file
from gradebank.dashboard.authoring.lookups import version_of
from gradebank.dashboard.lookups import problem_of
from gradebank.web.queries import whole_number
from gradebank.web.refusals import RefusedError

PREVIEWS = {"student": "Student’s page", "steps": "Steps", "solution": "Solution", "mistakes": "Mistakes"}
VIEWS = PREVIEWS | {"functions": "Functions", "images": "Images"}


@dataclass
class Editing:
    """What the page holds. Its source differs from the draft's only if it could not be saved."""

    draft: Draft
    source: str
    seen: str
    clashed_with: Draft | None = None
    errors: list[str] = field(default_factory=list)
    added_image: str = ""
    feedback_line: int = 0  # of a mistake that was just added

    @property
    def is_saved(self) -> bool:
        return digest_of(self.source) == self.seen


@for_instructors
def new(request: HttpRequest, member: Enrolment) -> HttpResponse:
    """Nothing is stored until the text is changed."""
    problem_id = whole_number(request.GET, "copy")
    like = version_of(problem_of(member, problem_id), request.GET) if problem_id else None
    return _edit(request, member, new_problem(member.course, like), like)


@for_instructors
def edit_problem(request: HttpRequest, member: Enrolment, problem_id: int) -> HttpResponse:
    version = version_of(problem_of(member, problem_id), request.GET)
    if version.problem.course_id is None:
        return _edit(request, member, new_problem(member.course, version), version)
    draft = next_version(version)
    if request.method == "POST":
        # Another version may have been published since this page was opened.
        draft.base = version.problem.versions.filter(pk=whole_number(request.POST, "base") or 0).first()
    elif "version" not in request.GET and (
        begun := open_drafts(member.course_id).filter(base=version, slug=draft.slug).order_by("pk").first()
    ):
        return redirect("bank-draft", member.course_id, begun.pk)
    return _edit(request, member, draft)


@for_staff
def edit_draft(request: HttpRequest, member: Enrolment, draft_id: int) -> HttpResponse:
    draft = get_object_or_404(member.course.drafts, pk=draft_id)
    if request.method == "POST" or not draft.closed_at:
        return _edit(request, member, draft)
    if draft.published:
        return redirect("bank-history", member.course_id, draft.published.problem_id)
    messages.info(request, f"The draft “{draft}” was discarded.")
    return redirect("bank-drafts", member.course_id)


def _edit(
    request: HttpRequest, member: Enrolment, draft: Draft, copied: Version | None = None
) -> HttpResponse:
    editing = Editing(draft, draft.source, draft.digest)
    if request.method == "POST" and member.is_instructor:
        try:
            if response := _act(request, member, editing):
                return response
        except RefusedError as refusal:
            editing.errors.append(str(refusal))
    elif "do" in request.POST or "delete-image" in request.POST:
        raise PermissionDenied
    context = _context(request, member, editing) | {"copied": copied}
    if request.headers.get("Accept") == "application/json":
        return _update(request, editing, context)
    return render(request, "dashboard/authoring/editing/editor.html", context)


def _act(request: HttpRequest, member: Enrolment, editing: Editing) -> HttpResponse | None:
    """Save, and then do what the button asks. Gives a response if that leaves the editor."""
    form, action = request.POST, request.POST.get("do")
    editing.source, editing.seen = tidy(form.get("source", editing.source)), form.get("seen", "")
    if action == "download":
        return template_file(member.course_id, editing.source)
    if action == "discard":
        if editing.draft.pk:
            discard_draft(editing.draft, editing.seen, member)
        messages.success(request, "The draft is discarded.")
        return redirect("bank", member.course_id)
    if action and action.startswith(ADD):
        try:
            added = with_proposal(editing.source, action)
            editing.source, editing.feedback_line = added, feedback_line(editing.source, added)
        except RefusedError as refusal:  # what was typed is saved all the same
            editing.errors.append(str(refusal))
    is_stored = editing.draft.pk and not editing.draft.closed_at
    if not editing.is_saved or (action in ("save", "vet") and not is_stored):
        saved = save_draft(
            editing.draft, editing.source, editing.seen, member, tidy(form.get("tab", ""))[:40]
        )
        editing.draft, editing.seen, editing.clashed_with = (
            saved.draft,
            saved.draft.digest,
            saved.clashed_with,
        )
    if action == "vet" and not editing.clashed_with:
        if awaits_id(editing.draft):
            editing.draft = give_own_id(editing.draft, editing.seen)
        request_vetting(editing.draft)
        return redirect("bank-report", member.course_id, editing.draft.pk)
    if action == "image":
        file, description = request.FILES.get("image"), form.get("description", "")
        if not file or not description.strip():
            raise RefusedError("Choose an image, and describe it for those who cannot see it.")
        content = file.read(MAX_IMAGE_BYTES + 1)
        editing.added_image = add_image(member.course_id, file.name or "", content, description).name
    if name := form.get("delete-image"):
        delete_image(name, member)
    return None


def _context(request: HttpRequest, member: Enrolment, editing: Editing) -> dict[str, Any]:
    form, draft = request.POST, editing.draft
    view = form.get("show") or form.get("view", "")
    view = view if view in VIEWS else "student"
    seed = whole_number(form, "draw" if "draw" in form else "seed") or 0
    live = live_view(
        editing.source,
        member.course,
        view if view in PREVIEWS else "steps",
        seed,
        form,
        may_edit=member.is_instructor,
    )
    others = open_drafts(member.course_id).filter(slug=draft.slug).exclude(pk=draft.pk).exclude(slug="")
    context = {
        "editing": editing,
        "draft": draft,
        "address": reverse("bank-draft", args=[member.course_id, draft.pk]) if draft.pk else "",
        "views": VIEWS,
        "view": view,
        "is_preview": view in PREVIEWS,
        "seed": seed,
        "live": live,
        "others": [] if awaits_id(draft) else others.select_related("saved_by").defer("source")[:5],
        # The answers being tried go along unseen while their boxes are not shown.
        "answers": [] if view == "student" and live.html else _answers(request),
    }
    if view == "functions":
        context["groups"] = functions_matching(form.get("find", "")[:200])
    if view == "images":
        context["images"] = member.course.images.defer("content").order_by("-pk")
    return context


def _answers(request: HttpRequest) -> list[tuple[str, str]]:
    lists = request.POST.lists()
    return [(name, value) for name, values in lists if name.startswith("answer-") for value in values]


def _update(request: HttpRequest, editing: Editing, context: dict[str, Any]) -> HttpResponse:
    """For static/staff/editor.js."""
    pieces = {
        name: render_to_string(f"dashboard/authoring/editing/_{name}.html", context, request)
        for name in ("notices", "faults", "live")
    }
    state = {
        "address": context["address"],
        "seen": editing.seen,
        "title": str(editing.draft),
        "isSaved": editing.is_saved,
        "isRefused": bool(editing.errors),
        "isBlank": context["is_preview"] and not context["live"].html,
    }
    return JsonResponse(pieces | state)
