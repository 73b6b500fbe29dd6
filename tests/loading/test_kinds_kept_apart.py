"""Slips with units that would put a key out. Each is a fault, and the mend that it names is right."""

import re
from math import pi

import pytest

from gradebank.problem.schema.faults import TemplateError
from gradebank.solutions.solution import analysis
from gradebank.vetting.report import vet_template
from tests.support.templates import marked, variant_of, wall

GIVENS = """
    n: {unit: rpm, nominal: 600}
    f: {unit: Hz, nominal: 60}
    M: {unit: N*m, nominal: 10}
    V: {unit: cm^3/rev, nominal: 50}
    t: {unit: s, nominal: 3}
    Q: {unit: kJ, nominal: 100}
    C: {unit: kJ/K, nominal: 8}
"""


def asking(step, unit, name="z", more_given=""):
    tolerance = ", tolerance: 0.2 K" if unit.endswith(("K", "degC")) else ""
    return wall(
        more_given=GIVENS + f"    {more_given}",
        more_steps=f"{name}: {step}",
        parts=f"[{{id: {name}, ask: Find it., unit: '{unit}'{tolerance}}}]",
    )


@pytest.mark.parametrize(
    ("step", "unit"),
    [
        ("4 * n", "Hz"),
        ("f / 2", "rpm"),
        ("2 * pi * n", "rad/s"),
        ("2 * pi * n * M", "W"),
        ("n * M", "W"),
        ("pi * L * n", "m/s"),
        ("n * t", ""),
        ("1 / n", "s"),
        ("n - f", "Hz"),
        ("sin(n * t)", ""),
    ],
)
def test_revolutions_are_never_taken_for_cycles_or_radians(step, unit):
    with pytest.raises(
        TemplateError, match=r"in revolutions.* 2 \* pi \* n / 1 \[rev\].* by 1 \[rev\] / \(2 \* pi\)"
    ):
        asking(step, unit)


@pytest.mark.parametrize(
    ("step", "unit", "by_hand"),
    [
        ("4 * n / 1 [rev]", "Hz", "40 Hz"),
        ("f / 2 * 1 [rev]", "rpm", "1800 rpm"),
        ("2 * pi * n / 1 [rev]", "rad/s", f"{20 * pi} rad/s"),
        ("2 * pi * n / 1 [rev] * M", "W", f"{200 * pi} W"),
        ("2 * pi * f", "rad/s", f"{120 * pi} rad/s"),
        ("1 / t * 1 [rev] / (2 * pi)", "rpm", "3.183 rpm"),
        ("n / 3", "rpm", "200 rpm"),
        ("n * t", "rev", "30 rev"),
        ("V * n", "L/min", "30 L/min"),
        ("Q / C", "delta_degC", "12.5 °C"),
        ("Q / C", "delta_K", "22.5 °F"),
        ("{formula: Q / C, unit: K}", "K", "12.5 K"),
        ("T_2 + Q / C", "degC", "32.5 °C"),
        ("(T_1 + T_2) / 2", "degC", "50 °C"),
        ("2 * T_2", "K", "586.3 K"),
    ],
)
def test_a_step_that_says_what_it_means_has_the_right_key(step, unit, by_hand):
    assert marked(asking(step, unit), z=by_hand).status == "correct"


def test_the_solution_shows_a_speed_in_the_unit_that_it_was_given_in():
    [working] = analysis(variant_of(asking("2 * pi * n / 1 [rev] * M", "W")))
    assert all(each in "".join(working.pieces) for each in ("600", "rpm", "rev"))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("Q / C", "degC"), "comes from a product"),
        (("q * R", "K"), "comes from a product"),
        (("{formula: Q / C, unit: degC}", "degC", "Delta_T"), "named as a difference"),
        (("T_rise / R", "W", "z", "T_rise: {unit: degC, nominal: 15}"), "named as a difference"),
        (("q * R", "K", "dT"), "named as a difference"),
        (("T_1 + T_2", "degC"), "adds two temperatures"),
        (("{formula: T_1 + T_2, unit: K}", "K"), "adds two temperatures"),
        (("dT / R", "W", "z", "dT: {unit: degC, nominal: 15}"), "named as a difference"),
        (
            ("x / R", "W", "z", "x: {unit: degF, nominal: 15, name: temperature rise}"),
            "named as a difference",
        ),
    ],
)
def test_a_difference_is_never_issued_as_a_temperature(arguments, cause):
    with pytest.raises(TemplateError, match=f"{cause}.*delta_K"):
        asking(*arguments)


