"""One student's work on an assignment, down to each submission, and the changes that the staff can make to it."""

from decimal import Decimal
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Instance
from gradebank.coursework.records.work import Work, works_of
from gradebank.coursework.scores import adjustments as adjust
from gradebank.coursework.scores.progress import progress_in
from gradebank.coursework.scores.totals import read_scores
from gradebank.dashboard.lookups import assignment_of, instance_of, student_of
from gradebank.dashboard.previews import Scope, make_change
from gradebank.dashboard.scores.explaining import explain
from gradebank.portal.lookups import part_or_404
from gradebank.portal.pad.checked import pad_for_staff
from gradebank.portal.review import solution_context
from gradebank.solutions.solution import known
from gradebank.web.queries import whole_number
from gradebank.web.refusals import reporting
from gradebank.web.templatetags.display import points


class ReasonForm(forms.Form):
    reason = forms.CharField(max_length=1000)

    def complain(self, request: HttpRequest) -> None:
        """These small forms sit many to a page, so errors come back as a message that keeps the reason."""
        errors = " ".join(f"{field.label}: {error}" for field in self for error in field.errors)
        kept = f" Your reason was: {reason[:1000]}" if (reason := request.POST.get("reason")) else ""
        messages.error(request, f"Nothing was changed. {errors}{kept}")


class PartOverrideForm(ReasonForm):
    percent = forms.DecimalField(
        required=False, min_value=Decimal(0), max_value=Decimal(100), decimal_places=2
    )


class ScoreOverrideForm(ReasonForm):
    points = forms.DecimalField(
        required=False, min_value=Decimal(0), max_value=Decimal(100_000), decimal_places=2
    )


def work_url(instance: Instance) -> str:
    ids = [instance.enrolment.course_id, instance.item.question.assignment_id, instance.enrolment_id]
    return reverse("gradebook-student", args=ids, fragment=f"item-{instance.item_id}")


def _detail(work: Work) -> dict[str, Any]:
    return {
        "work": work,
        "statement": work.variant.html(work.template.statement),
        "known": known(work.variant),
        "pad": pad_for_staff(work),
        "parts": [explain(work, part) for part in work.template.parts],
    }


@for_staff
def student_work(
    request: HttpRequest, member: Enrolment, assignment_id: int, student_id: int
) -> HttpResponse:
    assignment, student = assignment_of(member, assignment_id), student_of(member, student_id)
    [progress] = progress_in([assignment], student, timezone.now())
    counted = [problem.work.instance.pk for problem in progress.problems if problem.work]
    others = student.instances.filter(item__question__assignment=assignment, is_practice=False).exclude(
        pk__in=counted
    )
    context = {
        "assignment": assignment,
        "student": student,
        "progress": progress,
        "problems": [(problem, problem.work and _detail(problem.work)) for problem in progress.problems],
        "set_aside": [_detail(work) for work in works_of(others)],
        "override": assignment.overrides.filter(enrolment=student).last(),
        "trail": student.audit_trail.select_related("actor")[:50],
    }
    return render(request, "dashboard/scores/student_work.html", context)


@for_staff
def student_solution(request: HttpRequest, member: Enrolment, instance_id: int) -> HttpResponse:
    instance = instance_of(member, instance_id)
    work = Work.load(instance, instance.enrolment)
    context = {"work": work, "back": work_url(instance)} | solution_context(work.variant)
    return render(request, "dashboard/scores/student_solution.html", context)


@for_staff
@require_POST
def override_part(request: HttpRequest, member: Enrolment, instance_id: int, part_id: str) -> HttpResponse:
    instance, form = instance_of(member, instance_id), PartOverrideForm(request.POST)
    part = part_or_404(Work.load(instance, instance.enrolment).template, part_id)
    page = work_url(instance).partition("#")[0]
    if not form.is_valid():
        form.complain(request)
        return redirect(page)
    percent = None if "withdraw" in request.POST else form.cleaned_data["percent"]
    with reporting(request):
        adjust.override_part(
            instance,
            part.id,
            percent,
            form.cleaned_data["reason"],
            member,
            whole_number(request.POST, "seen"),
        )
        page += f"#part-{instance.pk}-{part.id}"
    return redirect(page)


@for_staff
@require_POST
def override_score(
    request: HttpRequest, member: Enrolment, assignment_id: int, student_id: int
) -> HttpResponse:
    assignment, student = assignment_of(member, assignment_id), student_of(member, student_id)
    if (form := ScoreOverrideForm(request.POST)).is_valid():
        data, seen = form.cleaned_data, whole_number(request.POST, "seen")
        with reporting(request):
            adjust.override_score(assignment, student, data["points"], data["reason"], member, seen)
            score = read_scores([assignment], [student]).of(student.pk, assignment.pk)
            if score.earned > score.possible:
                over = (
                    f"{points(score.earned)}, which is more than the {points(score.possible)} points on offer"
                )
                messages.warning(request, f"The score is now {over}. If that is not a bonus, set it again.")
            else:
                messages.success(request, "The score is changed.")
    else:
        form.complain(request)
    return redirect("gradebook-student", member.course_id, assignment.pk, student.pk)


@for_staff
@require_POST
def excuse(request: HttpRequest, member: Enrolment, assignment_id: int, student_id: int) -> HttpResponse:
    assignment, student = assignment_of(member, assignment_id), student_of(member, student_id)
    back = reverse("gradebook-student", args=[member.course_id, assignment.pk, student.pk])
    if (form := ReasonForm(request.POST)).is_valid():
        why = (form.cleaned_data["reason"], member, whole_number(request.POST, "seen"))
        if "withdraw" in request.POST:
            act, title = (
                partial(adjust.override_score, assignment, student, None, *why),
                f"Count {assignment} again for {student}",
            )
        else:
            act, title = (
                partial(adjust.excuse, assignment, student, *why),
                f"Excuse {student} from {assignment}",
            )
        with reporting(request, "The score is changed."):
            make_change(request, member, act, Scope.of(assignment, student), title=title, back=back)
    else:
        form.complain(request)
    return redirect(back)


@for_staff
@require_POST
def new_numbers(request: HttpRequest, member: Enrolment, instance_id: int) -> HttpResponse:
    instance = instance_of(member, instance_id)
    student, back = instance.enrolment, work_url(instance).partition("#")[0]
    if (form := ReasonForm(request.POST)).is_valid():
        act = partial(adjust.give_new_numbers, instance, form.cleaned_data["reason"], member)
        scope = Scope.of(instance.item.question.assignment, student)
        with reporting(request, f"{student} will get new numbers when they next open the problem."):
            make_change(
                request, member, act, scope, title=f"Have {student} start this problem afresh", back=back
            )
    else:
        form.complain(request)
    return redirect(back)


_STUDENT = "assignments/<int:assignment_id>/students/<int:student_id>/"

urlpatterns = [
    path(_STUDENT, student_work, name="gradebook-student"),
    path(f"{_STUDENT}override/", override_score, name="gradebook-override-score"),
    path(f"{_STUDENT}excuse/", excuse, name="gradebook-excuse"),
    path("work/<int:instance_id>/solution/", student_solution, name="gradebook-solution"),
    path("work/<int:instance_id>/override/<str:part_id>/", override_part, name="gradebook-override-part"),
    path("work/<int:instance_id>/new-numbers/", new_numbers, name="gradebook-new-numbers"),
]
