"""The pages behind a course's links: joining, an invitation, and a new password."""

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from gradebank.accounts.links import site_of
from gradebank.accounts.models import AccountLink, User
from gradebank.accounts.pages.forms import AddressForm, ArrivalForm
from gradebank.accounts.pages.link_pages import arrival_page, behind_a_link, password_page, posted, visitor
from gradebank.accounts.sign_on.linking import vouched_address
from gradebank.courses import confirming, invitations, joining, passwords
from gradebank.courses.models import Course, Joining
from gradebank.web.refusals import refusals_on

_WHICH_ADDRESS = "The one that your university has for you."


@behind_a_link
def join(request: HttpRequest, key: str) -> HttpResponse:
    course, user = joining.course_behind(key), visitor(request)
    if user and course.enrolments.active().filter(user=user).exists():
        return redirect("course", course.pk)
    if settings.SIGN_ON and not vouched_address(user):
        return render(request, "accounts/sign_on_first.html", _words(course))
    if confirming.must_confirm(user):
        return _confirming_page(request, course, user)
    form = ArrivalForm(user, posted(request))
    if "email" in form.fields:
        form.fields["email"].help_text = _WHICH_ADDRESS
    return _joining_page(request, course, form)


@behind_a_link
def join_confirmed(request: HttpRequest, key: str) -> HttpResponse:
    link = confirming.open_link(key)
    course = joining.course_behind(link.joining_key)
    if settings.SIGN_ON:
        return redirect(reverse("join", query={"key": course.joining_key}))
    form = ArrivalForm(visitor(request), posted(request), initial={"email": link.email})
    if "email" in form.fields:
        form.fields["email"].disabled = True
    return _joining_page(request, course, form, link)


def _words(course: Course) -> dict[str, str]:
    return {"title": f"Join {course.name}", "lead": course.term, "button": "Join the course"}


def _confirming_page(request: HttpRequest, course: Course, user: User | None) -> HttpResponse:
    form = forms.Form(posted(request)) if user else AddressForm(posted(request))
    if not user:
        form.fields["email"].help_text = _WHICH_ADDRESS
    context: dict[str, object] = {"course": course, "form": form}
    if form.is_valid():
        email = str(user.email if user else form.cleaned_data["email"])
        with refusals_on(form):
            if not joining.knows_some_by_id(course):
                joining.place_for(course, email, "")  # so that nobody waits for a link that would be refused
            confirming.mail_link(course, email, site_of(request))
            context["sent_to"] = email
    return render(request, "accounts/confirm_address.html", context)


def _joining_page(
    request: HttpRequest, course: Course, form: ArrivalForm, mailed: AccountLink | None = None
) -> HttpResponse:
    by_id = joining.knows_some_by_id(course) and not settings.SIGN_ON
    if by_id or course.joining == Joining.ANYONE:
        label = "Student ID" if by_id else "Student ID (optional)"
        form.fields["student_id"] = forms.CharField(label=label, max_length=64, required=False)
        form.order_fields(["name", "email", "student_id"])
    return arrival_page(
        request,
        form,
        lambda: joining.join(
            course.joining_key, form.arrival(), form.cleaned_data.get("student_id", ""), mailed
        ),
        reverse("course", args=[course.pk]),
        **_words(course),
    )


@behind_a_link
def invitation(request: HttpRequest, key: str) -> HttpResponse:
    link = invitations.open_invitation(key)
    seat = link.enrolment
    name = "" if seat.name in (seat.email, seat.student_id) else seat.name
    form = ArrivalForm(visitor(request), posted(request), initial={"name": name, "email": seat.email})
    return arrival_page(
        request,
        form,
        lambda: invitations.accept_invitation(key, form.arrival()),
        reverse("teach" if seat.is_staff else "course", args=[seat.course_id]),
        title=f"Join {seat.course.name}",
        lead=f"{link.made_by} has invited {seat} as {seat.get_role_display().lower()}.",
        button="Accept the invitation",
    )


@behind_a_link
def set_password(request: HttpRequest, key: str) -> HttpResponse:
    return password_page(request, passwords.account_for(key), lambda typed: passwords.set_by_link(key, typed))
