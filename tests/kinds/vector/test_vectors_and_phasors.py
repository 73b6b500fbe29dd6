import re
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gradebank.grading.marking import marker_for
from gradebank.problem.schema import formula as formulas
from gradebank.problem.schema.faults import TemplateError
from gradebank.solutions.solution import work_solution
from gradebank.solver.quantities import Number
from gradebank.vetting.report import vet_template
from tests.kinds.examples import example
from tests.support.templates import marked, variant_of, wall


@cache
def asking(kind, formula, unit, decimal_mark="."):
    parts = f"[{{id: z, kind: {kind}, ask: Find it., unit: '{unit}'}}]"
    return variant_of(wall(steps=f"z: {formula}", parts=parts), decimal_mark)


SPACE = ("vector", "vector(3, -4, 2) * 1 [kN]", "kN")
PLANE = ("vector", "vector(4, 3) * 1 [kN]", "kN")  # 5 kN at 36.87°
MOMENT = ("vector", "vector(0, -1, 12) * 1 [lbf*ft]", "lbf*ft")
PHASOR = ("complex", "complex(18.9, -15.3) * 1 [ohm]", "ohm")  # 24.32 Ω at −38.99°
POWER = ("complex", "complex(600, 800) * 1 [W]", "V*A")
GAIN = ("complex", "complex(0, -1)", "")

RIGHT = {
    SPACE: [
        *("(3, -4, 2) kN", "(3,-4,2)kN", "[3; -4; 2] kN", "<3, −4, 2> kN", "⟨3, -4, 2⟩ kN", "[3 -4 2] kN"),
        *("3, -4, 2 kN", "(3 kN, -4000 N, 2 kN)", "(3,000, -4,000, 2,000) N", "(3, -4, 2) × 10^3 N"),
        *(
            "3i - 4j + 2k kN",
            "{3i - 4j + 2k} kN",
            "(3î − 4ĵ + 2k̂) kN",
            "F = 2k + 3i - 4j kN",
            "-(-3i + 4j - 2k) kN",
        ),
        *(
            "(3 kN)i - (4 kN)j + (2 kN)k",
            "3 kN i - 4 kN j + 2 kN k",
            "3e3i-4e3j+2e3k N",
            "2(1.5i - 2j + k) kN",
        ),
        *("3*i + -4*j + 2*k kN", "3 x̂ - 4 ŷ + 2 ẑ kN", "3 a_x - 4 a_y + 2 a_z kN", "(3i + (-4)j + 2k) kN."),
        r"\vec{F} = (3\hat{i} - 4\hat{\jmath} + 2\hat{\mathbf{k}})\,\mathrm{kN}",
        r"$\{3\mathbf{i} - 4\mathbf{j} + 2\mathbf{k}\}\ \text{kN}$",
        "(3.05, -4, 2) kN",  # 0.05 from the key, whose 1% is 0.054
    ],
    PLANE: [
        *(
            "5 kN at 37°",
            "5 kN @ 36.9 deg",
            "5∠36.9° kN",
            "5 kN, 36.9°",
            "5000 N at 0.6435 rad",
            "5 kN at -323.1°",
        ),
        *("5 kN at 36.9° counterclockwise from the +x axis", "5 kN at 323.1° clockwise", "(4, 3, 0) kN"),
        "(4, 3) kN = 5 kN at 36.9°",
        "5 kN at 143.1° clockwise from the −x axis",
        "5 kN at 53.1° CW from +y",
        "5 kN at 36.9^o from the x axis",
        "F_x = 4 kN, F_y = 3 kN",
        *("R = 5 kN, θ = 36.9°", "5 kN at theta = 36.9 deg", "5 kN, 36.9° above the +x axis"),
        *("5 kN at 143.1° above the negative x-axis", "5 kN at 323.1° below the positive x axis"),
        "5 kN at 216.9° below the -x axis",
    ],
    MOMENT: ["-j + 12k lb-ft", "(0, -1, 12) ft·lb", "{-1j + 12k} lb·ft", "(0i - 12j + 144k) lbf-in"],
    PHASOR: [
        *("18.9 - j15.3 Ω", "18.9-15.3j ohm", "(18.9 − 15.3i) ohms", "18.9 Ω - j15.3 Ω", "-j15.3 + 18.9 Ω"),
        *("0.0189 - j*0.0153 kΩ", "Z = 18.9 + j(-15.3) Ω", "18.9-15.3jΩ", "24.3∠-39° Ω", "24.3 Ω ∠ −39°"),
        *("24.3 /_ -39 deg ohm", "24.3 ohm /_ -39 deg", "24.3<-39° Ω", "(24.3∠321°) Ω", "24.3∠(-39°) Ω"),
        *("24.3e^(-j39°) Ω", "24.3 exp(-0.68j) ohm", "24.3 e^{-j0.68} Ω", r"24.3\angle -39^\circ\ \Omega"),
        *("18.9 - j15.3 Ω = 24.3∠-39° Ω", "Z = 18.9 - j15.3 = 24.3∠-39° Ω"),
    ],
    POWER: ["600 W + j800 var", "(0.6 + J0.8) kVA"],
    GAIN: ["-j", "-1j", "0 - j1", "1∠-90°", "1 /_ -90 deg", "e^(-j90°)"],
}
UNCLEAR = {
    SPACE: [
        "5.39 kN",
        "(3, -4, 2)",
        "(3, -4, 2) kg",
        "3i - 4j + 2kN",
        "(3, -4, 2, 1) kN",
        "3i + 2i kN",
        "(3 kN, -4, 2)",
    ],
    PLANE: [
        "5 kN at 37",
        "5 kN at 53° from the +y axis",
        "5 kN at 37° below the x axis",
        "5 at 37° north of east",
        "5 kN, θ_y = 53°",
        "(4, 3) kN = 5 kN at 53°",
        "up",
    ],
    PHASOR: [
        "24.3 Ω",
        "18.9 - j15.3",
        "24.3∠-39 Ω",
        "24.3 /_ -39 deg",
        "18.9 - 1/j15.3 Ω",
        "24.3 e^(-j39) Ω",
        "2j300 Ω",
        "(18.9 - j15.3)^2 Ω",
        "(18.9 - j15.3) 500 Ω",
        "(18.9 - j15.3) Ω + 2 Ω",
        "18.9 - 15.3j^2 Ω",
    ],
}


