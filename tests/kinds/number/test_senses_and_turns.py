import pytest

from gradebank.grading.marking import marker_for
from gradebank.kinds.registry import page_for
from gradebank.loading.load import load_template
from gradebank.problem.schema.faults import TemplateError
from gradebank.solutions.solution import known, work_solution
from gradebank.vetting.confirming import confirm
from tests.support.templates import marked, variant_of

# At the nominal givens theta is −39.4°, F is −12 kN, M is −24 kN·m, F_y is −7.617 kN and p is 150 kPa gauge.
BRACKET = """
format: 1
id: bracket
title: A bracket
statement: "{{ P }}, {{ alpha }}, {{ L }}, {{ p_abs }}, {{ p_atm }}"
given:
  P: {unit: kN, nominal: 6}
  alpha: {unit: deg, nominal: 50.6}
  L: {unit: m, nominal: 2}
  p_abs: {unit: kPa abs, nominal: 250}
  p_atm: {unit: kPa, nominal: 100}
steps:
  theta: alpha - 90 [deg]
  F: -2 * P
  M: F * L
  F_y: 2 * P * sin(theta)
  p: p_abs - p_atm
parts:
  - {id: theta, ask: Find it., unit: deg, wraps: yes}
  - {id: F, ask: Find it., unit: kN, senses: {positive: [tension, T], negative: [compression, C]}}
  - {id: M, ask: Find it., unit: kN*m}
  - {id: F_y, ask: Find it., unit: kN}
  - {id: p, ask: Find it., unit: kPa gauge}
confirm:
  answers: {theta: "alpha + 270 [deg]", F: -P - P, M: -2 * P * L, F_y: -2 * P * cos(alpha), p: -p_atm + p_abs}
"""


@pytest.fixture(scope="module")
def bracket():
    return variant_of(load_template(BRACKET))


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        *(
            (typed, "correct")
            for typed in ("-39.4°", "320.6°", "320.3°", "321°", "681°", "5.60 rad", "-399°")
        ),
        *(
            (typed, "incorrect")
            for typed in ("320°", "321.1°", "322°", "140.6°", "39.4°", "360000°", "36000°")
        ),
    ],
)
def test_an_angle_that_wraps_has_the_keys_band_and_three_figures_in_each_turn(bracket, typed, status):
    assert marked(bracket, theta=typed).status == status


def test_an_angle_that_does_not_wrap_is_wrong_a_turn_on():
    variant = variant_of(load_template(BRACKET.replace(", wraps: yes", "")))
    assert marked(variant, theta="320.6°").status == "incorrect"


def test_a_wrong_sign_is_named_in_any_turn(bracket):
    assert marked(bracket, theta="-320.6°").slip == "sign"


def test_a_wrong_angle_carries_from_another_turn(bracket):
    assert marked(bracket, theta="330°", F_y="-6 kN").status == "carried"


def test_a_second_method_may_give_the_angle_in_another_turn(bracket):
    assert confirm(bracket) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(
    ("typed", "status", "read_as"),
    [
        ("12 kN (C)", "correct", "12 kN (compression)"),
        ("-12 kN", "correct", "12 kN (compression)"),
        ("12 kN", "incorrect", "12 kN (tension)"),
        ("12 kN (T)", "incorrect", "12 kN (tension)"),
        ("-12 kN (C)", "invalid", ""),
    ],
)
def test_a_sense_gives_the_sign_and_is_shown_in_the_reading(bracket, typed, status, read_as):
    verdict = marked(bracket, F=typed)
    assert (verdict.status, verdict.read_as) == (status, read_as)


def test_a_sense_carries_as_its_sign(bracket):
    assert marked(bracket, F="15 kN (C)", M="-30 kN m").status == "carried"


def test_the_key_has_its_sense_in_words_and_its_sign_in_json(bracket):
    marker = marker_for(bracket.template.part("F"), bracket)
    assert (marker.key_text().split(), marker.key_json()["value"]) == (["12", "kN", "(compression)"], -12)


@pytest.mark.parametrize(
    ("typed", "status"), [("150 kPa", "correct"), ("1.5 barg", "correct"), ("250 kPa abs", "invalid")]
)
def test_a_part_in_gauge_pressure_takes_no_absolute_one(bracket, typed, status):
    assert marked(bracket, p=typed).status == status


def test_the_question_and_the_solution_say_which_pressure_and_which_senses(bracket):
    said = {name: page_for(bracket.template.part(name), bracket).instructions for name in ("p", "F", "M")}
    assert said["p"] == "Give a gauge pressure."
    assert "“tension” or “compression”" in said["F"]
    assert not said["M"]
    assert known(bracket)[3].value.split() == ["250", "kPa", "(absolute)"]
    assert work_solution(bracket).analysis[-1].result.split() == ["150", "kPa", "(gauge)"]


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("unit: kN*m}", "unit: kN*m, wraps: yes}", "Only an angle wraps"),
        ("[compression, C]", "[compression, t]", "both positive and negative"),
        ("[compression, C]", '["(C)"]', "without brackets"),
        (", negative: [compression, C]", "", "negative"),
        ("unit: kN*m}", "unit: kN*m gauge}", "Only a pressure can be gauge"),
    ],
)
def test_an_authors_slip_is_named(old, new, says):
    with pytest.raises(TemplateError, match=says):
        load_template(BRACKET.replace(old, new))
