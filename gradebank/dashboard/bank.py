"""Preview a problem of the bank, with one student’s numbers."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.dashboard.assignments import picker
from gradebank.dashboard.authoring.lookups import version_of
from gradebank.dashboard.authoring.previewing import previewed
from gradebank.dashboard.lookups import problem_of
from gradebank.web.queries import whole_number


@for_staff
def preview(request: HttpRequest, member: Enrolment, problem_id: int) -> HttpResponse:
    version = version_of(problem_of(member, problem_id), request.GET)
    seed = whole_number(request.GET, "seed") or 1
    context = picker.destination(request, member) | previewed(
        version, seed, member, "solution" in request.GET
    )
    page = (
        "dashboard/bank/_preview.html" if "HX-Request" in request.headers else "dashboard/bank/preview.html"
    )
    return render(request, page, context)


urlpatterns = [
    path("bank/", picker.search, name="bank"),
    path("bank/add/", picker.add, name="bank-add-ticked"),
    path("bank/<int:problem_id>/", preview, name="bank-preview"),
    path("bank/<int:problem_id>/add/", picker.add, name="bank-add"),
]
