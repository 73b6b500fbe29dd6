import pytest

from gradebank.coursework.models import Assignment, Instance
from gradebank.coursework.scores.adjustments import override_score
from tests.api.calling import Caller
from tests.portal.pad.desk import Desk


@pytest.fixture
def sam(world):
    return Caller(world, world.student)


def all_seen_by(caller):
    return [caller.items(each) for each in ("assignments", "submissions", "scores", "grades")]


def graded(world, assignment):
    assignment.category = world.course.categories.create(name="All", weight=100)
    assignment.save(update_fields=["category"])


def test_a_hidden_mark_shows_nowhere_until_it_is_released(world, sam):
    [item] = world.assign(marks_release="withheld", due_at=None)
    graded(world, item.question.assignment)
    world.submit(own := world.open(item), q="1000 W")
    world.submit(own, q="500 W", T="99 °C")
    world.submit(world.open(item, world.classmate), q="7 W")
    _, answers, [row], [grade] = before = all_seen_by(sam)
    assert [(each["text"], each["status"], each["message"]) for each in answers] == [
        ("1000 W", "replaced", None),
        ("500 W", "saved", None),
        ("99 °C", "saved", None),
    ]
    assert (row["scores"][0]["points"], row["scores"][0]["is_hidden"], grade["percent"]) == (None, True, None)
    override_score(item.question.assignment, world.student, 9, "Private.", world.ta)
    assert all_seen_by(sam) == before
    assert [sam.items(each, person=world.classmate.pk) for each in ("submissions", "scores", "grades")] == [
        []
    ] * 3
    assert Instance.objects.get(pk=own.pk).marks_seen_at is None
    Assignment.objects.update(marks_release="at_once")
    _, answers, [row], [grade] = all_seen_by(sam)
    assert [each["status"] for each in answers] == ["replaced", "correct", "incorrect"]
    assert (row["scores"][0]["points"], grade["percent"]) == (9, 90)


@pytest.mark.parametrize("path", ["submissions", "scores", "grades"])
def test_a_mark_that_a_script_saw_counts_as_seen(world, sam, path):
    [item] = world.assign(marks_release="withheld")
    world.submit(world.open(item), q="1 W")
    Assignment.objects.update(marks_release="at_once")
    sam.items(path)
    assert Instance.objects.get().marks_seen_at


def test_a_slip_is_not_named_without_guidance(world, sam):
    world.submit(q="1000 W")
    assert "doubled" in sam.items("submissions")[0]["message"]
    Assignment.objects.update(gives_guidance=False)
    assert sam.items("submissions")[0]["message"] is None


def test_a_draft_and_the_work_in_it_are_not_there(world, sam):
    world.submit(q="500 W")
    Assignment.objects.update(published_at=None)
    assert all_seen_by(sam)[:2] == [[], []]
    assert sam.items("scores")[0]["scores"] == []
    assert sam.send("get", f"assignments/{world.assignment.pk}").status_code == 404
    assert sam.send("get", "scores", assignment=world.assignment.pk).status_code == 404


def test_an_exam_gives_nothing_away_at_any_stage(world, hall, sam):
    world.submit(q="0.5 kW")  # homework, which would be a crib
    hall.set(world.item.version, access_code="heron", instructions="Take g as 10.")
    for minute, shown in ((-1, ""), (121, ""), (0, "Take g as 10.")):
        assert sam.json("get", f"assignments/{hall.at(minute).exam.pk}")["instructions"] == shown
    assert "heron" not in str(all_seen_by(sam))
    assert "wall" not in str(all_seen_by(sam))
    hall.type(hall.start(code="heron"), q="500 W")
    assert sam.items("submissions") == []
    hall.at(61)  # their time is over, and the class's is not
    assert [each["text"] for each in sam.items("submissions")] == ["0.5 kW"]
    assert sam.items("scores", assignment=hall.exam.pk)[0]["scores"][0]["points"] is None
    assert Caller(world, world.ta).items("submissions", assignment=hall.exam.pk)[0]["status"] == "correct"
    hall.at(121)
    assert sam.items("submissions", assignment=hall.exam.pk)[0]["status"] == "correct"
    assert sam.items("scores", assignment=hall.exam.pk)[0]["scores"][0]["points"] == pytest.approx(10 / 3)


def test_an_exam_without_the_pad_takes_old_working_from_open_homework(world, hall, sam):
    Desk(world, due_at=hall.at(30).now).submit("x = 1 + 2", m="1 kg")
    assert sam.items("submissions")[0]["working"] == "x = 1 + 2"
    hall.at(0).set(hides_pad=True).start()
    assert sam.items("submissions")[0]["working"] == ""
