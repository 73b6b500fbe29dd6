import random
from itertools import islice

import pytest

from gradebank.composing.givens import unit_text
from gradebank.composing.notation import in_template_notation
from gradebank.composing.pasted import compose
from gradebank.formulas import FormulaError
from gradebank.loading.load import load_template
from gradebank.problem.draws import nominal_draw
from gradebank.problem.variant import Variant
from gradebank.vetting.issuing import vetted_variants
from tests.support.pasting import ASKED, WINDOW, WORKING


def read(text, mark="."):
    givens = compose({"text": text}, mark).givens
    return "; ".join(f"{g.name} {float(g.found.number):g} {unit_text(g.found.unit)}".strip() for g in givens)


def nominal(**form):
    pasted = compose(form, vets=True)
    assert pasted.source, (pasted.missing, pasted.faults, [each.fault for each in pasted.steps])
    template = load_template(pasted.source)
    return Variant.solve(template, nominal_draw(template))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3-17 A 5\u2011cm\u2011thick slab (Fig. P3-17) of AISI 304 is at −8\xa0ºC.", "t 5 cm; T -8 degC"),
        ("2.4 A 6 mm diameter wire carries 3 A in air.", "D 6 mm; I 3 A"),
        ("A tile is 1.2 by 2 m. (a) Find its area. (b) Repeat for part 2.", "L 1.2 m; W 2 m"),
        ("A 11/2-in. thick slab is cooled by 20 °C air.", "t 1.5 in; T 20 degC"),
        ("Oil is kept at 20–30 °C.", "T_1 20 degC; T_2 30 degC"),
        ("Water at 300 K warms by 15 °C.", "T 300 K; Delta_T 15 delta_degC"),
        (
            "It has ν = 1.5 × 10⁻⁵ m²/s, ρ = 1 200 kg/m3 and ε = 0.9.",
            "nu 1.5e-05 m^2/s; rho 1200 kg/m^3; epsilon 0.9",
        ),
        ("Its modulus is 7x1010Pa, over 4 m 2 .", "E 7e+10 Pa; A 4 m^2"),
        ("A bar 3 m in length has k = 50 W m-1 K-1 and 8 fins.", "L 3 m; k 50 W/(m*K); N 8"),
        ("A 2-in.-thick board holds R-134a at 35 psia.", "t 2 in; p 35 psia"),
        ("Its con-\nductivity is 2\nW/m K. Find q. (Ans: 40 W)", "k 2 W/(m*K)"),
        (r"Air is at \(T_{\infty}=12^{\circ} \mathrm{C}\), and $x^2$ is small.", "T_inf 12 degC"),
    ],
)
def test_quantities_are_found_and_named(text, expected):
    assert read(text) == expected


def test_a_course_with_decimal_commas_reads_them():
    assert read("A rod is 1,250 m long.", ",") == "L 1.25 m"


def test_the_window_has_the_keys_of_a_hand_calculation_and_stays_in_order():
    variant = nominal(text=WINDOW, working=WORKING, **ASKED)
    # 27 K over (0.1 + 0.004/0.78 + 0.04) / 2.4 K/W; and 22 °C less q / 24 W/K.
    assert variant.key["q"] == pytest.approx(446.50, abs=0.01)
    assert variant.key["T_s"] - 273.15 == pytest.approx(3.40, abs=0.005)
    template = variant.template
    asks = [variant.plain(part.ask).strip() for part in template.parts]
    assert asks == ["Find the heat loss.", "Find the inner surface temperature."]
    drawn = [each.variant.values for each in islice(vetted_variants(template, random.Random(1)), 20)]
    assert all(each["T_o"] < each["T_s"] < each["T_i"] and each["k"] == 0.78 for each in drawn)
    assert len({each["q"] for each in drawn}) == 20


def test_close_diameters_cannot_cross_even_when_a_range_is_widened():
    form = {"text": "A tube has 50 mm ID and 54 mm OD.", "working": "gap = D_o - D_i", "ask-gap": "on"}
    inner, outer = compose(form).givens
    assert inner.numbers[1] < outer.numbers[0]
    assert list(map(str, nominal(**form, **{inner.ends[1].field: "60"}).template.require)) == ["D_i < D_o"]


