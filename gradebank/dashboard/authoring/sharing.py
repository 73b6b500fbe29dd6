"""Copy a course's problems to another, offer them, and take those that others offer."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from gradebank.bank import sharing
from gradebank.bank.models import Offer, Problem
from gradebank.courses.access import for_instructors, signed_in
from gradebank.courses.models import Enrolment
from gradebank.dashboard.authoring.previewing import previewed
from gradebank.web.queries import whole_number, whole_numbers
from gradebank.web.refusals import RefusedError, reporting


@for_instructors
def share(request: HttpRequest, member: Enrolment) -> HttpResponse:
    own = member.course.problems.filter(latest__isnull=False).select_related("latest", "offer")
    problems = list(own.defer("latest__source", "latest__words").order_by("latest__title"))
    courses = sharing.teaching(signed_in(request)).exclude(pk=member.pk).select_related("course")
    ticked = set(whole_numbers(request.POST if request.method == "POST" else request.GET, "problem"))
    if request.method == "POST":
        chosen = [each for each in problems if each.pk in ticked or "all" in request.POST]
        with reporting(request):
            messages.success(request, _act(request, member, chosen, courses))
            return redirect("bank-share", member.course_id)
    context = {
        "problems": problems,
        "ticked": ticked,
        "courses": courses.order_by("-course__created_at"),
        "has_offers": any(hasattr(each, "offer") for each in problems),
    }
    return render(request, "dashboard/sharing/share.html", context)


def _act(request: HttpRequest, member: Enrolment, chosen: list[Problem], courses: QuerySet[Enrolment]) -> str:
    """Gives what was done. Raises RefusedError."""
    if not chosen:
        raise RefusedError("Tick the problems that you want first.")
    match request.POST.get("do"):
        case "offer":
            sharing.offer_problems(chosen, member)
            return "Offered. Other instructors on this site can now take a copy from their Problems page."
        case "withdraw":
            sharing.withdraw_offers(chosen, member)
            return "Withdrawn. Instructors who have already taken a copy keep it."
    there = get_object_or_404(courses, course_id=whole_number(request.POST, "course") or 0)
    counts = sharing.copy_to(chosen, there)
    outcomes = ", ".join(f"{count} {outcome}" for outcome, count in counts.items())
    return f"The problems are now in {there.course}: {outcomes}."


@for_instructors
def offer(request: HttpRequest, member: Enrolment, offer_id: int) -> HttpResponse:
    found = _offer_of(member, offer_id)
    assert found.problem.latest
    context = previewed(found.problem.latest, 1, member, with_solution=True)
    return render(request, "dashboard/sharing/offer.html", context | {"offer": found})


@for_instructors
@require_POST
def take(request: HttpRequest, member: Enrolment, offer_id: int) -> HttpResponse:
    with reporting(request):
        problem, outcome = sharing.take(_offer_of(member, offer_id), member)
        is_new = outcome != sharing.Outcome.THERE
        messages.success(request, f"It is {'now' if is_new else 'already'} among this course’s own problems.")
        return redirect("bank-preview", member.course_id, problem.pk)
    return redirect("bank", member.course_id)


def _offer_of(member: Enrolment, offer_id: int) -> Offer:
    offers = sharing.offers_in(member)
    return get_object_or_404(offers, pk=offer_id)
