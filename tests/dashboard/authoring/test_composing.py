import pytest

from gradebank.grading.marking import mark_all
from gradebank.loading.load import load_template
from gradebank.problem.draws import nominal_draw
from gradebank.problem.variant import Variant
from tests.support.authors import vetted, words
from tests.support.pasting import WINDOW

FORMS = {
    "choice": ({"option-1": "Foam", "option-2": "Copper", "right-2": "on"}, "option_2", "option_1"),
    "text": ({"accept": "Copper\r\nCu"}, "cu", "foam"),
}


@pytest.mark.parametrize("kind", FORMS)
def test_a_short_form_gives_a_template_that_marks(world, kind):
    form, right, wrong = FORMS[kind]
    form = form | {"text": "Which has the highest $k$?", "do": "open"}
    world.client(world.instructor).post(world.url("bank-short", kind), form)
    draft = world.course.drafts.get()
    assert vetted(draft).passed
    template = load_template(draft.source)
    variant = Variant.solve(template, nominal_draw(template))
    marks = [mark_all(variant, {"answer": each})["answer"].status for each in (right, wrong)]
    assert marks == ["correct", "incorrect"]


def test_a_written_question_is_kept_through_an_error_and_a_reload(world):
    client, url = world.client(world.instructor), world.url("bank-short", "written")
    assert "Write the question first" in words(client.post(url, {"model": "Still air.", "do": "open"}))
    assert "Still air." in words(client.get(url))
    client.post(url, {"text": "Why does foam insulate?", "model": "Still air.", "do": "open"})
    assert vetted(world.course.drafts.get()).passed
    assert "Still air." not in words(client.get(url))


def test_a_tick_and_its_wording_outlast_a_fault_in_their_line(world):
    form = {"text": WINDOW, "working": "A = L *", "do": "open", "ask-A": "on", "ask-A-was": ""}
    form |= {"wording-A": "How big is it?", "wording-A-was": "Find A."}
    page = world.client(world.instructor).post(world.url("bank-paste"), form)
    assert {box.field: box.value for box in page.context["set_aside"]} == {
        "ask-A": "on",
        "wording-A": "How big is it?",
    }
    assert "not ready yet" in words(page)
    assert not world.course.drafts.exists()
