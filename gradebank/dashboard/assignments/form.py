from typing import Any

from django import forms

from gradebank.coursework.exams.setup import as_exam
from gradebank.coursework.models import Assignment, Release
from gradebank.web.dates import WallClockField
from gradebank.web.edits import EditForm

_ALWAYS_SHOWN = ("title", "instructions", "opens_at", "due_at", "closes_at", "time_limit", "shown")


def _releases(*offered: Release) -> list[tuple[str, str]]:
    return [(release.value, release.label) for release in offered]


class AssignmentForm(EditForm, forms.ModelForm):  # type: ignore[type-arg]
    opens_at = WallClockField(
        is_deadline=False, label="Opens", help_text="Leave empty to open it when you publish."
    )
    due_at = WallClockField(is_deadline=True, label="Due", help_text="Answers after this are late.")
    closes_at = WallClockField(
        is_deadline=True,
        label="Closes",
        help_text="Late answers are taken until then. Leave empty to take none.",
    )
    attempts = forms.IntegerField(
        label="Attempts at each part",
        help_text="Leave empty for no limit. Multiple choice allows fewer attempts than it has options, "
        "and each wrong one lowers its credit.",
        required=False,
        min_value=1,
        max_value=100,
    )
    late_penalty = forms.IntegerField(
        label="Late penalty, %",
        help_text="Taken off answers sent between Due and Closes.",
        min_value=0,
        max_value=100,
    )
    carried_credit = forms.IntegerField(
        label="Credit for a carried error, %",
        help_text="For an answer that is wrong only because it uses the student’s earlier wrong answer.",
        min_value=0,
        max_value=100,
    )
    wrong_try_cost = forms.IntegerField(
        label="Cost of a wrong attempt, %",
        help_text="Each wrong attempt takes this off a typed answer. Answers already sent keep their credit.",
        required=False,
        min_value=0,
        max_value=100,
    )
    marks_release = forms.ChoiceField(
        label="Show marks and feedback",
        help_text="While marks are hidden, students can change their answers freely. The last one counts.",
        choices=_releases(Release.AT_ONCE, Release.AFTER_CLOSE, Release.WITHHELD),
    )
    solutions_release = forms.ChoiceField(
        label="Show worked solutions",
        help_text="They are never shown before the marks. If you show them early, students can pass on "
        "answers that are the same for everyone, such as formulas.",
        choices=_releases(Release.AFTER_CLOSE, Release.WHEN_FINISHED, Release.WITHHELD),
    )

    class Meta:
        model = Assignment
        fields = [
            "title",
            "instructions",
            "opens_at",
            "due_at",
            "closes_at",
            "late_penalty",
            "late_penalty_is_daily",
            "attempts",
            "carried_credit",
            "wrong_try_cost",
            "marks_release",
            "solutions_release",
            "gives_guidance",
        ]
        labels = {
            "instructions": "Instructions (optional)",
            "late_penalty_is_daily": "Take the penalty for each day late, counting part of a day as a day",
            "gives_guidance": "Give hints, and tell students which slip they made",
        }
        widgets = {"instructions": forms.Textarea({"rows": 2})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.instance.guards_against_guessing:
            self.fields[
                "attempts"
            ].help_text = (
                "Leave empty for no limit. Multiple choice allows fewer attempts than it has options."
            )
            self.fields[
                "marks_release"
            ].help_text = "In this assignment the best answer counts, even while marks are hidden."

    def clean_wrong_try_cost(self) -> int:
        return self.cleaned_data["wrong_try_cost"] or 0

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        opens, due, closes = (data.get(name) for name in ("opens_at", "due_at", "closes_at"))
        if opens and due and due < opens:
            self.add_error("due_at", "It cannot be due before it opens.")
        if closes and (start := due or opens) and closes < start:
            self.add_error("closes_at", f"It cannot close before it {'is due' if due else 'opens'}.")
        if data.get("late_penalty") and not (due and closes and closes > due) and not self.errors:
            self.add_error("closes_at", "A late penalty needs a due date, and a closing date after it.")
        return data

    @property
    def shows_every_setting(self) -> bool:
        """A new assignment folds most of them away, but not if it has taken unusual ones from the last."""
        if self.instance.pk or self.errors:
            return True
        usual = as_exam(Assignment()) if self.instance.is_exam else Assignment()
        folded = self.fields.keys() - _ALWAYS_SHOWN
        return any(getattr(self.instance, name) != getattr(usual, name) for name in folded)

    @property
    def changes(self) -> list[str]:
        return [str(self.fields[name].label).lower() for name in self.changed_data]
