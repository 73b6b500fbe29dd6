"""Logs that hold nothing that anybody typed.

A request is named by its route, never its address. An exception gives its class and its place, never its text,
which may quote a row or an answer. A library's message keeps its wording and its numbers, and loses what it quotes.
"""

import json
import logging
import os
import re
import time
import traceback
from collections.abc import Callable, Mapping
from contextvars import ContextVar
from datetime import UTC, datetime
from pathlib import Path
from random import getrandbits
from typing import Any

from celery import current_task
from django.http import HttpRequest, HttpResponse

from gradebank.web.serving import tallies

WITHHELD = "…"
_METHODS = frozenset({"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"})
_MOST_CAUSES, _MOST_FRAMES = 5, 30
_ON_BROKER_LOSS = {  # Celery's loggers, and its functions
    "celery.worker.consumer.consumer": ("on_connection_error", "_error_handler"),
    "celery.beat": ("_error_handler", "apply_entry"),
}
_NO_REDIS = "Redis cannot be reached. Check REDIS_URL; it will be tried again."

logger = logging.getLogger("gradebank.requests")
_request: ContextVar[HttpRequest | None] = ContextVar("request", default=None)


class RequestLogMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        vars(request)["id"] = request_id = f"{getrandbits(64):016x}"
        start, outer = time.perf_counter(), _request.set(request)
        try:
            response = self.get_response(request)
            response["X-Request-ID"] = request_id
            seconds, route = time.perf_counter() - start, _route(request) or "unknown"
            tallies.count("requests", route, _method(request), str(response.status_code))
            tallies.observe(seconds, "request_seconds", route)
            facts = {"status": response.status_code, "ms": round(1000 * seconds, 1)}
            logger.info("Request", extra={"facts": facts})
            vars(response)["_has_been_logged"] = True  # or Django logs a 503 once more
            return response
        finally:
            _request.reset(outer)


def _method(request: HttpRequest) -> str:
    return request.method if request.method and request.method in _METHODS else "OTHER"


def _route(request: HttpRequest) -> str | None:
    return request.resolver_match.url_name if request.resolver_match else None


def adopt_server_log() -> None:
    """Gunicorn has a handler of its own, which would print addresses and queries."""
    server = logging.getLogger("gunicorn.error")
    server.handlers, server.propagate = [], True


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return json.dumps(_entry(record))


class TextFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = _entry(record)
        errors, _ = entry.pop("errors", []), entry.pop("logger")
        lines = [f"{entry.pop('time')[:19]}Z {entry.pop('level')}: {entry.pop('message')}"]
        lines[0] += "".join(f" {name}={value}" for name, value in entry.items())
        for error in errors:
            lines.append(
                "  Traceback of " + " ".join(value for value in error.values() if isinstance(value, str))
            )
            lines += [f"    {frame}" for frame in error["frames"]]
        return "\n".join(lines)


def _entry(record: logging.LogRecord) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
        "level": record.levelname.lower(),
        "logger": record.name,
        "message": _message(record),
    }
    if request := _request.get():
        entry["request_id"] = vars(request)["id"]
        entry["method"] = _method(request)
        entry["route"] = _route(request)
    elif current_task:
        entry["task"] = current_task.name
    if record.name == logger.name:
        entry |= vars(record).get("facts", {})
    if record.exc_info and record.exc_info[1] and not _is_broker_loss(record):
        entry["errors"] = _errors(record.exc_info[1])
    return entry


def _is_broker_loss(record: logging.LogRecord) -> bool:
    return record.name in _ON_BROKER_LOSS and record.funcName.startswith(_ON_BROKER_LOSS[record.name])


def _message(record: logging.LogRecord) -> str:
    source, template, values = record.name.partition(".")[0], record.msg, record.args
    if record.name.startswith("django.security."):
        return f"Refused a request: {record.name.removeprefix('django.security.')}"
    if record.name == "django.request":
        return "A request failed."
    if record.name == "celery.app.trace" and record.levelno >= logging.ERROR:
        return "A task failed."
    if _is_broker_loss(record):
        return _NO_REDIS
    if record.name == "py.warnings":
        return _warning(record.getMessage())
    if not isinstance(template, str):
        return type(template).__name__
    if source == "gunicorn" and template.startswith("Invalid request"):
        return "Refused a request that was not valid HTTP."
    if not values:  # then whatever it quotes is already in it
        is_known = source in ("gradebank", "gunicorn", "celery", "kombu")
        return template if is_known else f"A message from {_place(record.pathname)}:{record.lineno}"
    shown = _own_value if source == "gradebank" else _foreign_value
    try:
        if isinstance(values, Mapping):
            return template % {name: shown(value) for name, value in values.items()}
        return template % tuple(map(shown, values))
    except (TypeError, ValueError, KeyError):
        return template


def _warning(text: str) -> str:
    """Its class and its place, as its words may quote a value."""
    if not (found := re.match(r"(.+?):(\d+): (\w+): ", text)):
        return "A library gave a warning."
    file, line, category = found.groups()
    if category == "SecurityWarning" and "superuser privileges" in text:
        return "The worker is running as root. Give it an account of its own."
    return f"{category} from {_place(file)}:{line}"


def _own_value(value: object) -> object:
    """Our own messages take only ids, and the names of tasks and classes."""
    return type(value).__name__ if isinstance(value, BaseException) else value


def _foreign_value(value: object) -> object:
    return _own_value(value) if isinstance(value, int | float | BaseException) else WITHHELD


def _errors(last: BaseException) -> list[dict[str, Any]]:
    """The exception, and then its causes."""
    errors: list[dict[str, Any]] = []
    error: BaseException | None = last
    while error is not None and len(errors) < _MOST_CAUSES:
        steps = list(traceback.walk_tb(error.__traceback__))[-_MOST_FRAMES:]
        frames = [
            f"{_place(frame.f_code.co_filename)}:{line} in {frame.f_code.co_name}" for frame, line in steps
        ]
        errors.append(
            {"type": f"{type(error).__module__}.{type(error).__name__}", **_codes(error), "frames": frames}
        )
        error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
    return errors


def _codes(error: BaseException) -> dict[str, str]:
    """What a database or the system says of an error, without its data."""
    diagnosis = getattr(error, "diag", None)
    codes = {
        "code": getattr(error, "sqlstate", None) or getattr(error, "sqlite_errorname", None),
        "table": getattr(diagnosis, "table_name", None),
        "constraint": getattr(diagnosis, "constraint_name", None),
        "reason": os.strerror(error.errno)
        if isinstance(error, OSError) and isinstance(error.errno, int)
        else None,
    }
    return {name: value for name, value in codes.items() if isinstance(value, str)}


def _place(file: str) -> str:
    return "/".join(Path(file).parts[-3:])
