"""One line of the roster."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from gradebank.accounts.links import site_of
from gradebank.accounts.pages.forms import AddressField
from gradebank.accounts.pages.link_pages import posted
from gradebank.courses import invitations, passwords, people
from gradebank.courses.access import for_instructors, signed_in
from gradebank.courses.models import CourseLink, Enrolment, Role
from gradebank.dashboard.people import rescoring
from gradebank.dashboard.people.replies import show_link
from gradebank.lti.rosters import matching
from gradebank.web.edits import EditForm
from gradebank.web.refusals import RefusedError, refusals_on, reporting


class PersonForm(EditForm, forms.ModelForm):  # type: ignore[type-arg]
    email = AddressField(required=False)
    extra_time = forms.IntegerField(
        label="Extra time in exams, %",
        help_text="For example, 50 makes a 60-minute exam last 90 minutes. It applies to every exam, "
        "and may run past the closing time.",
        required=False,
        min_value=0,
        max_value=500,
    )

    class Meta:
        model = Enrolment
        fields = ["name", "email", "role", "student_id", "section", "extra_time"]
        labels = {"student_id": "Student ID"}
        help_texts = {"role": "A teaching assistant can see and adjust marks, but cannot change settings."}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        person = self.instance
        sections = person.course.sections.all()
        self.fields["section"] = forms.ModelChoiceField(sections, required=False, empty_label="No section")
        if person.pk:
            self.fields[
                "section"
            ].help_text = "A student gets the extensions of the section that they are in now."
        if person.is_staff:
            del self.fields["student_id"], self.fields["section"], self.fields["extra_time"]
            roles = [(each.value, each.label) for each in (Role.TA, Role.INSTRUCTOR)]
            self.fields["role"] = forms.ChoiceField(choices=roles, help_text=self.fields["role"].help_text)
        else:
            del self.fields["role"]
            if not sections:
                del self.fields["section"]

    def clean_extra_time(self) -> int:
        return self.cleaned_data["extra_time"] or 0


def _person(member: Enrolment, person_id: int) -> Enrolment:
    return get_object_or_404(member.course.enrolments.select_related("user"), pk=person_id)


def _page_of(person: Enrolment) -> str:
    return reverse("people-person", args=[person.course_id, person.pk])


def _after_change(request: HttpRequest, member: Enrolment, person: Enrolment) -> HttpResponse:
    """An instructor may just have given up their own right to this page."""
    still = member.course.enrolments.active().filter(user=signed_in(request), role=Role.INSTRUCTOR)
    return redirect(_page_of(person) if still.exists() else "home")


@for_instructors
def add(request: HttpRequest, member: Enrolment) -> HttpResponse:
    person = Enrolment(course=member.course, role=Role.TA if "staff" in request.GET else Role.STUDENT)
    form = PersonForm(posted(request), instance=person)
    if form.is_valid():
        with refusals_on(form):
            people.add_person(person, member)
            then = (
                "Now invite them." if person.is_staff else "They can use the joining link, or an invitation."
            )
            messages.success(request, f"{person} is added. {then}")
            return redirect(_page_of(person))
    return render(request, "dashboard/people/add.html", {"form": form, "person": person})


@for_instructors
def details(request: HttpRequest, member: Enrolment, person_id: int) -> HttpResponse:
    person = _person(member, person_id)
    form = PersonForm(posted(request), instance=_person(member, person_id))
    if form.is_valid():
        with refusals_on(form):
            rescoring.change_person(request, person, form.edit, member)
            messages.success(request, "The details are saved.")
            return _after_change(request, member, person)
    context = {
        "person": person,
        "form": form,
        "has_mail": settings.MAIL_IS_SET_UP,
        "invitation": invitations.standing_links(CourseLink.Purpose.INVITATION)
        .filter(enrolment=person)
        .first(),
        "is_matched": person.lms_members.filter(is_matched=True).exists(),
        "entries": person.audit_trail.select_related("actor")[:20],
    }
    try:
        passwords.check_may_have_link(person)
    except RefusedError as refusal:
        context["no_password_link"] = str(refusal)
    return render(request, "dashboard/people/person.html", context)


@for_instructors
@require_POST
def invite(request: HttpRequest, member: Enrolment, person_id: int) -> HttpResponse:
    person = _person(member, person_id)
    with reporting(request):
        if not (settings.MAIL_IS_SET_UP and "by_mail" in request.POST):
            address = invitations.invitation_link(person, member, site_of(request))
            return show_link(request, address, person, _page_of(person), is_invitation=True)
        if invitations.mail_invitations(Enrolment.objects.filter(pk=person.pk), member, site_of(request)):
            messages.success(request, f"The invitation is being sent to {person.email}.")
    return redirect(_page_of(person))


@for_instructors
@require_POST
def password_link(request: HttpRequest, member: Enrolment, person_id: int) -> HttpResponse:
    person = _person(member, person_id)
    with reporting(request):
        address = passwords.password_link(person, member, site_of(request))
        return show_link(request, address, person, _page_of(person), is_invitation=False)
    return redirect(_page_of(person))


@for_instructors
@require_POST
def drop(request: HttpRequest, member: Enrolment, person_id: int) -> HttpResponse:
    person = _person(member, person_id)
    with reporting(request, f"{person} is dropped. Their work is kept."):
        people.drop(person, member)
    return _after_change(request, member, person)


@for_instructors
@require_POST
def restore(request: HttpRequest, member: Enrolment, person_id: int) -> HttpResponse:
    person = _person(member, person_id)
    people.restore(person, member)
    messages.success(request, f"{person} is back in the course.")
    return redirect(_page_of(person))


@for_instructors
@require_POST
def detach(request: HttpRequest, member: Enrolment, person_id: int) -> HttpResponse:
    person = _person(member, person_id)
    with (
        reporting(request, "The account is detached. You can now invite the right person."),
        transaction.atomic(),
    ):
        holder = str(people.locked(person).user_id or "")
        if request.POST.get("account", holder) != holder:
            raise RefusedError(
                "This person’s account has changed since you opened the page. Nothing is detached."
            )
        matching.detach(person, member)
    return _after_change(request, member, person)
