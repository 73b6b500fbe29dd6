"""The pages of course plans. “New course” has the same form as `start`."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.text import slugify
from django.views.decorators.http import require_POST

from gradebank.accounts.pages.link_pages import posted
from gradebank.bank.models import SavedPlan
from gradebank.courses.access import for_instructors, private, signed_in
from gradebank.courses.models import Enrolment
from gradebank.coursework.plans.saving import save_as_plan
from gradebank.dashboard.plans.form import PlanForm
from gradebank.web.downloads import attachment
from gradebank.web.refusals import refusals_on, reporting


@private
@login_required
def weeks(request: HttpRequest) -> HttpResponse:
    return render(
        request, "dashboard/plans/_weeks.html", {"planning": PlanForm(signed_in(request), request.GET)}
    )


@for_instructors
def start(request: HttpRequest, member: Enrolment) -> HttpResponse:
    """For a course that was made empty, as one from an LMS is."""
    planning = PlanForm(signed_in(request), posted(request), request.FILES or None)
    planning.fields["plan"].required = True
    planning.fields["plan"].error_messages["required"] = "Choose a plan."
    if planning.is_valid():
        with refusals_on(planning):
            planning.start(request, member)
            return redirect("teach", member.course_id)
    return render(request, "dashboard/plans/start.html", {"planning": planning})


@for_instructors
@require_POST
def save(request: HttpRequest, member: Enrolment) -> HttpResponse:
    if "remove" in request.POST:
        SavedPlan.objects.filter(course_id=member.course_id).delete()
        messages.success(request, "The plan is removed. The course itself has not changed.")
    else:
        with reporting(request, "The course is saved as a plan. You can choose it under “New course”."):
            save_as_plan(member.course)
    return redirect("course-settings", member.course_id)


@for_instructors
def download(request: HttpRequest, member: Enrolment) -> HttpResponse:
    saved = get_object_or_404(SavedPlan, course_id=member.course_id)
    name = f"{slugify(member.course.name) or 'course'}-plan.yaml"
    return attachment(name, saved.source, "application/yaml; charset=utf-8")


in_a_course = [
    path("plan/", start, name="assignment-plan"),
    path("plan/save/", save, name="course-settings-plan"),
    path("plan/download/", download, name="course-settings-plan-file"),
]
site_wide = [path("teach/new/weeks/", weeks, name="plan-weeks")]
