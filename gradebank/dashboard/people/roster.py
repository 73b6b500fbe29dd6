"""Import a roster. The preview carries what was read, so nothing is stored until it is confirmed."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from gradebank.accounts.pages.link_pages import posted
from gradebank.courses.access import for_instructors
from gradebank.courses.models import Enrolment
from gradebank.courses.rosters.importing import CHANGED_MEANWHILE
from gradebank.courses.rosters.limits import MAX_BYTES
from gradebank.courses.rosters.parsing.code_pages import CODE_PAGES
from gradebank.courses.rosters.planning import plan_import
from gradebank.courses.rosters.records import RosterError
from gradebank.coursework.models import Extension
from gradebank.dashboard.people import rescoring
from gradebank.dashboard.people.roster_preview import ChoicesForm, Reading
from gradebank.web.refusals import RefusedError, reporting

_EXAMPLE = "Ada Quill, ada.quill@example.edu\nBo Marsh, bo.marsh@example.edu"
_LONGEST_PASTE = 1_000_000


class RosterForm(forms.Form):
    file = forms.FileField(
        label="Choose a file",
        required=False,
        help_text="CSV, TSV or .xlsx, or an export from Canvas, Moodle, Blackboard or Brightspace, just as it comes.",
    )
    text = forms.CharField(
        label="Or paste a list",
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 8, "placeholder": _EXAMPLE, "spellcheck": "false"}),
        help_text="Cells from a spreadsheet, or one student to a line. Each needs an email address or a student ID.",
    )
    encoding = forms.ChoiceField(
        label="The file’s encoding",
        required=False,
        choices=[("", "Detect it"), *((name, each.title) for name, each in CODE_PAGES.items())],
    )

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if self.errors:
            return data
        file, text = data["file"], data["text"]
        if bool(file) == bool(text.strip()):
            raise forms.ValidationError(f"Choose a file or paste a list{', but not both' if file else ''}.")
        if len(text) > _LONGEST_PASTE:
            raise forms.ValidationError(f"A pasted list may have {_LONGEST_PASTE:,} characters at most.")
        try:
            data["reading"] = Reading.of(
                file.read(MAX_BYTES + 1) if file else text.encode(), data["encoding"]
            )
        except RosterError as error:
            raise forms.ValidationError(str(error)) from None
        return data


def _preview(request: HttpRequest, member: Enrolment, reading: Reading) -> HttpResponse:
    plan = plan_import(member.course, reading.roster, reading.apart)
    left = {each.line.section_id for each in plan.changed if "section" in each.fields}
    context = {
        "plan": plan,
        "reading": reading,
        "choices": ChoicesForm(reading),
        "packed": reading.packed(member.course_id),
        "loses_extensions": Extension.objects.filter(section__in=left - {None}).exists(),
    }
    return render(request, "dashboard/people/roster/import_preview.html", context)


@for_instructors
def choose(request: HttpRequest, member: Enrolment) -> HttpResponse:
    form = RosterForm(posted(request), request.FILES or None)
    if form.is_valid():
        return _preview(request, member, form.cleaned_data["reading"])
    return render(request, "dashboard/people/roster/import.html", {"form": form})


@for_instructors
@require_POST
def confirm(request: HttpRequest, member: Enrolment) -> HttpResponse:
    """After any change to how the file is read, it is previewed again and not imported."""
    shown = Reading.unpacked(request.POST.get("roster", ""), member.course_id)
    if shown is None:
        messages.error(request, "That preview can no longer be used. Choose the roster again.")
        return redirect("people-import", member.course_id)
    try:
        reading = shown.with_choices(request.POST)
    except RosterError as error:
        messages.error(request, str(error))
        return _preview(request, member, shown)
    if "again" in request.POST or reading != shown:
        messages.info(request, "Here is the roster as it now reads. Nothing is imported yet.")
        return _preview(request, member, reading)
    drop_missing = "drop_missing" in request.POST
    with reporting(request, "The roster is imported. To let new students in, send them the joining link."):
        plan = plan_import(member.course, reading.roster, reading.apart)
        if plan.fingerprint != request.POST.get("previewed") and not plan.is_done(drop_missing):
            raise RefusedError(CHANGED_MEANWHILE)
        rescoring.import_roster(request, plan, member, drop_missing=drop_missing)
        return redirect("people", member.course_id)
    return _preview(request, member, reading)
