"""A person's own name, password and data."""

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import authenticate, update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from gradebank.accounts.models import User
from gradebank.accounts.pages.forms import PasswordChangeForm
from gradebank.accounts.passwords import change_password
from gradebank.accounts.sign_on.linking import sign_on_of
from gradebank.courses.access import private, signed_in
from gradebank.courses.models import Role
from gradebank.dashboard.sign_on import linking_address
from gradebank.web.edits import EditForm
from gradebank.web.refusals import refusals_on


class NameForm(EditForm, forms.Form):
    name = forms.CharField(
        max_length=200,
        help_text="This does not change your name on a course’s roster. Ask its instructor to do that.",
    )


@private
@login_required
def account(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    naming = NameForm(request.POST if "name" in request.POST else None, initial={"name": user.name})
    may_change = settings.PASSWORDS and user.email and user.has_usable_password()
    changing = PasswordChangeForm(request.POST if may_change and "password" in request.POST else None)
    if naming.is_valid():
        with refusals_on(naming), transaction.atomic():
            naming.edit.apply(User.objects.select_for_update().get(pk=user.pk)).save(update_fields=["name"])
            messages.success(request, "Your name is saved.")
            return redirect("account")
    if changing.is_valid():
        # As a sign-in, so that guesses are limited here too.
        if checked := authenticate(
            request, username=user.email, password=changing.cleaned_data["present_password"]
        ):
            request.user = change_password(checked, changing.cleaned_data["password"])
            update_session_auth_hash(request, request.user)
            messages.success(request, "Your password is changed, and you are signed out everywhere else.")
            return redirect("account")
        changing.add_error("present_password", "That is not your current password.")
    enrolments = user.enrolments.filter(role=Role.STUDENT).select_related("course").order_by("-pk")
    context = {
        "naming": naming,
        "changing": changing if may_change else None,
        "sign_on": sign_on_of(user),
        "linking_address": linking_address(request),
        "enrolments": enrolments,
    }
    return render(request, "accounts/account.html", context)
