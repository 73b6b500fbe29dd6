"""The `gradebank` command."""

from typing import Annotated

import typer

from gradebank.cli import roster
from gradebank.cli.authoring import check, exporting, functions, importing, problems
from gradebank.cli.pushing.command import push
from gradebank.cli.site import accounts, backup, health, lti, server

app = typer.Typer(
    help="A homework grader and problem bank for engineering courses.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,  # Rich's help shows Python's types, such as <bool>
    pretty_exceptions_enable=False,
)
app.command()(server.demo)
app.command()(server.serve)
app.command()(server.worker)
app.command()(server.scheduler)
app.command()(health.health)
app.command()(backup.backup)
app.command()(backup.restore)
app.command()(accounts.password)
app.command("sign-in")(accounts.sign_in)
app.command()(accounts.token)
app.command("list")(problems.list_problems)
app.command()(problems.solve)
app.command()(problems.grade)
app.command()(check.check)
app.command()(functions.functions)
app.command()(roster.roster)
app.command("import")(importing.import_questions)
app.command()(exporting.export)
app.command()(push)
app.add_typer(lti.app, name="lti")


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from gradebank.version import version

        typer.echo(f"Gradebank {version()}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    app(prog_name="gradebank")
