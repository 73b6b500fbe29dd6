import math
import re

import pytest

from gradebank.problem.schema.faults import TemplateError
from gradebank.solutions.solution import work_solution
from gradebank.vetting.report import vet_template
from tests.kinds.examples import example
from tests.support.templates import marked, variant_of, wall

MESH = "Several unknowns"  # 12 = 5 I₁ − 3 I₂ and 0 = 9 I₂ − 3 I₁


def system(unknowns, equations, start):
    listed = "".join(f"\n    - {each}" for each in equations)
    steps = f"{unknowns}:\n  solve:{listed}\n  start: {start}\nanswer: L"
    return wall(steps=steps, parts="[{id: answer, ask: Find it., unit: m, may_equal_given: yes}]")


@pytest.mark.parametrize(
    ("equations", "start", "expected"),
    [
        (["x^2 + y^2 = 25", "x * y = 12"], "[5, 1]", (4, 3)),
        (["x^2 + y^2 = 25", "x - y = 1"], "[0, 0]", (4, 3)),  # no slope at the guess
        (["x + y = 3e12", "x - y = 1e12"], "1", (2e12, 1e12)),
        (["1e9 * x + y = 7", "2e9 * x - y = 2"], "[1, 1]", (3e-9, 4)),
        (["x + y = 1", "x + 1.000001 * y = 2"], "[1, 1]", (1 - 1e6, 1e6)),
        (["ln(x) = -9 * y", "sqrt(y) = 1"], "[1, 100]", (1.2340980e-4, 1)),  # a whole step leaves the domain
        (["x + y = 0.3", "4 * x * abs(x) = y * abs(y)"], "[1, 1]", (0.1, 0.2)),  # two pipes in parallel
        (["y = 1e-14 * exp(x / 0.025)", "5 = x + 1000 * y"], "[0.1, 1]", (0.669850, 4.330150e-3)),  # a diode
        (["0.1 * x + 0.3 * y = 0.1 * 3", "0.7 * x - 0.2 * y = 0.7 * 3"], "[1, 1]", (3, 0)),
    ],
)
def test_a_system_is_solved_whatever_its_scale(equations, start, expected):
    key = variant_of(system("x, y", equations, start)).key
    assert (key["x"], key["y"]) == pytest.approx(expected, rel=1e-5, abs=0)


@pytest.mark.parametrize(
    ("equations", "cause"),
    [
        (["x + y = 1", "2 * x + 2 * y = 2"], "do not fix every unknown"),
        (["x * y = 6", "ln(x) + ln(y) = ln(6)"], "do not fix every unknown"),
        (["x + y = 1", "x + y = 2"], "did not converge"),
        (["x^2 + y^2 = -1", "x = y"], "did not converge"),
        (["exp(-x) = 0", "y = 1"], "cannot be worked out"),
    ],
)
def test_one_with_no_single_solution_is_a_fault_with_a_line(equations, cause):
    template = system("x, y", equations, "[1, 2]")
    faults = vet_template(template, 1).faults
    assert cause in faults[0].message
    assert faults[0].line == template.steps["x"].line


def test_complex_equations_have_complex_unknowns():
    template = system("x, y", ["complex(0, 1) * x + y = 3", "x - y = complex(0, -3)"], "[1, 1]")
    values = variant_of(template).evaluate(["x", "y"])
    assert (values["x"], values["y"]) == pytest.approx((-3j, 0))
    real = variant_of(system("x, y", ["complex(x, y) * complex(0, 1) = complex(3, 4)"], "[1, 1]")).key
    assert (real["x"], real["y"]) == pytest.approx((4, -3))


@pytest.mark.parametrize(
    ("typed", "status"), [("1.333 A", "carried"), ("2.667 A", "carried"), ("2 A", "incorrect")]
)
def test_a_carried_unknown_gives_the_others_by_either_equation(typed, status):
    assert marked(example(MESH), I_1="4 A", I_2=typed).status == status


@pytest.mark.parametrize("typed", ["2 + j0 A", "2 - j2 A"])
def test_a_carried_phasor_leaves_out_a_whole_equation(typed):
    # I_1 + I_2 = 4 and I_1 − I_2 = 2j, so I_1 = 2 + j. From I_1 = 2 + j0, I_2 is 2 or 2 − 2j.
    steps = 'I_1, I_2: {solve: ["I_1 + I_2 = 4 [A]", "I_1 - I_2 = complex(0, 2 [A])"], start: "1 [A]"}'
    parts = "[{id: I_1, kind: complex, ask: A, unit: A}, {id: I_2, kind: complex, ask: B, unit: A}]"
    assert marked(wall(steps=steps, parts=parts), I_1="2 + j0 A", I_2=typed).status == "carried"


