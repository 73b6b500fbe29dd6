"""Set the course grade, and see how one student's is worked out."""

from functools import partial

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from gradebank.accounts.pages.link_pages import posted
from gradebank.courses.access import for_instructors, for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.grades.reading import standing_of
from gradebank.coursework.grades.setting import set_grading
from gradebank.dashboard.grades.grading_forms import LettersForm, PlacesForm, category_forms
from gradebank.dashboard.lookups import student_of
from gradebank.dashboard.previews import Scope, make_change
from gradebank.portal.course.standing import standing_context
from gradebank.web.refusals import refusals_on


@for_instructors
def grading(request: HttpRequest, member: Enrolment) -> HttpResponse:
    course, data = member.course, posted(request)
    stored = list(course.categories.all())
    categories, letters, places = (
        category_forms(stored, data),
        LettersForm(course, data),
        PlacesForm(course, stored, data),
    )
    if categories.is_valid() and letters.is_valid() and places.is_valid():
        scale, seen = letters.cleaned_data["letters"], letters.cleaned_data["seen"] or None
        act = partial(set_grading, member, categories.weightings, scale, places.places, seen)
        with refusals_on(letters):
            make_change(
                request, member, act, Scope.of_grades(), title="Change the course grade", back=request.path
            )
            saved = "Saved. Check below where each piece of work counts."
            messages.success(
                request,
                saved if categories.weightings else "Saved. With no weights, there is no course grade.",
            )
            return redirect(request.path)
    context = {"categories": categories, "letters": letters, "places": places}
    # Once told of a newer change, they may save over it.
    context["seen"] = letters.initial["seen"] if letters.non_field_errors() else letters["seen"].value()
    return render(request, "dashboard/grades/grading.html", context)


@for_staff
def student_grade(request: HttpRequest, member: Enrolment, student_id: int) -> HttpResponse:
    student, now = student_of(member, student_id), timezone.now()
    standing, own = (standing_of(student, now, for_staff=each) for each in (True, False))
    context = standing_context(standing) | {"student": student}
    if own.grade.shown != standing.grade.shown:
        context["own"] = own.grade
    return render(request, "dashboard/grades/student.html", context)
