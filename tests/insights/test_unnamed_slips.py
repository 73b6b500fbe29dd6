"""From a class's answers to What to teach, and on to a named mistake or a changed key."""

import html
import re
from datetime import timedelta
from unittest.mock import patch

import pytest
from django.utils import timezone

from gradebank.bank.models import Draft, Problem
from gradebank.bank.versions import add_version
from gradebank.coursework.answers.topics import practise_topic
from gradebank.coursework.models import Regrade, Stage, Submission
from gradebank.coursework.personal_data import erase
from gradebank.coursework.records.visibility import practice_refusal
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.demo.history import stock
from gradebank.insights.models import FoundSlip, Naming, SlipSearch
from gradebank.insights.papers import Answer, Paper
from gradebank.insights.tasks import finish_naming, search_item, sweep_searches
from gradebank.insights.unnamed.doubts import Doubt, doubt_of
from gradebank.web.refusals import RefusedError
from tests.slips.walls import SOURCE, pane, right, watts, without_the_film
from tests.support.world import WALL

CONFIRMED = (
    SOURCE
    + "topics: [walls]\nconfirm:\n  answers: {q: Delta_T*A/(L/k + 1/h), E: 'Delta_T*A/(L/k + 1/h)*1 [h]'}\n"
)


def sit(world, slipping, right_ones, *, built_in=False):
    problem = Problem.objects.create(course=None if built_in else world.course, slug="pane")
    [world.item] = world.assign(add_version(problem, CONFIRMED))
    stock(world.course, world.item, slipping + right_ones)
    instances = [world.open(student=world.enrol(f"Student {n}")) for n in range(slipping + right_ones)]
    for place, each in enumerate(instances):
        world.submit(each, q=watts(without_the_film if place < slipping else right, each.variant(".")))
    return instances


def page(world, viewer=None):
    response = world.client(viewer or world.instructor).get(
        world.url("assignment-insights", world.assignment.pk)
    )
    return response.text


def words(text):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", text)).split())


def press(world, route, token=None, **data):
    token = token or re.search(r'name="slip" value="([^"]*)"', page(world))[1]
    return world.client(world.instructor).post(world.url(route, world.item.pk), {"slip": token, **data})


def work_until_done(world):
    for regrade in Regrade.objects.all():
        run_regrade(regrade.pk)
        for naming in Naming.objects.all():
            finish_naming(naming.pk)
            finish_naming(naming.pk)
        run_regrade(regrade.pk)
    world.item.refresh_from_db()


def test_the_page_wakes_a_worker_and_then_says_what_it_found(world):
    instances = sit(world, 4, 5)
    with patch("gradebank.insights.unnamed.searching.wake") as wake:
        assert "Looking for slips" in page(world)
        wake.assert_called_once_with(search_item, world.item.pk)
    assert not FoundSlip.objects.exists()
    search_item(world.item.pk)
    search_item(world.item.pk)
    SlipSearch.objects.update(finished_at=timezone.now() - timedelta(hours=1))
    shown = words(page(world, world.ta))
    assert "4 students left Rconv out of Rtotal" in shown
    assert not any(each in shown for each in ("Looking for slips", "Name this mistake", "key may be wrong"))
    assert set(Submission.objects.filter(status="incorrect").values_list("slip", flat=True)) == {""}

    erase(instances[0].enrolment, world.instructor)
    assert FoundSlip.objects.get().students.count() == 3
    assert "3 students left" in words(page(world))


def test_the_sweep_searches_once_an_assignment_is_due(world):
    assignment = world.assignment
    with patch("gradebank.insights.unnamed.searching.wake", side_effect=lambda task, pk: task(pk)) as wake:
        sweep_searches()
        wake.assert_not_called()
        assignment.due_at = timezone.now() - timedelta(hours=1)
        assignment.save()
        sweep_searches()
        sweep_searches()
        wake.assert_called_once()


