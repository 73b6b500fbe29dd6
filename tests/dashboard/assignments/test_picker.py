import re

import pytest

from gradebank.bank.models import Version
from gradebank.bank.versions import load_builtin, load_builtin_bank
from gradebank.coursework.records.outline import outline_of
from gradebank.loading.listing import Listing
from tests.support.world import WALL

ONE_PART = (
    WALL.partition("  - {id: T,")[0].replace("id: wall", "id: drill").replace("A plain wall", "A drill")
)


def titles(world, **query):
    page = world.client(world.instructor).get(world.url("bank", query=query)).text
    return re.findall(r'class="row-title"[^>]*>([^<]*)', page)


def test_the_bank_is_shelved_in_teaching_order_with_the_courses_subject_first(world):
    slugs = ("fuel-pin", "fin-stack", "plate-in-air-stream", "towel-rail", "sunlit-roof", "pipe-bridge-truss")
    versions = [load_builtin(slug) for slug in slugs]
    in_order = [each.title for each in versions]
    assert [each for each in titles(world) if each != in_order[4]] == [*in_order[:4], in_order[5]]
    world.assign(versions[-1], published=False)
    assert titles(world)[0] == in_order[-1]
    assert titles(world, subject="statics") == in_order[-1:]


def test_a_problem_with_one_part_is_short(world):
    world.own_problem(), world.own_problem(ONE_PART, "drill")
    assert (titles(world, size="short"), titles(world, size="full")) == (["A drill"], ["A plain wall"])


def test_the_time_is_estimated_from_the_working():
    # 3 steps at 1.5 min, 3 parts at 1 min and 19 words at 80 a minute are 7.7 min.
    assert Listing.of(WALL).minutes == 8


def test_a_version_from_release_1_gets_its_size_and_time_at_the_next_start(world, monkeypatch):
    monkeypatch.setattr("gradebank.bank.versions.builtin_paths", dict)
    world.own_problem()
    Version.objects.update(part_count=0, minutes=0)
    load_builtin_bank()
    assert Version.objects.values_list("part_count", "minutes").get() == (3, 8)


@pytest.fixture
def picking(world):
    world.draft = world.course.assignments.create(title="Homework 2")
    world.ids = [load_builtin(slug).problem_id for slug in ("fuel-pin", "fin-stack", "tank-insulation")]
    return world


def add(world, route, *ids, **data):
    data = {"assignment": world.draft.pk} | data
    return world.client(world.instructor).post(world.url(route, *ids), data, follow=True)


def added(world):
    return [item.version.problem_id for item in outline_of(world.draft).items]


def test_several_are_added_at_once_and_the_list_keeps_its_place(picking):
    first, second, third = picking.ids
    response = add(picking, "bank-add", third, problem=[first, second], q="heat", size="full")
    assert added(picking) == picking.ids
    assert "3 problems are added to Homework 2." in response.text
    kept = {"q": "heat", "size": "full", "assignment": picking.draft.pk, "at": third}
    assert response.redirect_chain[0][0] == picking.url("bank", query=kept, fragment=f"problem-{third}")


def test_if_one_is_refused_none_is_added_and_the_ticks_stay(picking):
    first, second, _ = picking.ids
    add(picking, "bank-add", second)
    page = add(picking, "bank-add-ticked", problem=[first, second]).text
    assert added(picking) == [second]
    assert "is in this assignment already" in page
    assert re.findall(r'name="problem" value="(\d+)"[^>]* checked', page) == [str(first)]
    assert "Tick the problems that you want first." in add(picking, "bank-add-ticked").text


def test_a_tick_outlasts_another_search(picking):
    found = titles(picking, assignment=picking.draft.pk, q="foam tank", problem=picking.ids[0])
    assert found == [load_builtin(slug).title for slug in ("tank-insulation", "fuel-pin")]


def test_those_that_the_course_has_used_are_marked(picking):
    picking.assign(load_builtin("fuel-pin"), title="Homework 1")
    add(picking, "bank-add", picking.ids[1])
    page = (
        picking.client(picking.instructor)
        .get(picking.url("bank", query={"assignment": picking.draft.pk}))
        .text
    )
    assert re.findall(r"Used in ([^<]*)", page) == ["Homework 1"]
