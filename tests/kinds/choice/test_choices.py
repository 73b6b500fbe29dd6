import pytest

from gradebank.vetting.report import vet_template
from tests.support.templates import builtin, marked, variant_of, wall


def choice(multiple):
    return wall(
        parts=f"""
            - id: c
              kind: choice
              multiple: {multiple}
              ask: Which?
              options:
                high: {{text: "Over 1 kW, or so", right: "q > 1 [kW]"}}
                low: {{text: Under 1 kW, right: "q <= 1 [kW]", say: Check the resistance.}}
                outward: {{text: Outward, right: "{multiple} and q > 1 [kW]"}}
                never: Nothing flows
        """
    )


@pytest.mark.parametrize(
    ("typed", "status"),
    [("no", "correct"), (" No. ", "correct"), ("N", "correct"), ("false", "correct"), ("YES", "incorrect")]
    + [(unclear, "invalid") for unclear in ("", "maybe", "yes, no", "not yes", "no idea")],
)
def test_yes_or_no_is_read_in_any_case_and_a_hedge_is_refused(typed, status):
    assert marked("waste-container", feasible=typed).status == status


def test_the_right_option_follows_from_the_givens():
    assert marked(choice("no"), c="over 1 kW, or so").status == "correct"
    assert marked(variant_of(choice("no"), L="200 mm"), c="low").status == "correct"
    assert marked(choice("no"), c="low").message == "Check the resistance."
    assert marked(choice("no"), c="high, low").status == "invalid"


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("high, outward", "correct"),
        ("Outward and high", "correct"),
        ("high", "incorrect"),
        ("high, outward, never", "incorrect"),
        ("none", "incorrect"),
        ("high, sideways", "invalid"),
    ],
)
def test_a_multiple_choice_needs_just_the_right_options(typed, status):
    assert marked(choice("yes"), c=typed).status == status


def test_a_choice_never_has_attempts_enough_to_try_every_option():
    assert builtin("waste-container").part("feasible").most_attempts(None) == 1
    assert [choice("no").part("c").most_attempts(allowed) for allowed in (None, 10, 2)] == [3, 3, 2]


def options(first, second, **keys):
    listed = f"{{a: {{text: A, right: {first}}}, b: {{text: B, right: {second}}}, c: C}}"
    return wall(parts=f"[{{id: c, kind: choice, ask: Which?, options: {listed}}}]", **keys)


@pytest.mark.parametrize(("yes", "no"), [("yes", "no"), ("true", "false"), ("True", "No")])
def test_right_is_yes_or_true(yes, no):
    assert [marked(options(yes, no), c=each).status for each in "ab"] == ["correct", "incorrect"]


def test_a_step_named_true_is_still_that_step():
    template = options("true", "false", more_steps="true: q < 0\nfalse: q > 0")
    assert marked(template, c="b").status == "correct"


def test_any_of_several_right_options_passes_with_fewer_attempts():
    template = options("yes", "yes")
    assert [marked(template, c=each).status for each in "abc"] == ["correct", "correct", "incorrect"]
    assert template.part("c").most_attempts(None) == 1
    assert vet_template(template, 1).ok
