"""Work that a teaching assistant would accept. The givens are pinned, and the answers were worked by hand."""

import pytest

from gradebank.grading.marking import mark_all
from gradebank.kinds.registry import page_for
from gradebank.solutions.solution import analysis
from tests.support.templates import marked, variant_of, wall

BOTH = "[{id: R, ask: R., unit: K/W}, {id: q, ask: q., unit: W}]"
# R is 0.05 K/W by the key, and 0.06 K/W by the other method.
TWO_METHODS = """
    R: {formula: L / (k * A), also: {Smith: 1.2 * L / (k * A)}}
    q: (T_1 - T_2) / R
"""


def statuses(variant, **answers):
    return [verdict.status for verdict in mark_all(variant, answers).values()]


def mistaken(*mistakes):
    return ", ".join(f"{{with: {{{change}}}, say: Slip {n}.}}" for n, change in enumerate(mistakes, 1))


@pytest.mark.parametrize(
    ("typed", "status"),
    [("0.05", "correct"), ("0.0606", "correct"), ("0.0607", "incorrect"), ("0.055", "incorrect")],
)
def test_another_method_has_a_band_of_its_own(typed, status):
    assert marked(wall(steps=TWO_METHODS, parts=BOTH), R=f"{typed} K/W").status == status


def test_another_method_goes_on_into_later_parts_at_full_credit():
    variant = variant_of(wall(steps=TWO_METHODS, parts=BOTH))
    assert statuses(variant, R="0.06 K/W", q="1000 W") == ["correct", "correct"]
    assert statuses(variant, q="1000 W") == ["correct"]


def test_another_method_may_start_from_a_carried_error():
    steps = "R: L / (k * A)\nq: {formula: (T_1 - T_2) / R, also: {Smith: 0.9 * (T_1 - T_2) / R}}"
    assert marked(wall(steps=steps, parts=BOTH), R="0.1 K/W", q="540 W").status == "carried"


@pytest.mark.parametrize(
    ("second", "typed", "status"),
    [
        ("Smith", "900", "correct"),
        ("Smith", "1080", "incorrect"),
        ("Jones", "900", "correct"),
        ("Jones", "1080", "correct"),
    ],
)
def test_a_method_of_one_name_is_used_throughout_and_different_ones_combine(second, typed, status):
    steps = TWO_METHODS.replace(
        "(T_1 - T_2) / R", f"{{formula: (T_1 - T_2) / R, also: {{{second}: 0.9 * q}}}}"
    )
    assert marked(wall(steps=steps), q=f"{typed} W").status == status


def test_a_formula_may_follow_another_method():
    template = wall(steps=TWO_METHODS, parts="[{id: q, kind: formula, ask: q.}]")
    assert marked(template, q="k A (T_1 - T_2)/(1.2 L)").status == "correct"


def test_the_solution_and_the_staff_are_told_of_other_methods():
    variant = variant_of(wall(steps=TWO_METHODS))
    others = [each.also.replace("\xa0", " ") for each in analysis(variant)]
    assert others == ["0.06 K/W (Smith)", "1000 W (Smith)"]
    accepted = page_for(variant.template.part("q"), variant).accepted().replace("\xa0", " ")
    assert accepted == "accepted from 1188 W to 1212 W, or from 990 W to 1010 W (Smith)"


def test_a_table_of_bessel_functions_is_accepted_and_goes_on():
    variant = variant_of(
        "annular-finned-tube",
        r_2="32.5 mm",
        k="200 W/(m*K)",
        h="40 W/(m^2*K)",
        T_b="125 degC",
        T_inf="40 degC",
    )
    assert statuses(variant, eta_f="0.903", q_f="17.7 W") == ["correct", "correct"]
    assert statuses(variant, eta_f="0.88") == ["incorrect"]


def test_a_table_is_accepted_inside_a_solver_function_too():
    template = wall(
        more_steps="z: eta_fin_annular(28.28 [1/m], 12.5 [mm], 32.75 [mm])", parts="[{id: z, ask: z.}]"
    )
    assert marked(template, z="0.903").status == "correct"


def test_a_table_may_be_read_at_a_carried_biot_number():
    variant = variant_of("slab-in-furnace", L="95 mm", h="190 W/(m^2*K)", k="24 W/(m*K)")
    assert statuses(variant, Bi="1.5", zeta_1="0.9695") == ["incorrect", "carried"]


