from django.utils import timezone

from gradebank.coursework.exams.sittings import start
from tests.routes.table import INSTRUCTOR, MEMBERS, STAFF, Route
from tests.support.exams import set_exam


def exam(world):
    """It is over for the student, or it would close the other routes' pages."""
    assignment = set_exam(world, time_limit=None, due_at=timezone.now())[0].question.assignment
    start(assignment, world.ta, "", timezone.now())
    return [assignment.pk]


ROUTES = {
    "exam-start": Route(MEMBERS, exam, "post"),
    "exam-save": Route(MEMBERS, exam, "post", status=(200, 409)),
    "exam-hand-in": Route(MEMBERS, exam, "post"),
    "exam-try-again": Route(STAFF, exam, "post"),
    "assignment-live": Route(STAFF, exam),
    "assignment-new-exam": Route(INSTRUCTOR),
    "assignment-kind": Route(INSTRUCTOR, exam, "post"),
}
