"""import: another system's questions to a folder of templates. It needs no database."""

from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from gradebank.cli.terminal import AsJson, console, fail, print_json, table

if TYPE_CHECKING:
    from gradebank.exchange.importing.converting import Outcome
    from gradebank.exchange.question import Question


def import_questions(
    file: Annotated[
        Path, typer.Argument(help="Moodle XML, GIFT, or an export from Canvas, Blackboard or D2L.")
    ],
    to: Annotated[Path, typer.Option(metavar="FOLDER", help="Where the templates and their images go.")],
    as_json: AsJson = False,
    units: Annotated[bool, typer.Option("--units", help="Add the units that the report offers.")] = False,
) -> None:
    """Turn another system's questions into templates. No file in the folder is overwritten."""
    from gradebank.exchange.errors import FileError
    from gradebank.exchange.files.limits import MAX_FILE_BYTES
    from gradebank.exchange.files.package import Package
    from gradebank.exchange.importing.converting import convert
    from gradebank.exchange.importing.opening import contents_of

    rows: list[dict[str, Any]] = []
    states: list[str] = []
    written: set[Path] = set()
    try:
        with file.open("rb") as stream:
            package = Package(stream.read(MAX_FILE_BYTES + 1))
        contents = contents_of(package)
        to.mkdir(parents=True, exist_ok=True)
        for index, entry in enumerate(contents.entries):
            if entry.repeats is None:
                outcome = convert(entry, package)
                row = _save(outcome, to.resolve(), units, written)
                states.append("skipped" if outcome.skipped else "changed" if outcome.changes else "imported")
            else:
                row = rows[entry.repeats]
                row = row | {"notes": [*row["notes"], f"It is question {entry.repeats} again."]}
                states.append(states[entry.repeats])
            heading = {"index": index, "name": entry.name, "type": entry.type}
            rows.append(heading | row | heading)
    except FileError as error:
        fail(f"{file}: {error}")
    except OSError as error:
        fail(f"{error.filename}: {error.strerror}.")
    if as_json:
        print_json(rows)
    else:
        _print_report(rows, states)
    for note in contents.notes:
        typer.echo(note, err=True)


def _save(outcome: "Outcome", folder: Path, adds_units: bool, written: set[Path]) -> dict[str, Any]:
    question, notes, path = outcome.question, [*outcome.changes, *outcome.warnings], None
    if outcome.offer and adds_units:
        question = outcome.offer.question
        notes.append(f"Units added: {outcome.offer.words}.")
    elif outcome.offer:
        notes.append(f"Units on offer, with --units: {outcome.offer.words}.")
    if question:
        path = str(_write(question, folder, written))
        for name, content in outcome.images.items():
            if not (folder / name).exists():  # its name holds a digest
                (folder / name).write_bytes(content)
    return {"file": path, "names": outcome.names, "notes": notes, "skipped": outcome.skipped or None}


def _write(question: "Question", folder: Path, written: set[Path]) -> Path:
    """Under the first id that is free, or whose file from an earlier run is just the same."""
    from gradebank.exchange.writing.template import id_from, write_template

    stem = id_from(question.title)
    paths = (folder / (f"{stem}-{n}.yaml" if n > 1 else f"{stem}.yaml") for n in count(1))
    while True:
        path = next(each for each in paths if each not in written)
        content = write_template(question, path.stem).encode()
        if not path.exists() or path.read_bytes() == content:
            path.write_bytes(content)
            written.add(path)
            return path


def _print_report(rows: list[dict[str, Any]], states: list[str]) -> None:
    listing = table("", "Question", "Outcome", "Template", "Notes")
    for row, state in zip(rows, states, strict=True):
        notes = row["skipped"] or " ".join(row["notes"])
        listing.add_row(
            str(row["index"]), row["name"][:60] or row["type"], state, Path(row["file"] or "").name, notes
        )
    totals = ", ".join(f"{states.count(each)} {each}" for each in ("imported", "changed", "skipped"))
    console().print(listing, f"\n{totals}.", sep="")
