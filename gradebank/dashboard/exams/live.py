"""The staff's page while an exam runs: who is writing, more time, and corrections."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.defaultfilters import pluralize
from django.urls import path
from django.utils import timezone

from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.exams import sittings
from gradebank.coursework.exams.marking import mark_overdue
from gradebank.coursework.models import Assignment, Release
from gradebank.coursework.records.exam_clock import Clock
from gradebank.coursework.records.terms import ClassTerms
from gradebank.web.names import by_surname
from gradebank.web.refusals import refusals_on

_MARKED_AT_A_LOOK = 10  # the sweep has the rest, so that this page stays quick as a whole class runs out
_EVERYONE = "everyone"


class TimeForm(forms.Form):
    minutes = forms.IntegerField(min_value=1, max_value=sittings.MAX_ADDED_MINUTES, initial=5)

    def __init__(self, students: list[Enrolment], data: Any) -> None:
        super().__init__(data)
        named = [(each.pk, f"{each.name} {each.student_id or each.email}") for each in students]
        self.fields["who"] = forms.ChoiceField(
            label="For", choices=[("", "Choose who"), (_EVERYONE, "Everyone"), ("One student", named)]
        )


class CorrectionForm(forms.Form):
    text = forms.CharField(
        label="Correction",
        help_text="Name the problem by its title. Students have different numbers, and may have a different order.",
        max_length=sittings.MAX_CORRECTION,
        widget=forms.Textarea({"rows": 2}),
    )


@dataclass(frozen=True)
class Row:
    student: Enrolment
    clock: Clock
    now: datetime

    @property
    def state(self) -> str:
        clock = self.clock
        if not (clock.sitting and clock.started_at):
            return "Missed" if clock.has_ended(self.now) else "Not started"
        if clock.is_unmarked:
            return "Writing" if clock.is_running(self.now) else "Being marked"
        return "Handed in" if clock.sitting.was_handed_in else "Ran out of time"

    @property
    def left(self) -> timedelta | None:
        ends_at = self.clock.ends_at
        return ends_at - self.now if ends_at and self.state == "Writing" else None

    @property
    def since_save(self) -> timedelta | None:
        saved_at = self.clock.sitting.saved_at if self.clock.sitting else None
        return self.now - saved_at if saved_at else None


@for_staff
def live(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    exam = get_object_or_404(member.course.assignments, pk=assignment_id, is_exam=True)
    now, students = timezone.now(), sorted(member.course.enrolments.students(), key=by_surname)
    timing = TimeForm(students, request.POST if "minutes" in request.POST else None)
    correcting = CorrectionForm(request.POST if "text" in request.POST else None)
    if timing.is_valid():
        who, minutes = timing.cleaned_data["who"], timing.cleaned_data["minutes"]
        student = next((each for each in students if str(each.pk) == who), None)
        with refusals_on(timing):
            count = sittings.add_time(exam, minutes, student, member, now)
            whom = student or f"{count} student{pluralize(count)}"
            messages.success(request, f"Added {minutes} min for {whom}.")
            return redirect(request.path)
    if correcting.is_valid():
        with refusals_on(correcting):
            sittings.post_correction(exam, correcting.cleaned_data["text"], member)
            messages.success(request, "The correction will be on every open exam within 20 seconds.")
            return redirect(request.path)
    mark_overdue(exam.sittings.all(), now, _MARKED_AT_A_LOOK)
    context = _table(exam, students, now)
    if "HX-Request" in request.headers:
        return render(request, "dashboard/exams/_live.html", context)
    context |= {"timing": timing, "correcting": correcting, "corrections": exam.corrections.all()}
    return render(request, "dashboard/exams/live.html", context)


def _table(exam: Assignment, students: list[Enrolment], now: datetime) -> dict[str, Any]:
    terms = ClassTerms.read([exam], exam.course.enrolments.students())
    rows = [Row(each, clock, now) for each in students if (clock := terms.of(each.pk, exam.pk).clock)]
    counts = Counter(row.state for row in rows)
    waits = Release.AFTER_CLOSE in (exam.marks_release, exam.solutions_release) and exam.state == "closed"
    return {
        "assignment": exam,
        "rows": rows,
        "not_started": counts["Not started"] + counts["Missed"],
        "writing": counts["Writing"],
        "finished": counts["Being marked"] + counts["Handed in"] + counts["Ran out of time"],
        "awaited": [row for row in rows if waits and row.state in ("Writing", "Not started")],
    }


urlpatterns = [path("assignments/<int:assignment_id>/live/", live, name="assignment-live")]
