"""Connect an LMS from the command line."""

from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from gradebank.cli.install import open_site, prepare_database
from gradebank.cli.terminal import AsJson, console, fail, print_json, table

if TYPE_CHECKING:
    from django.forms import BaseForm

    from gradebank.lti.protocol.tool_configuration import Tool

app = typer.Typer(help="Connect Gradebank to an LMS.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="What to call the connection.")]
Address = Annotated[
    str, typer.Option(metavar="URL", help="The LMS's address, such as https://lms.example.edu.")
]
_OPTIONS = {"product": "lms", "frame_origins": "frame-origin", "deployment_ids": "deployment"}


def _start() -> None:
    open_site()
    prepare_database()


def _record(action: str) -> None:
    from gradebank.accounts import audit

    audit.record(None, action)


def _tool() -> "Tool":
    from django.conf import settings

    from gradebank.lti.protocol.tool_configuration import Tool

    if not settings.SITE_URL:
        fail(
            "Set GRADEBANK_URL to the site's address, such as https://gradebank.example.edu. The LMS needs it."
        )
    return Tool(settings.SITE_URL)


def _refuse(form: "BaseForm") -> NoReturn:
    lines = []
    for field, errors in form.errors.items():
        option = "NAME" if field == "name" else f"--{_OPTIONS.get(field, field).replace('_', '-')}"
        lines += [f"{option}: {error}" for error in errors]
    fail("\n".join(lines))


@app.command()
def config(canvas: Annotated[bool, typer.Option("--canvas", help="As JSON for Canvas.")] = False) -> None:
    """Print the addresses to give an LMS."""
    open_site()
    tool = _tool()
    if canvas:
        print_json(tool.for_canvas())
    else:
        from gradebank.lti.protocol.vocabulary import VARIABLES

        typer.echo(
            f"Login URL: {tool.login_url()}\nLaunch URL: {tool.launch_url}\nKey set URL: {tool.keys_url}\n"
            f"Canvas JSON URL: {tool.canvas_url}\n\nCustom parameters (optional):"
        )
        typer.echo("\n".join(f"{name}={value}" for name, value in VARIABLES.items()))


@app.command()
def invite(name: Name, address: Address) -> None:
    """Print a one-time link for dynamic registration."""
    _start()
    from gradebank.lti.connections import dynamic_registration
    from gradebank.lti.connections.forms import InvitationForm

    form = InvitationForm({"name": name, "address": address})
    if not form.is_valid():
        _refuse(form)
    typer.echo(dynamic_registration.invite(form.cleaned_data["name"], form.cleaned_data["address"], _tool()))
    _record(f"Made an LMS registration link for “{form.cleaned_data['name']}”.")


@app.command()
def add(
    name: Name,
    lms: Annotated[
        str, typer.Option(metavar="KIND", help="canvas, moodle, blackboard, brightspace, openedx or other.")
    ],
    address: Address,
    client_id: Annotated[str, typer.Option(metavar="ID", help="The one that the LMS gave Gradebank.")],
    deployment: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="An ID to approve. It may be repeated.")
    ] = None,
    issuer: Annotated[str, typer.Option(metavar="URL", help="The iss that the LMS sends.")] = "",
    auth_url: Annotated[str, typer.Option(metavar="URL", help="Where the LMS authorises a launch.")] = "",
    token_url: Annotated[
        str, typer.Option(metavar="URL", help="Where it gives access tokens. Open edX needs it.")
    ] = "",
    keys_url: Annotated[str, typer.Option(metavar="URL", help="Its key set (JWKS). Open edX needs it.")] = "",
    token_audience: Annotated[
        str, typer.Option(help="The aud of a token request, if not the token URL.")
    ] = "",
    frame_origin: Annotated[
        list[str] | None,
        typer.Option(metavar="URL", help="Each address that may frame Gradebank, if not just --address."),
    ] = None,
) -> None:
    """Add a connection by hand. Addresses that are left out are the usual ones for its kind of LMS."""
    _start()
    from gradebank.lti.connections.forms import RegistrationForm

    typed = {
        "name": name,
        "product": lms.lower(),
        "address": address,
        "client_id": client_id,
        "issuer": issuer,
    }
    typed |= {
        "auth_url": auth_url,
        "token_url": token_url,
        "keys_url": keys_url,
        "token_audience": token_audience,
    }
    typed |= {"deployment_ids": " ".join(deployment or []), "frame_origins": " ".join(frame_origin or [])}
    form = RegistrationForm(typed)
    if not form.is_valid():
        _refuse(form)
    typer.echo(f"Added connection {form.store().pk}.")
    _record(f"Added the LMS connection “{form.instance}”.")
    for warning in form.warnings():
        typer.echo(f"Warning: {warning}", err=True)


@app.command("list")
def list_connections(as_json: AsJson = False) -> None:
    """List the connections, and the deployments that wait for approval."""
    _start()
    from gradebank.lti.models import Registration

    rows = [
        {
            "id": each.pk,
            "name": each.name,
            "issuer": each.issuer,
            "client_id": each.client_id,
            "approved": [one.lms_id for one in each.deployments.all() if one.is_approved],
            "waiting": [one.lms_id for one in each.deployments.all() if not one.is_approved],
        }
        for each in Registration.objects.prefetch_related("deployments")
    ]
    if as_json:
        return print_json(rows)
    listing = table("Id", "Name", "Issuer", "Client ID", "Approved", "Waiting")
    for row in rows:
        listing.add_row(*(" ".join(each) if isinstance(each, list) else str(each) for each in row.values()))
    return console().print(listing if rows else "No LMS is connected yet. See `gradebank lti invite`.")


@app.command()
def approve(
    connection: Annotated[int, typer.Argument(help="The connection's number, under Id in `list`.")],
    deployment: Annotated[str, typer.Argument(help="The LMS's deployment ID, under Waiting in `list`.")],
) -> None:
    """Approve a deployment of a connection, by the ids that `list` shows."""
    _start()
    from gradebank.lti.models import Registration

    if not (registration := Registration.objects.filter(pk=connection).first()):
        fail(f"There is no connection {connection}. See `gradebank lti list`.")
    if not (0 < len(deployment) <= 255 and deployment.isprintable()):
        fail("A deployment ID has from 1 to 255 characters.")
    _, is_new = registration.deployments.update_or_create(lms_id=deployment, defaults={"is_approved": True})
    _record(f"Approved deployment {deployment} of “{registration}”.")
    typer.echo(f"Approved {deployment} for {registration}.")
    if is_new:
        waiting = ", ".join(each.lms_id for each in registration.deployments.filter(is_approved=False))
        typer.echo(
            f"No launch has come from {deployment} yet, so check its spelling. "
            f"Waiting for approval: {waiting or 'none'}."
        )


@app.command()
def rotate(
    at_once: Annotated[
        bool, typer.Option("--at-once", help="Withdraw the old key now, as after a leak.")
    ] = False,
) -> None:
    """Publish a new key. It signs from two days on, and the old one is withdrawn two days after that."""
    _start()
    from gradebank.lti.connections import tool_keys

    key = tool_keys.rotate(at_once=at_once)
    _record("Published a new LMS key.")
    typer.echo(f"Key {key} is published, and signs from {key.signs_from:%Y-%m-%d %H:%M} UTC.")
