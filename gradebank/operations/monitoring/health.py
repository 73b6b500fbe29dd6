"""Whether this process can serve students."""

import threading
from collections.abc import Callable

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from gradebank.celery import app
from gradebank.operations.models import Heartbeat
from gradebank.operations.monitoring import heartbeats
from gradebank.operations.startup.database import DatabaseTooOldError, require_supported_version

PATH = "/health/"
_BROKER_SECONDS = 1


class _Broker:
    """One thread at a time asks, and the others take its last answer, so a silent Redis ties up only that one."""

    def __init__(self) -> None:
        self.asking, self.answers = threading.Lock(), True

    def state(self) -> str:
        if not settings.REDIS_URL:
            return "embedded"
        if self.asking.acquire(blocking=False):
            try:
                self.answers = _redis_answers()
            finally:
                self.asking.release()
        return "ok" if self.answers else "down"


def _redis_answers() -> bool:
    """Through Celery, so that the URL means just what it means to a worker."""
    from redis import RedisError

    quickly = {"socket_connect_timeout": _BROKER_SECONDS, "socket_timeout": _BROKER_SECONDS}
    try:
        with app.connection_for_write(settings.REDIS_URL, transport_options=quickly) as broker:
            broker.ensure_connection(max_retries=0, reraise_as_library_errors=False)
    except (RedisError, OSError, TypeError, ValueError):  # the last two, for an option that Redis lacks
        return False
    return True


broker_state = _Broker().state


@never_cache
@require_safe
def health(request: HttpRequest) -> HttpResponse:
    """Students need only the database, so only its loss takes this machine out of service."""
    try:
        require_supported_version()
        has_workers = heartbeats.alive().filter(kind=Heartbeat.Kind.WORKER).exists()
    except DatabaseTooOldError:
        return JsonResponse({"status": "down", "database": "too old"}, status=503)
    except Error:
        return JsonResponse({"status": "down", "database": "down"}, status=503)
    broker = broker_state()
    status = "ok" if has_workers and broker != "down" else "degraded"
    workers = "ok" if has_workers else "down"
    return JsonResponse({"status": status, "database": "ok", "broker": broker, "workers": workers})


class HealthMiddleware:
    """It goes first. A probe comes over plain HTTP, to an address that is not the site's name."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        is_probe = request.path_info in (PATH, PATH.rstrip("/")) and request.method in ("GET", "HEAD")
        return health(request) if is_probe else self.get_response(request)
