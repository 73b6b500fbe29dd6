"""list, solve and grade. They need no database, and import what they use only when they run."""

import re
from pathlib import Path
from typing import Annotated

import typer

from gradebank.cli.terminal import AsJson, console, fail, print_json, styled, table
from gradebank.web.rounding import half_up

Problem = Annotated[str, typer.Argument(metavar="PROBLEM", help="A built-in id, or the path of a template.")]
Seed = Annotated[int | None, typer.Option(help="Draw a vetted variant. Without it the givens are nominal.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=QUANTITY", help="Set a given, in or out of its range."),
]
Answers = Annotated[
    list[str] | None, typer.Option("--answer", metavar="PART=TEXT", help="An answer, as typed.")
]
Working = Annotated[Path | None, typer.Option(metavar="FILE", help="Lines of working, as typed in the pad.")]

_COLOURS = {"correct": "green", "carried": "cyan", "incorrect": "red", "invalid": "yellow"}


def list_problems(as_json: AsJson = False) -> None:
    """List the built-in problems."""
    from gradebank.loading.builtin import builtin_paths, main_topic, subject_of, subjects
    from gradebank.loading.listing import count_parts, size_of
    from gradebank.problem.schema.text.source import decode, read_heading

    rows = []
    for slug, path in builtin_paths().items():
        heading = read_heading(text := decode(path.read_bytes()))
        shelving = {"subject": path.parent.name, "size": size_of(count_parts(text))}
        rows.append({"id": slug, "title": heading["title"], "topics": heading["topics"]} | shelving)
    if as_json:
        print_json(rows)
        return
    for subject, topics in subjects().items():
        listing = table(subject.capitalize(), "Title", "Topic", "Size")
        listing.columns[0].no_wrap = True
        for topic in topics:
            for row in rows:
                if (subject_of(row["id"]), main_topic(row["topics"], subject)) == (subject, topic):
                    listing.add_row(row["id"], row["title"], topic, row["size"])
        console().print(listing, "")


def solve(problem: Problem, seed: Seed = None, settings: Settings = None, as_json: AsJson = False) -> None:
    """Show a problem's givens and its answers."""
    from gradebank.cli.authoring.choosing import choose_variant
    from gradebank.grading.marking import marker_for
    from gradebank.problem.schema.faults import StepError
    from gradebank.problem.variant import GIVEN_FIGURES
    from gradebank.vetting.trying import solved_json

    variant = choose_variant(problem, seed, settings or [])
    template = variant.template
    try:
        for condition in template.require:
            if not variant.value_of(condition):
                typer.echo(
                    f"Note: {condition} does not hold, so no student would get these numbers.", err=True
                )
        if as_json:
            print_json(solved_json(variant))
            return
        givens, answers = table("Given", "Value", ""), table("Part", "Answer", "Asks")
        for name, each in template.given.items():
            givens.add_row(name, variant.show(variant.givens[name], each.unit, GIVEN_FIGURES), each.name)
        for part in template.parts:
            key = marker_for(part, variant).key_text().replace("\t", "\u00a0\u00a0")
            answers.add_row(part.id, key, " ".join(variant.text(part.ask).split()))
        out = console()
        out.print(template.title, style="bold")
        for block in (variant.text(template.statement), givens, answers):
            if block is not givens or template.given:
                out.print()
                out.print(block)
    except StepError as error:
        fail(f"With these givens, {error}")


def grade(
    problem: Problem,
    answers: Answers = None,
    seed: Seed = None,
    settings: Settings = None,
    working: Working = None,
    as_json: AsJson = False,
) -> None:
    """Mark answers to a problem. It exits 0 whatever the verdicts."""
    from gradebank.cli.authoring.choosing import choose_variant, split_pairs
    from gradebank.cli.authoring.working import CheckedWorking, read_working
    from gradebank.problem.schema.faults import StepError
    from gradebank.vetting.trying import NamingError, graded_json, marked

    if not (answers or working):
        fail("Give at least one --answer PART=TEXT.", 2)
    variant = choose_variant(problem, seed, settings or [])
    typed = split_pairs(answers or [], "--answer", "PART=TEXT")
    try:
        verdicts = marked(variant, typed)
    except NamingError as error:
        fail(error, 2)
    except StepError as error:
        fail(f"With these givens, {error}")
    checked = CheckedWorking.of(read_working(working), variant, verdicts, typed) if working else None
    graded = graded_json(variant, verdicts)
    if as_json:
        print_json(graded | ({"working": checked.as_json()} if checked else {}))
        return
    if checked:
        checked.print()
    listing = table("Part", "Status", "Read as", "Feedback")
    for name, verdict in verdicts.items():
        listing.add_row(
            name,
            styled(verdict.status, _COLOURS.get(verdict.status, "yellow")),
            verdict.read_as,
            re.sub(r"\$(\S[^$]*)\$", r"\1", verdict.message),  # a terminal sets no maths
        )
    so_far = " so far, awaiting marking" if any(v.status == "awaiting" for v in verdicts.values()) else ""
    console().print(listing, f"\nScore: {half_up(graded['score'], 2):.0%}{so_far}", sep="")