def test_what_the_working_leaves_out_does_not_vary():
    template = nominal(text=WINDOW, working=WORKING, **{"ask-A": "on"}).template
    assert [name for name, given in template.given.items() if given.step] == ["L", "W"]


def test_restated_and_repeated_numbers_follow_the_student_and_marks_stay_text():
    text = "A *bar* {{ x }} <b> is 254 mm (10 in.) long. What is the length of 3 bars, each 254 mm?"
    first, *_, last = compose({"text": text}).givens
    form = {
        "text": text,
        "working": "y = 3 * L",
        "ask-y": "on",
        first.naming.field: "L",
        last.naming.field: "L",
    }
    variant = nominal(
        **form, **{first.tick.field: "on", first.ends[0].field: "508", first.ends[1].field: "508"}
    )
    other = next(vetted_variants(variant.template, random.Random(0))).variant
    shown = " ".join(other.plain(other.template.statement).split())
    assert shown.startswith("A *bar* {{ x }} <b> is 508 mm (20 in")
    assert "508" in other.plain(other.template.parts[0].ask)


def test_a_product_is_a_temperature_or_a_difference_by_its_name():
    text = "It has p = 100 kPa, v = 0.861 m3/kg and R = 287 J/kg K, at 20 °C."
    steps = compose({"text": text, "working": "T_2 = p*v/R\ndT = p*v/R"}).steps
    assert [each.shown.split() for each in steps] == [["26.85", "°C"], ["300", "K"]]


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("m × 9.81 m/s²", "m * 9.81 [m/s^2]"),
        ("L + 5 mm - 2cm", "L + 5 [mm] - 2 [cm]"),
        ("π*L²/4", "pi*L^2/4"),
        ("(T - 20 °C) * 10 W/m2K", "(T - 20 [degC]) * 10 [W/(m^2*K)]"),
        ("2 × 10^5 Pa / 3 [m]", "2e5 [Pa] / 3 [m]"),
    ],
)
def test_working_takes_units_as_people_write_them(typed, written):
    assert in_template_notation(typed, {"m", "L", "T"}) == written


@pytest.mark.parametrize("typed", ["2 m", "5 mm/L", "1/2 kg", "m * 20 °C", "T + 5 °C"])
def test_a_unit_that_could_mean_two_things_is_refused(typed):
    with pytest.raises(FormulaError, match=r"could be|not clear"):
        in_template_notation(typed, {"m", "L", "T"})


@pytest.mark.parametrize(
    ("line", "fault"),
    [("x = L + k", "adds"), ("L * W", "a name, then ="), ("L = 2 * W", "already in use"), ("x = L = 3", "one ="),
     ("x = L / (W - W)", "divides by zero"), ("x = Lx", "Lx")],
)  # fmt: skip
def test_a_faulty_line_says_why_and_spares_the_others(line, fault):
    bad, good = compose({"text": WINDOW, "working": f"{line}\nA = L * W"}).steps
    assert fault in bad.fault
    assert good.value == pytest.approx(2.4)


@pytest.mark.parametrize(
    ("questions", "ticked", "stays"),
    [
        ("(a) Find the power. (b) How much energy is used in 24 h?", "PE", False),
        ("(a) Find the power. (b) How much energy is used in 24 h?", "P", True),
        ("(a) Find the power. (b) How much energy is used in 24 h (1440 min)?", "PE", True),
    ],
    ids=["its part gives the time", "no part asks it", "its part would not restate the time"],
)
def test_a_question_that_gives_a_quantity_is_not_asked_twice(questions, ticked, stays):
    text = f"A heater draws 5 A at 230 V. {questions}"
    ticks = {f"ask-{name}": "on" for name in ticked}
    source = compose({"text": text, "working": "P = V I\nE = P t", **ticks}).source
    assert ("How much energy" in source.partition("\ngiven:")[0]) == stays


def test_a_quantity_that_an_earlier_part_needs_stays_in_the_statement():
    text = "A heater uses 9 MJ. (a) Find the power. (b) What is the current over the 2 h, at 230 V?"
    form = {"text": text, "working": "P = Q/t\nI = P/V", "ask-P": "on", "ask-I": "on"}
    assert "{{ t }}" in compose(form).source.partition("\ngiven:")[0]
