"""Make a course, and change its settings and sections."""

from django.db import transaction

from gradebank.accounts.models import User
from gradebank.courses import audit
from gradebank.courses.models import Course, Enrolment, Role, Section, new_joining_key
from gradebank.web.edits import Edit
from gradebank.web.refusals import RefusedError

MAX_SECTIONS = 500


def lock_course(course_id: int) -> Course:
    """Changes to one course's people take turns. Students' work does not wait for this lock."""
    return Course.objects.select_for_update(no_key=True).get(pk=course_id)


@transaction.atomic
def create_course(course: Course, user: User) -> Enrolment:
    """Gives its instructor. Raises RefusedError."""
    if not user.can_create_courses:
        raise RefusedError("Your account cannot make courses. Ask the site’s administrator.")
    course.save()
    return course.enrolments.create(user=user, role=Role.INSTRUCTOR, name=user.name, email=user.email or "")


@transaction.atomic
def save_settings(edit: Edit, by: Enrolment) -> None:
    """Raises RefusedError."""
    if changed := list(edit.values):
        edit.apply(lock_course(by.course_id)).save(update_fields=changed)
        names = ", ".join(changed).replace("offers_practice", "practice by topic").replace("_", " ")
        audit.record(by, f"Changed the course’s {names}.")


@transaction.atomic
def set_joining(edit: Edit, by: Enrolment) -> None:
    """Raises RefusedError."""
    if edit.values:
        course = edit.apply(lock_course(by.course_id))
        course.save(update_fields=["joining"])
        audit.record(by, f"Set who may use the joining link to “{course.get_joining_display()}”.")


@transaction.atomic
def replace_joining_link(by: Enrolment) -> None:
    Course.objects.filter(pk=by.course_id).update(joining_key=new_joining_key())
    audit.record(by, "Replaced the joining link.")


@transaction.atomic
def name_section(section: Section, edit: Edit, by: Enrolment) -> None:
    """Add a section, or rename it. Raises RefusedError."""
    others = lock_course(by.course_id).sections.in_bulk()
    if section.pk:
        if section.pk not in others:
            raise RefusedError("That section has been deleted.")
        section = others.pop(section.pk)
    was, name = section.name, edit.apply(section).name
    if name.casefold() in (each.name.casefold() for each in others.values()):
        raise RefusedError(f"There is a section called “{name}” already.")
    if len(others) >= MAX_SECTIONS:
        raise RefusedError(f"A course may have {MAX_SECTIONS} sections at most.")
    if name != was:
        audit.record(by, f"Renamed the section {was} to {name}." if was else f"Added the section {name}.")
        section.save()
