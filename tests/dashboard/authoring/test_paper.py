import re

import pytest
from django.db import connection
from django.db.models.signals import post_init
from django.test.utils import CaptureQueriesContext

from gradebank.bank.models import Hold, Reservation
from gradebank.bank.variants.pools import hold
from gradebank.bank.versions import load_builtin
from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments.editing import add_problem, use_version
from gradebank.coursework.assignments.paper import PrintRun, take_printed
from gradebank.coursework.models import Instance
from gradebank.coursework.records.outline import outline_of
from tests.dashboard.authoring.printing import STUDENTS, THREE, page, prepare
from tests.support.authors import ROD, run_workers, words

MANY = ROD.replace("to: 10,", "to: 4000,")


@pytest.fixture
def item(world):
    return world.assign(world.own_problem(MANY, "rod"))[0]


def lengths(world, item, choice):
    """Those on the sheets, and the answers on the key."""
    sheets, key = (words(page(world, item, name, choice)) for name in ("-sheets", "-key"))
    return [int(x) for x in re.findall(r"is (\d+) m", sheets)], [
        float(y) for y in re.findall(r" a ([\d.]+) m", key)
    ]


def test_lettered_versions_differ_and_are_the_same_each_time(world, item):
    prepare(world, item, THREE)
    given, answers = lengths(world, item, THREE)
    assert (len(set(given)), answers) == (3, [2 * x for x in given])
    prepare(world, item, THREE | {"count": 5})
    assert lengths(world, item, THREE | {"count": 5})[0][:3] == given


def test_a_sheet_has_the_numbers_that_a_student_has_opened_and_opens_nothing(world, item):
    own = world.open(item).variant(".").givens["x"]
    prepare(world, item, STUDENTS)
    cleo, sam = lengths(world, item, STUDENTS)[0]
    assert sam == own != cleo
    assert Instance.objects.count() == 1


def test_a_student_who_opens_the_problem_later_gets_the_printed_numbers(world, item):
    prepare(world, item, STUDENTS)
    sam = lengths(world, item, STUDENTS)[0][1]
    assert world.open(item).variant(".").givens["x"] == sam


def test_printed_numbers_are_handed_over_once(world, item):
    prepare(world, item, STUDENTS)
    sam = lengths(world, item, STUDENTS)[0][1]
    assert take_printed(item, world.student).key == {"y": 2 * sam}
    assert take_printed(item, world.student) is None


def test_each_student_gets_their_own_draw_of_problems(world, item):
    other = world.own_problem(MANY.replace("id: rod", "id: bar"), "bar")
    assignment = add_problem(
        item.question.assignment, other, world.instructor, item.question
    ).question.assignment
    prepare(world, item, STUDENTS)
    run = PrintRun(assignment, None)
    for paper in run.papers(run.owners):
        assert list(paper.numbers) == outline_of(assignment).items_for(paper.student.pk, ())
    assert len(lengths(world, item, STUDENTS)[0]) == 2


def test_a_mended_version_keeps_the_printed_numbers_and_gives_a_new_key(world, item):
    prepare(world, item, THREE)
    given = lengths(world, item, THREE)[0]
    use_version(item, world.own_problem(MANY.replace("2 * x", "x / 10"), "rod"), world.instructor)
    assert page(world, item, "-key", THREE).status_code == 302
    prepare(world, item, THREE)
    assert lengths(world, item, THREE) == (given, [x / 10 for x in given])


def test_a_problem_on_hold_is_not_printed(world, item):
    prepare(world, item, THREE)
    hold(item.version, "Wrong.")
    assert page(world, item, "-sheets", THREE).status_code == 302
    assert "on hold" in words(page(world, item, "", THREE))


def test_a_fault_that_preparing_finds_stops_it(world):
    [item] = world.assign(world.own_problem(MANY + "confirm: {answers: {y: 3 * x}}", "rod"), published=False)
    prepare(world, item, THREE)
    assert Hold.objects.exists()
    assert "on hold" in words(page(world, item, "", THREE))


@pytest.mark.parametrize("count", ["0", "27", "x"])
def test_the_number_of_versions_is_bounded(count, world, item):
    assert "from 1 to 26" in words(page(world, item, "", THREE | {"count": count}))


def test_three_hundred_students_get_distinct_sheets_with_no_more_queries(world, item):
    def queries():
        prepare(world, item, STUDENTS)
        with CaptureQueriesContext(connection) as captured:
            page(world, item, "-sheets", STUDENTS)
        return len(captured)

    for_two = queries()
    Enrolment.objects.bulk_create(Enrolment(course=world.course, name=f"Student {n}") for n in range(298))
    assert queries() == for_two
    given = [x for batch in range(1, 7) for x in lengths(world, item, STUDENTS | {"batch": batch})[0]]
    assert len(set(given)) == len(given) == 300


def test_a_file_reads_only_its_own_sheets_numbers_and_the_status_page_reads_none(world, item, monkeypatch):
    monkeypatch.setattr("gradebank.dashboard.authoring.printing.MOST_SHEETS", 1)
    prepare(world, item, STUDENTS)
    read = []

    def note(instance, **_):
        read.append(instance.enrolment_id)

    post_init.connect(note, Reservation)  # weakly, so only until the test ends
    assert "Ready to print" in words(page(world, item, "", STUDENTS))
    assert page(world, item, "-sheets", STUDENTS | {"batch": 2}).status_code == 200
    assert read == [world.student.pk]


def test_the_status_page_counts_sheets_and_notices_what_was_not_asked_for(world, item, monkeypatch):
    def status():
        return words(page(world, item, "", STUDENTS))

    monkeypatch.setattr("gradebank.coursework.assignments.paper._NUMBERS_AT_ONCE", 1)
    world.open(item)
    world.client(world.ta).post(world.url("assignment-paper", item.question.assignment_id), STUDENTS)
    assert "1 of 2 sheets are ready" in status()
    run_workers()
    assert "Ready to print" in status()
    for change in (
        lambda: world.enrol("Zoe Latecomer"),
        lambda: Reservation.objects.update(key={}),  # as a hold leaves them
        lambda: use_version(item, world.own_problem(MANY.replace("2 * x", "3 * x"), "rod"), world.instructor),
    ):
        change()
        assert "Prepare them again" in status()
        prepare(world, item, STUDENTS)
        assert "Ready to print" in status()


def test_every_kind_of_part_can_be_answered_on_paper(world):
    item, *_ = world.assign(*map(load_builtin, ["rod-in-sleeve", "fin-stack", "waste-container", "fuel-pin"]))
    prepare(world, item, one := THREE | {"count": 1})
    sheet = words(page(world, item, "-sheets", one))
    for asked in ("Draw it between", "Plot from", "You may use", "Tick one", "Answer, with its unit"):
        assert asked in sheet
    assert page(world, item, "-key", one).status_code == 200


def test_a_printed_problem_stays_the_students_when_an_alternative_is_added(world, item):
    students = [world.enrol(f"Student {number}") for number in range(12)]
    prepare(world, item, STUDENTS)
    other = add_problem(item.question.assignment, world.own_problem(), world.instructor, item.question)
    outline = outline_of(item.question.assignment)
    assert [outline.items_for(each.pk, ()) for each in students] == [[item]] * 12
    assert any(outline.items_for(newcomer, ()) == [other] for newcomer in range(1000, 1020))
