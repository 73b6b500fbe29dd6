import os
import subprocess
import sys
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gradebank.grading.marking import mark
from tests.support.templates import variant_of

PARTS = [
    ("reactor-vessel", "q"),
    ("reactor-vessel", "T_ins"),
    ("waste-container", "feasible"),
    ("waste-container", "profile"),
    ("rod-in-sleeve", "circuit"),
    ("fuel-pin", "plot"),
]
WORDS = r"""
    T_i r r_i q_dot k_w e pi ln sqrt sinh pow R_rod R_rad rod outside yes W °C K mm 0 1 2 9 3.14 1e300 0,5
    + - * / ^ ( ) [ ] { } | || : ; , = _ ' ² ½ ∞ \frac \sqrt \dot \left \
"""
PIECES = [*WORDS.split(), " ", "\t", "\n", "\0", "\ud800"]
TEXTS = st.text(st.characters(), max_size=30) | st.lists(st.sampled_from(PIECES), max_size=14).map("".join)

nominal = cache(variant_of)


def verdict_on(problem, part, text):
    variant = nominal(problem)
    verdict = mark(variant, variant.template.part(part), text, {})
    assert b"\0" not in (verdict.message + verdict.read_as).encode()  # so that it can be stored
    return verdict


@pytest.mark.parametrize(("problem", "part"), PARTS)
@given(text=TEXTS)
def test_any_text_gives_a_verdict(problem, part, text):
    assert verdict_on(problem, part, text).message


@pytest.mark.parametrize(("problem", "part"), PARTS)
@pytest.mark.parametrize(
    "text",
    [
        "1" * 30_001,
        "(" * 240 + "r" + ")" * 240,
        "r^" * 240 + "2",
        "ln " * 160 + "r",
        "\\sqrt" * 90 + " r",
        "r/2r " * 99,
        "⁽" * 400,
        "1e999999999 W",
        "9^9^9^9",
        "\\\ud800",
        "R_rod\0",
    ],
    ids=lambda text: ascii(text[:8]),
)
def test_an_over_long_deep_or_huge_answer_is_refused(problem, part, text):
    assert verdict_on(problem, part, text).status == "invalid"


def test_verdicts_do_not_differ_between_processes():
    script = """
from tests.support.templates import marked
for typed in ("R_rod + R_bore + R_rad + R_cond", "R_core || R_out", "R_rod || R_bore || R_rad || R_cond", "R"):
    print(marked("rod-in-sleeve", circuit=typed))
for typed in ("TI + QDOT ri^2/6 kw", "Ti + z", "Ti + r"):
    print(marked("waste-container", profile=typed))
"""
    runs = [
        subprocess.Popen(
            [sys.executable, "-X", "utf8", "-c", script],
            env=os.environ | {"PYTHONHASHSEED": seed},
            stdout=subprocess.PIPE,
        )
        for seed in "12"
    ]
    first, second = (run.communicate()[0] for run in runs)
    assert first == second
    assert first.count(b"Verdict") == 7