OF_ANGLES = (
    "theta: {unit: deg, nominal: 30}\n    eta: {unit: '%', nominal: 75}\n    m: {unit: lbm, nominal: 5}"
)


@pytest.mark.parametrize(
    ("step", "unit", "advice"),
    [
        ("L * sin(theta * pi / 180)", "m", "leave the 180 out"),
        ("L * sin(90 - theta)", "m", "90° is pi/2"),
        ("L * cos(30)", "m", "30° is pi/6"),
        ("atan(L^2 / A) * 180 / pi", "deg", "leave the 180 out"),
        ("A * theta / 360", "m^2", "a full turn is 2 pi"),
        ("M / Q * 100", "%", "is a fraction already"),
        ("Q / (eta / 100)", "kJ", "is a fraction already"),
        ("pi * (L / 1000)^2", "m^2", "no factor to convert mm"),
        ("Q * 10^3 / t", "W", "no factor to convert kJ"),
        ("M / t / 1000", "kW", "no factor to convert kW"),
        ("m * (L / t)^2 / (2 * 32.2)", "J", "leave the 32.2 out"),
        ("C * (T_1 + 273.15)", "J", "absolute already"),
        ("C * (T_1 + 460 [degR])", "J", "absolute already"),
        ("T_1 / 1 [degC]", "", "(T - 0 [degC]) / 1 [delta_degC]"),
        ("2 * pi * n / 60 / 1 [rev]", "rad/s", "leave the 60 out"),
        ("pi * n / 30", "rad/s", "leave the 30 out"),
        ("f", "rad/s", "2 * pi is missing"),
        ("{formula: 1 / t, unit: rad/s}", "Hz", "2 * pi is missing"),
        ("{formula: Q / C, unit: degC}", "degC", "give the step K or degR"),
    ],
)
def test_a_conversion_by_hand_is_a_fault(step, unit, advice):
    with pytest.raises(TemplateError, match=re.escape(advice)):
        asking(step, unit, more_given=OF_ANGLES)


@pytest.mark.parametrize(
    ("step", "unit", "by_hand"),
    [
        ("L * sin(90 [deg] - theta)", "m", "86.6 mm"),
        ("L * sin(theta) / 360", "m", "0.1389 mm"),
        ("7 * L^2 / (360 * A)", "rad", "1.944e-4 rad"),
        ("L^4 / 12", "m^4", "833.3 cm^4"),
        ("Q / eta", "kJ", "133.3 kJ"),
        ("(T_1 - 0 [degC]) / 1 [delta_degC]", "", "80"),
    ],
)
def test_a_number_that_converts_nothing_is_left_alone(step, unit, by_hand):
    assert marked(asking(step, unit, more_given=OF_ANGLES), z=by_hand).status == "correct"


def formula_part(step):
    return wall(
        more_given=f"{GIVENS}    {OF_ANGLES}",
        more_steps=f"z: {step}",
        parts="[{id: z, kind: formula, ask: z}]",
    )


@pytest.mark.parametrize(
    ("step", "typed", "status"),
    [
        ("tan(pi / 4 - theta / 2)^2", "tan^2(45 - theta/2)", "invalid"),
        ("tan(pi / 4 - theta / 2)^2", "(1 - sin(theta))/(1 + sin(theta))", "correct"),
        ("Q / eta", "Q/(eta/100)", "invalid"),
        ("2 * pi * n / 1 [rev] * M", "2 pi n M", "correct"),
        ("2 * pi * n / 1 [rev] * M", "2 pi n M/60", "invalid"),
        ("2 * pi * n / 1 [rev] * M", "n M", "incorrect"),
        ("f / 2 * 1 [rev]", "f/2", "correct"),
    ],
)
def test_a_student_who_converts_by_hand_loses_no_attempt(step, typed, status):
    assert marked(formula_part(step), z=typed).status == status


def test_a_speed_with_revolutions_left_in_it_is_a_fault():
    with pytest.raises(TemplateError, match=r"a speed in revolutions\. Say which is meant"):
        formula_part("pi * L * n")


def test_a_temperature_that_multiplies_a_heat_capacity_is_pointed_out():
    def warnings(step):
        return [
            each.message
            for each in vet_template(asking(step, "kJ"), 1).warnings
            if "absolute" in each.message
        ]

    assert "(T_2 - 0 [degC])" in warnings("C * T_2")[0]
    assert warnings("C * (T_1 - T_2)") == []
