"""By hand: r₂ = 0.51 m, R_wall = 1.836e-4 K/W, R_bare = 0.05099 K/W, q = 488.5 W, R_ins = 0.1472 K/W."""

import json
from pathlib import Path

import pint
import pytest
from typer.testing import CliRunner

from gradebank.cli import app
from gradebank.cli.authoring.choosing import choose_variant
from gradebank.cli.authoring.working import CheckedWorking
from gradebank.grading.marking import mark_all
from gradebank.loading.load import load_template
from gradebank.problem.draws import nominal_draw
from gradebank.problem.variant import Variant
from gradebank.working.advice import advice_on
from gradebank.working.lines import lines_of
from gradebank.working.matching.check import steps_reached

VESSEL = choose_variant("reactor-vessel", None, [])
WRITTEN = dict(
    each.split("\n", 1)
    for each in Path(__file__).with_name("as_students_write.txt").read_text().split("== ")[1:]
)
FILM = "ro = 0.5 m + 10 mm\nArea = 4 pi ro^2\nRfilm = 1/(6 W/m2K * Area)\n"
SOURCE = """
format: 1
id: two-ways
title: Two ways
statement: "{{ a }}, {{ b }} and {{ t }}"
given:
  a: {unit: m, nominal: 3}
  b: {unit: m, nominal: 4}
  t: {unit: s, nominal: 2}
steps:
  c: {formula: sqrt(a^2 + b^2), also: {walked: a + b}}
  back: -sqrt(a^2 + b^2)
  v: c / t
  A: c * a * b / (a + b)
  Q: A * v * back / c
parts:
  - {id: c, ask: "c?", unit: m}
  - {id: Q, ask: "Q?", unit: m^3/s}
"""
TWO_WAYS = Variant.solve(template := load_template(SOURCE, "two-ways"), nominal_draw(template))


def checked(text, variant=VESSEL, **answers):
    return CheckedWorking.of(text, variant, mark_all(variant, answers), {})


def steps(text, variant=VESSEL, **answers):
    return [each["step"] for each in checked(text, variant, **answers).as_json()]


@pytest.mark.parametrize("problem", WRITTEN)
def test_working_as_students_write_it_reaches_the_steps_named_beside_it(problem):
    lines = lines_of(WRITTEN[problem], variant := choose_variant(problem, None, []))
    assert not [each.complaint for each in lines if each.complaint]
    named = {each.number: each.text.partition("# ")[2] for each in lines if "#" in each.text}
    assert steps_reached(variant, lines, {}) == named


def test_the_first_step_not_reached_is_named_without_its_value():
    check = checked(FILM, q="300 W").checks["q"]
    assert check.ticks == {1: "r_2", 3: "R_bare"}
    assert advice_on(check, VESSEL.template.part("q"), VESSEL).endswith(
        "does not reach is R_wall, a thermal resistance."
    )


def test_a_step_that_was_worked_inside_a_later_line_is_not_missed():
    assert checked("1/(h*4*pi*(0.51 m)^2)\n1.84e-4 K/W", q="300 W").checks["q"].not_reached == "q"


@pytest.mark.parametrize("answers", [{}, {"q": "300"}])
def test_nothing_is_matched_until_an_attempt_is_spent(answers):
    assert steps(FILM, **answers) == [None, None, None]


def test_only_steps_that_lead_to_the_part_are_matched():
    assert steps("0.53 m\n0.1472 K/W\n0.05099 K/W", q="300 W") == [None, None, "R_bare"]


def test_another_part_is_not_given_away_while_it_is_open():
    assert steps("488.5 W\n0.1472 K/W", T_ins="90 °C") == [None, "R_ins"]
    assert checked(FILM + "1.84e-4 K/W", T_ins="90 °C").checks["T_ins"].not_reached == "r_3"
    assert steps("488.5 W\n0.1472 K/W", q="488.5 W", T_ins="90 °C") == ["q", "R_ins"]


def test_nor_is_it_given_away_in_another_guise():
    working = "5 m\n-5 m\n2.5 m/s\n8.571 m^2"
    assert steps(working, TWO_WAYS, Q="1 m^3/s") == [None, None, None, "A"]
    assert steps(working, TWO_WAYS, c="5 m", Q="1 m^3/s") == ["c", "back", "v", "A"]


