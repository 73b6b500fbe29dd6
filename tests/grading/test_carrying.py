from fractions import Fraction

import pytest

from gradebank.grading.marking import mark_all
from gradebank.kinds.verdict import Status
from tests.support.templates import marked, variant_of, wall

BOTH = "[{id: R, ask: R., unit: K/W}, {id: q, ask: q., unit: W}]"


@pytest.mark.parametrize(
    ("resistance", "rate", "status"),
    [
        ("0.1 K/W", "600 W", "carried"),
        ("0.1 K/W", "1200 W", "correct"),
        ("0.1 K/W", "700 W", "incorrect"),
        ("0.5 K/W", "120 W", "carried"),
        ("0.005 K/W", "12 kW", "carried"),
        ("0.6 K/W", "100 W", "incorrect"),
        ("0.004 K/W", "15 kW", "incorrect"),
        ("-0.1 K/W", "-600 W", "incorrect"),
        ("0 K/W", "0 W", "incorrect"),
        ("0.1", "600 W", "incorrect"),
    ],
)
def test_an_answer_carries_if_it_has_the_keys_sign_and_is_within_a_factor_of_ten(resistance, rate, status):
    assert marked(wall(parts=BOTH), R=resistance, q=rate).status == status


def test_the_latest_readable_answer_carries_and_the_mark_records_it():
    variant = variant_of(wall(parts=BOTH))
    earlier = mark_all(variant, {"R": "0.1 K/W"})
    assert mark_all(variant, {"R": "oops", "q": "600 W"}, earlier)["q"].carried_from == ("R",)
    assert mark_all(variant, {"q": "600 W", "R": "0.2 K/W"}, earlier)["q"].status == "incorrect"


def test_a_later_part_carries_nothing_back():
    template = wall(parts="[{id: q, ask: q., unit: W}, {id: R, ask: R., unit: K/W}]")
    assert marked(template, R="0.1 K/W", q="600 W").status == "incorrect"


def test_a_temperature_is_bounded_by_its_distance_from_the_datum():
    # The water is at 25 °C, and the steel takes 114.29 K.
    assert marked("waste-container", T_o="20 °C", T_i="134.29 °C").status == "incorrect"
    assert marked("waste-container", T_o="30 °C", T_i="144.29 °C").status == "carried"


def test_a_choice_carries_too():
    template = wall(
        more_steps='safe: "q < 1000 [W]"',
        parts="[{id: q, ask: q., unit: W}, {id: safe, kind: yes-no, ask: OK.}]",
    )
    assert marked(template, q="800 W", safe="yes").status == "carried"
    assert marked(template, q="1100 W", safe="yes").status == "incorrect"


def test_working_that_leads_nowhere_explains_nothing():
    template = wall(
        more_steps='y: "ln(q / 1000 [W] - 1)"', parts="[{id: q, ask: q., unit: W}, {id: y, ask: y.}]"
    )
    assert marked(template, q="800 W", y="3").status == "incorrect"


def test_a_named_mistake_is_seen_on_top_of_a_carried_error():
    # 25 + 600 × (0.000184 + 0.147 + 0.0510), with the bare convection area
    assert marked("reactor-vessel", q="600 W", T_ins="144.0 °C").slip == "mistake-1"


def test_celsius_in_a_formula_that_needs_kelvin_is_named():
    template = wall(more_steps="E: sigma_SB * A * T_1^4", parts="[{id: E, ask: E., unit: W}]")
    assert marked(template, E=f"{5.67e-8 * 80**4} W").slip == "celsius-for-kelvin"


def test_rounding_a_step_too_early_is_named():
    # R is 0.0745 K/W, and 60/0.074 is 810.8 where the key is 805.4.
    variant = variant_of(wall(parts="[{id: q, ask: q., unit: W, tolerance: 0.2%}]"), L="148.9 mm")
    assert marked(variant, q="810.8 W").slip == "rounding"


def test_a_carried_answer_earns_the_credit_that_is_set_and_full_by_default():
    assert [status.credit() for status in Status] == [1, 1, 0, 0, 0, 0]
    assert [status.credit(Fraction(1, 2)) for status in Status] == [1, Fraction(1, 2), 0, 0, 0, 0]


@pytest.mark.parametrize(
    ("Re", "status"), [("7.72e4", "carried"), ("7.73e4", "carried"), ("7.6e4", "incorrect")]
)
def test_a_slip_of_a_power_of_ten_carries_however_it_is_rounded(Re, status):
    assert marked("plate-in-air-stream", Re_L=Re, regime="laminar").status == status  # Re is 772,311
