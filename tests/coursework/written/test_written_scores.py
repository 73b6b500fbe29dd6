"""What written work counts for. In the essay, q is worth 4 points and `why` is worth 6."""

from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

import pytest
from django.utils import timezone

from gradebank.coursework.answers.seen_keys import continue_with_new_numbers, note_solution_seen
from gradebank.coursework.assignments.copying import copy_assignment
from gradebank.coursework.changes import Change
from gradebank.coursework.models import Assignment, Extension, Instance, WrittenPage
from gradebank.coursework.records.visibility import StudentView
from gradebank.coursework.scores import credits
from gradebank.coursework.scores.adjustments import give_new_numbers, grant_extension, override_part
from gradebank.coursework.written.handing_in import remove_page
from gradebank.coursework.written.pages import pages_of
from gradebank.coursework.written.piles import pile_of, piles_of
from gradebank.coursework.written.releasing import release
from gradebank.coursework.written.rubrics import edit_items
from gradebank.coursework.written.working import ask_for_working
from gradebank.web.edits import Edit
from gradebank.web.refusals import RefusedError
from tests.support.world import RIGHT
from tests.support.written import add_page, give_mark, latest, rubric, set_essay

DAY = timedelta(days=1)


def standing(world, student=None):
    score = world.score(student=student)
    return score.earned, score.is_awaiting


def late_essay(world):
    """It was due yesterday, and late work loses half."""
    now = timezone.now()
    set_essay(world, due_at=now - DAY, closes_at=now + DAY, late_penalty=50)
    return now - 2 * DAY


def test_a_mark_counts_only_once_it_is_released(world):
    set_essay(world)
    world.submit(q="500 W")
    assert standing(world) == (4, False)
    world.submit(why="Because.")
    give_mark(world, 1, 2, 3, adjustment=5)
    assert standing(world) == (4, True)
    release(world.assignment, world.instructor)
    assert standing(world) == (Fraction("8.8"), False)  # 80% of 6


@pytest.mark.parametrize(("keys", "adjustment", "earned"), [((3,), 0, 0), ((1, 2), 30, 6)])
def test_a_mark_is_kept_between_nothing_and_everything(world, keys, adjustment, earned):
    set_essay(world)
    add_page(world)
    give_mark(world, *keys, adjustment=adjustment, released=True)
    assert standing(world) == (earned, False)


def test_changes_before_the_release_cost_no_attempt_and_send_it_back_to_be_marked(world):
    set_essay(world, attempts=1, wrong_try_cost=50)
    world.submit(why="One.")
    add_page(world)
    give_mark(world, 1)
    world.submit(why="Two.")
    with pytest.raises(RefusedError, match="no marks waiting"):
        release(world.assignment, world.instructor)
    assert not world.work().is_finished
    give_mark(world, 1, 2, 3, released=True)
    assert standing(world) == (4.5, False)
    assert world.submit(why="Three.").refused
    with pytest.raises(RefusedError, match="no attempts left"):
        add_page(world, colour="red")


def test_work_sent_after_a_release_is_another_attempt_and_the_best_counts(world):
    set_essay(world, attempts=2)
    page = add_page(world)
    give_mark(world, 1, released=True)
    first, work = latest(world), world.work()
    remove_page(StudentView(work, timezone.now()), work.template.part("why"), page.pk)
    other = add_page(world, colour="red")
    assert standing(world) == (3, True)
    answers = world.work().submissions
    assert [list(pages_of(each, answers)) for each in (first, answers[-1])] == [[page], [other]]
    give_mark(world, 1, 3, released=True)
    assert standing(world) == (3, False)


def test_a_page_that_no_mark_rests_on_is_really_deleted(world):
    set_essay(world)
    page, work = add_page(world), world.work()
    remove_page(StudentView(work, timezone.now()), work.template.part("why"), page.pk)
    assert not WrittenPage.objects.exists()


def test_a_late_page_makes_the_part_late_until_an_extension_covers_it(world):
    in_time = late_essay(world)
    world.submit(why="Because.", at=in_time)
    add_page(world)
    give_mark(world, 1, 2, released=True)
    assert standing(world) == (3, False)
    extension = Extension(assignment=world.assignment, enrolment=world.student, due_at=timezone.now() + DAY)
    grant_extension(extension, "Ill.", world.instructor)
    assert standing(world) == (6, False)


