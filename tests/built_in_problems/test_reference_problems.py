"""The eight reference problems, against figures and formulas that were worked out apart from the product."""

import random
from functools import cache
from itertools import islice
from math import cosh, log, pi, sinh, sqrt
from types import SimpleNamespace

import pytest
from scipy.optimize import brentq

from gradebank.grading.marking import marker_for
from gradebank.solutions.solution import work_solution
from gradebank.vetting.issuing import vetted_variants
from gradebank.vetting.report import vet_template
from tests.support.templates import REFERENCE_PROBLEMS, builtin, marked, variant_of

FIGURES = {
    "reactor-vessel": {"q": 488.52, "T_ins": 120.07},
    "tank-insulation": {"t": 15.016, "reduction": 90.906, "q_bare": 10996, "q_foam": 999.9},
    "waste-container": {"T_o": 39.69, "T_i": 153.98, "T_c": 453.98, "T_double": 730.9, "q_dot_max": 1.2750e5},
    "rod-in-sleeve": {"R_rod": 0.7958, "R_bore": 0.3979, "R_cond": 0.09991, "T_r": 238.41, "q_prime": 628.3},
    "heated-shell": {"T_i": 105.98},
    "fuel-pin": {"T_max": 1458.4, "T_best": 1258.4},
    "fin-stack": {"q_f0": 114.94, "q_fL": 88.08, "q_0": 5972.1, "q_L": -4291.4},
    "variable-k-tube": {"q_value": 3104.7},
}


def shown(variant, name):
    return variant.template.units_by_name[name].from_si(variant.key[name])


@pytest.mark.parametrize("problem", REFERENCE_PROBLEMS)
def test_the_nominal_key_matches_the_reference_figures(problem):
    variant = variant_of(problem)
    assert {name: shown(variant, name) for name in FIGURES[problem]} == pytest.approx(
        FIGURES[problem], rel=1e-3
    )


def test_the_figures_for_other_givens_match_too():
    tank = variant_of("tank-insulation", k="0.026 W/(m*K)")
    assert (shown(tank, "t"), shown(tank, "q_foam")) == pytest.approx((13.50, 994), rel=1e-3)
    waste = variant_of("waste-container", h_max="5000 W/(m^2*K)")
    assert shown(waste, "q_dot_max") == pytest.approx(1.2729e5, rel=1e-4)


def test_the_plot_and_the_circuit_match_the_reference_figures():
    pin, rod = variant_of("fuel-pin"), variant_of("rod-in-sleeve")
    plot = marker_for(pin.template.part("plot"), pin)
    centres = [plot.reference(curve, [0.0])[0] for curve in plot.part.curves]
    assert centres == pytest.approx([1458.4, 1338.4, 1298.4], rel=1e-4)
    assert rod.template.part("circuit").flow(rod.values) == pytest.approx(628.3, rel=1e-4)


def shell(inner, outer, k):
    return (1 / inner - 1 / outer) / (4 * pi * k)


def film(radius, h):
    return 1 / (4 * pi * radius**2 * h)


def reactor_vessel(g):
    bare, wrapped = g.r_1 + g.t_w, g.r_1 + g.t_w + g.t_i
    steel = shell(g.r_1, bare, g.k_w)
    q = (g.T_1 - g.T_inf) / (steel + film(bare, g.h))
    return {"q": q, "T_ins": g.T_inf + q * (steel + shell(bare, wrapped, g.k_i) + film(wrapped, g.h))}


def tank_insulation(g):
    r = g.D / 2
    outer = brentq(lambda x: (g.T_t - g.T_o) * film(x, g.h) - (g.T_o - g.T_inf) * shell(r, x, g.k), r, 9 * r)
    return {"t": outer - r, "reduction": 1 - (outer / r) ** 2 * (g.T_o - g.T_inf) / (g.T_t - g.T_inf)}


def waste_container(g):
    volume, core = 4 / 3 * pi * g.r_i**3, g.r_i**2 / (6 * g.k_w)
    outer = g.T_inf + g.q_dot * volume * film(g.r_o, g.h)
    inner = outer + g.q_dot * volume * shell(g.r_i, g.r_o, g.k_s)
    most = (g.T_max - g.T_inf) / (core + volume * (shell(g.r_i, g.r_min, g.k_s) + film(g.r_min, g.h_max)))
    centre = inner + g.q_dot * core
    return {"T_o": outer, "T_i": inner, "T_c": centre, "q_dot_max": most, "feasible": most >= 2 * g.q_dot}


def rod_in_sleeve(g):
    rod, bore, sleeve = 1 / (pi * g.D_r * g.h), 1 / (pi * g.D_i * g.h), log(g.D_o / g.D_i) / (2 * pi * g.k)
    total = (rod + bore) * g.R_rad / (rod + bore + g.R_rad) + sleeve
    return {
        "R_rod": rod,
        "R_bore": bore,
        "R_cond": sleeve,
        "T_r": g.T_s + g.q_dot * pi * g.D_r**2 / 4 * total,
    }


def heated_shell(g):
    ring = g.r_o**2 - g.r_i**2
    rise = ring / (4 * g.k) + g.r_i**2 * log(g.r_i / g.r_o) / (2 * g.k) + ring / (2 * g.h * g.r_o)
    return {"T_i": g.T_inf + g.q_dot * rise, "q_outer": pi * g.q_dot * ring}


