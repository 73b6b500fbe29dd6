"""export: problems as a file for Moodle or Canvas. It needs no database."""

from contextlib import suppress
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from gradebank.cli.terminal import console, fail, table

MAX_VARIANTS = 500


class Format(StrEnum):
    MOODLE = "moodle"
    QTI = "qti"


def export(
    problems: Annotated[
        list[str], typer.Argument(metavar="PROBLEM...", help="Built-in ids, or templates’ files.")
    ],
    file_format: Annotated[Format, typer.Option("--format", help="Moodle XML, or a QTI zip for Canvas.")],
    to: Annotated[Path, typer.Option(metavar="FILE", help="The file to write.")],
    variants: Annotated[
        int, typer.Option(metavar="N", min=1, max=MAX_VARIANTS, help="Of each problem.")
    ] = 10,
) -> None:
    """Write vetted variants of problems for Moodle or Canvas, and say what it cannot keep."""
    from gradebank.cli.authoring.choosing import load_path, path_of
    from gradebank.exchange.errors import ExportError
    from gradebank.exchange.export import TARGETS, Export, Problem, Question, notes_on
    from gradebank.problem.schema.faults import TemplateError

    paths = list(dict.fromkeys(path_of(each).resolve() for each in problems))
    if to.resolve() in paths:
        fail(f"{to} is one of the templates. Give --to another file.", 2)
    if not to.parent.is_dir():
        fail(f"There is no folder {to.parent}.")
    target = TARGETS[file_format]
    run = Export(target, variants)
    try:
        chosen = [Problem(load_path(path), partial(_image_in, path.parent)) for path in paths]
        to.write_bytes(run.file(to.stem, [Question([each]) for each in chosen]))
    except TemplateError as error:
        fail(error)
    except ExportError as error:
        fail(str(error))
    except OSError as error:
        fail(f"{error.filename}: {error.strerror}.")
    listing = table("Problem", "Variants", "Notes")
    for template in (each.template for each in chosen):
        made = run.made.get(template, 0)
        notes = ["Its ranges give no more variants."] * (0 < made < variants) + notes_on(template, target)
        listing.add_row(template.id, str(made), "\n".join(notes))
    console().print(listing)
    typer.echo("\n".join(["", *target.losses, "", f"Wrote {to}. {target.how_to_load}"]))


def _image_in(folder: Path, name: str) -> bytes | None:
    """Beside the template or beneath it, in any case, as an upload finds it."""
    path = (folder / name).resolve()
    with suppress(OSError):
        for each in path.parent.iterdir():
            if each.name.casefold() == path.name.casefold() and each.resolve().is_relative_to(folder):
                return each.read_bytes()
    return None
