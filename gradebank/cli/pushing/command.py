"""The command itself. It needs no database, and imports what it uses only when it runs."""

import os
from pathlib import Path
from typing import Annotated

import typer

from gradebank.cli.authoring.check import template_paths, vet_all
from gradebank.cli.terminal import fail

_VARIANTS = 20  # enough to catch most faults here; the site vets many more


def push(
    folder: Annotated[
        Path, typer.Argument(metavar="FOLDER", help="Templates, and the images that they show.")
    ],
    site: Annotated[str, typer.Option(metavar="URL", help="The site's address.")],
    course: Annotated[
        int, typer.Option(metavar="ID", min=1, help="The number after /teach/ in its address.")
    ],
    replace: Annotated[
        bool, typer.Option("--replace", help="Even problems last edited on the site.")
    ] = False,
) -> None:
    """Publish a folder's new and changed problems to a course.

    The token is in GRADEBANK_TOKEN. It exits 1 if anything is at fault.
    """
    from gradebank.cli.pushing.folder import batches, read_folder
    from gradebank.cli.pushing.publishing import Push
    from gradebank.cli.pushing.site import LOOPBACK, Course, SiteError, address_of

    if not folder.is_dir():
        fail(f"There is no folder {folder}.", 2)
    paths = template_paths(folder)
    if not (token := os.environ.get("GRADEBANK_TOKEN", "").strip()):
        fail("Put your token in the variable GRADEBANK_TOKEN. Make one on the site, under My account.")
    try:
        if (address := address_of(site)).scheme == "http" and address.host not in LOOPBACK:
            typer.echo(
                "warning: The site's address is not https, so the token is sent unencrypted.", err=True
            )
        remote = Course(address, course, token)
        name = remote.name()
        run = Push(remote, {each["slug"]: each for each in remote.every("/problems", is_built_in=False)})
        templates, faults = read_folder(folder, paths)
        changed = []
        for each in templates:
            before = run.published.get(each.slug, {})
            if before.get("fingerprint") == each.fingerprint:
                run.tally["unchanged"] += 1
            elif (
                before.get("was_edited_here")
                and before["fingerprint"] != each.fingerprint_by_name
                and not replace
            ):
                faults.append(
                    f"{each.path}: Version {before['version']} was edited on the site, and this would undo that. "
                    "Bring that edit into this file, then push with --replace."
                )
            else:
                changed.append(each)
        if faults := faults + _check([each.path for each in changed]):
            fail("\n".join([*faults, "Nothing was uploaded."]))
        for batch in batches(changed):
            run.send(batch)
    except SiteError as error:
        fail(error)
    typer.echo(
        f"{name}: {', '.join(f'{run.tally[each]} {each}' for each in ('published', 'unchanged', 'faulty'))}."
    )
    if run.tally["faulty"]:
        raise typer.Exit(1)


def _check(paths: list[Path]) -> list[str]:
    """Prints the warnings, and gives the faults."""
    results = vet_all(paths, _VARIANTS)
    for warning in (line for each in results for line in each["warnings"]):
        typer.echo(f"warning: {warning}", err=True)
    return [line for each in results for line in each["faults"]]
