from gradebank.accounts import audit
from gradebank.accounts.sign_on import spare_links
from tests.routes.table import ADMINISTRATOR, ANYONE, Route


def a_student(world):
    return [world.student.user_id]


def with_an_entry(world):
    audit.record(None, "Set the password.", subject=world.student.user)
    return []


def spare_key(world):
    return {"key": spare_links.make(world.student.user, None, "").partition("key=")[2]}


# The site of these tests has no provider, mail or token. The tests of each feature have them.
TURNED_OFF = Route(ANYONE, in_course=False, status=(404,), is_page=False)

ROUTES = {
    "sign-on": TURNED_OFF,
    "sign-on-return": TURNED_OFF,
    "join-confirmed": TURNED_OFF,
    "metrics": TURNED_OFF,
    "sign-in-link": Route(ANYONE, data=spare_key, in_course=False),
    "site-audit": Route(ADMINISTRATOR, with_an_entry, in_course=False),
    "site-people-sign-in": Route(ADMINISTRATOR, a_student, "post", in_course=False),
    "site-people-unlink": Route(ADMINISTRATOR, a_student, "post", in_course=False),
}
