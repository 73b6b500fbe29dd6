from gradebank.bank.authoring.images import add_image
from gradebank.coursework.assignments.paper import prepare_papers
from tests.routes.table import ANYONE, INSTRUCTOR, MEMBERS, STAFF, Route
from tests.support.authors import ROD, draft_of, picture, published, run_workers, vetted


def problem(world):
    if not world.course.problems.filter(slug="rod").exists():
        published(world, ROD.replace("2 * x", "3 * x"), published(world))
    return [world.course.problems.get(slug="rod").pk]


def draft(world):
    written = draft_of(world, ROD.replace("id: rod", "id: bar") + "require: ['x > 2 [m]']\n")
    vetted(written)
    return [written.pk]


def printed(world):
    prepare_papers(world.assignment, None, world.instructor)
    run_workers()
    return [world.assignment.pk]


ROUTES = {
    "bank-new": Route(INSTRUCTOR),
    "bank-edit": Route(INSTRUCTOR, problem),
    "bank-history": Route(STAFF, problem),
    "bank-upload": Route(INSTRUCTOR),
    "bank-download": Route(STAFF, problem, is_page=False),
    "bank-download-all": Route(STAFF, is_page=False),
    "bank-draft": Route(STAFF, draft),
    "bank-drafts": Route(STAFF),
    "bank-compare": Route(STAFF, lambda world: [*draft(world), draft_of(world).pk]),
    "bank-vet": Route(INSTRUCTOR, draft, "post"),
    "bank-report": Route(STAFF, draft),
    "bank-discard": Route(INSTRUCTOR, draft, "post"),
    "bank-publish": Route(INSTRUCTOR, draft, "post"),
    "bank-publish-all": Route(INSTRUCTOR, method="post"),
    "bank-image": Route(
        MEMBERS,
        lambda world: [add_image(world.course.pk, "rod.png", picture()).name],
        in_course=False,
        is_page=False,
    ),
    "bank-schema": Route(ANYONE, in_course=False, is_page=False),
    "assignment-paper": Route(STAFF, printed),
    "assignment-paper-sheets": Route(STAFF, printed),
    "assignment-paper-key": Route(STAFF, printed),
}
