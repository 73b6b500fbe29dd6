"""The sample course's staff and students."""

from dataclasses import dataclass
from itertools import count

from django.contrib.auth.hashers import make_password

from gradebank.accounts.models import User
from gradebank.courses import audit
from gradebank.courses.models import AuditEntry, Course, Enrolment, Role
from gradebank.web.database.records import create_with_ids

DOMAIN = "example.edu"
SIGN_INS = {
    Role.INSTRUCTOR: ("Ida Instructor", "instructor"),
    Role.TA: ("Tam Assistant", "ta"),
    Role.STUDENT: ("Sam Student", "student"),
}
# The audit trail tells a sample account from a real one with the same address, and nobody can edit it.
_MADE_A_SIGN_IN = "Joined the sample course as one of its sign-ins."

_NAMES = """
Abby Adiabat, Amir Ambient, Ana Anemometer, Bao Baffle, Bea Blackbody, Björn Boiler, Cal Calorie, Chidi Chiller,
Cleo Condenser, Dara Damper, Dev Diffuser, Dot Dewpoint, Eddy Emitter, Elif Enthalpy, Emi Entropy, Farid Flux,
Fay Fin, Flo Furnace, Gia Gasket, Gus Gradient, Hal Heatsink, Hana Hotplate, Ines Isotherm, Ivo Isobar, Jo Jacket,
José Jet, Kai Kettle, Kofi Kiln, Lars Laminar, Lena Latent, Lou Lagging, Mei Manifold, Mo Mantle, Nia Nozzle,
Noor Nucleate, Olga Orifice, Omar Oven, Pia Plume, Priya Pyrometer, Quinn Quench, Raj Radiator, Renée Reboiler,
Rosa Reservoir, Sana Sensible, Sol Superheat, Suki Steam, Tariq Turbine, Tess Thermostat, Theo Throttle,
Uma Upstream, Val Vapour, Vik Vortex, Wen Wick, Willa Wake, Xia Xenon, Yara Yield, Yusuf Yoke, Zak Zeroth, Zoë Zone
"""
CLASS_SIZE = len(_NAMES.split(",")) + 1


@dataclass(frozen=True)
class Cast:
    course: Course
    instructor: Enrolment
    ta: Enrolment
    student: Enrolment  # the one who can sign in
    classmates: list[Enrolment]


def sample_course() -> Course | None:
    entry = AuditEntry.objects.filter(action=_MADE_A_SIGN_IN).order_by("pk").first()
    return entry.course if entry else None


def existing_sign_in(course: Course, role: Role) -> Enrolment | None:
    """None if a visitor has removed it, or has made it their own by giving it a real address."""
    made = course.audit_trail.filter(action=_MADE_A_SIGN_IN).values("actor")
    usable = Enrolment.objects.active().filter(
        pk__in=made, role=role, user__is_active=True, user__email__endswith=f"@{DOMAIN}"
    )
    return usable.first()


def sign_in_for(course: Course, role: Role) -> Enrolment:
    if member := existing_sign_in(course, role):
        return member
    name, mailbox = SIGN_INS[role]
    addresses = (f"{mailbox}{number if number > 1 else ''}@{DOMAIN}" for number in count(1))
    email = next(each for each in addresses if not User.objects.filter(email=each).exists())
    runs_the_site = role == Role.INSTRUCTOR and not User.objects.exists()
    user = User.objects.create_user(email, name, is_admin=runs_the_site, can_create_courses=runs_the_site)
    member = Enrolment.objects.create(course=course, user=user, role=role, name=name, email=email)
    audit.record(member, _MADE_A_SIGN_IN)
    return member


def enrol_cast(course: Course) -> Cast:
    instructor, ta, student = (sign_in_for(course, role) for role in SIGN_INS)
    sections = [course.sections.create(name=name) for name in ("Morning", "Afternoon")]
    student.section, student.student_id = sections[0], "0040100"
    student.save()
    names = [name.strip() for name in _NAMES.split(",")]
    emails = {name: f"{name.split()[1].lower()}@students.{DOMAIN}" for name in names}
    taken = set(User.objects.filter(email__in=emails.values()).values_list("email", flat=True))
    new = [
        User(email=email, name=name, password=make_password(None))
        for name, email in emails.items()
        if email not in taken
    ]
    users = {user.name: user for user in create_with_ids(User, new)}
    classmates = [
        Enrolment(
            course=course,
            user=users.get(name),
            section=sections[number % 2],
            name=name,
            email=emails[name],
            student_id=f"{40100 + 7 * number:07}",
        )
        for number, name in enumerate(names, 1)
    ]
    return Cast(course, instructor, ta, student, create_with_ids(Enrolment, classmates))
