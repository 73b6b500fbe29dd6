"""Make an assignment, set its rules, and publish it."""

from functools import partial

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from gradebank.courses.access import for_instructors
from gradebank.courses.models import Enrolment
from gradebank.coursework.assignments import editing as assignments
from gradebank.coursework.assignments.following import next_assignment
from gradebank.coursework.models import Assignment
from gradebank.dashboard.assignments.exam_form import ExamForm
from gradebank.dashboard.assignments.form import AssignmentForm
from gradebank.dashboard.lookups import assignment_of
from gradebank.dashboard.previews import Scope, change_assignment, make_change, problems_url
from gradebank.web.queries import whole_numbers
from gradebank.web.refusals import refusals_on, reporting
from gradebank.web.templatetags.display import when


@for_instructors
def new(request: HttpRequest, member: Enrolment) -> HttpResponse:
    if request.method != "POST":
        return create(request, AssignmentForm(instance=next_assignment(member.course)))
    return create(request, AssignmentForm(sent_for_new(request), instance=Assignment(course=member.course)))


def sent_for_new(request: HttpRequest) -> QueryDict:
    """What the page showed was only a suggestion, so there is nothing stored for it to clash with."""
    sent = request.POST.copy()
    sent.pop("shown", None)
    return sent


def create(request: HttpRequest, form: AssignmentForm) -> HttpResponse:
    if form.is_valid():
        made = assignments.create_assignment(form.instance)
        return redirect(reverse("bank", args=[made.course_id], query={"assignment": made.pk}))
    return render(request, "dashboard/assignments/new.html", {"form": form})


@for_instructors
def settings(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    assignment = assignment_of(member, assignment_id)
    # The form edits a copy, so that the heading keeps the saved title while there are errors.
    kind = ExamForm if assignment.is_exam else AssignmentForm
    form = kind(request.POST or None, instance=assignment_of(member, assignment_id))
    if form.is_valid():
        act = partial(assignments.save_settings, assignment, form.edit, member, form.changes)
        with refusals_on(form):
            make_change(
                request,
                member,
                act,
                Scope.of(assignment),
                title=f"Change the settings of {assignment}",
                back=request.path,
            )
            messages.success(request, "The settings are saved.")
            return redirect(problems_url(assignment))
    return render(request, "dashboard/assignments/settings.html", {"assignment": assignment, "form": form})


@for_instructors
@require_POST
def publish(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    assignment = assignment_of(member, assignment_id)
    opens = assignment.opens_at
    seen = (
        f"It opens to students on {when(opens)}."
        if opens and opens > timezone.now()
        else "Students can see it now."
    )
    with reporting(request, f"Published. {seen}"):
        act = partial(assignments.publish, assignment, member)
        change_assignment(request, member, assignment, act, f"Publish {assignment}")
    return redirect(problems_url(assignment))


@for_instructors
@require_POST
def publish_drafts(request: HttpRequest, member: Enrolment) -> HttpResponse:
    """Only those that the page listed, and all or none of them."""
    back, ids = reverse("teach", args=[member.course_id]), whole_numbers(request.POST, "draft")
    drafts = list(member.course.assignments.filter(pk__in=ids, published_at=None).order_by("pk"))
    scope = Scope(Assignment.objects.filter(pk__in=[each.pk for each in drafts]))
    with reporting(request, "Published. Students can open each assignment from its opening date."):
        act = partial(assignments.publish_all, drafts, member)
        make_change(request, member, act, scope, title="Publish all the homework", back=back)
    return redirect(back)


@for_instructors
@require_POST
def unpublish(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    assignment = assignment_of(member, assignment_id)
    with reporting(request, "Students no longer see this assignment. Their work is kept."):
        act = partial(assignments.unpublish, assignment, member)
        change_assignment(request, member, assignment, act, f"Unpublish {assignment}")
    return redirect(problems_url(assignment))


@for_instructors
@require_POST
def delete(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    with reporting(request, "The assignment is deleted."):
        assignments.delete_assignment(assignment_of(member, assignment_id), member)
    return redirect("teach", member.course_id)


urlpatterns = [
    path("assignments/new/", new, name="assignment-new"),
    path("assignments/publish/", publish_drafts, name="assignment-publish-drafts"),
    path("assignments/<int:assignment_id>/settings/", settings, name="assignment-settings"),
    path("assignments/<int:assignment_id>/publish/", publish, name="assignment-publish"),
    path("assignments/<int:assignment_id>/unpublish/", unpublish, name="assignment-unpublish"),
    path("assignments/<int:assignment_id>/delete/", delete, name="assignment-delete"),
]
