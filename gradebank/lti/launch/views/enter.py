"""From a checked token to the page that the person came for."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.crypto import constant_time_compare

from gradebank.accounts.sessions import start_session
from gradebank.courses.models import Role
from gradebank.lti.launch import frames, handshake
from gradebank.lti.launch.course_links import Arrival, arrive
from gradebank.lti.launch.views import choose_assignment, choose_course
from gradebank.lti.launch.views.guard import concerns, from_lms
from gradebank.lti.launch.views.login import cookie_name, has_cookie, storage_of
from gradebank.lti.launch.views.visit import Visit
from gradebank.lti.models import Column, Handshake, Product
from gradebank.lti.protocol.errors import LaunchError
from gradebank.lti.protocol.messages import Message
from gradebank.lti.rosters import roles
from gradebank.lti.rosters.role_names import role_from


@from_lms
def enter(request: HttpRequest, ticket: str) -> HttpResponse:
    begun = handshake.find(ticket=ticket)
    concerns(request, begun.registration)
    if not (_has_posted_secret(request, begun) if request.method == "POST" else has_cookie(request, begun)):
        if request.method == "GET" and (storage := storage_of(begun)):
            return render(request, "lti/read_storage.html", {"storage": storage})
        raise LaunchError(
            "A launch ended in a browser that did not begin it, or that keeps no cookies.",
            "Your browser did not keep Gradebank’s cookie. Allow its cookies, and reopen it from your course.",
        )
    message = Message.model_validate(begun.message)
    visit = Visit(request, begun, handshake.deployment_for(begun.registration, message), message)
    arrival = arrive(visit.deployment, message)
    if arrival is None and (page := choose_course.ask_which_course(visit)):
        return page
    arrival = arrival or arrive(visit.deployment, message)
    assert arrival
    if message.deep_linking:
        return choose_assignment.for_deep_link(visit, arrival)
    if _needs_an_assignment(visit, arrival) and not visit.posted("open"):
        chosen = choose_assignment.for_this_link(visit, arrival)
        if isinstance(chosen, HttpResponse):
            return chosen
        arrival = chosen
    if begun.is_framed and not frames.has_framed_cookies(request) and not _is_in_new_tab(visit):
        return visit.page("new_tab", arrival=arrival)
    return _sign_in(visit, arrival)


def _has_posted_secret(request: HttpRequest, begun: Handshake) -> bool:
    """From our own page, or someone could post their own launch from another's browser."""
    is_ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    has_secret = constant_time_compare(request.POST.get("secret", ""), begun.secret)
    return has_secret and (is_ours or ("Origin" not in request.headers and has_cookie(request, begun)))


def _is_in_new_tab(visit: Visit) -> bool:
    return "tab" in visit.request.POST


def _needs_an_assignment(visit: Visit, arrival: Arrival) -> bool:
    """A link with no column of its own, such as one in the course's menu, opens the whole course."""
    message = visit.message
    is_graded = message.grades.lineitem or visit.deployment.registration.product == Product.OPENEDX
    return arrival.enrolment.is_instructor and not arrival.assignment and bool(is_graded or message.reference)


def _sign_in(visit: Visit, arrival: Arrival) -> HttpResponse:
    request = visit.request
    with transaction.atomic():
        if not Handshake.objects.filter(pk=visit.handshake.pk).delete()[0]:
            raise LaunchError("A launch was used a second time.", handshake.REOPEN)
        # Someone who gave their password in this browser keeps the session that they have.
        if request.user != arrival.user:
            start_session(request, arrival.user)
            request.session[frames.FROM_LMS] = True
            request.session.set_expiry(
                0
            )  # the computer may be shared, and signing out of the LMS does not reach us
    if arrival.enrolment.is_staff:
        _tell_staff(visit, arrival)
    response = redirect(_destination(request, arrival))
    response.delete_cookie(cookie_name(visit.handshake), path=reverse("lti-launch").removesuffix("launch/"))
    return response


def _tell_staff(visit: Visit, arrival: Arrival) -> None:
    message, lms_course = visit.message, arrival.lms_course
    if (
        role_from(message.roles) == Role.STUDENT
        and not arrival.enrolment.lms_members.exclude(chosen_role="").exists()
    ):
        messages.info(
            visit.request, "The LMS says that you are a student here, but you remain on this course’s staff."
        )
    if not arrival.enrolment.is_instructor:
        return
    if (
        message.link
        and lms_course.columns.filter(link_id=message.link.id, state=Column.State.SECOND).exists()
    ):
        words = "This assignment had a column already. If the LMS still has it, choose which to fill on the LMS tab."
        messages.warning(visit.request, words)
    if roles.disputed_in(lms_course.course_id).exists():
        words = (
            "The LMS gives someone two different roles. Settle it on the LMS tab, under Matching and roles."
        )
        messages.warning(visit.request, words)


def _destination(request: HttpRequest, arrival: Arrival) -> str:
    assignment, course_id = arrival.assignment, arrival.enrolment.course_id
    if arrival.enrolment.is_staff:
        if not assignment:
            return reverse("teach", args=[course_id])
        if not assignment.published_at:
            messages.warning(
                request, "This is a draft, so students cannot open it yet. Check its dates, and publish it."
            )
        return reverse("assignment-problems", args=[course_id, assignment.pk])
    if assignment and assignment.published_at:
        return reverse("assignment", args=[course_id, assignment.pk])
    if assignment:
        messages.info(request, "Your instructor has not published that assignment yet.")
    return reverse("course", args=[course_id])
