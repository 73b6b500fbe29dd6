from fractions import Fraction

import pytest

from gradebank.problem.schema.faults import TemplateError
from gradebank.vetting.report import vet_template
from tests.kinds.examples import example
from tests.support.templates import marked, variant_of

LAST_ROW = "      - [3, p_3, T_3]\n"
THEN_ASKED = example(
    "Table",
    "parts:",
    "  ratio: T_3 / T_1\nparts:",
    LAST_ROW,
    LAST_ROW
    + '    mistakes: [{with: {T_2: "T_1 * (p_2 / p_1)^0.4"}, say: Check the exponent., credit: 50%}]\n'
    + "  - {id: ratio, ask: Find the ratio of temperatures.}\n",
)


def test_an_error_in_one_box_is_counted_once_and_the_box_is_named():
    verdict = marked(example("Table"), states="600; 800; 1300")
    assert verdict.message == (
        "1 of the 3 is right, and 1 follows from an error that is counted once. Look again at T (State 2)."
    )
    assert verdict.credit(for_carried=Fraction(1, 2)) == Fraction(1, 2)


def test_a_box_carries_into_a_later_part():
    verdict = marked(THEN_ASKED, states="T_3: 1500", ratio="5")
    assert (verdict.status, verdict.carried_from) == ("carried", ("states",))


def test_a_named_mistake_is_found_in_its_box_and_earns_its_credit():
    verdict = marked(THEN_ASKED, states="689; 800; 1389")  # 300 K × 8^0.4
    assert verdict.message.endswith("Check the exponent.")
    assert (verdict.slip, verdict.credit()) == ("mistake-1", Fraction(5, 6))


def test_a_blank_box_earns_nothing_and_an_unreadable_one_costs_no_attempt():
    assert marked(example("Table"), states="543; ; 1243").credit() == Fraction(2, 3)
    unreadable = marked(example("Table"), states="543; 800 kg; 1243")
    assert (unreadable.status, unreadable.message[:16]) == ("invalid", "In p (State 3): ")
    for typed in ("543; 800", " ; ; ", "T_9: 4", "5" * 8001):
        assert marked(example("Table"), states=typed).status == "invalid"


def test_a_second_method_must_give_every_box_within_that_box_s_tolerance():
    def confirmed_by(answers):
        return example("Table", LAST_ROW, f"{LAST_ROW}confirm: {{answers: {{{answers}}}}}\n")

    T_2 = "T_1 * exp(ln(p_2 / p_1) / 3.5)"
    assert vet_template(confirmed_by(f"T_2: {T_2}, p_3: p_2, T_3: {T_2} + Delta_T"), 2).confirmed
    [fault] = vet_template(confirmed_by(f"T_2: {T_2}, p_3: p_2, T_3: {T_2} + 1.001 * Delta_T"), 2).faults
    assert "The key for T_3" in fault.message
    with pytest.raises(TemplateError, match="confirm must give T_3"):
        confirmed_by(f"T_2: {T_2}, p_3: p_2")


def test_a_step_at_the_start_of_a_row_is_not_taken_for_its_heading():
    with pytest.raises(TemplateError, match="T_3 would not be a box"):
        example("Table", "- State", "- {heading: $T$, unit: K}", "[3, p_3, T_3]", "[T_3, p_3, '']")


def test_a_matching_says_how_many_are_right_but_not_which():
    verdict = marked(example("Matching"), laws="conduction; convection; radiation; conduction")
    assert verdict.message == "3 of the 4 are right."
    assert example("Matching").part("laws").most_attempts(None) == 2


def test_an_order_follows_from_the_numbers_and_needs_every_place_once():
    assert marked(variant_of(example("Ordering"), R_1="12 ohm"), lamps="one, three, two").status == "correct"
    for typed in ("one, one, two", "one: 1; two: 1; three: 2", "one: 1; two: 2"):
        assert marked(example("Ordering"), lamps=typed).status == "invalid"
    report = vet_template(
        example("Ordering", "R_2: {unit: ohm, nominal: 3", "R_2: {unit: ohm, nominal: 6"), 1
    )
    assert "two items of lamps are level" in report.faults[0].message


@pytest.mark.parametrize(
    ("section", "old", "new", "cause"),
    [
        ("Table", '"{{ p_2 }}", T_2]', "p_2, T_2]", 'To show p_2, write "{{ p_2 }}"'),
        ("Table", "[3, p_3, T_3]", "[3, T_3]", "2 cells, but there are 3 columns"),
        ("Table", "[3, p_3, T_3]", "[3, T_3, p_3]", "T_3 is a temperature"),
        ("Table", "[3, p_3, T_3]", "[3, p_3, T_2]", "Two parts or boxes have the id T_2"),
        ("Table", '"{{ T_1 }}"', '"{{ T_2 }}"', "could give an answer away"),
        ("Boxes in a sentence", "[[Re]]", "$[[Re]]$", "outside any maths"),
        ("Boxes in a sentence", "[[Re]]", "[[Re]] [[Pr]]", "no box has that id"),
        ("Boxes in a sentence", "{id: Re,", "{id: Re, kind: plot,", "number, text or choice"),
        ("Matching", "match: conduction", "match: diffusion", "must name one of the options"),
        ("Ordering", "by: 1 / R_2", "by: R_2", "is needed here"),
        ("Ordering", ", by: 1 / R_2", "", "or none of them"),
        ("Choice", "credit: 50%", "credit: 100%", "less than 100%"),
    ],
)
def test_a_slip_in_the_template_is_a_fault_with_its_cause(section, old, new, cause):
    with pytest.raises(TemplateError) as raised:
        example(section, old, new)
    assert cause in str(raised.value)


@pytest.mark.parametrize(
    ("section", "old", "new"),
    [
        ("Table", "[3, p_3, T_3]", "[3, p_3, '']"),
        ("Matching", "planck:", "max:"),
        ("Ordering", "intake:", "suck:"),
    ],
)
def test_a_correction_may_not_drop_what_students_filled_in(section, old, new):
    before = example(section).parts[0]
    before.check_correction(example(section, "ask: ", "ask: Now. ").parts[0], "a")
    with pytest.raises(ValueError, match=r"part \(a\)"):
        before.check_correction(example(section, old, new).parts[0], "a")
