import csv
import io
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from openpyxl import load_workbook

from gradebank.courses.models import Enrolment
from tests.support.world import RIGHT

FORMULAS = ["=1+1", "+1", "-1+2", "@SUM(A1)", "\t=1", " =1", "＝1", "x;=1", 'x,"=1']


@pytest.fixture
def world(world):
    world.submit(q="500 W")
    world.submit(world.open(student=world.classmate), **RIGHT)
    world.enrol("Émile Absent", student_id="007", canvas_id="41")
    return world


def get(world, name, *ids, **query):
    return world.client(world.ta).get(world.url(name, *ids, query=query))


def names(world, **query):
    return re.findall(r'<tr><th scope="row">(\w+) ', get(world, "gradebook", **query).text)


def exported(world, shape, delimiter=","):
    text = get(world, "gradebook-export", shape).content.decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))


def test_students_sort_by_surname_or_by_score_and_can_be_searched(world):
    assert names(world) == ["Émile", "Cleo", "Sam"]
    assert names(world, sort=1) == ["Émile", "Sam", "Cleo"]
    assert names(world, sort=1, order="descending") == ["Cleo", "Sam", "Émile"]
    assert names(world, q="emile") == names(world, q="007") == ["Émile"]
    assert names(world, sort="x", page="y", section="z") == ["Émile", "Cleo", "Sam"]


def test_a_dropped_students_work_is_still_there(world):
    Enrolment.objects.filter(pk=world.student.pk).update(dropped_at=timezone.now())
    assert (names(world), names(world, section="dropped")) == (["Émile", "Cleo"], ["Sam"])
    assert "500 W" in get(world, "gradebook-student", world.assignment.pk, world.student.pk).text


def test_the_staffs_own_tries_are_not_in_it(world):
    world.submit(world.open(student=world.ta), **RIGHT)
    assert len(exported(world, "csv")) == 4


def test_each_submission_shows_what_was_typed_how_it_was_read_and_why(world):
    world.submit(q="1kw", T="40C")
    text = get(world, "gradebook-student", world.assignment.pk, world.student.pk).text
    for expected in (
        "1kw",
        "Read as 1 kW",
        "100% above the key",
        "You doubled it.",
        "It follows from 1 kW for (a)",
        "495\u00a0W to 505",
    ):
        assert expected in text


def test_the_csv_has_each_score_and_a_blank_for_not_started(world):
    assert exported(world, "csv") == [
        ["Name", "Email", "Student ID", "Section", "Homework (of 10)", "Total (of 10)"],
        ["Émile Absent", "émile.absent@example.edu", "007", "", "", ""],
        ["Cleo Classmate", "cleo.classmate@example.edu", "", "", "10", "10"],
        ["Sam Student", "sam.student@example.edu", "", "", "3.33", "3.33"],
    ]


def test_a_decimal_comma_course_gets_the_csv_that_its_spreadsheets_read(world):
    world.course.decimal_mark = ","
    world.course.save()
    assert exported(world, "csv", ";")[3][4] == "3,33"
    assert exported(world, "canvas")[4][5] == "3.33"


def test_the_canvas_file_has_the_columns_and_the_points_row_that_canvas_asks_for(world):
    rows = exported(world, "canvas")
    assert rows[0] == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Homework"]
    assert rows[1] == ["Points Possible", "", "", "", "", "10"]
    assert rows[2][:3] == ["Émile Absent", "41", "007"]


def test_the_workbook_keeps_numbers_as_numbers_and_leading_zeros(world):
    sheet = load_workbook(io.BytesIO(get(world, "gradebook-export", "xlsx").content)).active
    assert (sheet["C2"].value, sheet["E4"].value) == ("007", 3.33)


@pytest.mark.parametrize("text", FORMULAS)
def test_no_cell_can_turn_into_a_formula(world, text):
    Enrolment.objects.update(name=text, student_id=text)
    world.course.assignments.update(title=text)
    for shape in ("csv", "canvas", "blackboard", "brightspace"):
        for delimiter in ",;\t":
            cells = [cell.strip(' \t"') for row in exported(world, shape, delimiter) for cell in row]
            assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@", "＝"))]
    sheet = load_workbook(io.BytesIO(get(world, "gradebook-export", "xlsx").content)).active
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}
    assert sheet["A2"].value == text


def test_query_counts_do_not_grow_with_the_class(world):
    ids = [world.assignment.pk]
    staff = [
        ("teach", []),
        ("gradebook", []),
        ("gradebook-export", ["csv"]),
        ("gradebook-audit", []),
        ("appeals", []),
    ]
    staff += [(f"assignment-{tab}", ids) for tab in ("scores", "problems", "extensions")]
    pages = [(world.instructor, *page) for page in staff]
    pages += [
        (world.student, "course", []),
        (world.student, "assignment", ids),
        (world.student, "work", [world.instance.pk]),
    ]

    def counts():
        counted = {}
        for who, name, page_ids in pages:
            client = world.client(who)
            with CaptureQueriesContext(connection) as queries:
                assert client.get(world.url(name, *page_ids)).status_code == 200
            counted[name] = len(queries)
        return counted

    def grow(first, last):
        for number in range(first, last):
            instance = world.open(student=world.enrol(f"Student {number}"))
            world.submit(instance, q="400 W")
            instance.appeals.create(part="q", message="Why?")
            world.assignment.extensions.create(enrolment=instance.enrolment, extra_attempts=1)

    grow(0, 1)
    before = counts()
    grow(1, 8)
    assert counts() == before


def test_the_running_percentage_counts_only_what_is_due(world):
    assert "Due so far" not in get(world, "gradebook").text
    world.assign(title="Later")
    world.course.assignments.filter(title="Homework").update(due_at=timezone.now())
    assert re.search(
        r"Sam Student.*?<strong>3.33</strong>.*?<strong>33.33</strong>", get(world, "gradebook").text
    )