@pytest.mark.parametrize(("key", "typed"), [(key, typed) for key in RIGHT for typed in RIGHT[key]], ids=ascii)
def test_it_is_read_as_books_print_it_and_its_reading_reads_back(key, typed):
    verdict = marked(asking(*key), z=typed)
    assert verdict.status == "correct", verdict
    assert marked(asking(*key), z=verdict.read_as).status == "correct"


@pytest.mark.parametrize(
    ("key", "typed"), [(key, typed) for key in UNCLEAR for typed in UNCLEAR[key]], ids=ascii
)
def test_what_is_unclear_costs_no_attempt(key, typed):
    assert marked(asking(*key), z=typed).status == "invalid"


@pytest.mark.parametrize(("name", "status"), [("I_rms", "correct"), ("I", "correct"), ("I_peak", "invalid")])
def test_a_phasor_s_name_may_not_say_another_basis(name, status):
    variant = asking("complex", "complex(3, 4) * 1 [A]", "A rms")
    assert marked(variant, z=f"{name} = 3 + j4 A").status == status


@pytest.mark.parametrize(
    "typed", ["(3,0; -4,0; 2) kN", "(3,0, -4,0, 2,0) kN", "3,0i - 4,0j + 2k kN", "(3,-4,2) kN"]
)
def test_decimal_commas_are_told_from_those_between_components(typed):
    assert marked(asking(*SPACE, ","), z=typed).status == "correct"


@pytest.mark.parametrize(
    ("key", "typed", "slip"),
    [
        (SPACE, "(3.04, -4.04, 2) kN", ""),  # each is within 1% of the magnitude, but together they are not
        (SPACE, "(-3, 4, -2) kN", "sign"),
        (SPACE, "(3, -4, 2) N", "power-of-ten"),
        (PLANE, "5 kN at 53°", "direction"),
        (PHASOR, "24.3∠39° Ω", "conjugate"),
    ],
)
def test_a_wrong_one_is_told_its_slip(key, typed, slip):
    verdict = marked(asking(*key), z=typed)
    assert verdict.status == "incorrect"
    assert verdict.slip == slip or not slip


@given(
    st.lists(
        st.sampled_from([*"ijk∠°(){}<>,;+-=/ .\\\0e^", "3", "1e300", "kN", "Ω", " at ", "deg", "exp"]),
        max_size=12,
    )
)
def test_any_text_gives_a_verdict(pieces):
    assert all(marked(asking(*key), z="".join(pieces)).message for key in (SPACE, PHASOR))


def test_a_vector_carries_into_the_next_part_from_its_stored_reading():
    # (0, 4) m × (4, −3) kN is −16 kN·m about z.
    verdict = marked(example("Vector"), F="5 kN at -36.87°", M="-16k kN*m")
    assert (verdict.status, verdict.carried_from) == ("carried", ("F",))
    assert marked(example("Vector"), F="(400, -300) kN", M="-1600k kN*m").slip == "too-far-off-to-carry"


