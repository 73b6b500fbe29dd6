from fractions import Fraction

import pytest

from gradebank.coursework.exams import marking
from gradebank.coursework.exams.drafts import Stage
from gradebank.coursework.exams.marking import sweep_exams
from gradebank.coursework.models import SavedAnswer, Sitting, Submission
from gradebank.web.refusals import RefusedError
from tests.support.world import RIGHT

TYPING, PAUSED, DONE = Stage
A_PART = Fraction(10, 3)


@pytest.mark.parametrize(
    ("keys", "counts"),
    [
        ([("500 W", DONE), ("400 W", DONE)], "400 W"),
        ([("500 W", DONE), ("400 W", PAUSED)], "400 W"),
        ([("500 W", TYPING), ("48", DONE)], "500 W"),
        ([("500 W", DONE), ("", DONE)], "500 W"),
        ([("500 W", DONE), ("50 W", PAUSED), ("5 W", PAUSED), (" W", PAUSED), ("", DONE)], "500 W"),
        ([("500 W", DONE), ("4 W", TYPING), ("4 W/", DONE)], "500 W"),
        ([("500 W", DONE), ("50 W", DONE)], "50 W"),
        # Cut off in the box, so the better of the two counts.
        ([("500 W", DONE), ("50 W", PAUSED)], "500 W"),
        ([("5000 W", DONE), ("500 W", PAUSED)], "500 W"),
        ([("400 W", DONE), ("500 W", TYPING)], "500 W"),
        ([("500 W", DONE), ("4 W", TYPING)], "500 W"),
    ],
)
def test_a_half_typed_draft_displaces_no_answer(hall, world, keys, counts):
    instance = hall.set().start()
    for text, stage in keys:
        hall.type(instance, stage, q=text)
    assert hall.at(61).points() == (A_PART if counts == "500 W" else 0)
    assert [each.mark.text for each in world.work(instance).tries] == [counts]


def test_only_the_box_that_was_cut_off_has_the_benefit_of_the_doubt(hall):
    instance = hall.set().start()
    hall.type(instance, **RIGHT)
    hall.type(instance, TYPING, q="400 W")
    hall.type(instance, TYPING, T="99 °C")
    assert hall.at(61).points() == 2 * A_PART


def test_a_choice_is_never_half_typed_and_can_be_taken_back(hall, world):
    instance, other = hall.set().start(), hall.start(world.classmate)
    for each, last in ((instance, "no"), (other, "")):
        hall.type(each, hot="yes")
        hall.type(each, TYPING, hot=last)
    assert (hall.at(61).points(), hall.points(world.classmate)) == (0, 0)


def test_the_latest_typed_stands_in_whatever_order_edits_arrive(hall):
    instance = hall.set().start()
    hall.at(30).type(instance, typed_at=3, q="48")
    hall.type(instance, typed_at=2, q="500 W")
    hall.type(instance, typed_at=1, q="400 W")
    assert SavedAnswer.objects.values_list("text", "kept").get() == ("48", "500 W")


def test_an_edit_from_the_future_can_still_be_replaced(hall):
    instance = hall.set().start()
    hall.type(instance, typed_at=999, q="400 W")
    hall.at(1).type(instance, q="500 W")
    assert hall.at(61).points() == A_PART


def test_what_cannot_be_read_is_on_record_and_an_error_is_carried(hall, world):
    instance = hall.set().start()
    hall.type(instance, T="40 °C", hot="yes\0")  # 20 °C + 1000 W / (50 W/K)
    hall.type(instance, q="1000 W", nothing="such")
    hall.type(instance, q="1000 Wx\0")
    hall.hand_in()
    stored = [(each.text, each.status) for each in world.work(instance).submissions]
    assert stored == [("1000 W", "incorrect"), ("1000 Wx\ufffd", "invalid"), ("40 °C", "carried")]


def test_a_save_on_its_way_at_time_out_is_taken_and_a_later_one_is_not(hall):
    instance = hall.set().start()
    hall.at(60.15).type(instance, q="500 W")
    assert hall.points() is None
    with pytest.raises(RefusedError, match="over"):
        hall.at(60.2).type(instance, T="30 °C")
    assert hall.points() == A_PART


def test_the_sweep_marks_an_abandoned_exam_once_and_one_failure_holds_up_no_other(hall, world, monkeypatch):
    broken, whole = hall.set().start(), hall.start(world.classmate)
    for each in (broken, whole):
        hall.type(each, **RIGHT)
    hall.at(59)
    sweep_exams()
    assert not Submission.objects.exists()
    hall.at(500)
    with monkeypatch.context() as patch:
        usual = marking.submit_saved
        patch.setattr(
            marking, "submit_saved", lambda work, *rest: 1 / (work.instance != broken) and usual(work, *rest)
        )
        sweep_exams()
    assert list(Submission.objects.values_list("instance", flat=True)) == [whole.pk] * 3
    assert not hall.terms().shows_marks(hall.now)  # so the LMS is not sent a zero
    sweep_exams()
    sweep_exams()
    assert (Submission.objects.count(), Sitting.objects.filter(ended_at=None).count()) == (6, 0)
    assert hall.ends() == 60


def test_an_exam_that_was_unpublished_meanwhile_is_still_marked(hall):
    instance = hall.set().start()
    hall.type(instance, **RIGHT)
    type(hall.exam).objects.update(published_at=None)
    assert hall.at(61).points() == 10


def test_another_students_numbers_and_homework_take_no_edits(hall, world):
    homework = world.instance
    theirs = hall.set().start(world.classmate)
    hall.start()
    client = world.client(world.student)
    for instance in (theirs, homework):
        assert hall.post(client, instance, q="500 W").json()["boxes"] == {}
    assert not SavedAnswer.objects.exists()
