"""What every page behind a link shares. Looking at one changes nothing, as mail scanners follow links."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from gradebank.accounts.errors import DeadLinkError
from gradebank.accounts.models import User
from gradebank.accounts.pages.forms import ArrivalForm, PasswordForm
from gradebank.accounts.sessions import start_session
from gradebank.web.refusals import RefusedError


def behind_a_link(view: Callable[[HttpRequest, str], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """The view takes the link's key."""

    @wraps(view)
    def guarded(request: HttpRequest) -> HttpResponse:
        try:
            return view(request, request.GET.get("key", "").replace("\0", ""))
        except DeadLinkError as refusal:
            return render(request, "accounts/dead_link.html", {"cause": str(refusal)}, status=404)

    return never_cache(guarded)


def visitor(request: HttpRequest) -> User | None:
    return request.user if isinstance(request.user, User) else None


def posted(request: HttpRequest) -> Any:
    """Unlike `request.POST or None`, it binds a form that has no fields."""
    return request.POST if request.method == "POST" else None


def arrival_page(
    request: HttpRequest, form: ArrivalForm, accept: Callable[[], User], then: str, **words: str
) -> HttpResponse:
    """`words` are the page's `title`, `lead` and `button`."""
    if not (form.user or settings.PASSWORDS):
        return render(request, "accounts/sign_on_first.html", words)
    if form.is_valid():
        try:
            start_session(request, accept())
            return redirect(then)
        except DeadLinkError:
            raise
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
    return render(request, "accounts/arrival.html", {"form": form, **words})


def password_page(request: HttpRequest, account: User, store: Callable[[str], User]) -> HttpResponse:
    form = PasswordForm(posted(request))
    if form.is_valid():
        start_session(request, store(form.cleaned_data["password"]))
        messages.success(request, "Your new password is set.")
        return redirect("home")
    return render(request, "accounts/password_set.html", {"form": form, "account": account})
