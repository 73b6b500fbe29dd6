import pytest
from bs4 import BeautifulSoup

from gradebank.manual.search import LONGEST_QUERY, search

# Written by a model, in a reader's words, with the page that answers each.
QUESTIONS = {
    "how do I give a student more time": "instructors/extensions.md",
    "extra time on a quiz": "instructors/exams.md",
    "late penalty": "instructors/assignments.md",
    "the answer key is wrong": "instructors/regrades.md",
    "upload my class list": "instructors/people.md",
    "add a TA": "instructors/people.md",
    "drop the lowest homework": "instructors/course-grades.md",
    "export grades to excel": "instructors/gradebook.md",
    "copy my course for next semester": "instructors/start.md",
    "extention": "instructors/extensions.md",
    "hide solutions": "instructors/assignments.md",
    "set up https": "administrators/install.md",
    "grade essays": "instructors/written-work.md",
    "rubrics": "instructors/written-work.md",
    "are students cheating": "instructors/what-to-teach.md",
    "grades not showing in Canvas": "instructors/lms.md",
    "I forgot my password": "students/account.md",
    "how do I type units": "students/answering.md",
    "my internet went down during the test": "students/exams.md",
    "upload a photo of my work": "students/written-work.md",
    "when can I see the solutions": "students/marks.md",
    "calculator": "students/working-pad.md",
    "importing Moodle questions": "authors/importing.md",
    "print an exam": "authors/exporting.md",
    "restore a backup": "administrators/backups.md",
    "SSO": "administrators/sign-on.md",
    "GRADEBANK_SWEEP_SECONDS": "reference/site/settings.md",
}


def page_for(client, query, status=200):
    response = client.get("/help/search/", {"q": query})
    assert response.status_code == status
    return BeautifulSoup(response.text, "html.parser")


@pytest.mark.parametrize(("question", "page"), QUESTIONS.items())
def test_a_question_finds_its_page_among_the_first_three(question, page):
    assert page in [result.page.name for result in search(question)[:3]]


def test_the_chapter_that_the_reader_is_in_comes_first():
    assert search("exam", near="for-students")[0].page.name == "students/exams.md"
    assert search("exam", near="for-instructors")[0].page.name == "instructors/exams.md"


def test_a_result_leads_to_its_section_and_marks_other_forms_of_the_word(client):
    first = page_for(client, "calendars").select(".results li")
    [found] = [each for each in first if each.a["href"] == "/help/students/marks/#deadlines-in-your-calendar"]
    assert {mark.text.lower() for mark in found.select("mark")} == {"calendar"}


@pytest.mark.parametrize(
    "query", ['"', "a AND (b", "text: *", "NEAR(x", "\x00", "熱", "<plant>exam", "_", "the"]
)
def test_whatever_is_typed_is_only_words(client, query):
    page = page_for(client, query)
    assert page.h1.text in (f"Results for “{query}”", f"Nothing found for “{query}”")
    assert not page.find("plant")


def test_an_empty_result_and_a_long_search_say_what_to_do(client):
    assert "Check the spelling" in page_for(client, "zzyzx").main.text
    assert "Nothing found" in page_for(client, "z" * LONGEST_QUERY).h1.text
    assert "200 characters at most" in page_for(client, "z" * (LONGEST_QUERY + 1), 400).main.text
