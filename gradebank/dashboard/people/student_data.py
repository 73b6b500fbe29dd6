"""Download or erase what is held on one student."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render

from gradebank.courses.access import for_instructors, private, signed_in
from gradebank.courses.models import Enrolment, Role
from gradebank.coursework import personal_data
from gradebank.coursework.models import Submission
from gradebank.coursework.written.downloads import zipped_with_pages
from gradebank.dashboard.lookups import student_of
from gradebank.web.downloads import attachment
from gradebank.web.names import folded
from gradebank.web.refusals import reporting


def _download(student: Enrolment, *, for_staff: bool) -> HttpResponseBase:
    records, name = personal_data.export(student, for_staff=for_staff), f"gradebank-student-{student.pk}"
    if archive := zipped_with_pages(records):
        return FileResponse(archive, as_attachment=True, filename=f"{name}.zip")
    return attachment(f"{name}.json", records, "application/json")


@for_instructors
def export(request: HttpRequest, member: Enrolment, student_id: int) -> HttpResponseBase:
    return _download(student_of(member, student_id), for_staff=True)


@private
@login_required
def own_export(request: HttpRequest, enrolment_id: int) -> HttpResponseBase:
    """Not behind `for_members`, as a dropped student's data is still theirs."""
    own = signed_in(request).enrolments.filter(role=Role.STUDENT)
    return _download(get_object_or_404(own, pk=enrolment_id), for_staff=False)


@for_instructors
def erase(request: HttpRequest, member: Enrolment, student_id: int) -> HttpResponse:
    student, typed = student_of(member, student_id), request.POST.get("name")
    if typed is not None and folded(typed).split() == folded(student.name).split():
        with reporting(request):
            too = ", and so is their account" if personal_data.erase(student, member) else ""
            messages.success(request, f"The student’s data is erased{too}.")
        return redirect("people", member.course_id)
    answers = Submission.objects.filter(instance__enrolment=student).count()
    return render(
        request, "dashboard/people/erase.html", {"person": student, "typed": typed, "answers": answers}
    )
