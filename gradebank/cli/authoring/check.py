"""check: vet templates, several at once."""

import os
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from gradebank.cli.terminal import AsJson, console, fail, print_json, styled, table
from gradebank.web.rounding import half_up

# Described in the command's own help, as Typer would label it with its Python type.
Problems = Annotated[list[str] | None, typer.Argument(metavar="PROBLEM", hidden=True)]
Count = Annotated[
    int, typer.Option("--variants", min=1, max=100_000, help="How many variants of each to vet.")
]


_IS_CONCEPT = "is_concept"  # for the table, and not part of the JSON
_MEANINGS = {
    "concept": "a concept question, which has no calculation for a second method to check.",
    "unconfirmed": "no second method checks the key, so a wrong formula would not be noticed.",
}


def check(problems: Problems = None, count: Count = 50, as_json: AsJson = False) -> None:
    """Vet templates. It exits 1 if any is at fault.

    Each PROBLEM is a built-in id, a template, or a folder of them. Default: the bank.
    """
    results = vet_all(_paths(problems or []), count)
    if as_json:
        print_json([{key: each[key] for key in each if key != _IS_CONCEPT} for each in results])
    else:
        _print(results)
    if not all(result["ok"] for result in results):
        raise typer.Exit(1)


def vet_all(paths: list[Path], count: int) -> list[dict[str, Any]]:
    """With a progress bar, at a terminal."""
    from rich.progress import track

    progress = console(stderr=True)
    checking = _check_all(paths, count)
    return list(
        track(
            checking,
            "Vetting",
            len(paths),
            console=progress,
            transient=True,
            disable=not progress.is_terminal,
        )
    )


def _paths(problems: list[str]) -> list[Path]:
    from gradebank.cli.authoring.choosing import path_of
    from gradebank.loading.builtin import builtin_paths

    return [each for path in map(path_of, problems or builtin_paths()) for each in template_paths(path)]


def template_paths(path: Path) -> list[Path]:
    """Those in a folder, or else the file itself."""
    inside = sorted(each for each in path.rglob("*") if each.suffix in (".yaml", ".yml") and each.is_file())
    # Hidden folders hold other people's YAML, such as a CI workflow.
    inside = [
        each for each in inside if not any(name.startswith(".") for name in each.relative_to(path).parts)
    ]
    if path.is_dir() and not inside:
        fail(f"There are no .yaml files in {path}.", 2)
    return inside or [path]


def _check_all(paths: list[Path], count: int) -> Iterator[dict[str, Any]]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    workers = min(len(paths) // 4, os.cpu_count() or 1)
    if workers < 2:
        yield from (_check_one(path, count, is_alone=len(paths) == 1) for path in paths)
        return
    # The matrices are tiny, and threads within each process would only fight over the cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
        yield from pool.map(partial(_check_one, count=count), paths)


def _check_one(path: Path, count: int, is_alone: bool = False) -> dict[str, Any]:
    """Slips are tried only on a problem that is checked alone, as they can take longer than the rest."""
    from gradebank.cli.authoring.choosing import load_path
    from gradebank.loading.images import missing_files
    from gradebank.problem.schema.faults import TemplateError
    from gradebank.vetting.passing_slips import passing_slips
    from gradebank.vetting.report import Report, vet_template

    slips: dict[str, list[str]] = {}
    is_concept = False
    try:
        template = load_path(path)
        name, report = template.id, vet_template(template, count)
        is_concept = not (template.given or template.steps)
        report.warnings += missing_files(template, path.parent)
        if is_alone and report.ok:
            slips["passing_slips"] = [
                f"{part} passes on {float(each.share):.0%} of variants for a student who {each}"
                for part, each in passing_slips(template)
            ]
    except TemplateError as error:
        name, report = path.stem, Report(faults=error.faults)
    return {
        "id": name,
        "ok": report.ok,
        "confirmed": report.confirmed,
        _IS_CONCEPT: is_concept,
        "issued": report.issued,
        "drawn": report.drawn,
        "faults": [fault.describe(str(path)) for fault in report.faults],
        "warnings": [warning.describe(str(path)) for warning in report.warnings],
        "distinct": report.distinct,
        "rejected": {f"{rule}: {reason}": times for (rule, reason), times in report.rejected.most_common()},
        **slips,
    }


def _verdict(result: dict[str, Any]) -> tuple[str, str]:
    """With its colour."""
    if not result["ok"]:
        return "faulty", "red"
    if result["confirmed"]:
        return "confirmed", "green"
    return ("concept", "green") if result[_IS_CONCEPT] else ("unconfirmed", "yellow")


def _print(results: list[dict[str, Any]]) -> None:
    out = console()
    listing = table("Problem", "Result", "Issued", "Rejected", "Distinct variants")
    for column in listing.columns[2:]:
        column.justify = "right"
    for each in results:
        rejected = f"{half_up(1 - Fraction(each['issued'], each['drawn']), 2):.0%}" if each["drawn"] else ""
        distinct = f"{float(format(each['distinct'], '.2g')):,.0f}" if each["ok"] else ""
        listing.add_row(
            each["id"],
            styled(*_verdict(each)),
            str(each["issued"]),
            rejected,
            distinct,
        )
    out.print(listing)
    for each in results:
        if len(results) == 1:
            for reason, times in each["rejected"].items():
                out.print(f"  {times} rejected by {reason}", style="dim", soft_wrap=True)
        for line in each.get("passing_slips", ()):
            out.print(f"  {line}", style="dim", soft_wrap=True)
        for line in each["warnings"]:
            out.print(f"warning: {line}", style="yellow", soft_wrap=True)
        for line in each["faults"]:
            out.print(line, style="red", soft_wrap=True)
    verdicts = {_verdict(each)[0] for each in results}
    for verdict, meaning in _MEANINGS.items():
        if verdict in verdicts:
            out.print(f"{verdict}: {meaning}", style="dim", soft_wrap=True)
    faulty = sum(not each["ok"] for each in results)
    out.print(f"\n{len(results) - faulty} sound, {faulty} faulty.")
