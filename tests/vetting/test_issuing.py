import random

import pytest

from gradebank.problem.draws import distinct_draws
from gradebank.vetting.issuing import NoVariantError, vetted_variants
from gradebank.vetting.report import vet_template
from tests.support.templates import wall

MANY = "z: {nominal: 1, from: 1, to: 50, step: 1}"


def test_each_variant_that_passes_is_issued_once_and_none_that_is_taken():
    template = wall(require="['L > 150 [mm]']")
    issued = [vetted.variant.draw for vetted in vetted_variants(template, random.Random(0))]
    assert sorted(draw.numbers["L"] for draw in issued) == [160, 170, 180, 190, 200]
    taken = {draw.fingerprint(template) for draw in issued[1:]}
    assert [each.variant.draw for each in vetted_variants(template, random.Random(1), taken)] == issued[:1]


def test_ranges_that_are_used_up_are_no_fault_however_many_draws_they_reject():
    template = wall(more_given=MANY, require="[z <= 25]")
    draws = distinct_draws(template, random.Random(0))
    taken = {draw.fingerprint(template) for draw in draws if draw.numbers["z"] <= 25}
    assert list(vetted_variants(template, random.Random(0), taken)) == []


def test_ranges_that_give_nothing_are_a_fault_that_names_the_condition():
    with pytest.raises(NoVariantError, match=r"300 draws in a row .* z < 0 does not hold"):
        next(vetted_variants(wall(more_given=MANY, require="[z < 0]"), random.Random(0)))


def test_a_report_counts_what_was_drawn_and_is_unconfirmed_without_a_second_method():
    report = vet_template(wall(require="['L < 150 [mm]']"), 50)
    assert (report.ok, report.confirmed, report.issued, report.drawn, report.distinct) == (
        True,
        False,
        10,
        16,
        10,
    )


def test_nominal_givens_that_break_a_condition_are_a_fault():
    [fault] = vet_template(wall(require="['L > 150 [mm]']"), 1).faults
    assert "nominal" in fault.message


def test_the_author_is_warned_of_a_silent_mistake_and_of_a_one_sided_choice():
    template = wall(
        more_given=MANY,
        statement="Take {{ L }}, {{ A }}, {{ k }}, {{ T_1 }} and {{ T_2 }}.",
        more_steps="outward: q > 0",
        parts="""
            - {id: q, ask: q., unit: W, mistakes: [{with: {R: 1.001 * R}, say: a}, {with: {R: 2 * R}, say: b}]}
            - {id: outward, kind: yes-no, ask: Outward.}
        """,
    )
    report = vet_template(template, 20)
    assert report.ok
    silent, one_sided = (warning.message for warning in report.warnings)
    assert "Tighten the tolerance" in silent
    assert "“yes” on 100%" in one_sided


def test_the_author_is_warned_of_a_tolerance_that_lets_zero_pass():
    template = wall(
        statement="Take {{ L }}, {{ A }}, {{ k }}, {{ T_1 }} and {{ T_2 }}.",
        parts="[{id: q, ask: q., unit: W, tolerance: 5 kW}]",  # q is 2.4 kW at most
    )
    [warning] = vet_template(template, 10).warnings
    assert "wider than its key on 100%" in warning.message
