"""For the site's administrator: accounts, invitations to teach, and the site's audit trail."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from gradebank.accounts import administration, passwords
from gradebank.accounts.links import site_of
from gradebank.accounts.models import SiteAuditEntry, User
from gradebank.accounts.pages.forms import AddressField, AddressForm
from gradebank.accounts.pages.link_pages import posted
from gradebank.accounts.sign_on import linking, spare_links
from gradebank.courses.access import for_administrators, signed_in
from gradebank.courses.people import save_account
from gradebank.dashboard.people.replies import show_link
from gradebank.web.edits import EditForm
from gradebank.web.names import by_surname, search_for
from gradebank.web.refusals import refusals_on, reporting

_PER_PAGE = 50


class AccountForm(EditForm, forms.ModelForm):  # type: ignore[type-arg]
    email = AddressField(error_messages={"unique": "Another account has that address."})

    class Meta:
        model = User
        fields = ["name", "email", "can_create_courses", "is_admin", "is_active"]
        labels = {
            "can_create_courses": "Can make courses",
            "is_admin": "Site administrator",
            "is_active": "Can sign in",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.instance.email:
            del self.fields["email"], self.fields["is_admin"]


@for_administrators
def people(request: HttpRequest) -> HttpResponse:
    form = AddressForm(posted(request))
    if form.is_valid():
        email, by_mail = form.cleaned_data["email"], settings.MAIL_IS_SET_UP and "by_mail" in request.POST
        if address := administration.invite_instructor(
            email, signed_in(request), site_of(request), by_mail=by_mail
        ):
            return show_link(request, address, email, request.path, is_invitation=True)
        messages.success(request, f"The invitation is being sent to {email}.")
        return redirect(request.path)
    is_found = search_for(request.GET.get("q", ""))
    everyone = User.objects.values_list("pk", "name", "email", "is_admin", "can_create_courses", named=True)
    found = sorted(
        (each for each in everyone if is_found(each.name, each.email)),
        key=lambda each: (not each.is_admin, not each.can_create_courses, by_surname(each)),
    )
    page = Paginator([each.pk for each in found], _PER_PAGE).get_page(request.GET.get("page"))
    accounts = User.objects.annotate(courses=Count("enrolments")).in_bulk(page.object_list)
    context = {
        "form": form,
        "page": page,
        "accounts": [accounts[pk] for pk in page if pk in accounts],
        "invitations": administration.invitations().order_by("-pk"),
        "has_mail": settings.MAIL_IS_SET_UP,
    }
    return render(request, "dashboard/people/site/people.html", context)


@for_administrators
@require_POST
def withdraw(request: HttpRequest, invitation_id: int) -> HttpResponse:
    link = get_object_or_404(administration.invitations(), pk=invitation_id)
    administration.withdraw_invitation(link, signed_in(request))
    messages.success(request, "The invitation is withdrawn.")
    return redirect("site-people")


@for_administrators
def account(request: HttpRequest, user_id: int) -> HttpResponse:
    saved = get_object_or_404(User, pk=user_id)
    form = AccountForm(posted(request), instance=User.objects.get(pk=user_id))
    if form.is_valid():
        with refusals_on(form):
            save_account(saved, form.edit, signed_in(request))
            messages.success(request, "The account is saved.")
            return redirect(request.path)
    context = {
        "account": saved,
        "form": form,
        "sign_on": linking.sign_on_of(saved),
        "enrolments": saved.enrolments.select_related("course"),
    }
    return render(request, "dashboard/people/site/account.html", context)


@for_administrators
@require_POST
def password_link(request: HttpRequest, user_id: int) -> HttpResponse:
    user, back = get_object_or_404(User, pk=user_id), reverse("site-people-account", args=[user_id])
    with reporting(request):
        address = passwords.administrators_link(user, signed_in(request), site_of(request))
        return show_link(request, address, user, back, is_invitation=False)
    return redirect(back)


@for_administrators
@require_POST
def sign_in_link(request: HttpRequest, user_id: int) -> HttpResponse:
    user, back = get_object_or_404(User, pk=user_id), reverse("site-people-account", args=[user_id])
    with reporting(request):
        address = spare_links.make(user, signed_in(request), site_of(request))
        return show_link(request, address, user, back, is_invitation=False, title="Sign-in link")
    return redirect(back)


@for_administrators
@require_POST
def unlink(request: HttpRequest, user_id: int) -> HttpResponse:
    linking.unlink(get_object_or_404(User, pk=user_id), signed_in(request))
    messages.success(request, "The sign-on is unlinked.")
    return redirect("site-people-account", user_id)


@for_administrators
def audit_trail(request: HttpRequest) -> HttpResponse:
    entries = SiteAuditEntry.objects.select_related("actor", "subject")
    page = Paginator(entries, _PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "dashboard/people/site/audit.html", {"page": page})
