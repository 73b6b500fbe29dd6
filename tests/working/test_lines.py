"""Expected values are worked by hand, from the nominal givens of reactor-vessel: h = 6 W/(m²·K), 50 °C in 25 °C."""

import random

import pytest

from gradebank.cli.authoring.choosing import choose_variant
from gradebank.working.lines import LONGEST_LINE, MOST_LINES, lines_of

VESSEL = choose_variant("reactor-vessel", None, [])
ABOVE = "ro = 0.5 m + 10 mm\nArea = 4 pi ro^2\nm = 2 kg\nTs = 50 °C\nbad = 1/0\n"


def last(text, variant=VESSEL):
    return lines_of(ABOVE + text, variant)[-1]


@pytest.mark.parametrize(
    ("text", "number", "unit"),
    [
        ("Area", 3.26851, "m²"),
        ("Rfilm = 1/(6 W/m2K * Area)", 0.0509916, "K/W"),
        ("(1/(0.5 m) - 1/ro)/(4*pi*k_w)", 1.83570e-4, "K/W"),
        ("1/hArea", 0.0509916, "K/W"),
        (r"\frac{1}{h \cdot Area}", 0.0509916, "K/W"),
        ("2 h", 2, "h"),
        ("2*h", 12, "W/(m²·K)"),
        ("ro^2 h", 1.5606, "W/K"),
        ("60 km/h", 60, "km/h"),
        ("W = 1 m\n2 K/W", 2, "K/W"),
        ("r = 1 m\n2 Btu/hr", 2, "Btu/h"),
        ("2 L/min", 2, "L/min"),
        ("2 min + 3 sec", 123, "s"),
        ("2 sin(30°)", 1, ""),
        ("k = 2 W/mK\nA = 5 m2\n1 m/kA", 0.1, "K/W"),
        ("0.5 m", 0.5, "m"),
        ("5 kJ/kg*m", 10000, "J"),
        ("17 W/m*K", 17, "W/(m·K)"),
        ("17 W / (m*K)", 17, "W/(m·K)"),
        ("6 W m-2 K-1", 6, "W/(m²·K)"),
        ("1.8e-5 kg/ms", 1.8e-5, "kg/(m·s)"),
        ("15.9×10⁻⁶ m²/s", 1.59e-5, "m²/s"),
        ("12 1/m", 12, "m⁻¹"),
        ("3/4 in", 0.75, "in"),
        ("30 psig", 30, "psi"),
        ("10 lb + 2 lbf", 12, "lbf"),
        ("5 kΩ * 2 µF", 0.01, "s"),
        ("cos 60°", 0.5, ""),
        ("atan(3/4)", 36.8699, "°"),
        ("ΔT = T₁ − T∞", 25, "K"),
        ("(50 °C - 25 °C)*h", 150, "W/m²"),
        ("(350 K - 25 °C)*h", 311.1, "W/m²"),
        ("(50 - 25) °C*h", 150, "W/m²"),
        ("dT = 25 °C\nh dT", 150, "W/m²"),
        ("(Ts + 25 C)/2", 37.5, "°C"),
        ("-5 °C", -5, "°C"),
        ("T_inf + 100 W * 0.05 K/W", 30, "°C"),
        ("sigma*(T_1^4 - Tinf^4)", 170.267, "W/m²"),
        ("(a) R = 1/(h A) = 1/(20 W/K) = 0.05 K/W  # film", 0.05, "K/W"),
        ("h = 3 m\n2*h", 6, "m"),
        ("4 Pi ro^2", 3.26851, "m²"),
        ("(1/(5*4)) K/W", 0.05, "K/W"),
        ("ro in mm", 510, "mm"),
        ("x = 2*ro to cm", 102, "cm"),
        ("3 ft -> in", 36, "in"),
        ("2 in in mm", 50.8, "mm"),
        ("Ts in F", 122, "°F"),
        ("T_1 in K", 323.15, "K"),
        ("T_1 - T_inf in °F", 45, "°F"),
        ("dT = 10 K\ndT in F", 18, "°F"),
        ("dT = 25 C in K", 25, "K"),
        ("dT = 10 K in F", 18, "°F"),
        ("300 K in C", 26.85, "°C"),
        ("1 ft lbf + 12 in lbf", 2.71164, "J"),
        ("3 in / s", 3, "in/s"),
        ("20 in lbf", 20, "in·lbf"),
    ],
)
def test_a_line_has_its_value(text, number, unit):
    line = last(text)
    assert line.known, line.complaint
    assert (line.known.unit.from_si(line.known.value), line.known.unit.text) == (
        pytest.approx(number, 1e-4),
        unit,
    )


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Area + ro", "adds a length to an area"),
        ("25 degC * 2 W/K", "write 298.15\u00a0K if it is a temperature, or 25\u00a0K"),
        ("(50 °C)^4", "°C cannot be multiplied"),
        ("h*Ts", "°C cannot be multiplied"),
        ("2*(50 °C)", "°C cannot be multiplied"),
        ("T_inf + 5 °C", "adds two temperatures"),
        ("T_1 + 273.15 K", "Leave out"),
        ("R_wall", "R_wall is not a given"),
        ("ro in kW", "a length, so it cannot be shown in kW"),
        ("bad in m", "bad has no value yet"),
        ("m*g", "g = 9.81"),
        ("2*ro (outer diameter)", "put # before it"),
        ("2*H", "H is not a given"),
        ("R_sphere(r_1, ro, k_w)", "no function R_sphere"),
        ("2*bad", "bad has no value yet"),
        ("sin(30)", "Give the angle its unit"),
        ("log(2)", "ln or log10"),
        ("4/3pi ro^3", "how far a denominator reaches"),
        ("5 ft 3 in", "operator is missing"),
        ("9^9^9^9", "too large"),
        ("(2 m", "brackets do not match"),
        ("pi = 3", "Choose another name"),
        ("1+" * LONGEST_LINE, "300 characters at most"),
        ("1\n" * MOST_LINES, "first 200 lines"),
    ],
    ids=lambda each: each[:20],
)
def test_a_line_says_why_it_has_none(text, reason):
    line = last(text)
    assert not line.known
    assert reason in line.complaint


@pytest.mark.parametrize(
    "text",
    [
        "Now find the area",
        "Step 2: steady-state",
        "use Table A-4 at 300 K",
        "# 2 + 2",
        "power",
        "heat in = heat out",
        "---",
        "q = ?",
        "heat loss in W",
        "assume steady state, k = const",
    ],
)
def test_words_are_a_note(text):
    assert last(text).is_note


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("2 h", "read as a time"),
        ("2*T_1", "taken as 323.15\u00a0K"),
        ("x = 2*ro = 3 m", "not equal"),
        ("1/(5*4) K/W", "part of the denominator"),
        ("R total = 2 K/W", "call it R_total"),
    ],
)
def test_a_reading_that_could_surprise_is_pointed_out(text, remark):
    assert remark in " ".join(last(text).remarks)


def test_any_line_is_a_value_a_reason_or_a_note():
    pieces = [
        *"+-*/^()=,.|[]{}_'°%\\ \0²√π#:",
        *[
            "0",
            "2",
            "1e308",
            "m",
            "K",
            "°C",
            "h",
            "ro",
            "T_1",
            "Ts",
            "sin",
            "ln",
            "max",
            "e",
            "x",
            "rpm",
            "kg/s",
            "�",
        ],
    ]
    draw = random.Random(1)
    for _ in range(8):
        text = "\n".join("1" + "".join(draw.choices(pieces, k=draw.randint(1, 9))) for _ in range(190))
        assert len(lines_of(ABOVE + text, VESSEL)) == 195
