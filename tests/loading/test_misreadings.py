import pytest

from gradebank.loading.unit_slips import celsius_warnings
from gradebank.problem.schema.faults import TemplateError
from tests.support.templates import marked, wall


@pytest.mark.parametrize(
    ("given", "advice"),
    [
        ("F: {unit: lb, nominal: 900}", "write lbf."),
        ("F: {unit: pounds, nominal: 900}", "write lbf."),
        ("M: {unit: ft*lb, nominal: 900}", "write ft*lbf."),
        ("w: {unit: lb/ft, nominal: 900}", "write lbf/ft."),
        ("p: {unit: lb/in^2, nominal: 900}", "write lbf/in^2."),
        ("F: {unit: lbm, nominal: 900, equals: '900 [lb]'}", "write lbf."),
    ],
)
def test_a_pound_that_may_be_a_force_is_warned_of(given, advice):
    [warning] = wall(more_given=given).misreadings
    assert (warning.line, advice in warning.message) == (11, True)


@pytest.mark.parametrize(
    "given",
    [
        "F: {unit: lbf",
        "W: {unit: lbm",
        "m_1: {unit: lb",
        "W: {name: its mass, unit: lb",
        "r: {unit: lb/ft^3",
        "f: {unit: lb/h",
        "c: {unit: Btu/lb",
    ],
)
def test_a_pound_that_is_clear_is_not(given):
    assert wall(more_given=given + ", nominal: 1}").misreadings == []


@pytest.mark.parametrize(
    ("hints", "warnings"),
    [
        ("[Add three resistances, then divide.]", 1),
        ("[Add R_1, R_2 and R_3.]", 1),
        ("[Add the resistances., Then divide.]", 0),
        ("[Add the resistances, Divide]", 0),
        ("['Add three resistances, then divide.']", 0),
    ],
)
def test_a_hint_that_a_comma_splits_is_warned_of(hints, warnings):
    assert len(wall(parts=f"[{{id: q, ask: q., unit: W, hints: {hints}}}]").misreadings) == warnings


def test_a_bare_zero_takes_the_unit_of_its_part_or_of_what_it_is_added_to():
    template = wall(
        more_steps="z: 0\ny: z + q",
        parts="[{id: y, ask: y., unit: W}, {id: z, ask: z., unit: kW, tolerance: 1 W}]",
    )
    assert (marked(template, y="1200 W").status, marked(template, z="0 W").status) == ("correct", "correct")


def test_a_bare_zero_is_never_silently_absolute_zero_in_celsius():
    [warning] = celsius_warnings(wall(more_steps="z: {formula: 0, unit: degC}"))
    assert "write 0 [degC]" in warning.message
    with pytest.raises(TemplateError, match="pure number"):
        wall(more_steps="z: 0", parts="[{id: z, ask: z., unit: degC, tolerance: 1 K}]")