def test_one_press_names_it_for_this_class_in_the_courses_own_copy(world):
    instances = sit(world, 4, 5, built_in=True)
    built_in, scores = world.item.version, [world.work(each).credit for each in instances]
    search_item(world.item.pk)
    token = re.search(r'name="slip" value="([^"]*)"', page(world))[1]
    refused = press(world, "assignment-slip-name", say="It is {{ q }}, & no less.")
    assert "is a step" in refused.text
    assert "It is {{ q }}, &amp; no less.</textarea>" in refused.text

    press(world, "assignment-slip-name", say="The air resists too.")
    work_until_done(world)
    assert [world.work(each).submissions[0].message for each in instances[:4]] == ["The air resists too."] * 4
    assert [world.work(each).credit for each in instances] == scores
    assert world.course.problems.get().latest == world.item.version != built_in
    assert Problem.objects.get(course=None, slug="pane").latest == built_in
    assert "Name this mistake" not in page(world)

    press(world, "assignment-slip-name", token, say="A second press.")
    assert Regrade.objects.count() == 1

    # The built-in problem has the same solution, so it stays closed to practice while the copy earns marks.
    world.course.offers_practice = True
    world.course.save()
    with pytest.raises(RefusedError, match="nothing to practise"):
        practise_topic(world.student, "walls", timezone.now())
    [earlier] = world.assign(built_in, due_at=timezone.now() - timedelta(days=1))
    assert "can no longer earn you marks" in practice_refusal(earlier, world.student, timezone.now())


def test_naming_waits_for_the_instructor_if_a_score_would_move(world):
    sit(world, 0, 1)
    # With L left in millimetres the answer is far too small to carry, until the slip has a name.
    for number in range(3):
        instance = world.open(student=world.enrol(f"Hasty {number}"))
        givens = instance.variant(".").givens
        q = float(f"{right(**givens | {'L': 1000 * givens['L']}):.4g}")
        world.submit(instance, q=f"{q} W", E=f"{q * 3600:.4g} J")
    for number in range(3):
        instance = world.open(student=world.enrol(f"Careful {number}"))
        world.submit(instance, q=watts(right, instance.variant(".")))
    search_item(world.item.pk)
    assert "did not convert L from mm" in words(page(world))
    press(world, "assignment-slip-name", say="Convert to metres.")
    work_until_done(world)
    assert Regrade.objects.get().stage == Stage.READY
    assert "See the preview, and decide" in page(world)


def test_a_key_that_most_disagree_with_is_offered_for_a_regrade(world):
    instances = sit(world, 5, 2)
    first = world.item.version
    search_item(world.item.pk)
    warning = "The key may be wrong. Most students agree on a different step. Check which is right."
    assert f"{warning} 5 of 7 students left Rconv out" in words(page(world))
    preview = press(world, "assignment-slip-key").url
    work_until_done(world)
    client = world.client(world.instructor)
    shown = client.get(preview)
    assert "5 scores go up, 2 down" in shown.text
    assert re.search(r"What is different in this version.*added formula: R_wall #", words(shown.text))
    assert world.course.problems.get().latest == world.item.version == first

    client.post(f"{preview}decide/", {"do": "apply"})
    work_until_done(world)
    assert all(world.work(each).credit == 0.5 for each in instances)
    assert world.course.problems.get().latest == world.item.version != first


def test_a_version_that_was_only_proposed_does_not_block_the_next(world):
    sit(world, 4, 0)
    search_item(world.item.pk)
    press(world, "assignment-slip-key")
    assert add_version(world.item.version.problem, SOURCE).number == 3


def test_the_strongest_students_can_cast_doubt_but_the_weakest_cannot():
    def paper(student):
        marks = {"q": "incorrect", "T": "correct" if student < 5 else "incorrect"}
        marks["hot"] = "correct" if student < 12 else "incorrect"
        answers = {part: [Answer(status, "", None, "", 1, None)] for part, status in marks.items()}
        return Paper(student, 1, pane(WALL), "", {}, answers)

    papers = [paper(each) for each in range(20)]
    assert doubt_of({0, 1, 2, 3, 15}, 1, "q", papers) == Doubt(4, 5, is_of_the_strongest=True)
    assert doubt_of(set(range(10, 20)), 1, "q", papers) is None
    assert doubt_of(set(range(9, 20)), 1, "q", papers) == Doubt(11, 20, is_of_the_strongest=False)


def test_the_editor_proposes_a_mistake_and_writes_it_in(world):
    client, form = world.client(world.instructor), {"source": SOURCE, "view": "mistakes"}
    shown = client.post(world.url("bank-new"), form)
    action = re.search(r'value="([^"]*)">Add<span class="unseen">: left R_conv out of R_total', shown.text)[1]
    draft = Draft.objects.get()
    added = client.post(world.url("bank-draft", draft.pk), form | {"seen": draft.digest, "do": action})
    draft.refresh_from_db()
    assert "      - with: {R_total: R_wall}\n" in draft.source
    assert action not in added.text
    line = int(re.search(r'id="added-feedback" data-line="(\d+)"', added.text)[1])
    assert "say: It looks as if you left" in draft.source.splitlines()[line - 1]
