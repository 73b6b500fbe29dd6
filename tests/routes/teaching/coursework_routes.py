from gradebank.coursework.models import Appeal, Extension
from gradebank.coursework.regrades.actions import preview_regrade
from gradebank.coursework.regrades.tasks import run_regrade
from tests.routes.table import ANYONE, INSTRUCTOR, MEMBERS, OWNER, SIGNED_IN, STAFF, Route
from tests.support.world import WALL


def assignment(world):
    return [world.assignment.pk]


def item(world):
    return [world.item.pk]


def problem(world):
    return [world.item.version.problem_id]


def work(world):
    world.submit(q="1000 W", T="40 °C")
    return [world.instance.pk]


def part(world):
    return [*work(world), "q"]


def student(world):
    work(world)
    return [world.assignment.pk, world.student.pk]


def appeal(world):
    work(world)
    return [Appeal.objects.get_or_create(instance=world.instance, part="q", message="Why?")[0].pk]


def extension(world):
    return [Extension.objects.get_or_create(assignment=world.assignment, enrolment=world.student)[0].pk]


def regrade(world):
    work(world)
    corrected = world.own_problem(WALL.replace("0.1 [m]", "0.05 [m]"))
    started = preview_regrade(world.item, corrected, world.instructor)
    run_regrade(started.pk)
    return [started.pk]


ROUTES = {
    "home": Route(SIGNED_IN, in_course=False),
    "sign-in": Route(ANYONE, in_course=False),
    "sign-out": Route(ANYONE, method="post", in_course=False),
    "course": Route(MEMBERS),
    "assignment": Route(MEMBERS, assignment),
    "open-problem": Route(MEMBERS, item),
    "practise": Route(MEMBERS, item, "post"),
    "work": Route(OWNER, work),
    "work-reading": Route(OWNER, part, "post"),
    "work-restart": Route(frozenset({"ta"}), lambda world: [world.open(student=world.ta).pk], "post"),
    "work-solution": Route(OWNER, lambda world: [world.open(world.assign(due_at="2020-01-01T00:00Z")[0]).pk]),
    "work-appeal": Route(OWNER, part),
    "teach": Route(STAFF),
    "assignment-new": Route(INSTRUCTOR),
    "assignment-settings": Route(INSTRUCTOR, assignment),
    "assignment-publish": Route(INSTRUCTOR, assignment, "post"),
    "assignment-publish-drafts": Route(INSTRUCTOR, method="post"),
    "assignment-unpublish": Route(INSTRUCTOR, assignment, "post"),
    "assignment-delete": Route(INSTRUCTOR, assignment, "post"),
    "assignment-problems": Route(STAFF, assignment),
    "assignment-arrange": Route(INSTRUCTOR, assignment, "post"),
    "assignment-item-remove": Route(INSTRUCTOR, item, "post"),
    "assignment-item-upgrade": Route(INSTRUCTOR, item, "post"),
    "assignment-extensions": Route(INSTRUCTOR, assignment),
    "assignment-extension-withdraw": Route(INSTRUCTOR, extension, "post"),
    "assignment-regrade": Route(INSTRUCTOR, item),
    "assignment-regrade-waive": Route(INSTRUCTOR, lambda world: [world.item.pk, "q"], "post"),
    "assignment-regrade-preview": Route(INSTRUCTOR, regrade),
    "assignment-regrade-decide": Route(INSTRUCTOR, regrade, "post"),
    "assignment-scores": Route(STAFF, assignment),
    "bank": Route(STAFF),
    "bank-preview": Route(STAFF, problem),
    "bank-add-ticked": Route(
        INSTRUCTOR,
        method="post",
        data=lambda world: {"assignment": world.assignment.pk, "problem": problem(world)},
    ),
    "bank-add": Route(INSTRUCTOR, problem, "post", data=lambda world: {"assignment": world.assignment.pk}),
    "gradebook": Route(STAFF),
    "gradebook-audit": Route(STAFF),
    "gradebook-export": Route(STAFF, lambda _: ["csv"], is_page=False),
    "gradebook-student": Route(STAFF, student),
    "gradebook-solution": Route(STAFF, work),
    "gradebook-override-score": Route(STAFF, student, "post"),
    "gradebook-override-part": Route(STAFF, part, "post"),
    "gradebook-new-numbers": Route(STAFF, work, "post"),
    "appeals": Route(STAFF),
    "appeals-answer": Route(STAFF, appeal),
}
