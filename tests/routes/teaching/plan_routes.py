from gradebank.coursework.plans.saving import save_as_plan
from tests.routes.table import INSTRUCTOR, MEMBERS, SIGNED_IN, Route


def saved(world):
    save_as_plan(world.assignment.course)
    return []


def offered(world):
    world.course.offers_practice = True
    world.assignment.course.save()
    return []


ROUTES = {
    "topics": Route(MEMBERS, offered),
    "plan-weeks": Route(SIGNED_IN, in_course=False, is_page=False),
    "assignment-plan": Route(INSTRUCTOR),
    "course-settings-plan": Route(INSTRUCTOR, method="post"),
    "course-settings-plan-file": Route(INSTRUCTOR, saved, is_page=False),
}
