"""Every assignment's dates on one page."""

from collections.abc import Sequence
from functools import partial

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import path

from gradebank.accounts.pages.link_pages import posted
from gradebank.courses.access import for_instructors
from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments.editing import save_settings
from gradebank.coursework.models import Assignment
from gradebank.dashboard.assignments.exam_form import ExamForm
from gradebank.dashboard.assignments.form import AssignmentForm
from gradebank.dashboard.previews import Scope, make_change
from gradebank.web.refusals import RefusedError

_DATES = ("opens_at", "due_at", "closes_at")
_PER_PAGE = 100  # within the limit on a form's fields


def _form_for(assignment: Assignment, data: QueryDict | None) -> AssignmentForm:
    """The form of its own Settings page, and so the same checks, with all but the dates fixed."""
    form = (ExamForm if assignment.is_exam else AssignmentForm)(
        data, instance=assignment, prefix=str(assignment.pk)
    )
    for name in form.fields.keys() - {*_DATES, "shown"}:
        form.fields[name].disabled = True
    for name in form.fields.keys() & _DATES:
        form.fields[name].help_text = ""
    return form


@transaction.atomic
def _save(forms: Sequence[AssignmentForm], by: Enrolment) -> None:
    """All or none. In the order of their ids, so that two people never wait for each other's locks."""
    for form in sorted(forms, key=lambda form: form.instance.pk):
        save_settings(form.instance, form.edit, by, form.changes)


@for_instructors
def dates(request: HttpRequest, member: Enrolment) -> HttpResponse:
    assignments, data, refusal = list(member.course.assignments.all()), posted(request), ""
    page = Paginator(assignments, _PER_PAGE).get_page(request.GET.get("page"))
    # Only those that were on the page. One made since would seem to have had its dates cleared.
    listed = page if data is None else [each for each in assignments if f"{each.pk}-shown" in data]
    forms = [_form_for(each, data) for each in listed]
    if data is not None and all(form.is_valid() for form in forms):
        changed = [form for form in forms if form.has_changed()]
        scope = Scope(Assignment.objects.filter(pk__in=[form.instance.pk for form in changed]))
        try:
            make_change(
                request,
                member,
                partial(_save, changed, member),
                scope,
                title="Change the dates",
                back=request.get_full_path(),
            )
        except RefusedError as error:
            refusal = str(error)
        else:
            messages.success(request, "The dates are saved." if changed else "No date was changed.")
            return redirect("teach", member.course_id)
    return render(
        request, "dashboard/assignments/dates.html", {"forms": forms, "page": page, "refusal": refusal}
    )


urlpatterns = [path("assignments/dates/", dates, name="assignment-dates")]
