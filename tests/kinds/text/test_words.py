import pytest

from tests.support.templates import marked, variant_of, wall


def asking(keys):
    return wall(parts=f"[{{id: w, kind: text, ask: Which?, {keys}}}]")


@pytest.mark.parametrize(
    ("accepted", "typed", "status"),
    [
        ("Péclet number", " PECLET\u00a0 NUMBER ", "correct"),
        ("Stefan-Boltzmann", "stefan boltzmann", "correct"),
        ("Fourier's law", "“Fourier’s Law”", "correct"),
        ("Ørsted", "orsted", "correct"),
        ("heat flux", "a heatflux.", "correct"),
        ("the first law", "First law", "correct"),
        ("a nozzle", "the nozzle", "correct"),
        ("a-b", "ab", "incorrect"),
        ("x = y", "x ≠ y", "incorrect"),
        ("Biot", "Biot or Nusselt", "incorrect"),
        ("Biot", "Bio", "incorrect"),
        ("Biot", "\0 \ud800", "invalid"),
        ("Biot", "Biot" * 51, "invalid"),
    ],
)
def test_case_accents_and_spacing_make_no_difference(accepted, typed, status):
    assert marked(asking(f'accept: "{accepted}"'), w=typed).status == status


def test_a_part_can_say_that_case_counts():
    template = asking("accept: [MPa], exact: yes")
    assert [marked(template, w=typed).status for typed in ("M Pa", "mPa")] == ["correct", "incorrect"]


def test_the_right_word_can_follow_from_the_numbers_and_is_carried():
    words = '[{text: high, right: "q > 1 [kW]"}, {text: low, right: "q <= 1 [kW]"}]'
    template = wall(
        parts=f"[{{id: q, ask: Find q., unit: W}}, {{id: w, kind: text, ask: Which?, accept: {words}}}]"
    )
    assert marked(variant_of(template, L="200 mm"), w="low").status == "correct"
    assert marked(template, w="low").status == "incorrect"
    assert marked(template, q="600 W", w="low").status == "carried"