def fuel_pin(g):
    best = g.T_inf + g.q_dot * g.r_1**2 * (log(g.r_2 / g.r_1) / (2 * g.k_c) + 1 / (4 * g.k_f))
    return {"T_max": best + g.q_dot * g.r_1**2 / (2 * g.r_2 * g.h), "coolable": best < g.T_limit}


def fin_stack(g):
    sides, section, hot, cool = 2 * (g.B + g.t) * g.h, g.B * g.t * g.k, g.T_0 - g.T_inf, g.T_L - g.T_inf
    span = g.L * sqrt(sides / section)
    fins, bare = g.N * sqrt(sides * section) / sinh(span), g.h * g.B * (g.W - g.N * g.t)
    return {
        "q_0": fins * (hot * cosh(span) - cool) + bare * hot,
        "q_L": fins * (cool * cosh(span) - hot) + bare * cool,
    }


def variable_k_tube(g):
    integral = g.k_0 * (g.T_i - g.T_o + g.a * (g.T_i**2 - g.T_o**2) / 2)
    return {"q_value": 2 * pi * integral / log(g.r_o / g.r_i)}


@pytest.mark.parametrize("problem", REFERENCE_PROBLEMS)
def test_issued_keys_match_a_hand_formula_and_pass_as_displayed(problem):
    by_hand = globals()[problem.replace("-", "_")]
    for vetted in islice(vetted_variants(builtin(problem), random.Random(1)), 3):
        variant = vetted.variant
        expected = by_hand(SimpleNamespace(**variant.givens))
        assert {name: variant.key[name] for name in expected} == pytest.approx(expected, rel=1e-7)
        for part in variant.template.parts:
            assert marked(variant, **{part.id: marker_for(part, variant).key_text()}).status == "correct"


@pytest.mark.parametrize(
    ("problem", "answers", "status", "feedback"),
    [
        ("reactor-vessel", {"q": "0.489 kW", "T_ins": "248 °F"}, "correct", ""),
        ("reactor-vessel", {"q": "527 W"}, "incorrect", "convection area"),
        ("reactor-vessel", {"q": "527 W", "T_ins": "127.6 °C"}, "carried", ""),
        ("reactor-vessel", {"q": "0 W", "T_ins": "25 °C"}, "incorrect", ""),
        ("reactor-vessel", {"T_ins": "121.9 °C"}, "incorrect", "bare vessel"),
        ("reactor-vessel", {"T_ins": "122.9 °C"}, "incorrect", "plane wall"),
        ("tank-insulation", {"t": "3.6 cm"}, "incorrect", ""),
        ("tank-insulation", {"reduction": "40.6%"}, "incorrect", ""),
        ("tank-insulation", {"t": "3.6 cm", "reduction": "40.6%"}, "incorrect", ""),
        ("tank-insulation", {"t": "515 mm"}, "incorrect", "outer radius"),
        ("tank-insulation", {"reduction": "9.09 %"}, "incorrect", "remains"),
        ("tank-insulation", {"reduction": "90.9"}, "invalid", "%"),
        ("waste-container", {"T_o": "45 °C", "T_i": "159.3 °C"}, "carried", ""),  # 45 + 114.29
        ("waste-container", {"T_o": "45 °C", "T_i": "200.6 °C"}, "carried", ""),  # 45 + 114.29 × 20/14.69
        ("waste-container", {"T_i": "200 °C", "T_c": "500 °C"}, "carried", ""),
        ("waste-container", {"feasible": "no"}, "correct", ""),
        # 25 + 628.3 × (0.2 × 0.3/0.5 + 0.2)
        (
            "rod-in-sleeve",
            {"R_rod": "0.1 mK/W", "R_bore": "0.1 mK/W", "R_cond": "0.2 mK/W", "T_r": "226 C"},
            "carried",
            "",
        ),
        ("fuel-pin", {"coolable": "no"}, "correct", ""),
        ("fin-stack", {"q_0": "5964.8 W"}, "correct", ""),
        ("fin-stack", {"q_L": "−4297.2 W"}, "correct", ""),
        ("fin-stack", {"q_L": "4291.4 W"}, "incorrect", "sign"),
        ("fin-stack", {"q_fL": "M (θ_0 − θ_L cosh mL)/sinh mL"}, "correct", ""),
        ("fin-stack", {"q_fL": "B√(2hkt) (θ0 − θL cosh(L√(2h/(kt))))/sinh(L√(2h/(kt)))"}, "correct", ""),
    ],
)
def test_each_listed_answer_mistake_and_carry_is_marked_as_described(problem, answers, status, feedback):
    verdict = marked(problem, **answers)
    assert verdict.status == status
    assert feedback in verdict.message


@cache
def report_on(problem):
    return vet_template(builtin(problem), 60 if problem == "waste-container" else 10)


@pytest.mark.parametrize("problem", REFERENCE_PROBLEMS[:3])
def test_the_first_three_are_confirmed_and_have_ten_thousand_variants(problem):
    assert report_on(problem).confirmed
    assert report_on(problem).distinct >= 10_000


def test_feasible_goes_neither_way_on_more_than_four_fifths_of_variants():
    assert max(report_on("waste-container").choices["feasible"].values()) <= 0.8 * 60


def test_the_waste_solution_plots_three_radii_against_h_with_the_limit():
    [plot] = work_solution(variant_of("waste-container")).plots
    assert all(label in plot.svg for label in ("0.7", "0.67", "0.64", "Limit"))
