"""Make and revoke one's own tokens. The account page lists them."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from gradebank.accounts.links import site_of
from gradebank.accounts.models import User
from gradebank.accounts.pages.link_pages import posted
from gradebank.api.tokens import make_token
from gradebank.courses.access import private, signed_in
from gradebank.courses.models import Enrolment
from gradebank.lti.launch.frames import FROM_LMS
from gradebank.web.refusals import refusals_on

_NOT_FROM_LMS = (
    "You came here from your LMS. To make a token, open Gradebank in a window of its own, sign out, "
    "and sign in there."
)


class _CourseField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: Enrolment) -> str:
        return str(obj.course)


class TokenForm(forms.Form):
    name = forms.CharField(max_length=100, help_text="What will use it, such as “Problems repository”.")
    enrolment = _CourseField(None, label="Course", required=False, empty_label="All my courses")
    days = forms.TypedChoiceField(
        label="Expires",
        choices=[(30, "In 30 days"), (180, "In 180 days"), (365, "In a year"), (0, "Never")],
        coerce=int,
        initial=365,
    )
    is_read_only = forms.BooleanField(label="Read-only: it can change nothing", required=False)

    def __init__(self, user: User, *args: Any) -> None:
        super().__init__(*args)
        courses = self.fields["enrolment"]
        assert isinstance(courses, _CourseField)
        courses.queryset = user.enrolments.active().select_related("course").order_by("-course__created_at")


@private
@login_required
def new(request: HttpRequest) -> HttpResponse:
    """The token is in the reply itself, since a message would leave it in a cookie or a session."""
    user = signed_in(request)
    # An LMS's staff can act as any of its users, and a token would outlast that.
    # An account with no address has no other way in.
    if user.email and request.session.get(FROM_LMS):
        messages.error(request, _NOT_FROM_LMS)
        return redirect("account")
    form = TokenForm(user, posted(request))
    if form.is_valid():
        with refusals_on(form):
            made = {"secret": make_token(user, **form.cleaned_data), "site": site_of(request)}
            return render(request, "api/token_made.html", made | form.cleaned_data)
    return render(request, "api/token_new.html", {"form": form})


@private
@login_required
@require_POST
def revoke(request: HttpRequest, token_id: int) -> HttpResponse:
    token = get_object_or_404(signed_in(request).tokens, pk=token_id)
    token.delete()
    messages.success(request, f"The token “{token}” is revoked.")
    return redirect("account")
