"""The kinds that have no numbers, or several boxes, from the form to the score."""

import re
from fractions import Fraction
from html import unescape

import pytest

from tests.coursework.regrades.regrading import regrade, undo
from tests.kinds.examples import source_of
from tests.support.authors import run_workers, words

FIXED = (", from: 280, to: 320, step: 5", "", ", from: 600, to: 1200, step: 50", "")


def assign(world, section, *changes, **settings):
    [world.item] = world.assign(world.own_problem(source_of(section, *changes)), **settings)


def page_of(world, student=None):
    student = student or world.student
    return world.client(student).get(world.url("work", world.open(student=student).pk)).text


def post(world, form):
    return world.client(world.student).post(world.url("work", world.instance.pk), form, follow=True).text


def options_in(page):
    return {unescape(text): value for value, text in re.findall(r'value="(\w+)"[^>]*><span>([^<]*)', page)}


def picks(page, wanted):
    """The form that picks an option, by its wording, in each list that has this label."""
    form = {}
    for name, label, options in re.findall(
        r'<select[^>]* name="([^"]*)" aria-label="“([^"]*)”">(.*?)</select>', page
    ):
        values = {text: value for value, text in re.findall(r'value="(\w+)"[^>]*>([^<]*)', options)}
        form[name] = values.get(wanted.get(unescape(label)), "")
    return form


def test_a_plain_question_shows_no_givens_and_no_ids_and_gives_partial_credit(world):
    assign(world, "Choice")
    page = page_of(world)
    assert not re.search(r'Symbols and values|"emits"|"absorbs"|Not yet', page)
    page = post(world, {"answer-faster": options_in(page)["The black one, as it absorbs more"]})
    assert "<strong>Partly right.</strong> It is losing heat." in page
    assert "This earns 50%, as it is partly right." in page
    assert world.score().earned == 5


def test_each_student_keeps_an_order_of_their_own(world):
    assign(
        world,
        "Choice",
        "      shiny:",
        "".join(f"      o{n}: Option {n}\n" for n in range(9)) + "      shiny:",
    )
    first, again, other = (list(options_in(page_of(world, each))) for each in (None, None, world.classmate))
    assert first == again != other
    assert sorted(first) == sorted(other)


@pytest.mark.parametrize(
    ("shuffle", "posted", "stored"), [("no", "1", ["absorbs"]), ("yes", "1", []), ("yes", "emits", ["emits"])]
)
def test_an_option_is_posted_by_id_or_by_its_place_on_an_unshuffled_page(world, shuffle, posted, stored):
    assign(world, "Choice", "shuffle: yes", f"shuffle: {shuffle}")
    post(world, {"answer-faster": posted})
    assert [each.text for each in world.work().submissions] == stored


def test_an_ordering_hides_its_ids_even_in_an_answer_that_cannot_be_read(world):
    assign(world, "Ordering")
    page = post(world, picks(page_of(world), {"Intake": "1", "Power": "1"}))
    assert "Give each item a place of its own" in page
    assert "intake" not in page
    post(world, picks(page, {"Intake": "1", "Compression": "2", "Power": "3", "Exhaust": "4"}))
    assert world.score().earned == 5


def test_a_table_keeps_what_was_typed_and_its_best_try_counts(world):
    assign(world, "Table", *FIXED, carried_credit=50)
    page = post(
        world, {"answer-states-T_2": "600", "answer-states-p_3": "8 bar", "answer-states-T_3": "1300"}
    )
    assert 'value="8 bar"' in page
    assert world.score().earned == 5  # one right, and one carried at half
    post(world, {"answer-states-T_2": "1"})
    assert world.score().earned == 5


def test_a_wrong_answer_is_marked_again_when_a_vector_that_it_follows_from_arrives(world):
    assign(world, "Vector", ", from: 2, to: 9, step: 0.5", "")
    world.submit(M="-16k kN*m")
    world.submit(F="(4, -3) kN", M="-16k kN*m")
    assert [(each.status, each.attempt) for each in world.work().submissions if each.part == "M"] == [
        ("incorrect", 1),
        ("carried", None),
    ]


@pytest.mark.parametrize(("raises_only", "after"), [(False, Fraction(10, 3)), (True, Fraction(20, 3))])
def test_a_regrade_moves_partial_credit_and_can_be_undone(world, raises_only, after):
    assign(world, "Table", *FIXED)
    world.submit(states="543; 800; 1")
    applied = regrade(
        world, source_of("Table", *FIXED, "p_3: p_2", "p_3: 0.9 * p_2"), raises_only=raises_only
    )
    assert world.score().earned == after
    undo(world, applied)
    assert world.score().earned == Fraction(20, 3)


@pytest.mark.parametrize(("section", "shown"), [("Vector", "(3, −4) kN"), ("Matching", "Wien")])
def test_the_editor_previews_it(world, section, shown):
    def view(name):
        form = {"source": source_of(section), "show": name}
        return world.client(world.instructor).post(world.url("bank-new"), form)

    views = [view(name) for name in ("problem", "steps", "solution")]
    assert [each.context["live"].faults for each in views] == [[], [], []]
    assert any(shown in words(each) for each in views)


def test_problems_with_no_numbers_can_be_printed_and_reported_on(world):
    sections = ("Matching", "Text", "Vector")
    items = world.assign(*(world.own_problem(source_of(each), each.lower()) for each in sections))
    staff, assignment = world.client(world.instructor), items[0].question.assignment_id
    world.submit(world.open(items[0]), laws="conduction; radiation; radiation; radiation")
    staff.post(world.url("assignment-paper", assignment), {"for": "students"})
    run_workers()
    assert "Biot number" in words(
        staff.get(world.url("assignment-paper-key", assignment), {"for": "students"})
    )
    assert "It needs a moving fluid." in words(staff.get(world.url("assignment-insights", assignment)))