def test_one_attempt_tries_one_value_of_the_answer():
    assert steps("488.5 W\n244 W\n977 W", q="300 W") == [None, None, None]
    assert steps("244 W\n488.5 W", q="300 W") == [None, "q"]


def test_another_accepted_method_is_ticked():
    assert steps("7 m\n12 m^2", TWO_WAYS, c="7 m", Q="1 m^3/s") == ["c", "A"]


def test_what_follows_from_a_carried_answer_is_ticked_but_not_that_answer():
    assert steps("6 m\n10.29 m^2", TWO_WAYS, c="6 m", Q="1 m^3/s") == [None, "A"]


def test_a_copied_given_is_not_ticked_though_a_step_is_near_it():
    assert steps("r_1\n0.502 m", choose_variant("reactor-vessel", None, ["t_w=2 mm"]), q="300 W") == [
        None,
        "r_2",
    ]


def test_a_line_is_called_wrong_only_where_a_named_mistake_explains_it():
    check = checked("R = 1/(h pi (0.51 m)^2)\nother = 0.3 K/W", q="300 W").checks["q"]
    assert check.slips == {1: "mistake-2"}


def test_a_mistake_is_not_found_in_a_line_that_is_right_for_another_part():
    film_when_insulated = "1/(h*4*pi*(0.53 m)^2)"
    assert checked(film_when_insulated, q="300 W").checks["q"].slips == {}
    assert checked(film_when_insulated, q="527.4 W").checks["q"].slips == {1: "mistake-1"}


@pytest.mark.parametrize(
    "guesses",
    [
        [f"{0.04 + n / 2000} K/W" for n in range(40)],
        [f"{n / 24:.3f}/(h*4*pi*(0.51 m)^2)" for n in range(1, 37)],
        ["x = 0.04 K/W", *["x = x*1.01"] * 30],
        [f"{0.048 + n / 1000} K/W" for n in range(7)],
        [f"{0.51 * 2**n} {unit}" for n in range(7) for unit in ("m", "W", "K/W", "K")],
    ],
    ids=["numbers", "scaled", "chained", "a short sweep", "a few of each kind"],
)
def test_guesses_earn_no_ticks(guesses):
    assert not any(steps("\n".join(guesses), q="300 W"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_command_gives_an_entry_for_each_line_in_units_that_pint_reads(tmp_path, encoding):
    text = "the film\r\n\r\n ro = 0.51 m \r\n1/(h·4·pi·ro²)\r\nT_1 - 25 °C\r\nT_1\r\nro + h\r\n  \r\nro/r_1"
    (path := tmp_path / "working.txt").write_bytes(text.encode(encoding))
    result = CliRunner().invoke(
        app, ["grade", "reactor-vessel", "--answer", "q=3 W", "--working", str(path), "--json"]
    )
    note, radius, film, difference, inside, fault, ratio = json.loads(result.stdout)["working"]
    assert note == {"line": "the film", "value": None, "unit": None, "step": None}
    assert (radius["line"], radius["step"], film["step"], fault["value"]) == (
        " ro = 0.51 m ",
        "r_2",
        "R_bare",
        None,
    )
    quantity = pint.get_application_registry().Quantity
    for entry, value, unit in [
        (film, 0.05099, "K/W"),
        (difference, 25, "K"),
        (inside, 323.15, "K"),
        (ratio, 1.02, ""),
    ]:
        assert quantity(entry["value"], entry["unit"]).to(unit).magnitude == pytest.approx(value, 1e-4)


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "cannot be read"), (b"1\n" * 10_001, "20,000 characters")],
    ids=["missing", "long"],
)
def test_the_command_refuses_a_file_with_the_cause(tmp_path, content, cause):
    path = tmp_path / "working.txt"
    if content:
        path.write_bytes(content)
    result = CliRunner().invoke(app, ["grade", "reactor-vessel", "--answer", "q=3 W", "--working", str(path)])
    assert result.exit_code == 2
    assert cause in result.stderr
