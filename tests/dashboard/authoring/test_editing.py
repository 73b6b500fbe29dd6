import re

import pytest

from gradebank.bank.versions import load_builtin
from gradebank.dashboard.authoring.editing import live
from gradebank.solver.catalogue import offered_functions
from tests.support.authors import ROD, SLOW, draft_of, published, words


def post(world, source=ROD, **form):
    return world.client(world.instructor).post(world.url("bank-new"), {"source": source} | form)


def test_looking_at_the_editor_stores_nothing(world):
    page = world.client(world.instructor).get(world.url("bank-new"))
    assert "No faults" in words(page)
    assert not world.course.drafts.exists()


def test_a_built_in_problem_is_offered_as_a_copy(world):
    version = load_builtin("reactor-vessel")
    page = world.client(world.instructor).get(world.url("bank-edit", version.problem_id))
    assert "Built-in problems cannot be changed" in words(page)
    assert (page.context["draft"].source, page.context["draft"].base) == (version.source, None)


def test_edit_returns_to_a_draft_that_is_begun(world):
    version = published(world)
    draft = draft_of(world, ROD + "# more", version)
    page = world.client(world.instructor).get(world.url("bank-edit", version.problem_id))
    assert page.url == world.url("bank-draft", draft.pk)


def test_a_draft_remembers_the_version_that_its_page_was_opened_on(world):
    first = published(world)
    published(world, ROD + "# second", first)
    form = {"source": ROD + "# mine", "seen": first.digest, "base": first.pk}
    world.client(world.instructor).post(world.url("bank-edit", first.problem_id), form)
    assert world.course.drafts.get(closed_at=None).base == first


def test_another_variant_has_other_numbers(world):
    lengths = [re.search(r"Each rod is (\d+) m", words(post(world, draw=seed)))[1] for seed in range(4)]
    assert lengths[0] == "3"
    assert len(set(lengths)) > 1


def test_the_steps_are_shown_beside_a_disagreement_with_the_second_method(world):
    page = words(post(world, ROD + "confirm: {answers: {y: 3 * x}}\n", show="steps"))
    assert "The key for y is 6 m, but the second method gives 9 m" in page
    assert "Asked y 6 m" in page


def test_answers_being_tried_survive_another_view(world):
    assert 'name="answer-y" value="600 cm"' in post(world, show="solution", **{"answer-y": "600 cm"}).text


def test_a_template_that_overruns_its_time_is_saved_and_does_not_hang_the_page(world, monkeypatch):
    monkeypatch.setattr(live, "SECONDS", 0.01)
    assert "too long" in words(post(world, SLOW))
    assert world.course.drafts.get().source == SLOW


def test_a_text_that_is_too_long_to_save_comes_back(world):
    page = post(world, source := ROD + "#" * 200_000)
    assert ("Not saved" in words(page), page.context["editing"].source) == (True, source)


@pytest.mark.parametrize("source", ["", "\0", "title: [", "- a", "id: {a: b}", ROD.replace("2 * x", "x / 0")])
def test_any_text_is_saved_and_gets_a_fault(source, world):
    assert post(world, source).context["live"].faults
    assert world.course.drafts.count() == 1


def test_markup_in_a_template_stays_text(world):
    planted = "</textarea><img src=x>"
    assert planted not in post(world, ROD.replace("Two rods", planted).replace("Each", planted)).text


def test_a_teaching_assistant_can_try_a_draft_and_not_change_it(world):
    url, client = world.url("bank-draft", (draft := draft_of(world)).pk), world.client(world.ta)
    form = {"source": "changed", "seen": draft.digest, "answer-y": "6 m"}
    assert "Correct." in words(client.post(url, form))
    assert client.post(url, form | {"do": "discard"}).status_code == 403
    assert world.course.drafts.get(closed_at=None).source == ROD


def test_the_reference_has_every_function_with_its_units(world):
    page = words(post(world, show="functions"))
    assert [name for name in offered_functions() if f" {name}(" not in page] == []
    found = words(post(world, show="functions", find="R_plane"))
    assert "L: m · k: W/(m*K) · A: m^2 · result: K/W" in found
    assert "R_sphere(" not in found
