"""Look-ups in a template: what loads, what is refused, and what the solution shows."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from gradebank.loading.load import load_template
from gradebank.problem.draws import nominal_draw
from gradebank.problem.look_ups import tables_needed
from gradebank.problem.schema.faults import TemplateError
from gradebank.problem.variant import Variant
from gradebank.solutions.solution import analysis
from gradebank.vetting.report import vet_template
from tests.support.templates import wall, wall_text


def solved(**keys):
    template = wall(**keys)
    return Variant.solve(template, nominal_draw(template))


def test_a_templates_own_names_stand_beside_fluids_and_properties():
    variant = solved(
        more_given="air: {unit: kg, nominal: 2}",
        more_steps="""
            density: air / 4 [m^3]
            temperature: T_2
            ratio: density(air, T=temperature) / density
        """,
    )
    assert variant.key["ratio"] == pytest.approx(101_325 / (287.05 * 293.15) / 0.5)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("enthalpy(watr, T=T_1)", "Did you mean water?"),
        ("enthalpy(mercury, T=T_1)", "It is one of water, air"),
        ("enthalpy(water, p=1 [bar])", "p alone does not fix the state of water"),
        ("enthalpy(water)", "Say what state"),
        ("entropy(water, u=4 [kJ/kg], h=5 [kJ/kg])", "h with u does not fix the state"),
        ("enthalpy(water, p=T_1, x=0)", "p of enthalpy must be a pressure"),
        ("quality(air, T=T_1)", "no quality to look up for air"),
        ("temperature(water, T=T_1, x=0)", "both given and looked up"),
        ("enthalpy(water, T=T_1) + k", "adds a thermal conductivity to an energy per mass"),
        ("dew_point(moist_air, T=T_1)", "T alone does not fix the state of moist air"),
    ],
)
def test_a_look_up_that_can_never_work_is_a_fault_on_its_line(formula, message):
    with pytest.raises(TemplateError) as refusal:
        wall(more_steps=f"y: {formula}")
    (fault,) = refusal.value.faults
    assert re.search(message, fault.message)
    assert wall_text(more_steps=f"y: {formula}").splitlines()[fault.line - 1].strip().startswith("y:")


def test_the_tables_on_offer_do_not_tell_the_phase():
    liquid, vapour = (wall(more_steps=f"h: enthalpy(water, p={p} [kPa], T=T_1)") for p in (500, 5))
    assert tables_needed(liquid) == tables_needed(vapour)
    assert tables_needed(wall(more_steps="nu: kinematic_viscosity(air, T=T_1)")) == [("air", "gas")]
    assert tables_needed(wall()) == []


def test_the_solution_shows_the_rows_and_the_interpolation():
    variant = solved(more_steps='rho: {formula: "density(air, T=T_2)", note: Look it up.}')
    (work,) = analysis(variant)[-1].table_work
    (line,) = work.lines
    # By hand, from p / R T.
    assert line.rows == ((("290", "1.217"), False), (("293.15", "1.204"), True), (("300", "1.177"), False))
    assert re.sub("<.*?>", "", "".join(line.pieces)).startswith("ρ=1.217+293.15−290300−290")


def test_givens_can_be_drawn_from_the_built_in_solids_in_their_own_units():
    template = wall(
        tables="{metal: [copper, Aluminum]}",
        more_given="""
            k_m: {unit: Btu/(h*ft*degF), table: metal}
            rho: {unit: g/cm^3, table: metal}
        """,
    )
    numbers = {label: list(map(float, row.values())) for label, row in template.tables["metal"].items()}
    assert numbers == {"copper": [231.7, 8.933], "Aluminum": [136.9, 2.702]}  # 401 and 237, over 1.7307


@pytest.mark.parametrize(
    ("rows", "unit", "message"),
    [("[coper]", "kg/m^3", "Did you mean copper"), ("[copper]", "m", "needs the unit of a density")],
)
def test_a_solid_or_a_property_that_is_not_built_in_is_a_fault(rows, unit, message):
    with pytest.raises(TemplateError, match=message):
        wall(tables=f"{{metal: {rows}}}", more_given=f"y: {{unit: {unit}, table: metal}}")


def test_the_manuals_first_example_is_sound_and_gives_the_published_work():
    manual = (Path(__file__).parents[2] / "docs/reference/problems/properties.md").read_text("utf-8")
    template = load_template(re.search("```yaml\n(.*?)```", manual, re.DOTALL)[1])
    assert vet_template(template, 3).faults == []
    # The first turbine of Moran's Example 8.3.
    assert Variant.solve(template, nominal_draw(template)).key["w"] == pytest.approx(606.6e3, rel=3e-3)


def test_only_a_look_up_imports_coolprop_and_no_time_limit_counts_that():
    script = """
import sys
from gradebank.formulas.budget import time_limit
from gradebank.problem.draws import nominal_draw
from gradebank.problem.variant import Variant
from gradebank.loading.builtin import builtin_paths
from gradebank.loading.load import load_template

plain, steam = (load_template(builtin_paths()[name].read_text()) for name in ("fuel-pin", "steam-power-plant"))
Variant.solve(plain, nominal_draw(plain))
print("CoolProp" in sys.modules)
with time_limit(0.5):
    Variant.solve(steam, nominal_draw(steam))
print("CoolProp" in sys.modules)
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["False", "True"]
