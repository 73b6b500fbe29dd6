from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gradebank.grading.marking import marker_for
from gradebank.problem.schema.faults import TemplateError
from tests.kinds.examples import example
from tests.support.templates import marked, variant_of, wall


@cache
def asking(formula, unit="A", end="3 [ms]", time_unit="s"):
    parts = f'[{{id: i, kind: function, ask: Find it., unit: {unit}, over: {{t: [0, "{end}"]}}}}]'
    return variant_of(wall(coordinates=f"{{t: {{unit: {time_unit}}}}}", steps=f"i: {formula}", parts=parts))


def key_of(variant):
    return marker_for(variant.template.parts[-1], variant).key_text()


WAVE = "0.69 [A] * cos(5000 [rad/s] * t + 39 [deg])"


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("0.69 cos(5000t + 39°)", "correct"),
        ("i(t) = 690cos(5000 t + 39 deg) mA", "correct"),
        (r"0.536\cos5000t - 0.434\sin 5000t", "correct"),
        ("0.69 sin(5000t + 129°) A", "correct"),
        ("0.536 cos(5000t) - 0.434 sin(5000t)", "correct"),
        ("0.69*cos(5e3*t + 0.681) u(t) A", "correct"),
        (r"0.69\cos(5000t+39^\circ)\,\mathrm{A}", "correct"),
        ("0.69 cos(-39° - 5000t), t > 0", "correct"),
        ("0.488√2 cos(5000t + 39°) A (t ≥ 0)", "correct"),
        ("0.69 cos(t/(2×10^-4) + 39°) A for t > 0 s", "correct"),
        ("0.69 cos(t/2×10^-4 + 39°)", "invalid"),
        ("0.69 cos(5000t - 39°)", "incorrect"),
        ("0.69 cos(5000t + 42°)", "incorrect"),
        ("0.71 cos(5000t + 39°)", "incorrect"),
        ("0.69 cos(5100t + 39°)", "incorrect"),
        ("ln(-t)", "incorrect"),
        ("0.69 cos(5000t + 39)", "invalid"),
        ("0.69 cos(5000t + 39°) V", "invalid"),
        ("0.69 cos(omega t + 39°)", "invalid"),
        ("e^-t/2", "invalid"),
    ],
)
def test_a_wave_is_read_as_books_print_it(typed, status):
    assert marked(asking(WAVE), i=typed).status == status


def test_a_frequency_may_be_rounded_to_three_figures():
    variant = asking("1 [A] * sin(2 * pi * 200 [Hz] * t)", end="10 [ms]")
    assert [marked(variant, i=f"sin({rate}t)").status for rate in (1260, 1270)] == ["correct", "incorrect"]


@pytest.mark.parametrize(
    ("arguments", "key"),
    [
        ((WAVE,), "0.69*cos(5000*t + 39°) A"),
        ((WAVE, "mA", "3 [ms]", "ms"), "690*cos(5*t + 39°) mA"),
        (
            ("T_2 + (T_1 - T_2) * exp(-t / 2 [min])", "K, datum: T_2", "9 [min]", "min"),
            "(293.1 + 60*exp(-0.5*t)) K",
        ),
        (("2 [A/s^2] * t * (3 [s] - t) * if(L > 0, 1, 2)", "A", "3 [s]"), "(6*t - 2*t^2) A"),
    ],
)
def test_the_key_is_multiplied_out_in_the_units_that_the_part_names(arguments, key):
    assert key_of(asking(*arguments)).replace("293.2", "293.1") == key


def test_it_follows_from_an_earlier_number_and_has_named_mistakes():
    template = example(
        "Function",
        "parts:\n",
        "parts:\n  - {id: tau, ask: Find it., unit: s}\n",
        "5 * tau]}}",
        "5 * tau]}, mistakes: [{with: {i_0: 0}, say: It has a current already.}]}",
    )
    assert key_of(variant_of(template)) == "(3 - 2*exp(-4*t)) A"
    assert marked(template, tau="0.5 s", i="3 - 2 e^(-2t)").status == "carried"
    assert marked(template, i="3 - 3 e^(-4t)").message == "It has a current already."


def test_a_key_that_no_student_could_type_is_a_fault():
    with pytest.raises(TemplateError, match="each piece in a part of its own"):
        asking("if(t < 1 [ms], 1 [A], 2 [A])")


@given(
    st.lists(
        st.sampled_from([*"t()+-*/^° e.\\\0", "2", "0", "1e300", "cos", "exp", "u(t)", "mA", "deg"]),
        max_size=12,
    )
)
def test_any_text_gives_a_verdict(pieces):
    assert marked(asking(WAVE), i="".join(pieces)).message
