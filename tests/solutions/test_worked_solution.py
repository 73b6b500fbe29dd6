import re

import pytest

from gradebank.figures.plots.quantities import sweep_traces
from gradebank.solutions.analysis import work_out
from gradebank.solutions.solution import analysis, comments, work_solution
from tests.support.templates import variant_of, wall


def printed(step, **keys):
    """The pieces of a step z, as bare characters."""
    pieces = work_out("z", variant_of(wall(more_steps=f"z: {step}", **keys))).pieces
    return [re.sub(r"<[^>]*>|\s", "", piece) for piece in pieces]


def test_a_step_is_printed_as_symbols_then_numbers_then_the_result():
    assert printed("T_2 + q * R / 2") == ["z", "=T2+qR2", "=20°C+1200W×0.05K/W2", "=50°C"]


@pytest.mark.parametrize("step", ["(T_1 - T_2) / R", "(T_1 + T_2) / 2", "T_1 > T_2", "T_1 - 30 [degC]"])
def test_celsius_goes_in_where_it_is_valid(step):
    assert "80°C" in "".join(printed(step))


@pytest.mark.parametrize(
    "step",
    [
        "sigma_SB * (T_1^4 - T_2^4)",
        "1 - T_2 / T_1",
        "{formula: 2 * T_1, unit: degC}",
        "T_1 / T_2 > 1.01",
        "T_1 > 300 [K]",
        "{solve: z^4 = T_1^4 - T_2^4, between: ['1 [K]', T_1]}",
    ],
)
def test_kelvin_goes_in_where_celsius_would_give_another_result(step):
    assert "353.15K" in "".join(printed(step))


def test_temperatures_on_different_scales_go_in_on_one():
    assert printed("T_1 - T_3", more_given="T_3: {unit: degF, nominal: 32}")[2] == "=353.15K−273.15K"


def test_a_us_problem_is_worked_in_us_units():
    given = "T_3: {unit: degF, nominal: 100}\nT_4: {unit: degF, nominal: 40}\nd: {unit: in, nominal: 6}"
    assert printed("(T_3 - T_4) / d", units="US", more_given=given)[2:] == ["=100°F−40°F0.5ft", "=120°F/ft"]
    assert "559.67°R" in printed("T_3 / T_4", units="US", more_given=given)[2]


def test_a_torque_is_not_shown_in_joules():
    assert "5N·m" in printed("M / L", more_given="M: {unit: N*m, nominal: 5}")[2]


def test_a_solve_step_shows_its_equation_its_numbers_and_its_root():
    assert printed("{solve: z^2 = 4 * A, between: [0, 100 * L]}") == ["z2=4A", "⇒z2=4×1m²", "⇒z=2m"]


def test_only_the_case_that_applies_is_shown():
    assert printed("if(q > 0, 2 * L, 3 * L)")[1] == "=2L"


def test_a_function_is_written_out():
    assert printed("R_plane(L, k, A)")[1] == "=LkA"


def test_a_step_that_serves_no_answer_is_left_out_unless_it_has_a_note():
    variant = variant_of(wall(more_steps="y: 2 * L\nz: {formula: 3 * L, note: See.}"))
    assert [(step.name, step.letter) for step in analysis(variant)] == [
        ("R", ""),
        ("q", "a"),
        ("z", ""),
    ]


def test_comments_depend_on_the_numbers():
    template = wall(comments="[{when: 'q > 1 [kW]', say: 'High, at {{ q | kW }}.'}, Always.]")
    assert comments(variant_of(template)) == ["<p>High, at 1.2\u00a0kW.</p>", "<p>Always.</p>"]
    assert comments(variant_of(template, L="200 mm")) == ["<p>Always.</p>"]


def test_a_sweep_works_the_steps_again_at_each_point():
    curves = "[{label: a}, {label: b, with: {k: 2 * k}}]"
    template = wall(sweeps=f"[{{show: q, against: L, between: [L / 2, L], caption: c, curves: {curves}}}]")
    variant = variant_of(template)
    for trace, k in zip(sweep_traces(template.sweeps[0], variant), (2, 4), strict=True):
        assert [y for _, y in trace.points] == pytest.approx([60 * k / x for x, _ in trace.points])
    assert "<svg" in work_solution(variant).plots[0].svg


def test_a_step_may_print_as_another_symbol():
    assert printed("{formula: 2 * L, symbol: Delta_x}")[0] == "Δx"


def test_numbers_keep_their_own_units_where_that_hides_no_factor():
    loads = "F: {unit: kN, nominal: 14}"
    assert printed("{formula: 2 * F, unit: kN}", more_given=loads)[2:] == ["=2×14kN", "=28kN"]
    assert printed("F / A", more_given=loads)[2:] == ["=14000N1m²", "=14000Pa"]


def test_an_authors_constants_take_the_courses_decimal_mark():
    [*_, step] = analysis(variant_of(wall(more_steps="z: {formula: 0.25 * L, note: See.}"), ","))
    assert ("0,25" in "".join(step.pieces), "0.25" in "".join(step.pieces)) == (True, False)
