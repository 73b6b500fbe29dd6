"""Templates for tests: the built-in ones, and small ones made for a purpose."""

from dataclasses import replace
from functools import cache
from textwrap import dedent

from gradebank.grading.marking import mark_all
from gradebank.loading.builtin import builtin_paths
from gradebank.loading.load import load_template
from gradebank.problem.draws import nominal_draw
from gradebank.problem.variant import Variant
from gradebank.units import parse_quantity

REFERENCE_PROBLEMS = (
    "reactor-vessel",
    "tank-insulation",
    "waste-container",
    "rod-in-sleeve",
    "heated-shell",
    "fuel-pin",
    "fin-stack",
    "variable-k-tube",
)

# A plane wall, one key to a line. At its nominal givens R is 0.05 K/W and q is 1200 W.
WALL = {
    "format": "1",
    "id": "wall",
    "title": "A wall",
    "statement": "A wall is {{ L }} thick.",
    "given": """
        L: {unit: mm, nominal: 100, from: 50, to: 200, step: 10}
        k: {unit: W/(m*K), nominal: 2}
        A: {unit: m^2, nominal: 1}
        T_1: {unit: degC, nominal: 80}
        T_2: {unit: degC, nominal: 20}
    """,
    "steps": """
        R: L / (k * A)
        q: (T_1 - T_2) / R
    """,
    "parts": "[{id: q, ask: Find q., unit: W}]",
}


def wall_text(*, more_given="", more_steps="", **keys):
    def block(text):
        return "".join(f"\n  {line}" for line in dedent(text).strip().splitlines())

    more = {"given": block(more_given), "steps": block(more_steps)}
    return "".join(
        f"{key}:{block(text) if key in more or chr(10) in text else ' ' + text}{more.get(key, '')}\n"
        for key, text in (WALL | keys).items()
        if text is not None
    )


def wall(**keys):
    return load_template(wall_text(**keys), "wall.yaml")


def builtin_text(problem):
    return builtin_paths()[problem].read_text(encoding="utf-8")


@cache
def builtin(problem):
    return load_template(builtin_text(problem))


def variant_of(problem, decimal_mark=".", **givens):
    """At the nominal givens, apart from those named."""
    template = builtin(problem) if isinstance(problem, str) else problem
    draw = nominal_draw(template)
    numbers = dict(draw.numbers)
    for name, text in givens.items():
        unit = template.given[name].unit
        numbers[name] = (parse_quantity(text).si - unit.offset) / unit.scale
    return Variant.solve(template, replace(draw, numbers=numbers), decimal_mark)


def marked(problem, **answers):
    """The verdict on the last of the answers, which are submitted together."""
    variant = problem if isinstance(problem, Variant) else variant_of(problem)
    return mark_all(variant, answers)[list(answers)[-1]]
