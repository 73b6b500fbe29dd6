from dataclasses import dataclass

from gradebank.accounts import administration, passwords
from gradebank.accounts.models import User
from gradebank.courses.invitations import invitation_link
from gradebank.courses.passwords import password_link
from tests.routes.table import ADMINISTRATOR, ANYONE, INSTRUCTOR, OWNER, SIGNED_IN, STAFF, Route


@dataclass(frozen=True)
class Link(Route):
    """The key in its address is what lets a visitor in. `ids` gives that address."""

    def url(self, name, world):
        return self.ids(world)


def link(address, **options):
    return Link(ANYONE, address, in_course=False, **options)


def student(world):
    return [world.student.pk]


def newcomer(world):
    return world.course.enrolments.get_or_create(name="Nell Newcomer", email="nell@example.edu")[0]


def section(world):
    return [world.course.sections.get_or_create(name="Tuesday")[0].pk]


def administrator():
    return User.objects.get_or_create(email="root@example.edu", name="Rory Root", is_admin=True)[0]


def site_invitation(world):
    return administration.invite_instructor("ivy@example.edu", administrator(), "", by_mail=False)


def site_invitation_id(world):
    site_invitation(world)
    return [administration.invitations().get().pk]


ROUTES = {
    # It is dead for everyone once there is an administrator, as there is for some of these visitors.
    "first-account": link(lambda _: administration.first_account_link("") or "/welcome/", status=(200, 404)),
    "site-invitation": link(site_invitation),
    "password-set": link(lambda world: passwords.administrators_link(world.ta.user, administrator(), "")),
    "course-invitation": link(lambda world: invitation_link(newcomer(world), world.instructor, "")),
    "course-password": link(lambda world: password_link(world.student, world.instructor, "")),
    "join": link(lambda world: f"/join/?key={world.course.joining_key}"),
    "password-forgotten": Route(ANYONE, in_course=False),
    "account": Route(SIGNED_IN, in_course=False),
    "account-data": Route(OWNER, student, in_course=False, is_page=False),
    "course-new": Route(INSTRUCTOR | ADMINISTRATOR | {"outsider"}, in_course=False),
    "course-settings": Route(INSTRUCTOR),
    "course-settings-copy": Route(INSTRUCTOR),
    "course-settings-section-new": Route(INSTRUCTOR, method="post", data=lambda _: {"name": "Friday"}),
    "course-settings-section": Route(INSTRUCTOR, section, "post", data=lambda _: {"name": "Friday"}),
    "course-settings-section-delete": Route(INSTRUCTOR, section, "post"),
    "people": Route(STAFF),
    "people-joining": Route(INSTRUCTOR, method="post", data=lambda _: {"joining": "anyone"}),
    "people-invite-all": Route(INSTRUCTOR, method="post"),
    "people-import": Route(INSTRUCTOR),
    "people-import-confirm": Route(INSTRUCTOR, method="post"),
    "people-add": Route(INSTRUCTOR),
    "people-person": Route(INSTRUCTOR, student),
    "people-invite": Route(INSTRUCTOR, lambda world: [newcomer(world).pk], "post"),
    "people-password": Route(INSTRUCTOR, student, "post"),
    "people-drop": Route(INSTRUCTOR, student, "post"),
    "people-restore": Route(INSTRUCTOR, student, "post"),
    "people-detach": Route(INSTRUCTOR, student, "post"),
    "people-export": Route(INSTRUCTOR, student, is_page=False),
    "people-erase": Route(INSTRUCTOR, student),
    "site-people": Route(ADMINISTRATOR, in_course=False),
    "site-people-account": Route(ADMINISTRATOR, lambda world: [world.student.user_id], in_course=False),
    "site-people-password": Route(
        ADMINISTRATOR, lambda world: [world.student.user_id], "post", in_course=False
    ),
    "site-people-withdraw": Route(ADMINISTRATOR, site_invitation_id, "post", in_course=False),
}
