"""Another course in the same LMS."""

from gradebank.courses.models import Course
from tests.lti.platform.names import LEARNER, TEACHER


def next_term(linked, context, teacher="new-teacher", **custom):
    linked.lms.enrol(teacher, TEACHER, context)
    linked.lms.enrol("zoe", LEARNER, context)
    page = linked.launch(teacher, context=context, custom=custom)
    page.client.act(page, "create-course", name=context, time_zone="UTC")
    return Course.objects.get(name=context)
