import io
from types import SimpleNamespace

import pytest
from openpyxl import Workbook

from gradebank.courses.models import Course
from gradebank.courses.rosters.records import RosterError
from gradebank.coursework.grades.score_files import MAX_BYTES, read_scores_file

BOTH = {"Zoë Quill": "17.5", "Bo Marsh": "excused"}


@pytest.fixture
def read(db):
    course = Course.objects.create(name="Heat")
    course.enrolments.create(name="Zoë Quill", email="zoe@example.edu", student_id="00123", username="zq1")
    course.enrolments.create(name="Bo Marsh", email="bo@example.edu", student_id="456", username="bm2")
    for number in (1, 2):
        course.enrolments.create(name="Al Twin", email=f"al{number}@example.edu")
    work = course.outside_work.create(title="Lab 1", points=20)

    def read(content, column=None):
        found = read_scores_file(content if isinstance(content, bytes) else content.encode(), work, column)
        scores = {each.student.name: each.new for each in found.changes}
        return SimpleNamespace(scores=scores, doubts=[str(each) for each in found.doubts])

    return read


def test_files_are_read_as_people_save_them(read):
    for content in [
        "Email,Score\nZOE@example.edu,17.5\nbo@example.edu,EX",
        "Marks for the lab\n\nName;Punkte\nQuill, Zoë;17,5\nMarsh, Bo;ex".encode("cp1252"),
        "Student ID\tLab 10\tLab 1\n123\t3\t17.5\n456\t4\texcused".encode("utf-16"),
        "zoe@example.edu,17.5/20\nbo@example.edu,EX",
        "Who,Result\nzq1,17.5\nbm2,EX",
        "Name,Email,Max Points,Total Score,Status\n"
        "Quill, Zoë,zoe@example.edu,20,17.5,Graded\nB,bo@example.edu,20,EX,No",
        "Student,ID,SIS User ID,Quiz (7),Lab 1 (8),Final Score\n Points Possible,,,5,20,\n"
        "Z,91,00123,5,17.50,88\nB,92,456,4,EX,70",
    ]:
        assert vars(read(content)) == {"scores": BOTH, "doubts": []}, content


def test_a_workbooks_percentages_are_not_taken_for_points(read):
    book, content = Workbook(), io.BytesIO()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (["Student ID", "Mark"], [123, 0.875], [456, "EX"]):
        sheet.append(row)
    sheet["B2"].number_format = "0.0%"
    book.save(content)
    assert read(content.getvalue()).scores == BOTH


def test_a_row_in_doubt_is_named_and_left_out(read):
    found = read(
        "Name,Score\nZoe Quill,15\nZoe Quill,16\nAl Twin,9\nNo Body,3\nBo Marsh,late\nBo Marsh,17,5\nBo Marsh,"
    )
    causes = ["different score", "different score", "al1@example.edu", "Nobody", "not a score", "more cells"]
    assert found.scores == {}
    assert [cause in doubt for cause, doubt in zip(causes, found.doubts, strict=True)] == [True] * 6


def test_another_column_can_be_chosen(read):
    assert read("Email,Lab 1,Lab 2\nbo@example.edu,1,2", 2).scores == {"Bo Marsh": "2"}


def test_a_file_with_no_scores_or_too_large_is_refused(read):
    for content, cause in [
        ("Email,Name\nbo@example.edu,Bo", "and a score"),
        (b"x" * (MAX_BYTES + 1), "1.5 MB"),
    ]:
        with pytest.raises(RosterError, match=cause):
            read(content)
