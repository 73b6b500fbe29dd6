"""health, for a container's or a supervisor's check."""

import os
from enum import StrEnum
from typing import Annotated

import typer

from gradebank.cli.install import open_site, refuse_without_site
from gradebank.cli.terminal import fail

_SECONDS = 12


class Service(StrEnum):
    WEB = "web"
    WORKER = "worker"
    SCHEDULER = "scheduler"


def health(
    service: Annotated[Service, typer.Argument(help="Which to check.")] = Service.WEB,
    port: Annotated[int, typer.Option(min=1, max=65535, help="The port that `serve` listens on.")] = 8000,
) -> None:
    """Check this machine's web server, worker or scheduler. It exits 0 if that is well, and 1 if not."""
    if service is Service.WEB:
        if os.environ.get("GRADEBANK_DATA"):  # a probe needs no folder, but one that is named must be right
            refuse_without_site()
        _ask_web_server(port)
    else:
        _find_heartbeat(service)


def _ask_web_server(port: int) -> None:
    from contextlib import closing
    from http.client import HTTPConnection, HTTPException

    try:
        with closing(HTTPConnection("127.0.0.1", port, timeout=_SECONDS)) as server:
            server.request("GET", "/health/")
            response = server.getresponse()
            report = response.read(1000).decode(errors="replace")
    except (OSError, HTTPException):
        fail(f"No web server answers on port {port}.")
    if response.status != 200:
        fail(report)
    typer.echo(report)


def _find_heartbeat(service: Service) -> None:
    open_site()
    from django.db import Error

    from gradebank.operations.monitoring.heartbeats import is_alive_here

    try:
        is_alive = is_alive_here(service.value)
    except Error:
        fail("The database cannot be reached, or is not set up yet.")
    if not is_alive:
        fail(f"No {service} on this machine has been seen in the last minute.")
    typer.echo(f"A {service} on this machine is alive.")
