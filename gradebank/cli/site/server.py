"""demo, serve, worker and scheduler."""

import os
import socket
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from gradebank.cli.install import prepare_database, start_django, wait_for_database
from gradebank.cli.terminal import console, fail, table
from gradebank.data_folder import demo_folder

LOOPBACK = "127.0.0.1"
SHORTEST_SECRET = 50

Port = Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")]


def _listen(host: str, port: int) -> tuple[socket.socket, str]:
    from gradebank.server import listen

    try:
        listener = listen(host, port)
    except OSError as error:
        fail(
            f"Cannot listen on {host}, port {port}: {os.strerror(error.errno or 0)}. Choose another with --port."
        )
    shown = LOOPBACK if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return listener, f"http://{shown}:{listener.getsockname()[1]}"


def demo(port: Port = 8000) -> None:
    """Run a sample course on this machine, and print its sign-ins."""
    os.environ.setdefault("GRADEBANK_DATA", str(demo_folder()))
    listener, address = _listen(LOOPBACK, port)
    start_django()
    from django.conf import settings

    from gradebank.demo.course import prepare_demo, variants_wanted
    from gradebank.demo.first_start.tables import is_new, make_tables
    from gradebank.demo.first_start.variants import vetting_ahead
    from gradebank.demo.visit.middleware import welcome_visitors
    from gradebank.server import Server

    settings.EMBEDDED_WORKER = True
    welcome_visitors()
    is_first_start = is_new()
    with (
        vetting_ahead(variants_wanted()) if is_first_start else nullcontext(),
        console(stderr=True).status("Preparing the sample course…"),
    ):
        if is_first_start:
            make_tables()
        prepare_database()
        sign_ins = prepare_demo()

    def announce() -> None:
        listing = table("Sign in as", "Email address", "Password")
        for each in sign_ins:
            listing.add_row(each.role, each.email, each.password)
        out = console()
        out.print(f"Gradebank is running at {address}/", style="bold")
        out.print("Open it, and choose a role or something to try. You can also sign in with a password:\n")
        out.print(listing)
        out.print(
            f"\nThe passwords are new at each start. The data is in {settings.DATA_FOLDER}. Ctrl+C stops it."
        )

    Server(listener, 1, announce).run()


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = LOOPBACK,
    port: Port = 8000,
    processes: Annotated[
        int, typer.Option(min=1, max=64, help="Web processes; one for each core suits.")
    ] = 2,
) -> None:
    """Run the site. Without REDIS_URL, the workers run inside it.

    GRADEBANK_DATA names the folder that holds the site's data.

    GRADEBANK_URL is the address that people use, such as https://gradebank.example.edu.
    """
    listener, address = _listen(host, port)
    listening = f"Listening on {host}, port {listener.getsockname()[1]}."
    start_django()
    prepare_database()
    from django.conf import settings

    from gradebank.accounts.administration import first_account_link
    from gradebank.server import Server
    from gradebank.web.serving.logs import adopt_server_log

    site = settings.SITE_URL or address
    greeting = f"Gradebank is running at {site}/\n{listening}\n{_whereabouts()}"
    if settings.REDIS_URL:
        greeting += "\nREDIS_URL is set, so run `gradebank worker` too."
    if len(settings.SECRET_KEY) < SHORTEST_SECRET:
        typer.echo(
            f"Warning: GRADEBANK_SECRET_KEY is short enough to guess. For a real site, give it {SHORTEST_SECRET} "
            "random characters or more, or unset it to have one generated.",
            err=True,
        )
    if link := first_account_link(site):
        greeting += f"\n\nMake the first account at this link. It works once, within a day:\n{link}"

    def announce() -> None:
        adopt_server_log()
        typer.echo(greeting)

    Server(listener, processes, announce).run()


def _whereabouts() -> str:
    from django.db import connection

    name = connection.settings_dict["NAME"]
    if connection.vendor == "sqlite":
        return f"The data is in {Path(name).parent}, on SQLite."
    return f"The data is in the PostgreSQL database {name}."


def worker(
    concurrency: Annotated[int, typer.Option(min=1, max=64, help="Tasks at once.")] = 2,
    scheduler: Annotated[bool, typer.Option(help="Also start the periodic sweeps.")] = True,
) -> None:
    """Run a worker. It computes answer keys and does other background work."""
    start_django()
    from gradebank.workers import run_worker

    wait_for_database()
    typer.echo("A Gradebank worker is running.")
    raise typer.Exit(run_worker(concurrency, scheduler))


def scheduler() -> None:
    """Start the periodic sweeps. It is for workers that run with --no-scheduler."""
    start_django()
    from django.conf import settings

    from gradebank.workers import run_scheduler_alone

    if not settings.REDIS_URL:
        fail("A scheduler reaches its workers through Redis. Set REDIS_URL, or just run `gradebank serve`.")
    wait_for_database()
    typer.echo("The Gradebank scheduler is running.")
    run_scheduler_alone()
