import pytest

from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Extension, Release
from gradebank.coursework.records.closing import closed_by_exam
from gradebank.web.refusals import RefusedError
from tests.support.exams import minutes
from tests.support.world import RIGHT


def accommodate(student, percent=50):
    student.extra_time = percent
    Enrolment.objects.filter(pk=student.pk).update(extra_time=percent)


def make_up(hall, student, opens, closes):
    times = {"opens_at": hall.opens_at + minutes(opens), "due_at": hall.opens_at + minutes(closes)}
    Extension.objects.create(assignment=hall.exam, enrolment=student, **times)


@pytest.mark.parametrize(
    ("limit", "extra", "starts", "ends"),
    [
        (60, 0, 10, 70),
        (60, 0, 100, 120),
        (60, 50, 10, 100),
        (60, 50, 60, 150),
        (None, 0, 10, 120),
        (None, 50, 10, 180),
    ],
)
def test_time_runs_from_start_and_closing_cuts_off_no_extra_time(hall, world, limit, extra, starts, ends):
    accommodate(world.student, extra)
    hall.set(time_limit=limit).at(starts).start()
    hall.at(starts + 5).start()  # on another device
    assert hall.ends() == ends


def test_an_accommodation_reaches_a_running_exam_and_reopens_no_finished_one(hall, world):
    hall.set().start()
    hall.at(20).start(world.classmate)
    hall.at(61).points()
    for each in (world.student, world.classmate):
        accommodate(each)
    assert (hall.ends(), hall.ends(world.classmate)) == (60, 110)


def test_it_starts_only_in_its_window_and_with_its_code(hall):
    hall.set(access_code="Blue Fin")
    for at, code, why in ((-1, "Blue Fin", "not opened"), (121, "Blue Fin", "closed"), (1, "red", "code")):
        with pytest.raises(RefusedError, match=why):
            hall.at(at).start(code=code)
    hall.at(2).start(code=" bluefin")
    assert hall.ends() == 62


def test_time_for_everyone(hall, world):
    long_gone, early, waiting, ill = (world.enrol(name) for name in ("Al", "Bo", "Cy", "Di"))
    hall.set()
    make_up(hall, ill, 1000, 1100)
    for student, at in ((long_gone, 0), (world.student, 35), (world.classmate, 50), (early, 50)):
        hall.at(at).start(student)
    hall.hand_in(early)
    hall.at(100).points()
    assert hall.add_time(10) == 3
    ends = [hall.ends(each) for each in (long_gone, world.student, world.classmate, early, waiting, ill)]
    assert ends == [60, 110, 120, 50, 130, 1100]


def test_added_time_reopens_a_marked_exam_and_the_last_answer_still_counts(hall, world):
    instance = hall.set().start()
    hall.type(instance, q="500 W", hot="no")
    assert hall.at(200).points() * 3 == 10
    world.client(world.student).get(world.url("work", instance.pk))
    hall.add_time(5, world.student)
    assert not hall.terms().shows_marks(hall.now)
    hall.at(204).type(instance, q="1000 W", T="40 °C", hot="yes")
    assert hall.at(206).points() * 3 == 20
    with pytest.raises(RefusedError, match="make-up"):
        hall.add_time(5, world.classmate)


def shown(hall):
    terms = hall.terms()
    return terms.shows_marks(hall.now), terms.shows_problems(hall.now), terms.shows_solution(hall.now, True)


def test_nothing_is_released_while_a_classmate_with_extra_time_is_writing(hall, world):
    accommodate(world.classmate)
    hall.type(hall.set().start(), **RIGHT)
    hall.hand_in()
    hall.at(60).start(world.classmate)
    assert shown(hall.at(61)) == shown(hall.at(140)) == (False, False, False)
    hall.hand_in(world.classmate)
    assert shown(hall) == (True, True, True)


def test_a_make_up_holds_back_the_problems_and_solutions_but_not_the_marks(hall, world):
    hall.set().start()
    hall.hand_in()
    make_up(hall, world.classmate, 1000, 1100)
    assert shown(hall.at(121)) == (True, False, False)
    assert not closed_by_exam(world.classmate, hall.now)
    assert hall.points(world.classmate) is None
    with pytest.raises(RefusedError, match="not opened"):
        hall.start(world.classmate)
    assert closed_by_exam(world.classmate, hall.at(1000).now)
    assert shown(hall.at(1101)) == (True, True, True)


def test_the_instructor_can_release_to_each_student_as_they_finish(hall):
    hall.set(marks_release=Release.AT_ONCE, solutions_release=Release.WHEN_FINISHED).start()
    assert shown(hall) == (False, True, False)
    hall.hand_in()
    assert shown(hall) == (True, True, True)
