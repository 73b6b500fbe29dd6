"""What every page that an LMS opens has in common."""

from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.template.response import SimpleTemplateResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from gradebank.courses.access import View, private
from gradebank.lti.launch.frames import allow
from gradebank.lti.launch.handshake import record_failure
from gradebank.lti.models import Registration
from gradebank.lti.protocol.errors import LaunchError
from gradebank.web.serving import tallies


def concerns(request: HttpRequest, registration: Registration) -> None:
    """Its LMS may frame the reply, and a failure is noted under it."""
    vars(request).update(registration=registration, lms_origins=registration.frame_origins)


def from_lms(view: View) -> View:
    """A failure gets a page that says what to do. The handshake stands in for the usual CSRF check."""

    @wraps(view)
    def guarded(request: HttpRequest, **parts: Any) -> HttpResponseBase:
        try:
            response = view(request, **parts)
        except LaunchError as error:
            tallies.count("lms_failures", "launch")
            record_failure(vars(request).get("registration"), error.cause)
            context = {"heading": vars(request).get("failure_heading"), "advice": error.advice}
            response = SimpleTemplateResponse("lti/failed.html", context, status=error.status)
        allow(response, "frame-ancestors", vars(request).get("lms_origins") or _every_origin())
        return response

    return csrf_exempt(private(require_http_methods(["GET", "POST"])(guarded)))


def _every_origin() -> str:
    lists = Registration.objects.values_list("frame_origins", flat=True)
    return " ".join(sorted({origin for each in lists for origin in each.split()}))