def test_a_late_answer_to_another_part_leaves_written_work_alone(world):
    in_time = late_essay(world)
    world.submit(q="1000 W", why="Because.", at=in_time)
    give_mark(world, 1, 2)
    world.submit(q="500 W", why="Because.")
    release(world.assignment, world.instructor)
    assert standing(world) == (2 + 6, False)


def test_an_override_settles_the_part(world):
    set_essay(world)
    world.submit(why="Because.")
    override_part(world.instance, "why", Decimal(50), "Seen on paper.", world.instructor)
    assert standing(world) == (3, False)


def test_new_numbers_from_the_staff_take_it_off_the_pile(world):
    set_essay(world)
    world.submit(why="Because.")
    give_new_numbers(world.instance, "A fresh start.", world.instructor)
    assert (standing(world), pile_of(world.item, "why").scripts) == ((0, False), [])


def test_work_on_numbers_that_were_continued_is_still_marked_and_counted(world):
    set_essay(world)
    world.submit(why="Because.")
    note_solution_seen(StudentView(world.work(), timezone.now()))
    continue_with_new_numbers(world.work(), timezone.now())
    assert standing(world) == (0, True)
    give_mark(world, 1, released=True)
    assert standing(world) == (3, False)


def test_editing_an_item_changes_every_mark_that_has_it_and_can_be_previewed(world, monkeypatch):
    monkeypatch.setattr(credits, "BATCH", 1)  # as in a large class
    set_essay(world)
    theirs = world.open(student=world.classmate)
    for instance, keys in ((world.instance, (1,)), (theirs, (2,))):
        world.submit(instance, why="Because.")
        give_mark(world, *keys, instance=instance, released=True)
    first, second, _ = rubric(world).items.all()
    change = Change(
        lambda: edit_items(rubric(world), {first.pk: Edit({"percent": Decimal(25)})}, [second.pk], world.ta),
        world.ta,
        Assignment.objects.all(),
    )
    preview = change.preview()
    assert {each.student: each.after.earned for each in preview.moves} == {
        world.student: 1.5,
        world.classmate: 0,
    }
    assert standing(world) == (3, False)
    change.make(preview)
    assert [standing(world, each) for each in (world.student, world.classmate)] == [(1.5, False), (0, False)]


def test_a_mark_that_loses_its_only_item_is_not_released_as_a_zero(world):
    set_essay(world)
    world.submit(why="Because.")
    give_mark(world, 1)
    edit_items(rubric(world), {}, [rubric(world).items.first().pk], world.ta)
    assert pile_of(world.item, "why").unmarked == 1


def test_working_takes_its_share_of_any_problem_and_gives_it_back(world):
    world.submit(**RIGHT)
    ask_for_working(world.item.question, 30, world.instructor)
    assert standing(world) == (7, False)
    add_page(world, part="_working")
    assert standing(world) == (7, True)
    give_mark(world, 2, part="_working", released=True)
    assert standing(world) == (8.5, False)
    ask_for_working(world.item.question, None, world.instructor)
    assert (standing(world), piles_of(world.assignment)) == ((10, False), [])


def test_no_total_waits_for_working_that_is_worth_nothing(world):
    ask_for_working(world.item.question, 0, world.instructor)
    world.submit(**RIGHT, _working="So.")
    assert standing(world) == (10, False)
    assert world.work().is_finished


def test_a_copy_has_the_rubrics_and_asks_for_the_working(world):
    set_essay(world)
    ask_for_working(world.item.question, 20, world.instructor)
    rubric(world).items.create(text="Neat", percent=5)
    [question] = copy_assignment(world.assignment, world.outsider.course, None).questions.all()
    copied = question.items.get().rubrics.get().items.values_list("text", "percent")
    assert (question.working_percent, len(copied), copied.last()) == (20, 4, ("Neat", 5))
    assert not Instance.objects.filter(item__question=question).exists()
