"""More time or more attempts, for a student or a section."""

from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from gradebank.courses.access import for_instructors
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Assignment, Extension
from gradebank.coursework.records.terms import terms_for
from gradebank.coursework.scores.adjustments import grant_extension, opens_early, withdraw_extension
from gradebank.dashboard.lookups import assignment_of
from gradebank.dashboard.previews import Scope, make_change
from gradebank.web.dates import WallClockField
from gradebank.web.names import by_surname
from gradebank.web.queries import whole_number
from gradebank.web.refusals import refusals_on


class ExtensionForm(forms.Form):
    opens_at = WallClockField(
        is_deadline=False,
        label="Opens",
        help_text="Leave empty to open it at the same time as for the class.",
    )
    due_at = WallClockField(is_deadline=True, label="Due", help_text="Their new due date.")
    closes_at = WallClockField(
        is_deadline=True, label="Closes", help_text="Optional. Their late answers are taken until then."
    )
    extra_attempts = forms.IntegerField(
        label="Extra attempts at each part",
        help_text="Optional. With a limit of 5, 2 extra attempts make 7. "
        "This replaces any extra attempts given before.",
        required=False,
        min_value=0,
        max_value=100,
    )
    reason = forms.CharField(
        label="Reason (optional)", help_text="Only the staff see it.", required=False, max_length=500
    )

    def __init__(self, assignment: Assignment, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.assignment = assignment
        self._fit_to_kind()
        course = assignment.course
        students = sorted(course.enrolments.students(), key=by_surname)
        groups = [
            ("Sections", [(f"section-{each.pk}", each.name) for each in course.sections.all()]),
            (
                "Students",
                [
                    (f"enrolment-{each.pk}", f"{each.name} {each.student_id or each.email}")
                    for each in students
                ],
            ),
        ]
        self.fields["who"] = forms.ChoiceField(
            label="For",
            choices=[("", "Choose a student or a section"), *(group for group in groups if group[1])],
        )

    def _fit_to_kind(self) -> None:
        if self.assignment.is_exam:
            del self.fields["closes_at"], self.fields["extra_attempts"]
            closes = self.fields["due_at"]
            closes.label, closes.required, closes.help_text = "Closes", True, "They must stop then."
        else:
            del self.fields["opens_at"]

    def _clean_make_up(self) -> None:
        exam, asked = self.assignment, self.extension()
        if asked.opens_at and asked.due_at and asked.due_at < asked.opens_at:
            self.add_error("due_at", "It cannot close before it opens.")
        elif (
            asked.enrolment
            and exam.sittings.filter(enrolment=asked.enrolment).exclude(ended_at=None).exists()
        ):
            self.add_error("who", "They have sat this exam already. To reopen it, add time on the Live page.")
        elif not asked.opens_at and exam.state == "closed":
            self.cleaned_data["opens_at"] = timezone.now()  # so that the class's marks are not hidden again

    def clean(self) -> dict[str, Any]:
        data, assignment = self.cleaned_data, self.assignment
        due, closes, extra = (data.get(name) for name in ("due_at", "closes_at", "extra_attempts"))
        usual_close = assignment.closes_at or assignment.due_at
        if not (due or closes or extra or self.errors):
            raise forms.ValidationError("Give a later date, or extra attempts.")
        if (due or closes) and not usual_close:
            raise forms.ValidationError("This assignment never closes, so there is no date to extend.")
        is_early = opens_early(assignment, Extension(opens_at=data.get("opens_at")))
        if due and usual_close and due <= (assignment.due_at or usual_close) and not is_early:
            self.add_error("due_at", "That is no later than the date for everyone. Give a later one.")
        if closes and usual_close and closes <= max(usual_close, due or usual_close):
            self.add_error(
                "closes_at", "It already stays open until then. Give a later date, or leave this empty."
            )
        if assignment.is_exam and not self.errors:
            self._clean_make_up()
        if extra and assignment.attempts is None:
            self.add_error("extra_attempts", "Attempts are unlimited already.")
        if not (self.errors or self._leaves_time()):
            raise forms.ValidationError(
                "The assignment has closed for them, so extra attempts need a later date too."
            )
        return data

    def _leaves_time(self) -> bool:
        """A date in the past is for forgiving a late penalty, but attempts alone are of no use once it has closed."""
        asked = self.extension()
        if asked.due_at or asked.closes_at:
            return True
        whose = asked.enrolment or Enrolment(pk=0, section=asked.section)
        return not terms_for(self.assignment, whose).has_closed(timezone.now())

    def extension(self) -> Extension:
        data = self.cleaned_data
        kind, _, pk = data["who"].partition("-")
        given = {name: data.get(name) for name in ("opens_at", "due_at", "closes_at")} | {
            f"{kind}_id": int(pk)
        }
        return Extension(assignment=self.assignment, extra_attempts=data.get("extra_attempts") or 0, **given)


@for_instructors
def extensions(request: HttpRequest, member: Enrolment, assignment_id: int) -> HttpResponse:
    assignment = assignment_of(member, assignment_id)
    form = ExtensionForm(assignment, request.POST or None, initial={"who": request.GET.get("who")})
    if form.is_valid():
        asked, seen = form.extension(), whole_number(request.POST, "seen")
        act = partial(grant_extension, asked, form.cleaned_data["reason"], member, seen)
        with refusals_on(form):
            title = f"Extend {assignment} for {_whom(asked)}"
            make_change(
                request, member, act, Scope.of(assignment, asked.enrolment), title=title, back=request.path
            )
            messages.success(request, f"The extension is granted to {_whom(asked)}.")
            return redirect(request.path)
    granted = assignment.extensions.select_related("enrolment", "section").order_by("-id")
    return render(
        request,
        "dashboard/assignments/extensions.html",
        {"assignment": assignment, "form": form, "extensions": granted},
    )


@for_instructors
@require_POST
def withdraw(request: HttpRequest, member: Enrolment, extension_id: int) -> HttpResponse:
    extension = get_object_or_404(Extension, pk=extension_id, assignment__course_id=member.course_id)
    back = reverse("assignment-extensions", args=[member.course_id, extension.assignment_id])
    act, scope = (
        partial(withdraw_extension, extension, member),
        Scope.of(extension.assignment, extension.enrolment),
    )
    make_change(
        request, member, act, scope, title=f"Withdraw the extension for {_whom(extension)}", back=back
    )
    messages.success(request, "The extension is withdrawn.")
    return redirect(back)


def _whom(extension: Extension) -> str:
    return f"the section {extension.section}" if extension.section else str(extension.enrolment)


urlpatterns = [
    path("assignments/<int:assignment_id>/extensions/", extensions, name="assignment-extensions"),
    path("extensions/<int:extension_id>/withdraw/", withdraw, name="assignment-extension-withdraw"),
]
