"""A table whose rows are named from the built-in solids, as in `metal: [copper, brass]`."""

from collections.abc import Mapping, Sequence

from gradebank.formulas import suggest
from gradebank.problem.schema.faults import Fault, TemplateError
from gradebank.problem.schema.givens import Given
from gradebank.problem.schema.text.source import line_of
from gradebank.solver.properties.solids import SOLIDS
from gradebank.solver.properties.symbols import PROPERTIES

_SPELLINGS = {"aluminum": "aluminium", "fiber": "fibre"}


def rows_of_solids(
    table: str, labels: Sequence[object], givens: Mapping[str, Given]
) -> dict[str, dict[str, str]]:
    """As if they had been written out. A given's unit says which property it takes. Raises TemplateError."""
    columns = {
        name: (_property(name, given), given) for name, given in givens.items() if given.table == table
    }
    return {
        str(label): {
            name: f"{given.unit.from_si(solid[symbol]):.4g}" for name, (symbol, given) in columns.items()
        }
        for label, solid in zip(labels, map(_solid, labels), strict=True)
    }


def _solid(label: object) -> Mapping[str, float]:
    name = " ".join(_SPELLINGS.get(word, word) for word in str(label).casefold().split())
    for known, solid in SOLIDS.items():
        if known.casefold() == name:
            return solid
    hint = suggest(name, SOLIDS) or f" They are {', '.join(SOLIDS)}."
    raise TemplateError([Fault(line_of(label), f"“{label}” is not one of the built-in solids.{hint}")])


def _property(name: str, given: Given) -> str:
    for symbol in SOLIDS["copper"]:
        if PROPERTIES[symbol].unit("SI").dimension == given.unit.dimension:
            return symbol
    known = "a density, specific heat, conductivity or diffusivity"
    raise TemplateError([Fault(given.line, f"{name} is drawn from solids, so it needs the unit of {known}.")])
