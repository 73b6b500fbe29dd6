from datetime import UTC, datetime

from gradebank.courses.models import Course
from gradebank.coursework.models import Item
from tests.support.world import WALL


def copy(world, **more):
    data = {"name": "Heat Transfer", "term": "Autumn", "time_zone": "America/New_York", "decimal_mark": "."}
    world.client(world.instructor).post(world.url("course-settings-copy"), data | more)
    return Course.objects.filter(term="Autumn").first()


def test_a_copy_has_drafts_at_the_same_wall_clock_times_and_none_of_the_people(world):
    world.course.sections.create(name="Tuesday")
    world.assign(due_at=datetime(2030, 1, 15, 22, tzinfo=UTC))  # 17:00 in winter
    world.assign(due_at=datetime(2030, 3, 26, 21, tzinfo=UTC))  # 17:00 in summer, ten weeks on
    new = copy(world, first_day="2030-09-03")
    assert [(each.due_at, each.published_at) for each in new.assignments.all()] == [
        (datetime(2030, 9, 3, 21, tzinfo=UTC), None),
        (datetime(2030, 11, 12, 22, tzinfo=UTC), None),
    ]
    assert [(each.user, each.role) for each in new.enrolments.all()] == [
        (world.instructor.user, "instructor")
    ]
    assert new.sections.get().name == "Tuesday"
    assert new.joining_key != world.course.joining_key


def test_a_copy_has_its_own_problems_at_the_versions_in_use(world):
    world.assign()
    world.own_problem(WALL.replace("A plain wall", "A newer wall"))
    new = copy(world)
    version = Item.objects.get(question__assignment__course=new).version
    assert (version.problem.course, version.title) == (new, "A plain wall")
    assert version.problem.latest.title == "A newer wall"
    assert new.assignments.get().due_at is None


def test_copying_needs_the_right_to_make_courses(world):
    world.instructor.user.can_create_courses = False
    world.instructor.user.save()
    assert copy(world) is None
