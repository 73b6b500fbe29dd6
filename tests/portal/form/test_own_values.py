"""A student's own property values, from the form to a regrade."""

import pytest

from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade
from gradebank.dashboard.scores.explaining import explain
from tests.coursework.regrades.regrading import finish
from tests.portal.form.plate import PLATE

# At 50 °C our table has k = 0.02808 W/(m·K), and Çengel's has 0.02735.


@pytest.fixture
def work(world):
    return world.open(world.assign(world.own_problem(PLATE, "plate"))[0])


@pytest.fixture
def send(world, work):
    client = world.client(world.student)

    def post(h, k=""):
        form = {"answer-h": h, "answer--k": k}
        return client.post(world.url("work", work.pk), form, headers={"HX-Request": "true"}).text

    return post


def marks(work):
    return list(work.submissions.values_list("status", "attempt"))


def test_adding_values_to_a_standing_answer_is_free_and_earns_full_credit(world, work, send):
    send("27.35 W/m2K")
    send("27.35 W/m2K", "0.02735 W/mK")
    assert marks(work) == [("incorrect", 1), ("correct", None)]
    assert world.work(work).credit == 1
    assert 'value="0.02735 W/mK"' in world.client(world.student).get(world.url("work", work.pk)).text
    seen = world.work(work)
    (_, last) = explain(seen, seen.template.part("h")).answers
    assert "They used their own k = 0.02735 W/mK" in last.why


def test_trying_other_values_uses_attempts_but_sending_the_same_again_does_not(work, send):
    for h, k in [("20", "0.01"), ("20", "0.01"), ("20", "0.02"), ("20.0", "0.03")]:
        send(f"{h} W/m2K", f"{k} W/mK")
    assert marks(work) == [("incorrect", 1), ("incorrect", 2), ("incorrect", 3)]


def test_values_sent_without_an_answer_stay_in_their_boxes_and_are_not_judged(work, send):
    right, wrong = (send("", f"{k} W/mK").replace(k, "…") for k in ("0.028", "0.099"))
    assert 'value="… W/mK"' in right
    assert (right, marks(work)) == (wrong, [])


def test_a_box_shows_how_it_is_read(world, work):
    def reading(text):
        return (
            world.client(world.student)
            .post(world.url("work-reading", work.pk, "k"), {"answer--k": text})
            .text
        )

    assert "Read as <strong>0.027 W/(m·K)" in reading(".027 W/mK")
    assert "Mend or clear your own value of k" in reading(".027 kg")


def test_a_regrade_uses_the_values_that_came_with_each_answer(world, work, send):
    send("54.7 W/m2K", "0.02735 W/mK")
    doubled = world.own_problem(PLATE.replace("k / 1", "2 * k / 1"), "plate")
    regrade = finish(preview_regrade(work.item, doubled, world.instructor))
    apply_regrade(regrade, world.instructor)
    finish(regrade)
    assert marks(work) == [("correct", 1)]


def test_an_author_can_try_own_values_in_the_editor(world):
    form = {"source": PLATE, "answer-h": "27.35 W/m2K", "answer--k": "0.02735 W/mK"}
    page = world.client(world.instructor).post(world.url("bank-new"), form).text
    assert 'name="answer--k" value="0.02735 W/mK"' in page
    assert "<strong>Correct.</strong>" in page
    assert "?show=air.gas.SI" in page
