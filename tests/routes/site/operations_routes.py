from django.utils import timezone

from gradebank.bank.models import Hold
from gradebank.operations.monitoring.heartbeats import beat
from tests.routes.site.lti_routes import lms_course
from tests.routes.table import ADMINISTRATOR, ANYONE, Route
from tests.support.world import WALL


def in_trouble(world):
    lms_course(world)
    beat("worker", "web-1", 7)
    held = world.own_problem(WALL.replace("id: wall", "id: held"), "held")
    Hold.objects.get_or_create(
        version=held, defaults={"fault": "The key is wrong.", "found_at": timezone.now()}
    )
    return []


ROUTES = {
    "health": Route(ANYONE, in_course=False, is_page=False),
    "site-status": Route(ADMINISTRATOR, in_trouble, in_course=False),
}
