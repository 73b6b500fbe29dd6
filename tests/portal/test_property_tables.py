import pytest

from tests.dashboard.authoring import printing
from tests.support.world import WALL

WITH_AIR = WALL.replace("  hot: T >", "  rho: density(air, T=T)\n  hot: T >")


@pytest.fixture
def get(world):
    client = world.client(world.student)
    return lambda *show, **options: client.get(world.url("property-tables"), {"show": show}, **options)


def test_a_table_is_a_page_or_a_piece_of_one(get):
    page, piece = get("air.gas.SI").text, get("air.gas.SI", headers={"HX-Request": "true"}).text
    row = '<th scope="row">300</th><td>1.177</td>'  # p / R T
    assert row in page
    assert "?show=air.gas.US" in page
    assert row in piece
    assert "<html" not in piece


def test_a_table_follows_the_courses_decimal_mark(world, get):
    world.course.decimal_mark = ","
    world.course.save()
    assert "<td>1,177</td>" in get("air.gas.SI").text


@pytest.mark.parametrize("show", ["air.gas", "lava.gas.SI", "air.superheated.SI", "\0"])
def test_a_table_that_does_not_exist_is_not_found(get, show):
    assert get(show).status_code == 404


def test_only_a_problem_that_looks_something_up_links_to_tables(world):
    def page(item):
        return world.client(world.student).get(world.url("work", world.open(item).pk)).text

    plain, with_air = world.assign(world.own_problem(), world.own_problem(WITH_AIR, "air"))
    assert "?show=air.gas.SI" in page(with_air)
    assert "Property tables" not in page(plain)


def test_the_staff_reach_the_tables_from_a_preview_and_from_printed_sheets(world):
    (item,) = world.assign(world.own_problem(WITH_AIR, "air"))
    client = world.client(world.instructor)
    link = world.url("property-tables") + "?show=air.gas.SI"
    assert link in client.get(world.url("bank-preview", item.version.problem_id)).text
    printing.prepare(world, item, printing.THREE)
    assert link in printing.page(world, item, "-sheets", printing.THREE).text


def test_an_exam_problem_links_to_its_tables(hall, world):
    instance = hall.set(world.own_problem(WITH_AIR, "air")).start()
    page = world.client(world.student).get(world.url("work", instance.pk)).text
    assert world.url("property-tables") + "?show=air.gas.SI" in page
