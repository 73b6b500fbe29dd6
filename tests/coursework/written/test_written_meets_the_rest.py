"""Written work in an exam, under a regrade, on paper and among several markers."""

from functools import partial

from gradebank.coursework.assignments.paper import PrintRun
from gradebank.coursework.models import WrittenPage
from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade, undo_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from gradebank.coursework.written.marking import take_next
from gradebank.coursework.written.pages import pages_of
from gradebank.coursework.written.piles import pile_of, piles_of
from gradebank.coursework.written.working import ask_for_working
from tests.support.threads import at_once
from tests.support.written import ESSAY, add_page, give_mark, latest, set_essay, upload


def test_in_an_exam_text_and_pages_are_kept_and_both_stop_at_time_out(hall, world):
    hall.set(world.own_problem(ESSAY, "essay"))
    world.item = hall.items[0]
    ask_for_working(world.item.question, 50, world.instructor)
    world.instance, client = hall.start(), world.client(world.student)
    html = client.get(world.url("work", world.instance.pk)).text
    assert all(
        each in html for each in ("written.js", "csrfmiddlewaretoken", "Add photos", "answer-_working")
    )
    hall.at(10).type(world.instance, why="Typed first.")
    page = add_page(world, at=hall.at(20).now)
    add_page(world, at=hall.now, part="_working")
    assert "2 of 3 parts answered" in client.get(world.url("assignment", hall.exam.pk)).text
    hall.at(61)
    reply = client.post(world.url("work-pages", world.instance.pk, "why"), {"files": upload(page.picture)})
    assert (reply.status_code, WrittenPage.objects.count()) == (403, 2)
    assert world.score().is_awaiting
    assert (latest(world).text, list(pages_of(latest(world), world.work().submissions))) == (
        "Typed first.",
        [page],
    )
    give_mark(world, 1, 2)
    give_mark(world, 2, part="_working", released=True)
    assert hall.points() == 3 + 2.5


def test_working_is_handed_in_though_the_staff_stop_asking_for_it_in_mid_exam(hall, world):
    hall.set(world.own_problem(ESSAY, "essay"))
    world.item = hall.items[0]
    ask_for_working(world.item.question, 50, world.instructor)
    world.instance, client = hall.start(), world.client(world.student)
    hall.at(10).type(world.instance, q="250 W", _working="First this.")
    ask_for_working(world.item.question, None, world.instructor)
    hall.at(11).type(world.instance, _working="First this, then that.")  # on the page that was open
    assert "1 of 2 parts answered" in client.get(world.url("assignment", hall.exam.pk)).text
    hall.at(61)
    assert not world.score().is_awaiting
    assert piles_of(hall.exam)[-1].part.id == "why"
    ask_for_working(world.item.question, 50, world.instructor)
    assert world.score().is_awaiting
    assert world.work().latest_marks["_working"].text == "First this, then that."


def test_a_regrade_and_its_undoing_leave_written_marks_alone(world):
    set_essay(world)
    ask_for_working(world.item.question, 50, world.instructor)
    world.submit(q="250 W", why="Because.")
    add_page(world, part="_working")
    give_mark(world, 1, released=True)
    regrade = preview_regrade(
        world.item, world.own_problem(ESSAY.replace("100 [", "50 ["), "essay"), world.instructor
    )
    run_regrade(regrade.pk)
    apply_regrade(regrade, world.instructor, raises_only=False)
    run_regrade(regrade.pk)
    assert (world.score().earned, world.score().is_awaiting) == (2 + 1.5, True)
    give_mark(world, 1, part="_working", released=True)
    regrade.refresh_from_db()
    undo_regrade(regrade, world.instructor)
    run_regrade(regrade.pk)
    assert (world.score().earned, world.score().is_awaiting) == (1.5 + 5, False)


def test_a_printed_sheet_has_a_place_for_the_working(world):
    ask_for_working(world.item.question, 30, world.instructor)
    world.open()
    run = PrintRun(world.assignment, None)
    [paper] = run.papers([each for each in run.owners if each.student == world.student])
    [(_, variant)] = paper.variants(".")
    assert [each.id for each in variant.template.parts] == ["q", "T", "hot", "_working"]


def test_markers_who_ask_at_the_same_moment_get_different_students(shared_world):
    world = shared_world
    set_essay(world)
    for student in (world.student, world.classmate):
        world.submit(world.open(student=student), why="Because.")
    pile, markers = pile_of(world.item, "why"), (world.ta, world.instructor, world.enrol("Tia Third", "ta"))
    taken = at_once(*(partial(take_next, pile, each) for each in markers))
    assert sorted(filter(None, taken)) == sorted(each.submission for each in pile.scripts)
