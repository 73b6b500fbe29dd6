"""Pages for a request that could not be served. What was typed comes back, ready to send again."""

import errno
import logging
import sys
from collections.abc import Callable

from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.template.loader import render_to_string

DATABASE_OUTAGES = (OperationalError, InterfaceError)
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_DATABASE_FULL = ("53100", "SQLITE_FULL")
_DISK_FULL = "The server’s disk is full, so nothing was saved. Try again shortly, and tell your instructor if it lasts."

logger = logging.getLogger(__name__)


def not_saved(request: HttpRequest, status: int, cause: str, *, may_resend: bool = True) -> HttpResponse:
    """Rendered without the request, so that it needs no database."""
    fields = [
        (name, value)
        for name, values in request.POST.lists()
        for value in values
        if name != "csrfmiddlewaretoken" and "password" not in name
    ]
    # Nobody sees the reply to a script. A token for it would set a cookie, which could spoil a form in another tab.
    is_from_script = "HX-Request" in request.headers or request.headers.get("Sec-Fetch-Dest") == "empty"
    resend = may_resend and request.method == "POST" and not request.FILES
    context = {
        "cause": cause,
        "fields": fields,
        "resend": resend,
        "csrf_token": get_token(request) if resend and not is_from_script else "",
    }
    return HttpResponse(
        render_to_string("not_saved.html", context | {"posted": request.method == "POST"}), status=status
    )


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    # Another site's form must not be one click from being sent.
    from_here = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    if from_here and "cookie not set" not in reason:
        return not_saved(request, 403, "That page was opened before you last signed in.")
    cause = (
        "The page that you sent this from is out of date, or your browser is blocking this site’s cookies."
    )
    return not_saved(request, 403, cause, may_resend=from_here)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    too_large = isinstance(exception, RequestDataTooBig | TooManyFieldsSent | TooManyFilesSent)
    return HttpResponse(render_to_string("400.html", {"too_large": too_large}), status=400)


def server_error(request: HttpRequest) -> HttpResponse:
    """The database may also fail outside a view, as when a session is saved."""
    error = sys.exception()
    if isinstance(error, DATABASE_OUTAGES):
        return _unavailable(request, error)
    if isinstance(error, OSError) and error.errno in _NO_ROOM:
        if request.content_type != "multipart/form-data":
            return _unavailable(request, error)
        # A large file is put on the disk as it arrives, so the form may be only half read.
        return HttpResponse(
            render_to_string("not_saved.html", {"cause": _DISK_FULL, "posted": True}), status=503
        )
    return HttpResponse(render_to_string("500.html"), status=500)


def database_outage(request: HttpRequest, error: Exception) -> HttpResponse:
    logger.error("The database is unavailable.", exc_info=error)
    return _unavailable(request, error)


def _unavailable(request: HttpRequest, error: Exception) -> HttpResponse:
    # The form is offered again only if it is known to be ours.
    is_ours = getattr(request, "csrf_processing_done", False)
    code = getattr(error.__cause__, "sqlstate", None) or getattr(error.__cause__, "sqlite_errorname", None)
    is_full = isinstance(error, OSError) or code in _DATABASE_FULL
    cause = _DISK_FULL if is_full else "Gradebank cannot reach its database just now."
    return not_saved(request, 503, cause, may_resend=is_ours)


class DatabaseOutageMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        return database_outage(request, exception) if isinstance(exception, DATABASE_OUTAGES) else None
