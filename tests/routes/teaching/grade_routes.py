from gradebank.coursework.models import CalendarFeed
from tests.routes.table import ANYONE, INSTRUCTOR, MEMBERS, SIGNED_IN, STAFF, Route


def graded(world):
    category, _ = world.course.categories.get_or_create(name="Homework", weight=100, drops=1)
    world.course.assignments.filter(pk=world.assignment.pk).update(category=category)
    work, _ = world.course.outside_work.get_or_create(title="Lab report", category=category)
    work.scores.get_or_create(enrolment=world.student, points=80)
    return work


def course(world):
    graded(world)
    return []


def column(world):
    return [graded(world).pk]


def feed(world):
    return [CalendarFeed.objects.get_or_create(user=world.student.user)[0].token]


ROUTES = {
    "own-grade": Route(MEMBERS, course),
    "calendar": Route(SIGNED_IN, in_course=False),
    "calendar-feed": Route(ANYONE, feed, in_course=False, is_page=False),
    "assignment-dates": Route(INSTRUCTOR, course),
    "gradebook-grading": Route(INSTRUCTOR, course),
    "gradebook-grade": Route(STAFF, lambda world: [*course(world), world.student.pk]),
    "gradebook-excuse": Route(STAFF, lambda world: [world.assignment.pk, world.student.pk], "post"),
    "gradebook-outside-new": Route(INSTRUCTOR),
    "gradebook-outside": Route(STAFF, column),
    "gradebook-outside-settings": Route(INSTRUCTOR, column),
    "gradebook-outside-delete": Route(INSTRUCTOR, column, "post"),
    "gradebook-outside-import": Route(STAFF, column, "post"),
}