def test_a_named_mistake_and_a_second_method_work_on_a_vector():
    mistake = 'unit: kN*m, mistakes: [{with: {M: "cross(F, vector(0, L, 0))"}, say: It is r × F.}]}'
    second = """
confirm:
  answers:
    F: T * vector(a, -L) / hypot(a, L)
    M: vector(0, 0, -L * T * a / hypot(a, L))"""
    template = example("Vector", "unit: kN*m}", mistake + second)
    assert marked(template, M="12k kN*m").message == "It is r × F."
    assert vet_template(template, 2).confirmed
    [fault] = vet_template(
        example("Vector", "unit: kN*m}", mistake + second.replace("-L *", "L *")), 2
    ).faults
    assert "(0, 0, −12) kN·m, but the second method gives (0, 0, 12) kN·m" in fault.message


def test_the_solution_shows_components_and_both_forms_of_a_phasor():
    def words(section):
        pieces = work_solution(variant_of(example(section))).analysis[-1].pieces
        return re.sub(r"<[^>]*>|\s", "", "".join(pieces))

    assert words("Vector") == "M=(0,L,0)×F=(0,4m,0)×(3,−4)kN=(0,0,−12)kN·m"
    assert words("Complex number").endswith("=(30−j40)Ω=50Ω∠−53.13°")


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("dot(vector(1, 2, 3), vector(4, -5, 6))", 12),
        ("y_component(cross(vector(1, 2, 3), vector(4, 5, 6)))", 6),
        ("magnitude(2 * vector(1, 2) - vector(0, 0, 4) / 1)", 6),
        ("angle_between(vector(1, 0, 0), vector(1, 1)) / 1 [deg]", 45),
        ("angle(-vector(1, 0)) / 1 [deg]", 180),
        ("imag(1 / complex(3, 4))", -0.16),
        ("real(conj(polar(2, 30 [deg]))^2)", 2),
        ("imag(sqrt(complex(-4, 0)))", 2),
        ("abs(parallel(3, complex(0, 4)))", 2.4),
        ("real(exp(complex(0, pi)) + if(L > 0, 3, complex(0, 1)))", 2),
        ("atan2(-1 [m], -1000 [mm]) / 1 [deg]", -135),
        ("hypot(2 [m], 3 [m], 6 [m]) / 1 [m]", 7),
        ("mod(-39 [deg], 360 [deg]) / 1 [deg]", 321),
        ("mod(0.3, 0.1)", 0),
        ("round(2.5) + round(-0.5) + round(1.005, 2)", 3.01),
        ("sign(-L)", -1),
    ],
)
def test_the_new_functions_have_their_usual_values(formula, value):
    assert asking("number", formula, "").key["z"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("vector(L, A)", "like the others"),
        ("vector(L, L) + L", "adds a vector to what is not one"),
        ("vector(L, L) * vector(L, L)", "dot\\(a, b\\) or cross"),
        ("cross(vector(L, L), L)", "must be a vector"),
        ("complex(L, L) + complex(A, A)", "adds an area to a length"),
        ("max(complex(L, L), L)", "abs, angle, real or imag"),
        ("if(complex(L, L) > L, 1, 2)", "where one number is needed"),
        ("polar(L, 30)", "radians"),
        ("mod(atan2(L, L), 360)", "radians"),
        ("vector(1, 2)", "kind: vector"),
    ],
)
def test_a_formula_that_mixes_forms_or_dimensions_is_a_fault(formula, cause):
    with pytest.raises(TemplateError, match=cause):
        asking("number", formula, "")


def test_a_template_may_use_the_new_names_for_its_own_quantities():
    steps = "angle: 2\nsign: 3\ndot: angle * sign\nz: dot + sign(-angle)"
    parts = "[{id: dot, kind: formula, ask: Which?, helpers: [angle, sign]}]"
    variant = variant_of(wall(steps=steps, parts=parts))
    assert variant.key["z"] == 5
    assert marked(variant, dot="sign angle").status == "correct"


def test_another_package_s_function_of_the_same_name_is_the_one_called(monkeypatch):
    def polar(a: Number, b: Number) -> Number:
        return a + b

    monkeypatch.setattr(formulas, "offered_functions", lambda: {"polar": polar})
    formulas.functions.cache_clear()
    try:
        assert variant_of(wall(more_steps="z: polar(2, 30)")).key["z"] == 32
    finally:
        formulas.functions.cache_clear()


def test_solve_gives_the_components():
    variant = asking(*PHASOR)
    assert marker_for(variant.template.part("z"), variant).key_json()["value"] == [18.9, -15.3]
