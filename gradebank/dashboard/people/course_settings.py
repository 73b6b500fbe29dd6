"""Make a course, change its settings and sections, and copy it to a new term."""

from functools import cache
from zoneinfo import available_timezones

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from gradebank.accounts.pages.link_pages import posted
from gradebank.courses import setup
from gradebank.courses.access import for_instructors, private, signed_in
from gradebank.courses.models import Course, Enrolment, Section
from gradebank.coursework.assignments.copying import copy_course, first_day
from gradebank.coursework.plans.schema import shipped_plans
from gradebank.dashboard.people import rescoring
from gradebank.dashboard.plans.form import PlanForm
from gradebank.web.dates import DayField
from gradebank.web.edits import EditForm
from gradebank.web.refusals import refusals_on


@cache
def _time_zones() -> list[tuple[str, str]]:
    names = available_timezones() - {"Factory", "localtime"}
    return [(name, name.replace("_", " ")) for name in sorted(names)]


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    time_zone = forms.ChoiceField(choices=_time_zones, help_text="Every date in the course is in this zone.")

    class Meta:
        model = Course
        fields = ["name", "term", "time_zone", "decimal_mark"]
        labels = {"name": "Course name", "term": "Term (optional)"}
        help_texts = {"decimal_mark": "How numbers are shown, and how an answer such as 1,234 is read."}


class SettingsForm(EditForm, CourseForm):
    time_zone = forms.ChoiceField(
        choices=_time_zones,
        help_text="If you change it, each deadline stays at the same moment, and is shown in the new zone.",
    )
    offers_practice = forms.BooleanField(
        label="Let students practise by topic",
        required=False,
        help_text="They get problems from the bank, except those that your assignments are still using. "
        "Practice does not count towards a grade.",
    )

    class Meta(CourseForm.Meta):
        fields = [*CourseForm.Meta.fields, "offers_practice"]


class CopyForm(CourseForm):
    first_day = DayField(label="First due date in the new term")


class SectionForm(EditForm, forms.Form):
    name = forms.CharField(max_length=100)

    def clean_name(self) -> str:
        return " ".join(self.cleaned_data["name"].split())


@private
@login_required
def new(request: HttpRequest) -> HttpResponse:
    if not signed_in(request).can_create_courses:
        raise PermissionDenied
    suggested = {"plan": plan} if (plan := request.GET.get("plan", "")) in shipped_plans() else {}
    form, planning = (
        CourseForm(posted(request)),
        PlanForm(signed_in(request), posted(request), request.FILES or None, initial=suggested),
    )
    if form.is_valid() and planning.is_valid():
        with refusals_on(form), transaction.atomic():
            instructor = setup.create_course(form.instance, signed_in(request))
            planning.start(request, instructor)
            return redirect("teach", instructor.course_id)
    return render(request, "dashboard/people/course/new.html", {"form": form, "planning": planning})


def _section_form(section: Section, request: HttpRequest | None = None) -> SectionForm:
    return SectionForm(request.POST if request else None, initial={"name": section.name}, auto_id=False)


def _settings_page(
    request: HttpRequest, course: Course, form: SettingsForm, refused: dict[int | None, SectionForm]
) -> HttpResponse:
    """`refused` has the form of a section that was not saved, by the section's id."""
    sections = course.sections.annotate(size=Count("enrolments", filter=Q(enrolments__dropped_at=None)))
    context = {
        "form": form,
        "sections": [
            (each, refused.get(each.pk) or _section_form(each)) for each in sections.order_by("name")
        ],
        "new_section": refused.get(None),
    }
    return render(request, "dashboard/people/course/settings.html", context)


@for_instructors
def settings(request: HttpRequest, member: Enrolment) -> HttpResponse:
    # The form edits a copy, so that the masthead keeps the saved name while there are errors.
    form = SettingsForm(posted(request), instance=Course.objects.get(pk=member.course_id))
    if form.is_valid():
        with refusals_on(form):
            rescoring.save_settings(request, form.edit, member)
            messages.success(request, "The settings are saved.")
            return redirect(request.path)
    return _settings_page(request, member.course, form, {})


@for_instructors
@require_POST
def name_section(request: HttpRequest, member: Enrolment, section_id: int | None = None) -> HttpResponse:
    course = member.course
    section = (
        Section(course=course) if section_id is None else get_object_or_404(course.sections, pk=section_id)
    )
    form = _section_form(section, request)
    if form.is_valid():
        with refusals_on(form):
            setup.name_section(section, form.edit, member)
            messages.success(request, "The section is saved.")
            return redirect("course-settings", course.pk)
    return _settings_page(request, course, SettingsForm(instance=course), {section_id: form})


@for_instructors
@require_POST
def delete_section(request: HttpRequest, member: Enrolment, section_id: int) -> HttpResponse:
    rescoring.delete_section(get_object_or_404(member.course.sections, pk=section_id), member)
    messages.success(
        request, "The section is deleted. Its students stay in the course, and keep its extensions."
    )
    return redirect("course-settings", member.course_id)


@for_instructors
def copy(request: HttpRequest, member: Enrolment) -> HttpResponse:
    old = member.course
    blank = Course(
        name=old.name,
        time_zone=old.time_zone,
        decimal_mark=old.decimal_mark,
        offers_practice=old.offers_practice,
    )
    form = CopyForm(posted(request), instance=blank)
    if form.is_valid():
        with refusals_on(form):
            instructor = copy_course(old, form.instance, signed_in(request), form.cleaned_data["first_day"])
            dates = "Check" if form.cleaned_data["first_day"] else "No assignment has dates yet. Set"
            messages.success(
                request, f"This is the new course. {dates} each assignment’s dates, and publish it."
            )
            return redirect("teach", instructor.course_id)
    return render(request, "dashboard/people/course/copy.html", {"form": form, "first_day": first_day(old)})
