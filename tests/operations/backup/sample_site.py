"""A small site with awkward values. `python -m tests.operations.backup.sample_site` remakes the format 1
fixture from it.

Do that only before the first release. After it, the fixture stands for what administrators have on their shelves.
"""

import os
import tempfile
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

FIXTURE = Path(__file__).with_name("format-1.gradebank")
MOMENT = datetime(2020, 3, 14, 1, 59, 26, 535897, tzinfo=UTC)
AWKWARD = 'Zoë 李 🔥 "quoted" \\u0000 back\\slash\r\nline\u2028%s'
FLOATS = [0.1 + 0.2, 5e-324, -1.7976931348623157e308, float("inf")]


def populate():
    """Sam has two of three parts right, on a problem worth 7.25 points: 29/6. Cleo's score is set to 3.33."""
    from django.db.models import JSONField, Value

    from gradebank.api.tokens import make_token
    from gradebank.bank.authoring.images import add_image
    from gradebank.bank.models import Reservation
    from gradebank.coursework.models import Submission
    from gradebank.coursework.regrades.actions import apply_regrade, preview_regrade
    from gradebank.coursework.regrades.tasks import run_regrade
    from gradebank.coursework.scores.adjustments import override_score
    from gradebank.lti.connections.tool_keys import published_keys
    from tests.routes.site.lti_routes import lms_course
    from tests.support.authors import picture
    from tests.support.world import WALL, World

    world = World()
    world.item.question.points = Decimal("7.25")
    world.item.question.save()
    world.submit(q="1 W")
    world.submit(q="500 W", T="30 °C", hot="no")
    # An instance and its reworking point at each other, as do a problem and its version.
    regrade = preview_regrade(world.item, world.own_problem(WALL.replace("plain", "flat")), world.instructor)
    run_regrade(regrade.pk)
    apply_regrade(regrade, world.instructor)
    run_regrade(regrade.pk)
    override_score(world.assignment, world.classmate, Decimal("3.33"), AWKWARD, world.instructor)
    world.assignment.course.assignments.update(created_at=MOMENT)
    for submission, value in zip(Submission.objects.all(), FLOATS, strict=True):
        Submission.objects.filter(pk=submission.pk).update(value=value)
    for letter, key in zip(
        "ABC", [None, Value(None, JSONField()), {"x": [0.1, 2**60, AWKWARD]}], strict=True
    ):
        Reservation.objects.create(
            course=world.course, place=99, letter=letter, version=regrade.version, key=key
        )
    world.course.sections.create(name="Deleted, so that its id is spent").delete()
    add_image(world.course.pk, "rod.png", picture())
    make_token(world.ta.user, AWKWARD, days=30, enrolment=world.ta)
    lms_course(world)
    published_keys()
    return world


def make_fixture():
    import django
    from django.core.management import call_command

    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(GRADEBANK_DATA=folder, DATABASE_URL="", REDIS_URL="")
        os.environ["DJANGO_SETTINGS_MODULE"] = "gradebank.settings"
        django.setup()
        from gradebank.operations.backup.saving import back_up

        call_command("migrate", verbosity=0)
        populate()
        back_up(FIXTURE)
    FIXTURE.chmod(0o644)
    print(f"Wrote {FIXTURE}")


if __name__ == "__main__":
    make_fixture()
