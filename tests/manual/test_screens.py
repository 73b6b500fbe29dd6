import re

import pytest
from bs4 import BeautifulSoup
from django.template.loader import render_to_string

from gradebank.dashboard import urls as dashboard
from gradebank.manual.files import CONTENTS, url_of
from gradebank.manual.screens import BY_ROUTE, BY_TEMPLATE, FOR_TEACHERS, help_for
from gradebank.resources import resource_folder
from tests.manual.serving import leads_somewhere
from tests.routes.table import known_routes, route_names
from tests.support.exams import Hall

ROUTES = {name: route for name, route in known_routes().items() if not name.startswith("help")}
TEMPLATES = resource_folder("templates")


def help_on(html):
    [link] = BeautifulSoup(html, "html.parser").select("header a[rel=help]")
    assert link["target"] == "_blank"
    return link["href"]


def test_every_page_has_its_own_line_in_the_table():
    pages = [name for name, route in ROUTES.items() if route.method == "get" and route.is_page]
    assert [name for name in pages if name not in BY_ROUTE] == []


def test_the_table_names_only_routes_and_templates_that_exist():
    assert [name for name in BY_ROUTE if not any(f"{each}-".startswith(f"{name}-") for each in ROUTES)] == []
    assert [name for name in BY_TEMPLATE if not (TEMPLATES / name).exists()] == []


def test_every_link_from_a_screen_leads_to_a_page_and_heading():
    in_words = [
        target
        for path in TEMPLATES.rglob("*.html")
        for target in re.findall(r"""{% manual ["'](.*?)["']""", path.read_text())
    ]
    targets = {*BY_ROUTE.values(), *BY_TEMPLATE.values(), *FOR_TEACHERS.values(), *in_words}
    assert sorted(target for target in targets if not leads_somewhere(url_of(target))) == []


def test_what_only_the_staff_can_open_has_help_for_the_staff():
    """A form's reply may be a page too, such as the preview of a change."""
    for_staff = list(route_names(dashboard.urlpatterns))
    for_staff = [name for name in for_staff if "student" not in ROUTES[name].allowed]
    assert [name for name in for_staff if help_for(name).startswith(("students/", CONTENTS))] == []


def test_an_exam_has_its_own_help_though_it_shares_its_routes_with_homework(world, monkeypatch):
    client = world.client(world.student)
    assert help_on(client.get(world.url("work", world.instance.pk)).text) == "/help/students/answering/"
    hall = Hall(world, monkeypatch).set()
    hall.start()
    for url in (world.url("assignment", hall.exam.pk), world.url("open-problem", hall.items[0].pk)):
        assert help_on(client.get(url, follow=True).text) == "/help/students/exams/"


def test_the_list_of_courses_has_help_for_whoever_is_looking(world):
    world.instructor.user.can_create_courses = True
    world.instructor.user.save()
    assert help_on(world.client(world.student).get("/?all").text).startswith("/help/students/account/")
    assert help_on(world.client(world.instructor).get("/?all").text).startswith("/help/instructors/start/")


@pytest.mark.parametrize(
    ("template", "url"),
    [("500.html", "/help/"), ("operations/too_large.html", "/help/reference/site/limits/")],
)
def test_an_error_page_has_help_without_a_request_or_a_database(template, url):
    assert help_on(render_to_string(template)).partition("#")[0] == url
