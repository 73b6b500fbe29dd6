"""The first account, an invitation to teach, a forgotten password, and a link that signs in."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.html import format_html

from gradebank.accounts import administration, links, passwords
from gradebank.accounts.models import User
from gradebank.accounts.pages.forms import AddressForm, ArrivalForm
from gradebank.accounts.pages.link_pages import arrival_page, behind_a_link, password_page, posted, visitor
from gradebank.accounts.sessions import start_session
from gradebank.accounts.sign_on import spare_links


@behind_a_link
def first_account(request: HttpRequest, key: str) -> HttpResponse:
    administration.open_first_link(key)
    form = ArrivalForm(visitor(request), posted(request))

    def accept() -> User:
        user = administration.make_first_account(key, form.arrival())
        offer = (
            "You now run this site. Make a course below, or leave that to others: "
            '<a href="{}">Invite an instructor</a> · <a href="{}">Connect an LMS</a>'
        )
        messages.success(request, format_html(offer, reverse("site-people"), reverse("site-lms")))
        return user

    return arrival_page(
        request,
        form,
        accept,
        reverse("course-new"),
        title="Welcome to Gradebank",
        lead="The first account runs the site. It can make courses and invite other instructors.",
        button="Continue",
    )


@behind_a_link
def invitation(request: HttpRequest, key: str) -> HttpResponse:
    link = links.find(administration.invitations(), key)
    form = ArrivalForm(visitor(request), posted(request), initial={"email": link.email})
    return arrival_page(
        request,
        form,
        lambda: administration.accept_invitation(key, form.arrival()),
        reverse("course-new"),
        title="Teach with Gradebank",
        lead=f"{link.made_by} has invited you to make courses here.",
        button="Accept the invitation",
    )


def forgotten_password(request: HttpRequest) -> HttpResponse:
    form = AddressForm(posted(request))
    is_asked = settings.PASSWORDS and settings.MAIL_IS_SET_UP and form.is_valid()
    if is_asked:
        passwords.ask_for_link(form.cleaned_data["email"], links.site_of(request))
    context = {"form": form, "is_asked": is_asked, "has_mail": settings.MAIL_IS_SET_UP}
    return render(request, "accounts/password_forgotten.html", context)


@behind_a_link
def set_password(request: HttpRequest, key: str) -> HttpResponse:
    return password_page(request, passwords.account_for(key), lambda typed: passwords.set_by_link(key, typed))


@behind_a_link
def spare_link(request: HttpRequest, key: str) -> HttpResponse:
    if request.method != "POST":
        return render(request, "accounts/spare_link.html", {"account": spare_links.open_link(key)[1]})
    user = spare_links.use(key)
    logout(request)  # a session from an LMS would stay one
    start_session(request, user)
    request.session.set_expiry(0)
    return redirect("account")
