"""Going to the provider and coming back. The session lives through it, and with it any answers that were not sent."""

import secrets
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib import messages
from django.db import IntegrityError
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils.crypto import constant_time_compare, salted_hmac
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from gradebank.accounts.errors import DeadLinkError
from gradebank.accounts.links import site_of
from gradebank.accounts.models import User
from gradebank.accounts.pages.link_pages import visitor
from gradebank.accounts.sessions import start_session
from gradebank.accounts.sign_on import linking, provider
from gradebank.accounts.sign_on.claims import Person
from gradebank.courses.invitations import open_invitation
from gradebank.courses.joining import claim_places
from gradebank.lti.launch.frames import FROM_LMS
from gradebank.lti.rosters.merging import merge_into_sign_on
from gradebank.web.refusals import RefusedError

_BEGUN = "sign_ons"  # in the session: for each tab's state, where it goes next and which account it links
_MOST_TABS = 10


def linking_address(request: HttpRequest) -> str:
    """A link and not a form, as a form may not lead to another site. So it carries its own guard against forgery."""
    return reverse("sign-on", query={"link": _guard(request), "next": reverse("account")})


def _guard(request: HttpRequest) -> str:
    return salted_hmac(__name__, request.session.session_key or "", algorithm="sha256").hexdigest()


@never_cache
@require_GET
def begin(request: HttpRequest) -> HttpResponse:
    if not settings.SIGN_ON:
        raise Http404
    then, user, state = request.GET.get("next", "")[:2000], visitor(request), secrets.token_urlsafe(24)
    if not (then.startswith("/") and url_has_allowed_host_and_scheme(then, None)):
        then = reverse("home")
    linked = user.pk if user and constant_time_compare(request.GET.get("link", ""), _guard(request)) else None
    if "link" in request.GET and not linked:
        return _failed(request, provider.STALE, then, 400)
    try:
        back_to = site_of(request) + reverse("sign-on-return")
        response = provider.send_to_provider(request, back_to, state, asks_again=bool(linked))
    except provider.ProviderError as error:
        return _failed(request, str(error), then, 502)
    request.session[_BEGUN] = [*request.session.get(_BEGUN, []), [state, then, linked]][-_MOST_TABS:]
    return response


@never_cache
@require_GET
def come_back(request: HttpRequest) -> HttpResponse:
    if not settings.SIGN_ON:
        raise Http404
    begun = {state: rest for state, *rest in request.session.get(_BEGUN, [])}
    if request.GET.get("state") not in begun:
        return _failed(request, provider.STALE, reverse("home"), 400)
    then, linked = begun[request.GET["state"]]
    try:
        user = _account(request, provider.person_returning(request), linked)
    except provider.ProviderError as error:
        return _failed(request, str(error), then, 400 if str(error) == provider.STALE else 502)
    except RefusedError as refusal:
        return _failed(request, str(refusal), then, 403)
    except IntegrityError:  # two tabs at once
        return _failed(request, provider.STALE, then, 400)
    claim_places(user)
    request.session.pop(FROM_LMS, None)
    start_session(request, user)
    request.session.set_expiry(
        0
    )  # the computer may be shared, and signing out of the provider does not reach us
    if linked:
        messages.success(request, f"You can now sign in with {settings.SIGN_ON.name}.")
    return redirect("home" if _is_spent_invitation(then) else then)


def _is_spent_invitation(address: str) -> bool:
    """Signing on may just have given them its place."""
    parts = urlsplit(address)
    if parts.path != reverse("course-invitation"):
        return False
    try:
        open_invitation(QueryDict(parts.query).get("key", ""))
    except DeadLinkError:
        return True
    return False


def _account(request: HttpRequest, person: Person, linked: int | None) -> User:
    if not linked:
        return linking.account_of(person)
    user = visitor(request)
    if user is None or user.pk != linked:
        raise RefusedError("You were signed out before linking finished. Sign in, and try again.")
    if not user.email:
        return merge_into_sign_on(user, person)
    return linking.link_own(user, person, may_be_another=bool(request.session.get(FROM_LMS)))


def _failed(request: HttpRequest, cause: str, then: str, status: int) -> HttpResponse:
    return render(request, "accounts/sign_on_failed.html", {"cause": cause, "then": then}, status=status)


urlpatterns = [
    path("sign-on/", begin, name="sign-on"),
    path("sign-on/return/", come_back, name="sign-on-return"),
]
