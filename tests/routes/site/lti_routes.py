from datetime import timedelta

from django.utils import timezone

from gradebank.courses.models import Enrolment
from gradebank.lti.models import Deployment, Invitation, LaunchFailure, LmsCourse, Registration
from tests.routes.table import ADMINISTRATOR, ANYONE, INSTRUCTOR, STAFF, Route

LMS = "https://lms.example.edu"  # only ever shown


def registration(world):
    urls = {"auth_url": f"{LMS}/auth", "token_url": f"{LMS}/token", "keys_url": f"{LMS}/keys"}
    details = {"name": "Example LMS", "client_id": "7", "frame_origins": LMS} | urls
    found, _ = Registration.objects.get_or_create(issuer=LMS, defaults=details)
    LaunchFailure.objects.get_or_create(registration=found, cause="The token has expired.")
    return found


def deployment(world):
    return Deployment.objects.get_or_create(registration=registration(world), lms_id="1")[0]


def lms_course(world):
    """With a failed score, a second column, a student to match and a role to settle."""
    found, is_new = LmsCourse.objects.get_or_create(
        deployment=deployment(world), lms_id="c1", course=world.course, title="Thermal Science"
    )
    if is_new:
        line = Enrolment.objects.create(course=world.course, name="Student, Sam")
        member = found.members.create(sub="sam", enrolment=line, lms_role="student")
        column = found.columns.create(assignment=world.assignment, url=f"{LMS}/items/1", state="ready")
        found.columns.create(assignment=world.assignment, url=f"{LMS}/items/2", state="second")
        refused = {"state": "refused", "waiting_since": timezone.now(), "cause": "The LMS answered 422."}
        column.passbacks.create(member=member, given=5, maximum=10, differs=True, lms_share=0.7, **refused)
        tutor = Enrolment.objects.create(course=world.course, name="Tutor, Tom", role="ta")
        roles = {"launch_role": "instructor", "roster_role": "student", "lms_role": "ta"}
        found.members.create(sub="tom", enrolment=tutor, **roles)
    return found


def column(world):
    return lms_course(world).columns.first()


def invitation(world):
    return Invitation.objects.get_or_create(
        name="Next LMS", origin=LMS, defaults={"expires_at": timezone.now() + timedelta(days=1)}
    )[0]


def once_linked(world):
    lms_course(world)
    invitation(world)
    return []


def from_lms(*ids, status=400, **options):
    """Anyone may knock. Who gets in is tested in tests/lti."""
    return Route(ANYONE, lambda world: list(ids), in_course=False, status=(status,), **options)


def site(ids=lambda world: [], **options):
    return Route(ADMINISTRATOR, ids, in_course=False, **options)


ROUTES = {
    "lti-login": from_lms(),
    "lti-login-to": from_lms("unknown", is_page=False),
    "lti-check": from_lms("unknown", is_page=False),
    "lti-launch": from_lms(method="post"),
    "lti-enter": from_lms("unknown", is_page=False),
    "lti-register": from_lms("unknown", status=410, is_page=False),
    "lti-keys": from_lms(status=200, is_page=False),
    "lti-canvas": from_lms(status=200, is_page=False),
    "lms": Route(STAFF, once_linked),
    "lms-resend": Route(STAFF, once_linked, "post"),
    "lms-differences": Route(STAFF, once_linked),
    "lms-zeros": Route(INSTRUCTOR, once_linked),
    "lms-check": Route(STAFF, once_linked, "post"),
    "lms-resend-one": Route(INSTRUCTOR, lambda world: [column(world).passbacks.get().pk], "post"),
    "lms-use-column": Route(INSTRUCTOR, lambda world: [column(world).pk], "post"),
    "lms-add-column": Route(INSTRUCTOR, lambda world: [lms_course(world).pk, world.assignment.pk], "post"),
    "lms-sync": Route(INSTRUCTOR, lambda world: [lms_course(world).pk], "post"),
    "lms-unlink": Route(INSTRUCTOR, lambda world: [lms_course(world).pk], "post"),
    "lms-people": Route(INSTRUCTOR, once_linked),
    "lms-match": Route(INSTRUCTOR, once_linked, "post"),
    "lms-role": Route(INSTRUCTOR, once_linked, "post"),
    "site-lms": site(once_linked),
    "site-lms-withdraw": site(lambda world: [invitation(world).pk], method="post"),
    "site-lms-add": site(),
    "site-lms-rotate": site(method="post"),
    "site-lms-connection": site(lambda world: [deployment(world).registration_id]),
    "site-lms-delete": site(lambda world: [registration(world).pk], method="post"),
    "site-lms-approve": site(lambda world: [deployment(world).pk], method="post"),
}
