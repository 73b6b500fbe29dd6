"""How often an account may do costly things, and how large a request may be. Both go by the route's name."""

from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from gradebank.accounts.sessions import claimed_account
from gradebank.api.errors import error_response, is_for_api
from gradebank.api.tokens import token_sent
from gradebank.operations.counting import WINDOW_SECONDS, Counts, Rate
from gradebank.web.serving.errors import DATABASE_OUTAGES, database_outage, not_saved

MB = 1_000_000

SUBMISSIONS = Rate("submissions", 240)
READINGS = Rate("previews of an answer", 600)
VARIANTS = Rate("previews of a problem and practice problems", 240)
EDITS = Rate("previews in the editor", 300)
UPLOADS = Rate("uploads", 30, is_shared=True)
PAGES = Rate("changes to pages of written work", 60)
SAVES = Rate("saves of an exam’s answers", 900)
WORKING = Rate("updates of the working pad", 400)
STARTS = Rate("tries at starting an exam", 10, is_shared=True)  # so that its code cannot be guessed
API_CALLS = Rate("calls to the API", 600, is_shared=True)
API_SOLVING = Rate("calls to solve and grade", 120, is_shared=True)

_EDITOR = ("bank-new", "bank-edit", "bank-draft")
RATES = {
    ("POST", "work"): SUBMISSIONS,
    ("POST", "work-reading"): READINGS,
    ("POST", "work-pad"): WORKING,
    ("POST", "exam-save"): SAVES,
    ("POST", "exam-start"): STARTS,
    ("POST", "work-pages"): PAGES,
    ("POST", "practise"): VARIANTS,
    ("POST", "topics"): VARIANTS,
    ("GET", "bank-preview"): VARIANTS,
    ("HEAD", "bank-preview"): VARIANTS,
    ("POST", "bank-preview"): VARIANTS,
    ("POST", "bank-upload"): UPLOADS,
    ("POST", "bank-import"): UPLOADS,
    ("GET", "bank-import-question"): VARIANTS,
    ("POST", "bank-import-question"): VARIANTS,
    ("POST", "people-import"): UPLOADS,
    ("POST", "gradebook-outside-import"): UPLOADS,
    **{("POST", name): EDITS for name in _EDITOR},
}
# Any other route of the API counts among API_CALLS.
API_RATES = {
    "api-uploads": UPLOADS,
    "api-problems-id-solve": API_SOLVING,
    "api-problems-id-grade": API_SOLVING,
}

LARGEST_BODY = 2.5 * MB
# Above each page's own limit on its files, so that a near miss gets that page's message, and keeps its form.
LARGEST_UPLOADS = {
    "bank-upload": 60 * MB,
    "bank-import": 60 * MB,
    "work-pages": 60 * MB,
    "people-import": 25 * MB,
    **dict.fromkeys(_EDITOR, 25 * MB),
}
LARGEST_API_UPLOADS = {"api-uploads": LARGEST_UPLOADS["bank-upload"]}


class _ViewGuard:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)


def _route(request: HttpRequest) -> str:
    return (request.resolver_match and request.resolver_match.url_name) or ""


def _account(request: HttpRequest) -> int | None:
    if not is_for_api(request):
        return claimed_account(request)
    token = token_sent(request)
    return token.user_id if token and not token.has_expired else None


class BodyLimitMiddleware(_ViewGuard):
    """It goes before the CSRF middleware, which parses the body. Django reads no more than the stated length."""

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        stated = str(request.META.get("CONTENT_LENGTH") or 0)
        if not (stated.isascii() and stated.isdigit() and len(stated) < 20) or (
            "HTTP_TRANSFER_ENCODING" in request.META
            and stated == "0"  # Django would take it for an empty form
        ):
            return HttpResponse("A request must state its length.", "text/plain", status=411)
        if int(stated) <= LARGEST_BODY:
            return None
        most = (LARGEST_UPLOADS | LARGEST_API_UPLOADS).get(_route(request), LARGEST_BODY)
        try:
            is_signed_out = LARGEST_BODY < int(stated) <= most and not _account(request)
        except DATABASE_OUTAGES as error:
            return database_outage(request, error)
        if int(stated) <= most and not is_signed_out:
            return None
        if is_for_api(request):
            too_large = f"This request may have {most / MB:g} MB at most."
            return error_response(401) if is_signed_out else error_response(413, too_large)
        context = {"megabytes": f"{most / MB:g}", "is_signed_out": is_signed_out}
        page = render_to_string("operations/too_large.html", context)
        return HttpResponse(page, status=403 if is_signed_out else 413)


class RateLimitMiddleware(_ViewGuard):
    """By account and never by address, as a class may share one.

    It goes after the CSRF middleware, so that another site can neither use up a count nor have its form offered back.
    """

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        super().__init__(get_response)
        self.counts = Counts()

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        rate = RATES.get((request.method or "", _route(request)))
        if rate is EDITS and request.FILES:
            rate = UPLOADS
        if is_for_api(request):
            rate = API_RATES.get(_route(request), API_CALLS)
        try:
            if not (rate and (account := _account(request))) or self.counts.allows(account, rate):
                return None
        except DATABASE_OUTAGES as error:
            return database_outage(request, error)
        cause = f"An account may have {rate.a_minute} {rate.what} in a minute. Wait a minute, then try again."
        response = error_response(429, cause) if is_for_api(request) else not_saved(request, 429, cause)
        response["Retry-After"] = str(WINDOW_SECONDS)
        return response
