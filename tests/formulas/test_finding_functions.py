import json

import pytest
from typer.testing import CliRunner

from gradebank.cli import app
from gradebank.problem.schema.faults import TemplateError
from gradebank.solver.catalogue import offered_functions
from tests.support.templates import wall


def listed(*words):
    return json.loads(CliRunner().invoke(app, ["functions", *words, "--json"]).stdout)


def test_all_that_a_formula_can_call_is_listed_and_described():
    rows = {row["name"]: row for row in listed()}
    assert rows.keys() >= {*offered_functions(), "sqrt", "if", "integral", "sin", "atan2", "cross", "polar"}
    assert all(row["about"] and row.keys() == {"name", "arguments", "unit", "about"} for row in rows.values())
    assert (rows["R_plane"]["arguments"], rows["R_plane"]["unit"]) == (["L", "k", "A"], "K/W")


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("eigenvalue", "zeta_sphere"),
        ("bessel", "J0"),
        ("moody", "friction_Colebrook"),
        ("nusselt cylinder", "Nu_cylinder_Zukauskas"),
        ("phasor", "polar"),
        ("view factor", "F_coaxial_discs"),
    ],
)
def test_a_search_goes_by_meaning(words, name):
    assert name in [row["name"] for row in listed(words)][:12]


def test_an_exact_name_comes_first_and_nonsense_finds_nothing():
    assert listed("cross")[0]["name"] == "cross"
    assert listed("zzzz") == []
    assert "R_plane(L, k, A)" in CliRunner().invoke(app, ["functions", "R_plane"]).stdout


@pytest.mark.parametrize(
    ("unknown", "meant"),
    [
        ("eigenvalue_wall", "zeta_wall"),
        ("R_sphre", "R_sphere"),
        ("arctan", "atan"),
        ("norm", "magnitude"),
        ("cross_product", "cross"),
        ("conjugate", "conj"),
        ("resistance_cylinder", "R_cylinder"),
        ("colebrook", "friction_Colebrook"),
        ("annular_fin_efficiency", "eta_fin_annular"),
    ],
)
def test_an_unknown_function_gets_suggestions_by_meaning(unknown, meant):
    with pytest.raises(TemplateError, match=rf"Did you mean {meant}\b"):
        wall(more_steps=f"z: {unknown}(1)")
