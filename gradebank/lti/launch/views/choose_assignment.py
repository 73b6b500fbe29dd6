"""An instructor picks or creates assignments, from inside the LMS."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from django import forms
from django.http import HttpResponse
from django.utils import timezone

from gradebank.bank.search import in_teaching_order, latest_versions
from gradebank.courses.models import Course
from gradebank.coursework.models import Assignment
from gradebank.coursework.records.outline import outlines_of
from gradebank.lti.launch import deep_linking
from gradebank.lti.launch.course_links import Arrival, choose_for_link
from gradebank.lti.launch.frames import allow
from gradebank.lti.launch.handshake import REOPEN
from gradebank.lti.launch.views.visit import Visit
from gradebank.lti.models import Handshake
from gradebank.lti.protocol.addresses import origin_of
from gradebank.lti.protocol.errors import LaunchError
from gradebank.lti.protocol.tool_configuration import Tool
from gradebank.web.dates import WallClockField
from gradebank.web.refusals import RefusedError


class NewAssignmentForm(forms.Form):
    title = forms.CharField(max_length=200)
    due_at = WallClockField(is_deadline=True, label="Due (optional)")
    points = forms.DecimalField(
        label="Points for each problem",
        initial=10,
        min_value=Decimal("0.01"),
        max_value=1000,
        decimal_places=2,
    )
    problems = forms.TypedMultipleChoiceField(
        coerce=int, error_messages={"required": "Tick at least one problem."}
    )

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.versions = {each.pk: each for each in in_teaching_order(latest_versions(course))}
        problems = self.fields["problems"]
        assert isinstance(problems, forms.ChoiceField)
        problems.choices = [(pk, each.title) for pk, each in self.versions.items()]
        self.fields["due_at"].help_text = f"In {course.time_zone.replace('_', ' ')} time."


def for_deep_link(visit: Visit, arrival: Arrival) -> HttpResponse:
    settings = visit.message.deep_linking
    assert settings
    if not arrival.enrolment.is_instructor:
        advice = "Only an instructor of the course can add Gradebank assignments to it."
        raise LaunchError("Someone who is not an instructor asked to add a link.", advice, 403)
    if "ltiResourceLink" not in settings.accept_types:
        advice = "Gradebank cannot be added here. Add it as an assignment or an activity."
        raise LaunchError("A deep link was asked for in a place that takes no LTI link.", advice)
    chosen = [] if visit.posted("cancel") else _choose(visit, arrival, settings.accept_multiple)
    if isinstance(chosen, HttpResponse):
        return chosen
    if not Handshake.objects.filter(pk=visit.handshake.pk).delete()[0]:
        raise LaunchError("A deep link was answered a second time.", REOPEN)
    token = deep_linking.reply_with(arrival, chosen, visit.message, Tool.serving(visit.request).launch_url)
    response = visit.page("returning", token=token, url=settings.deep_link_return_url)
    # The rule also covers wherever the LMS then redirects to.
    origins = f"{origin_of(settings.deep_link_return_url)} {visit.deployment.registration.frame_origins}"
    allow(response, "form-action", f"{origins} https:")
    return response


def for_this_link(visit: Visit, arrival: Arrival) -> HttpResponse | Arrival:
    """For a link that was made by hand."""
    chosen = _choose(visit, arrival, takes_several=False)
    if isinstance(chosen, HttpResponse):
        return chosen
    choose_for_link(arrival, chosen[0], visit.message)
    return replace(arrival, assignment=chosen[0])


def _choose(visit: Visit, arrival: Arrival, takes_several: bool) -> HttpResponse | list[Assignment]:
    course, link, refusal = arrival.lms_course.course, visit.message.link, ""
    assignments = list(course.assignments.all())
    with timezone.override(course.zone):
        initial = {"title": link.title if link else "", "due_at": visit.message.due_at}
        form = NewAssignmentForm(course, visit.posted("create"), initial=initial)
        if picked := visit.posted("pick"):
            chosen = [each for each in assignments if str(each.pk) in picked.getlist("assignment")]
            if len(chosen) == 1 or (chosen and takes_several):
                return chosen
            refusal = "Tick at least one assignment." if takes_several else "Choose one assignment."
        if form.is_valid():
            data = form.cleaned_data
            problems = [form.versions[pk] for pk in data["problems"]]
            try:
                made = deep_linking.create_assignment(
                    data["title"], data["due_at"], problems, data["points"], arrival.enrolment
                )
            except RefusedError as error:
                form.add_error(None, str(error))
            else:
                return [made]
        outlines, linked = (
            outlines_of(assignments),
            set(arrival.lms_course.links.values_list("assignment", flat=True)),
        )
        return visit.page(
            "choose",
            course=course,
            rows=[(each, outlines[each.pk].points, each.pk in linked) for each in assignments],
            takes_several=takes_several,
            form=form,
            ticked=form["problems"].value() or [],
            refusal=refusal,
            is_foreign=bool(link and visit.message.reference),
        )
