import pytest

from gradebank.kinds.registry import page_for
from tests.support.templates import marked, variant_of

JOINS = "R_rod: rod - air; R_bore: air - bore; R_rad: rod - bore; R_cond: bore - outside"


@pytest.mark.parametrize(
    "typed",
    [
        "((R_rod + R_bore) || R_rad) + R_cond",
        "((R_rod + R_bore) ∥ R_rad) + R_cond",
        "R_cond + R_rad // (R_bore + R_rod)",
        "R_tot = [(Rrod+Rbore)|Rrad]+Rcond",
        "(r_rod + R_BORE) parallel R_rad in series with R_cond",
        "(R'_rod + R'_bore) || R'_rad + R'_cond",
        r"$R'_{tot} = \left(R_{rod} + R_\text{bore}\right) \parallel R_{\mathrm{rad}} + R_{cond}$",
        "1/(1/(R_rod + R_bore) + 1/R_rad) + R_cond",
        "(1 / R_rad + (R_rod + R_bore)^-1)⁻¹ + R_cond",
        r"\left(\frac{1}{R_{rad}} + \frac{1}{R_{rod} + R_{bore}}\right)^{-1} + R_{cond}",
        JOINS,
        JOINS.replace("; ", "\r\n").replace(" - ", " → "),
        JOINS.replace(";", ",").replace(" - ", "–"),
        JOINS.replace(" - ", " to ").replace("outside", "Outer surface"),
        "R_cond: outside - bore; R_rad: bore - rod; R_bore: bore - air; R_rod: air - rod;",
    ],
)
def test_any_equivalent_network_is_correct(typed):
    assert marked("rod-in-sleeve", circuit=typed).status == "correct"


@pytest.mark.parametrize(
    ("typed", "feedback"),
    [
        ("R_rod + R_bore + R_rad + R_cond", "Radiation across the gap acts in parallel with convection"),
        ("R_rod + R_bore + R_cond", "Your circuit leaves out radiation across the gap"),
        ("(R_rod + R_bore + R_cond) || R_rad", "acts in series with"),
        ("(R_rod || R_bore || R_rad) + R_cond", "acts in series with"),
        ("(R_rod + R_bore) || R_rad + R_cond + R_out", "the circuit ends there"),
        ("(R_rod + R_bore) || R_rad + R_cond + R_cond", "not the answer"),
    ],
)
def test_a_wrong_network_is_told_what_is_off(typed, feedback):
    verdict = marked("rod-in-sleeve", circuit=typed)
    assert verdict.status == "incorrect"
    assert feedback in verdict.message


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "R_rod R_bore",
        "R_rod +",
        "(R_rod + R_bore",
        "R_rod * R_bore",
        "2 R_rod",
        "R_conv + R_cond",
        "1/R_rod + 1/R_rad",
        "1/R_rod + R_rad",
        "R_out + R_rod = R_cond",
        "R_rod: rod - air",
        "R_rod: rod - ",
        "R_rod: rod - rod",
        "R_rod: rod - moon",
        " + ".join(["R_rod"] * 13),
        r"\lbrack" * 280,
    ],
)
def test_an_unfinished_or_unclear_circuit_costs_nothing(typed):
    assert marked("rod-in-sleeve", circuit=typed).status == "invalid"


def test_the_list_of_resistances_does_not_tell_which_belong():
    message = marked("rod-in-sleeve", circuit="R_x").message
    assert "R_bore, R_cond, R_core, R_out, R_rad, R_rod" in message


@pytest.mark.parametrize("typed", [JOINS, "(R_rod + R_bore) || R_rad + R_out"])
def test_a_circuit_is_drawn_as_it_was_read(typed):
    variant = variant_of("rod-in-sleeve")
    shown = page_for(variant.template.part("circuit"), variant).reading(typed)
    assert "<svg" in shown.drawing
    assert not shown.complaint


@pytest.mark.parametrize(
    "typed",
    [
        "R_bore: rod - air; R_rod: air - bore; R_rad: rod - bore; R_cond: bore - outside",
        "R_cond: rod - bore; R_rod: bore - air; R_bore: air - outside; R_rad: bore - outside",
    ],
)
def test_joins_with_the_right_total_must_join_the_right_nodes_too(typed):
    verdict = marked("rod-in-sleeve", circuit=typed)
    assert verdict.status == "incorrect"
    assert "does not lie between those nodes" in verdict.message