def test_four_figures_pass_where_terms_cancel():
    givens = {"r_1": "0.6 m", "t_w": "20 mm", "k_w": "19 W/(m*K)", "T_1": "64 degC", "T_inf": "24 degC"}
    variant = variant_of("reactor-vessel", h="9 W/(m^2*K)", k_i="0.055 W/(m*K)", **givens)
    # The key is 187.2 °C, and 1/0.62 − 1/0.64 is 0.0504, or 1.613 − 1.562.
    assert statuses(variant, T_ins="189 C") == ["correct"]
    assert statuses(variant, T_ins="190 C") == ["incorrect"]


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("734 C", "correct"),
        ("1010 K", "correct"),
        ("1350 F", "correct"),
        ("1810 R", "correct"),
        ("1009 K", "incorrect"),
        ("1000 K", "incorrect"),
    ],
)
def test_the_key_to_three_figures_passes_in_any_unit(typed, status):
    givens = {"T_t": "620 degC", "T_w": "460 degC", "epsilon": "0.75", "h": "130 W/(m^2*K)"}
    assert marked(variant_of("thermocouple-in-duct", **givens), T_inf=typed).status == status  # 733.66 °C


def test_a_tolerance_that_asks_for_more_figures_stands():
    variant = variant_of(wall(parts="[{id: q, ask: q., unit: W, tolerance: 0.01%}]"), L="70 mm")
    assert statuses(variant, q="1710 W") == ["incorrect"]  # 1714.3 W


def test_a_named_slip_carries_into_steps_that_no_part_asks_for():
    variant = variant_of(
        "pin-fin-tips", k="110 W/(m*K)", D="9 mm", T_b="160 degC", T_inf="35 degC", h="60 W/(m^2*K)"
    )
    verdict = marked(variant, q_inf="27.2 W", q_ad="10.1 W")  # the area is πD² in m too
    assert (verdict.status, verdict.carried_from) == ("carried", ("q_inf",))
    assert statuses(variant, q_inf="27.2 W", q_ad="17.7 W") == ["incorrect", "carried"]  # or in q_inf alone
    assert statuses(variant, q_ad="10.1 W") == ["incorrect"]


def test_a_slip_that_was_named_in_a_formula_carries():
    answers = {
        "q_length": "2 pi k_0 (T_i - T_o)/ln(r_o/r_i)",
        "R_length": "ln(r_o/r_i)/(2 pi k_0)",
        "q_value": "1813 W/m",
    }
    assert statuses(variant_of("variable-k-tube"), **answers) == ["incorrect", "carried", "carried"]


def test_a_named_slip_carries_however_far_off_and_so_does_what_follows():
    variant = variant_of("diesel-cycle", p_1="95 kPa", T_1="315 K", r_c="2.1")
    answers = {"T_2": "18020 K", "q_in": "19910 kJ/kg", "T_4": "16020 K", "eta": "0.434", "p_m": "9610 kPa"}
    assert statuses(variant, **answers) == ["incorrect", *["carried"] * 4]


def test_any_other_answer_that_is_too_far_off_says_so():
    verdict = marked(wall(parts=BOTH), R="0.6 K/W", q="100 W")
    assert verdict.status == "incorrect"
    assert "your answer to (a), which is too far off to carry" in verdict.message
    assert marked(wall(parts=BOTH), R="0.6 K/W", q="300 W").slip == ""


def test_a_wrong_answer_carries_past_a_right_one_that_was_found_another_way():
    template = wall(more_steps="z: 2 * q", parts=BOTH[:-1] + ", {id: z, ask: z., unit: W}]")
    assert marked(template, R="0.1 K/W", q="1200 W", z="1200 W").carried_from == ("R",)


@pytest.mark.parametrize(
    ("mistakes", "typed", "message"),
    [
        (("L: 2 * L", "A: A / 2"), "600 W", "That is not the answer."),
        (("L: 2 * L", "q: 0.504 * q"), "600 W", "Slip 1."),
        (("L: 2 * L", "q: 0.504 * q"), "602.4 W", "That is not the answer."),
        (("q: -q",), "-1200 W", "Slip 1."),
    ],
)
def test_a_slip_is_named_only_if_no_other_gives_the_same_number(mistakes, typed, message):
    template = wall(parts=f"[{{id: q, ask: q., unit: W, mistakes: [{mistaken(*mistakes)}]}}]")
    assert marked(template, q=typed).message == message


def test_a_slip_is_not_named_if_three_figure_work_gives_the_same_number():
    # R is 0.10449 K/W, and 60/0.104 is 576.9 where the key is 574.2.
    parts = f"[{{id: q, ask: q., unit: W, tolerance: 0.2%, mistakes: [{mistaken('q: 1.0047 * q')}]}}]"
    assert marked(variant_of(wall(parts=parts), L="208.98 mm"), q="576.9 W").slip == ""


def test_a_route_may_work_back_from_a_later_answer():
    steps = "R: L / (k * A)\nq_1: {formula: (T_1 - T_2) / R, routes: ['q - 500 [W]']}\nq: q_1 + 500 [W]"
    parts = "[{id: q, ask: q., unit: W}, {id: q_1, ask: q_1., unit: W}]"
    template = wall(steps=steps, parts=parts)
    assert marked(template, q="2000 W", q_1="1500 W").status == "carried"
