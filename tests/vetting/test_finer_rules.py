import random

import pytest

from gradebank.vetting.finer_rules import finer_objection
from gradebank.vetting.issuing import vetted_variants
from gradebank.vetting.report import vet_template
from tests.support.templates import variant_of, wall


def with_shortcut(shortcut, must_fail="yes", **keys):
    mistake = f"{{with: {{L: '{shortcut}'}}, say: No., must_fail: {must_fail}}}"
    return wall(parts=f"[{{id: q, ask: q., unit: W, mistakes: [{mistake}]}}]", **keys)


def thicknesses(template):
    return sorted(each.variant.draw.numbers["L"] for each in vetted_variants(template, random.Random(0)))


def test_a_variant_is_drawn_again_if_a_mistake_that_must_fail_would_pass():
    # 1.8 mm is 1.25% of 144 mm: the tolerance, and a quarter of it for the student's rounding.
    assert thicknesses(with_shortcut("L + 1.8 [mm]")) == list(range(50, 150, 10))
    assert thicknesses(with_shortcut("L + 1.8 [mm]", must_fail="no")) == list(range(50, 210, 10))


def test_it_must_fail_against_every_accepted_method():
    steps = "R: {formula: L / (k * A), also: {Smith: 1.2 * L / (k * A)}}\nq: (T_1 - T_2) / R"
    assert finer_objection(variant_of(with_shortcut("1.2 * L"))) is None
    assert "must fail" in str(finer_objection(variant_of(with_shortcut("1.2 * L", steps=steps))))


@pytest.mark.parametrize(("thickness", "is_refused"), [("20 mm", True), ("40 mm", False)])
def test_rounding_inside_a_step_is_vetted(thickness, is_refused):
    template = wall(
        more_steps="R_s: R_sphere(0.62 [m], 0.62 [m] + L, k)",
        parts="[{id: R_s, ask: R., unit: K/W, tolerance: 0.5%}]",
    )
    # 1.613 − 1.563 is 0.8% short; 1.613 − 1.515 is 0.25% over.
    assert ("inside each step" in str(finer_objection(variant_of(template, L=thickness)))) == is_refused


def test_a_choice_must_not_turn_on_the_method():
    steps = (
        "R: {formula: L / (k * A), also: {Smith: 1.2 * L / (k * A)}}\nq: (T_1 - T_2) / R\nok: q > 1100 [W]"
    )
    variant = variant_of(wall(steps=steps, parts="[{id: ok, kind: yes-no, ask: OK.}]"))
    assert str(finer_objection(variant)) == "ok has another answer with Smith"


def test_a_template_that_they_leave_too_few_variants_is_issued_with_a_warning():
    report = vet_template(with_shortcut("L + 0.7 [mm]"), 50)
    assert (report.faults, report.issued) == ([], 16)
    assert any("must fail would pass q. Students get those" in each.message for each in report.warnings)


@pytest.mark.parametrize(
    ("other", "warning"), [("2 * R", "over 30% from the key"), ("R * ln(-1)", "gives no value")]
)
def test_a_method_that_looks_mistyped_is_warned_of(other, warning):
    template = wall(steps=f"R: {{formula: L / (k * A), also: {{Smith: {other}}}}}\nq: (T_1 - T_2) / R")
    assert any(warning in each.message for each in vet_template(template, 3).warnings)
