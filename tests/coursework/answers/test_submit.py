from datetime import timedelta
from fractions import Fraction

import pytest
from django.db import IntegrityError, transaction

from gradebank.coursework.models import Release, Submission
from gradebank.web.refusals import RefusedError
from tests.support.threads import at_once
from tests.support.world import RIGHT


def attempts(part="q"):
    return list(Submission.objects.filter(part=part).values_list("attempt", flat=True))


def test_right_answers_in_any_unit_earn_the_points(world):
    receipt = world.submit(q="0.5 kW", T="86 °F", hot="yes")
    assert [(each.status, each.read_as) for each in receipt.stored[:2]] == [
        ("correct", "0.5 kW"),
        ("correct", "86 °F"),
    ]
    assert world.score().earned == 10


def test_a_blank_part_is_free_and_not_stored(world):
    world.submit(q="400 W", T="  ")
    assert (attempts("q"), attempts("T")) == ([1], [])


def test_an_unreadable_answer_is_kept_and_is_free(world):
    world.submit(q="500 kWh")
    world.submit(q="500 W")
    assert attempts() == [None, 1]


@pytest.mark.parametrize("text", ["\0 W", "\ud800 W", "5" * 100_000], ids=["nul", "surrogate", "long"])
def test_any_text_can_be_stored(world, text):
    [stored] = world.submit(q=text).stored
    assert stored.status == "invalid"
    assert len(Submission.objects.get().text) <= 501


def test_repeating_an_answer_is_free_in_any_spelling_or_order(world):
    for text in ("400 W", "400 W", "0.4 kW", "300 W", "400 W"):
        world.submit(q=text)
    assert attempts() == [1, None, 2, None]


def test_an_answer_left_standing_is_marked_again_when_an_earlier_one_changes(world):
    world.submit(T="28 °C")
    world.submit(q="400 W", T="28 °C")
    assert [(each.status, each.attempt) for each in Submission.objects.filter(part="T")] == [
        ("incorrect", 1),
        ("carried", None),
    ]


@pytest.mark.parametrize("resent", [{"T": "28 °C"}, {}], ids=["sent again", "its box closed"])
def test_a_forgotten_unit_does_not_cost_the_next_part_its_only_attempt(world, resent):
    [world.item] = world.assign(attempts=1)
    world.submit(q="400", T="28 °C")
    world.submit(q="400 W", **resent)
    assert (attempts("T"), world.score().earned) == ([1, None], Fraction(10, 3))


@pytest.mark.parametrize("first", ["600 W", "600", "x"])
def test_a_spent_choice_cannot_be_won_by_trying_earlier_answers(world, first):
    world.submit(q=first, hot="no")
    world.submit(q="200 W", hot="no")  # 24 °C, from which “no” would follow
    assert (attempts("hot"), world.score().earned) == ([1], 0)


@pytest.mark.parametrize("T", ["30 °C", "99 °C"])
def test_while_marks_are_withheld_right_and_wrong_answers_are_stored_alike(world, T):
    [world.item] = world.assign(marks_release=Release.AFTER_CLOSE)
    for q in ("300 W", "400 W", "400 W"):
        world.submit(q=q, T=T)
    assert attempts("T") == [1, None]


def test_an_error_carries_from_the_latest_readable_answer_and_records_it(world):
    for text in ("300 W", "400 W", "blah"):
        world.submit(q=text)
    [stored] = world.submit(T="28 °C").stored
    assert (stored.status, stored.carried_from) == ("carried", ["q"])


@pytest.mark.parametrize(("credit", "earned"), [(100, Fraction(10, 3)), (60, 2), (0, 0)])
def test_the_instructor_sets_the_credit_for_a_carried_error(world, credit, earned):
    [world.item] = world.assign(carried_credit=credit)
    world.submit(q="400 W", T="28 °C")
    assert world.score().earned == earned


def test_attempts_count_for_each_part_and_the_last_is_the_last(world):
    [world.item] = world.assign(attempts=2)
    world.submit(q="100 W")
    world.submit(q="200 W")
    receipt = world.submit(q="500 W", T="30 °C")
    assert receipt.refused == {"q": "500 W"}
    assert (attempts("q"), attempts("T")) == ([1, 2], [1])


@pytest.mark.parametrize("allowed", [None, 5])
def test_yes_or_no_gets_one_attempt(world, allowed):
    [world.item] = world.assign(attempts=allowed)
    world.submit(hot="no")
    assert world.submit(hot="yes").refused == {"hot": "yes"}


def test_a_later_attempt_never_lowers_the_score(world):
    world.submit(**RIGHT)
    world.submit(q="1 W", T="90 °C")
    assert world.score().share == 1


def test_a_double_click_spends_one_attempt(shared_world):
    assert shared_world.instance
    at_once(*[lambda: shared_world.submit(q="400 W")] * 4)
    assert attempts() == [1]


def test_many_tabs_cannot_pass_the_limit(shared_world):
    [shared_world.item] = shared_world.assign(attempts=3)
    assert shared_world.instance
    receipts = at_once(
        *(lambda watts=watts: shared_world.submit(q=f"{watts} W") for watts in range(100, 108))
    )
    assert attempts() == [1, 2, 3]
    assert sum(bool(receipt.refused) for receipt in receipts) == 5


@pytest.mark.parametrize("attempt", [0, 1, 6])
def test_the_database_itself_refuses_an_attempt_twice_or_past_the_limit(world, attempt):
    [stored] = world.submit(q="400 W").stored
    stored.pk, stored.attempt = None, attempt
    with pytest.raises(IntegrityError), transaction.atomic():
        Submission.objects.bulk_create([stored])


def test_a_submission_cannot_be_changed(world):
    world.submit(q="400 W")
    with pytest.raises(TypeError):
        Submission.objects.get().save()


def test_the_time_of_receipt_decides_whether_it_is_taken(world):
    due = world.assignment.due_at
    assert world.submit(at=due, q="500 W").stored
    with pytest.raises(RefusedError, match="closed"):
        world.submit(at=due + timedelta(microseconds=1), T="30 °C")
