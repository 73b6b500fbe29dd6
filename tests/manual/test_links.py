"""The manual as it is served: whole, reachable, and in need of no network."""

from urllib.parse import unquote, urljoin, urlsplit

import pytest

from gradebank.manual.contents import chapters
from gradebank.manual.files import CONTENTS, files, followed, page_names, url_of
from gradebank.manual.pages import parsed
from gradebank.resources import resource_folder
from tests.manual.serving import leads_somewhere, served

PAGES = sorted(page_names().values())


def test_the_contents_list_every_page_once():
    listed = [entry.name for chapter in chapters() for entry in chapter.entries]
    assert sorted([CONTENTS, *listed]) == PAGES


@pytest.mark.parametrize("name", PAGES)
def test_a_page_has_one_title_and_its_links_work_here_and_in_the_repository(name):
    tokens = parsed(name)
    assert [place for place, token in enumerate(tokens) if token.tag == "h1"] == [0, 2]
    _, page = served(url_of(name))
    links = [link["href"] for link in page.select("main a") if not urlsplit(link["href"]).scheme]
    assert [link for link in links if not leads_somewhere(urljoin(url_of(name), link))] == []
    written = [
        urlsplit(child.attrs["href"])
        for token in tokens
        for child in token.children or ()
        if "href" in child.attrs
    ]
    paths = [unquote(link.path) for link in written if link.path and not link.scheme]
    assert [path for path in paths if not (files()[name].parent / path).is_file()] == []
    assert page.select("[style], script") == []


def test_every_picture_is_served_by_the_site_and_described():
    pictures = [picture for name in PAGES for picture in served(url_of(name))[1].select("article img")]
    assert pictures
    assert {each["src"] for each in pictures if urlsplit(each["src"]).netloc or not each["alt"]} == set()
    assert {each["src"] for each in pictures if not leads_somewhere(each["src"])} == set()


@pytest.mark.parametrize(
    ("link", "page", "url"),
    [
        ("exams.md#the-clock", "students/marks.md", "/help/students/exams/#the-clock"),
        ("#the-clock", "students/exams.md", "/help/students/exams/#the-clock"),
        ("../../README.md", "reference/site/api.md", "/help/"),
        ("../screenshots/pad.png", "students/marks.md", "/help/screenshots/pad.png"),
        ("../../CHANGELOG.md", "students/marks.md", "/help/changelog/"),
        ("docs/students/exams.md", "../CHANGELOG.md", "/help/students/exams/"),
    ],
)
def test_a_link_between_files_becomes_one_between_pages(link, page, url):
    assert url_of(followed(link, page)) == url


@pytest.mark.parametrize(
    "address",
    ["nothing/", "screenshots/take.py", "contributing.md", "../pyproject.toml", "../CHANGELOG/", "a%00.png"],
)
def test_nothing_else_is_served(address):
    assert served(f"/help/{address}")[0] == 404


def test_a_picture_is_sent_as_it_is(client):
    response = client.get("/help/screenshots/problem.png")
    assert response["Content-Type"] == "image/png"
    assert response.getvalue() == (resource_folder("docs") / "screenshots/problem.png").read_bytes()
