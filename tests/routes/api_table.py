"""Who may call each operation of the API, and a body with which it succeeds."""

from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from gradebank.bank.authoring.vetting_runs import request_vetting
from gradebank.bank.models import Vetting
from tests.routes.table import INSTRUCTOR, MEMBERS, SIGNED_IN, STAFF
from tests.support.authors import ROD, draft_of

_ALLOWED = {
    SIGNED_IN: "list_courses",
    frozenset({"instructor", "outsider", "administrator"}): "make_course",  # those who may make courses
    MEMBERS: "get_course list_assignments get_assignment list_submissions list_scores list_grades",
    STAFF: """list_sections list_people get_person list_questions list_problems get_problem list_drafts get_draft
        solve grade list_score_overrides override_score list_part_overrides override_part""",
    INSTRUCTOR: """change_course add_section add_person change_person drop_person restore_person make_assignment
        change_assignment delete_assignment publish_assignment unpublish_assignment add_question change_question
        remove_item upgrade_item list_extensions grant_extension withdraw_extension upload_problems discard_draft
        vet_draft publish_draft""",
}
ALLOWED = {name: people for people, names in _ALLOWED.items() for name in names.split()}


class Things:
    """One of everything that a path or a body can name."""

    def __init__(self, world):
        self.world, later = world, timezone.now() + timedelta(days=30)
        world.submit(q="500 W")
        self.draft = draft_of(world)
        Vetting.objects.filter(pk=request_vetting(self.draft).pk).update(passed=True, finished_at=later)
        # Unpublished, with no work in it.
        self.spare = world.assign(world.item.version, published=False)[0].question.assignment
        self.other_problem = world.own_problem(ROD.replace("id: rod", "id: bar"), "bar").problem_id
        self.ids = {
            "course_id": world.course.pk,
            "person_id": world.classmate.pk,
            "assignment_id": world.assignment.pk,
            "question_id": world.item.question_id,
            "item_id": world.item.pk,
            "extension_id": world.assignment.extensions.create(enrolment=world.classmate, due_at=later).pk,
            "problem_id": world.item.version.problem_id,
            "draft_id": self.draft.pk,
        }

    def path(self, name, template, **ids):
        own = {"assignment_id": self.spare.pk} if name == "delete_assignment" else {}
        return template.removeprefix("/api/v1").format(**self.ids | own | ids)

    def body(self, name):
        world, why = self.world, {"reason": "Agreed."}
        return {
            "make_course": {"name": "Optics"},
            "change_course": {"term": "Autumn"},
            "add_section": {"name": "Monday"},
            "add_person": {"name": "Noor Newcomer"},
            "change_person": {"extra_time": 50},
            "make_assignment": {"title": "Homework 2"},
            "change_assignment": {"attempts": 3},
            "add_question": {"problem": self.other_problem},
            "change_question": {"points": 20},
            "grant_extension": {"person": world.student.pk, "extra_attempts": 2},
            "upload_problems": {"files": SimpleUploadedFile("rod.yaml", ROD.replace("Two", "2").encode())},
            "publish_draft": {"digest": self.draft.digest},
            "solve": {},
            "grade": {"answers": {"q": "500 W"}},
            "override_score": {"assignment": world.assignment.pk, "person": world.student.pk, "points": 5}
            | why,
            "override_part": {"work": world.instance.pk, "part": "T", "percent": 50} | why,
        }.get(name)
