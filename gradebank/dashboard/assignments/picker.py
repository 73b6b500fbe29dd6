"""Search the bank, and add problems to an assignment."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from gradebank.bank.authoring.drafts import open_drafts
from gradebank.bank.models import Offer, Version
from gradebank.bank.search import (
    OWN,
    Subject,
    in_teaching_order,
    latest_versions,
    matching,
    shelved,
    subjects_taught,
    topic_menu,
)
from gradebank.bank.sharing import offers_in
from gradebank.courses.access import for_instructors, for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments.editing import MAX_ITEMS, add_problem, set_elsewhere
from gradebank.coursework.assignments.uses import practised_in, uses_in
from gradebank.coursework.models import Assignment, Question
from gradebank.coursework.records.outline import outline_of
from gradebank.dashboard.lookups import assignment_of, problem_of, question_of
from gradebank.dashboard.previews import change_assignment, problems_url
from gradebank.loading.builtin import subjects
from gradebank.problem.template import DIFFICULTIES
from gradebank.web.queries import whole_number, whole_numbers
from gradebank.web.refusals import RefusedError, reporting

MOST_OWN_SHOWN = 300
_SEARCH = ("q", "topic", "difficulty", "size", "subject")


def destination(request: HttpRequest, member: Enrolment) -> dict[str, Any]:
    """The assignment, and perhaps the question, that problems are being picked for."""
    assignment_id = whole_number(request.GET, "assignment")
    context: dict[str, Any] = {"place": _place(request.GET)}
    if not member.is_instructor:
        return context
    if assignment_id is None:
        return context | {"assignments": member.course.assignments.all()}
    assignment = assignment_of(member, assignment_id)
    question_id, outline = whole_number(request.GET, "question"), outline_of(assignment)
    return context | {
        "assignment": assignment,
        "question": question_id and get_object_or_404(assignment.questions, pk=question_id),
        "chosen": {item.version.problem_id for item in outline.items if not item.withdrawn_at},
        "minutes": outline.minutes,
    }


def _place(query: QueryDict) -> dict[str, str]:
    """What brings the instructor back to the same list."""
    return {
        name: query.get(name, "")[:200] for name in (*_SEARCH, "assignment", "question") if query.get(name)
    }


def _matching(versions: Iterable[Version], place: dict[str, str]) -> list[Version]:
    return matching(versions, *(place.get(name, "") for name in _SEARCH))


@for_staff
def search(request: HttpRequest, member: Enrolment) -> HttpResponse:
    versions, uses = latest_versions(member.course), uses_in(member.course)
    context = destination(request, member)
    found = _matching(versions, context["place"])
    unshown = [each for each in found if each.problem.course_id][MOST_OWN_SHOWN:]
    shown, ticked = set(found) - set(unshown), set(whole_numbers(request.GET, "problem"))
    taught, has_own = subjects_taught(versions, uses), any(each.problem.course_id for each in versions)
    in_order = in_teaching_order(versions, taught)
    groups = shelved(each for each in in_order if each in shown)
    if earlier := [each for each in versions if each.problem_id in ticked and each not in shown]:
        groups.append(Subject.without_topics("ticked earlier", earlier))
    here = context.get("assignment")
    context |= {
        "groups": groups,
        "is_found": bool(found),
        "unshown": len(unshown),
        "ticked": ticked,
        "uses": {
            problem_id: [each for each in places if each != here] for problem_id, places in uses.items()
        },
        "practised": practised_in(member.course),
        "previewed": next(
            (each for each in found if each.problem_id == whole_number(request.GET, "at")), None
        ),
        "subjects": [OWN] * has_own + list(subjects()),
        "topics": topic_menu(matching(in_order, subject=context["place"].get("subject", ""))),
        "difficulties": DIFFICULTIES,
        "drafts": open_drafts(member.course_id).count(),
        "has_own": has_own,
        "offers": [] if here else _offered(member, context["place"]),
    }
    return render(request, "dashboard/bank/picker.html", context)


def _offered(member: Enrolment, place: dict[str, str]) -> list[Offer]:
    """They have no subject, so choosing one leaves them out."""
    if "subject" in place:
        return []
    offers = offers_in(member).defer("problem__latest__source").order_by("problem__latest__title")
    by_version = {each.problem.latest: each for each in offers if each.problem.latest}
    return [by_version[each] for each in _matching(by_version, place)]


@for_instructors
@require_POST
def add(request: HttpRequest, member: Enrolment, problem_id: int | None = None) -> HttpResponse:
    """Those that are ticked, with the one whose own button was pressed."""
    ids = [*whole_numbers(request.POST, "problem")[: MAX_ITEMS + 1], *filter(None, [problem_id])]
    versions = [each for pk in dict.fromkeys(ids) if (each := problem_of(member, pk).latest)]
    assignment = assignment_of(member, whole_number(request.POST, "assignment") or 0)
    question_id = whole_number(request.POST, "question")
    question = question_of(member, question_id) if question_id else None
    if question and question.assignment != assignment:
        raise Http404
    kept: dict[str, Any] = _place(request.POST) | {
        "problem": whole_numbers(request.POST, "problem")[:MAX_ITEMS]
    }
    with reporting(request):
        _add_all(request, member, assignment, versions, question)
        if "done" in request.POST:
            return redirect(problems_url(assignment))
        del kept["problem"]
    if not versions:
        return redirect(reverse("bank", args=[member.course_id], query=kept))
    in_the_list = _matching(versions, kept)
    at = problem_id or (in_the_list or versions)[-1].problem_id
    return redirect(
        reverse("bank", args=[member.course_id], query=kept | {"at": at}, fragment=f"problem-{at}")
    )


def _add_all(
    request: HttpRequest,
    member: Enrolment,
    assignment: Assignment,
    versions: Sequence[Version],
    question: Question | None,
) -> None:
    """All or none. Raises RefusedError."""
    if not versions:
        raise RefusedError("Tick the problems that you want first.")

    @transaction.atomic
    def act() -> None:
        for version in versions:
            add_problem(assignment, version, member, question)

    what, verb = (f"{len(versions)} problems", "are") if versions[1:] else (f"“{versions[0].title}”", "is")
    change_assignment(request, member, assignment, act, f"Add {what} to {assignment}")
    messages.success(request, f"{what} {verb} added to {assignment}.")
    others = [other for version in versions if (other := set_elsewhere(version, assignment))]
    if others:
        which = "It is" if not versions[1:] else f"{len(others)} of them {'are' if others[1:] else 'is'}"
        where, them = (others[0] if len(set(others)) == 1 else "other assignments"), others[1:]
        seen = "their solutions and practise them" if them else "its solution and practise it"
        messages.warning(request, f"{which} in {where} too, where students can see {seen}.")
