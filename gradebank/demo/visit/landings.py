"""Where each of the demo's buttons leads, and what the visitor is told to do there."""

from collections.abc import Callable
from dataclasses import dataclass

from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html

from gradebank.courses.models import Enrolment, Role
from gradebank.coursework.answers.opening import open_problem
from gradebank.coursework.models import Item
from gradebank.coursework.records.work import Work
from gradebank.demo.plan import OPEN
from gradebank.problem.graph import Changes
from gradebank.units import parse_unit
from gradebank.web.refusals import RefusedError

_CHANGED = "The sample course has been changed, so this suggestion no longer fits. Look around from here."


@dataclass(frozen=True)
class Landing:
    url: str
    advice: str = ""


def _course_page(member: Enrolment, advice: str = "") -> Landing:
    return Landing(reverse("teach" if member.is_staff else "course", args=[member.course_id]), advice)


def _item(member: Enrolment, slug: str) -> Item | None:
    return Item.objects.filter(
        question__assignment__course=member.course_id,
        question__assignment__published_at__isnull=False,
        version__problem__slug=slug,
        version__problem__course=None,
        removed_at=None,
    ).first()


def _make_a_slip(student: Enrolment) -> Landing:
    """The answers to type are worked out from the student's own numbers."""
    if not (item := _item(student, OPEN.problems[0])):
        return _course_page(student, _CHANGED)
    try:
        instance = open_problem(item, student, timezone.now())
    except RefusedError:
        return _course_page(student, _CHANGED)
    work, url = Work.load(instance, student), reverse("work", args=[student.course_id, instance.pk])
    if work.submissions:
        return Landing(url, "Sam has already answered this problem. Try another, or try the working pad.")
    variant, mistake = work.variant, work.template.part("q").mistakes[1]
    slipped = variant.evaluate(["q"], Changes(replaced=mistake.replaced))["q"]
    carried = variant.evaluate(["T_ins"], Changes(pinned={"q": slipped}))["T_ins"]
    advice = format_html(
        '<strong class="demo-advice">Make a slip.</strong> Type <code>{}</code> for (a), as if a sphere’s area '
        "were πr², and <code>{}</code> for (b), which follows from it. Submit them. Then put (a) right with "
        "<code>{}</code>.",
        variant.show(slipped, parse_unit("W")),
        variant.show(carried, parse_unit("degF")).replace("°", ""),
        variant.show(variant.key["q"], parse_unit("kW")),
    )
    return Landing(url, advice)


def _see_what_to_teach(instructor: Enrolment) -> Landing:
    published = instructor.course.assignments.filter(published_at__isnull=False)
    if not (first := published.order_by("pk").first()):
        return _course_page(instructor, _CHANGED)
    return Landing(
        reverse("assignment-insights", args=[instructor.course_id, first.pk]),
        "This is what the class got wrong in its first homework, with the slips that students shared. "
        "Which would you go over in your next lecture?",
    )


def _start_a_term(instructor: Enrolment) -> Landing:
    if not (instructor.user and instructor.user.can_create_courses):
        return Landing(
            reverse("assignment-plan", args=[instructor.course_id]),
            "Choose a plan and the first due date. The term’s assignments are added to this course as drafts.",
        )
    return Landing(
        reverse("course-new", query={"plan": "heat-transfer"}),
        "Name the course, and give the first due date. You get the term’s assignments as drafts.",
    )


LANDINGS: dict[str, tuple[Role, Callable[[Enrolment], Landing]]] = {
    **{role.value: (role, _course_page) for role in Role},
    "slip": (Role.STUDENT, _make_a_slip),
    "teach": (Role.INSTRUCTOR, _see_what_to_teach),
    "term": (Role.INSTRUCTOR, _start_a_term),
}
