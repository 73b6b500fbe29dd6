"""The worked solution, and asking the staff."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from gradebank.courses.access import for_members
from gradebank.courses.models import Enrolment
from gradebank.coursework.answers.appeals import MAX_MESSAGE, appeal
from gradebank.coursework.answers.seen_keys import note_solution_seen
from gradebank.coursework.records.closing import closed_by_exam
from gradebank.coursework.records.visibility import note_marks_seen, practice_refusal
from gradebank.kinds.page import ShownReading
from gradebank.kinds.verdict import Status
from gradebank.portal.form.sheets import Sheet, sheets_for
from gradebank.portal.lookups import own_view, part_or_404
from gradebank.problem.variant import Variant
from gradebank.solutions.solution import work_solution
from gradebank.web.refusals import RefusedError


def solution_context(variant: Variant, typed: dict[str, str] | None = None) -> dict[str, Any]:
    """For `portal/review/_solution.html`. `typed` holds the student's answers, for a plot to show them."""
    sheets = [Sheet(part, variant, (typed or {}).get(part.id, "")) for part in variant.template.parts]
    return {"solution": work_solution(variant), "keys": [(sheet, key_of(sheet)) for sheet in sheets]}


def key_of(sheet: Sheet) -> ShownReading:
    return sheet.page.key(sheet.text)


@for_members
def solution(request: HttpRequest, member: Enrolment, instance_id: int) -> HttpResponse:
    now = timezone.now()
    view = own_view(member, instance_id, now)
    work = view.work
    if not (member.is_staff or view.shows_solution):
        if not work.terms.has_started:
            raise Http404
        withheld = {"work": work, "closed_by_exam": closed_by_exam(member, now)}
        return render(request, "portal/review/solution_withheld.html", withheld, status=403)
    note_solution_seen(view)
    typed = {each.part: each.text for each in work.submissions if each.status != Status.INVALID}
    context = {"work": work, "may_practise": not practice_refusal(work.instance.item, member, now)}
    return render(request, "portal/review/solution.html", context | solution_context(work.variant, typed))


class AppealForm(forms.Form):
    message = forms.CharField(
        label="Your question",
        help_text="Say where you are stuck, or why you think the mark is wrong. "
        "The staff see your numbers and the answers that you have submitted.",
        max_length=MAX_MESSAGE,
        widget=forms.Textarea({"rows": 5}),
    )


@for_members
def question_a_mark(request: HttpRequest, member: Enrolment, instance_id: int, part_id: str) -> HttpResponse:
    now = timezone.now()
    view = own_view(member, instance_id, now)
    if view.barred:
        raise Http404
    note_marks_seen([view])
    work = view.work
    part = part_or_404(work.template, part_id)
    form = AppealForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            appeal(work, part, form.cleaned_data["message"])
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, "Your question is with the course staff. Their reply will appear here.")
            return redirect(request.path)
    appeals = list(work.instance.appeals.filter(part=part.id).select_related("replied_by"))
    if appeals:
        form.fields["message"].label = "Your next question"
    context = {
        "work": work,
        "sheet": next(sheet for sheet in sheets_for(view) if sheet.part is part),
        "appeals": appeals,
        "form": form if form.is_bound or all(each.replied_at for each in appeals) else None,
    }
    return render(request, "portal/review/appeal.html", context)