def test_a_mistake_may_change_a_given_or_the_equations():
    wrong = "{solve: [V = R_1 * I_1 + R_3 * (I_1 + I_2), 0 = R_2 * I_2 + R_3 * (I_2 + I_1)], start: [V / R_1, V / R_1]}"
    mistakes = f'[{{with: {{R_1: 0}}, say: No first.}}, {{with: {{"I_1, I_2": {wrong}}}, say: Signs.}}]'
    template = example(MESH, "resistor., unit: A}", f"resistor., unit: A, mistakes: {mistakes}}}")
    assert [marked(template, I_2=typed).message for typed in ("2 A", "-1 A")] == ["No first.", "Signs."]


def test_the_solution_shows_each_equation_with_its_numbers_and_then_each_unknown():
    lines = [
        re.sub(r"<[^>]*>|\s", "", "".join(each.pieces))
        for each in work_solution(variant_of(example(MESH))).analysis
    ]
    assert lines[0].endswith("⇒12V=2Ω×I1+3Ω×(I1−I2)")
    assert lines[2:] == ["I1=3A", "I2=1A"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"1 [A]", "1 [A]"', '"1 [A]", 0, 0', "one guess for each of I_1, I_2"),
        ('"1 [A]", "1 [A]"', '"1 [A]", "1 [V]"', "subtracts"),
        ("      - 0 = R_2 * I_2 + R_3 * (I_2 - I_1)\n", "", "2 unknowns need as many equations"),
        ("I_1, I_2:", "I_1, I_1:", "used twice"),
        ("I_1, I_2:", "I_1, I_3:", "I_3, which does not appear"),
        ("    start:", "    symbol: I\n    start:", "several unknowns has solve and start"),
    ],
)
def test_a_slip_in_a_system_is_a_fault(old, new, cause):
    with pytest.raises(TemplateError, match=cause):
        example(MESH, old, new)


HELPERS = "  Re: V * D / nu\n  f: friction_Colebrook(Re, e / D)\n"
COLEBROOK = """\
  f:
    solve: 1 / sqrt(f) = -2 * log10(e / D / 3.7 + 2.51 / (Re * sqrt(f)))
    between: [0.005, 0.1]
"""


@pytest.mark.parametrize(
    "changes",
    [
        (),
        (HELPERS, "", "parts:", f"{HELPERS}parts:"),
        ("start: 1 [m/s]", 'between: ["0.1 [m/s]", "20 [m/s]"]'),
        ("  f: friction_Colebrook(Re, e / D)\n", COLEBROOK),
        (HELPERS, "", "parts:", f"  Re: V * D / nu\n{COLEBROOK}parts:"),
    ],
    ids=["above", "below", "bracketed", "nested", "nested below"],
)
def test_helpers_may_depend_on_the_unknown(changes):
    # Colebrook's equation is explicit for a known head: V = −2s log₁₀(e/3.7D + 2.51ν/Ds), with s = √(2gDH/L).
    s = math.sqrt(2 * 9.81 * 0.1 * 10 / 100)
    V = -2 * s * math.log10(0.001 / 3.7 + 2.51e-6 / (0.1 * s))
    key = variant_of(example("Iteration", *changes)).key
    assert (key["V"], key["Re"]) == pytest.approx((V, V * 1e5))


def test_a_helper_may_serve_only_another_method():
    template = example(
        "Iteration",
        "  f: friction_Colebrook(Re, e / D)",
        "  Re_smooth: V * D / nu\n"
        "  f: {formula: 'friction_Colebrook(Re, e / D)', also: {Blasius: 0.316 / Re_smooth^0.25}}",
    )
    # V^1.75 = 2gHD^1.25 / (0.316 L ν^0.25) = 11.04
    assert marked(template, V="3.945 m/s").status == "correct"


def test_a_mistake_or_a_carried_value_in_a_helper_is_solved_for_again():
    asked = "parts:\n  - {id: f, ask: Find f.}"
    template = example(
        "Iteration", "parts:", asked, "m/s}", "m/s, mistakes: [{with: {Re: 1e12}, say: Not so rough.}]}"
    )
    assert marked(template, f="0.03", V="2.557 m/s").status == "carried"  # √(2gHD/fL)
    assert marked(template, V="3.161 m/s").message == "Not so rough."  # 1/√f = −2 log₁₀(0.001/3.7)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("start: 1 [m/s]", "start: Re * nu / D", "would depend on itself"),
        ("Re: V * D / nu", "Re: V * D / nu * f", "would depend on itself"),
        (
            "Re: V * D / nu",
            "Re: V * D",
            "must be a pure number|must be dimensionless|Re of friction_Colebrook",
        ),
        ("  Re: V", "  Q: V * D^2\n  Re: V", "V comes later"),
    ],
)
def test_only_an_equation_may_close_a_loop(old, new, cause):
    with pytest.raises(TemplateError, match=cause):
        example("Iteration", old, new)
