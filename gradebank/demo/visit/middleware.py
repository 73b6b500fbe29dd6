"""Decide who gets the demo's own pages. For anyone else, and under `gradebank serve`, they do not exist."""

from collections.abc import Callable
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port

_LOOPBACK_HOSTS = ("localhost", "127.0.0.1", "[::1]")
# A proxy or a tunnel on this machine connects from loopback too, and adds a header with one of these in its name.
_SIGNS_OF_A_PROXY = ("forwarded", "via", "real-ip", "client-ip", "connecting-ip")


def welcome_visitors() -> None:
    """Only `gradebank demo` calls this. Nothing in the environment or in the data does."""
    settings.MIDDLEWARE = [f"{__name__}.VisitMiddleware", *settings.MIDDLEWARE]


class VisitMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if _is_from_this_machine(request):
            vars(request).update(urlconf="gradebank.demo.visit.urls", is_demo_visit=True)
        return self.get_response(request)


def _is_from_this_machine(request: HttpRequest) -> bool:
    try:
        peer = ip_address(request.META.get("REMOTE_ADDR", ""))
    except ValueError:
        return False
    host, _ = split_domain_port(request.headers.get("Host", ""))
    is_passed_on = any(sign in name.lower() for name in request.headers for sign in _SIGNS_OF_A_PROXY)
    return peer.is_loopback and host in _LOOPBACK_HOSTS and not is_passed_on
