"""The files for an LMS. Sam has 2.5 points less 15%, which is 2.125."""

import csv
import io
import re
from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.utils import timezone

from gradebank.coursework.models import Question
from gradebank.coursework.scores.export_headings import CANVAS_RESERVED, for_canvas, headings
from tests.courses.rosters.importing import import_text
from tests.support.world import RIGHT


@pytest.fixture
def world(world):
    now = timezone.now()
    [world.item] = world.assign(due_at=now - timedelta(1), closes_at=now + timedelta(1), late_penalty=15)
    Question.objects.update(points="2.5")
    world.submit(**RIGHT)
    import_text(world, f"Email,Username,Student ID,Section\n{world.student.email},sstudent,007,Lab Ø")
    return world


def download(world, shape):
    section = world.course.sections.get().pk
    page = world.client(world.ta).get(world.url("gradebook"), {"section": section})
    return page.client.get(re.search(f'href="([^"]*/export/{shape}/[^"]*)"', page.text)[1])


@pytest.mark.parametrize(
    ("shape", "lines"),
    [
        (
            "canvas",
            [
                "Student,ID,SIS User ID,SIS Login ID,Section,Homework",
                "Points Possible,,,,,2.5",
                "Sam Student,,007,sstudent,Lab Ø,2.13",
            ],
        ),
        (
            "blackboard",
            [
                '"Last Name","First Name","Username","Student ID","Homework [Total Pts: 2.5 Score]"',
                '"Student","Sam","sstudent","007","2.13"',
            ],
        ),
        (
            "brightspace",
            ["OrgDefinedId,Username,Homework Points Grade,End-of-Line Indicator", "#007,#sstudent,2.13,#"],
        ),
    ],
)
def test_the_menu_gives_each_lms_its_layout_for_the_section_that_is_shown(world, shape, lines):
    response = download(world, shape)
    assert response.content.decode("utf-8-sig").splitlines() == lines
    assert f"spring-lab-o-grades-{shape}.csv" in response["Content-Disposition"]


def test_no_export_has_a_heading_twice(world):
    for title in ("Homework", "Total"):
        world.assign(title=title)
    for shape in ("csv", "canvas", "blackboard", "brightspace"):
        first = next(csv.reader(io.StringIO(download(world, shape).content.decode("utf-8-sig"))))
        titles = [re.sub(r" \(of .*| \[Total .*", "", each) for each in first]
        assert len(set(titles)) == len(titles)


@pytest.mark.parametrize(
    ("titles", "written"),
    [
        (["Quiz", "quiz ", "Quiz [2]", "Quiz (2)"], ["Quiz", "quiz [3]", "Quiz [2]", "Quiz [2] [2]"]),
        (["Section", "ID", "Qu\x01iz", "Quiz"], ["Section [2]", "ID [2]", "Quiz", "Quiz [2]"]),
        (["Final Grade", "My Current Score 1"], ["Final-Grade", "My Current-Score 1"]),
        (["1.2.3", "Lab (12)\n"], ["Assignment 1.2.3", "Lab [12]"]),
    ],
)
def test_canvas_gets_headings_that_it_reads_as_titles_in_whatever_order_they_are_due(titles, written):
    assignments = [SimpleNamespace(pk=pk, title=title) for pk, title in enumerate(titles)]
    assert headings(assignments, for_canvas, CANVAS_RESERVED) == written
    assert headings(assignments[::-1], for_canvas, CANVAS_RESERVED) == written[::-1]
