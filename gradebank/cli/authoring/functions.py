"""functions: list and search all that a formula can call."""

from typing import Annotated

import typer

from gradebank.cli.terminal import AsJson, console, print_json, table

Word = Annotated[
    list[str] | None, typer.Argument(metavar="WORD", help="A name, or what the function is for.")
]

_MOST_IN_FULL = 12


def functions(words: Word = None, as_json: AsJson = False) -> None:
    """List or search the functions that a formula can call."""
    from gradebank.formulas.functions.reference import entries_of, matching
    from gradebank.problem.schema import formula

    wanted = " ".join(words or ())[:200]
    found = matching(wanted, entries_of(formula.functions()))
    if as_json:
        print_json(
            [
                {"name": each.name, "arguments": each.arguments, "unit": each.unit, "about": each.about}
                for each in found
            ]
        )
        return
    out = console()
    if not found:
        out.print(f"No function matches “{wanted}”. Try one word, or none to list them all.")
    elif len(found) > _MOST_IN_FULL:
        listing = table("Function", "Gives")
        for each in found:
            listing.add_row(each.call, " ".join(each.paragraphs[0].split()))
        out.print(listing)
    else:
        for each in found:
            out.print(each.call, style="bold")
            for line in filter(
                None, (each.about, " · ".join(f"{name}: {unit}" for name, unit in each.units))
            ):
                out.print(f"  {line}")
            out.print()
