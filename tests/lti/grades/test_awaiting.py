import pytest

from gradebank.coursework.written.working import ask_for_working
from tests.lti.campus import work
from tests.support.world import RIGHT
from tests.support.written import give_mark


@pytest.mark.parametrize("campus", ["canvas", "moodle"], indirect=True)
def test_the_lms_is_told_once_that_marking_is_awaited_and_then_the_score(linked, world):
    column = linked.column
    ask_for_working(world.item.question, 40, world.instructor)
    linked.answer(**RIGHT, _working="So.")
    work()
    instance = world.item.instances.get()
    give_mark(world, 2, instance=instance, part="_working")
    work()
    [pending] = linked.lms.scores
    assert (pending["activityProgress"], pending["gradingProgress"]) == ("Submitted", "PendingManual")
    assert "scoreGiven" not in pending
    give_mark(world, 2, instance=instance, part="_working", released=True)
    work()
    assert column.grades == {"ravi": 8}  # 6, and half of 4
    assert linked.lms.scores[-1]["submission"] == pending["submission"]
