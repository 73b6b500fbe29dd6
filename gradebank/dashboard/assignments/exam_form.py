from typing import Any

from django import forms

from gradebank.coursework.models import Release
from gradebank.dashboard.assignments.form import AssignmentForm

MAX_MINUTES = 7 * 24 * 60
_NOT_IN_EXAMS = ("closes_at", "late_penalty", "attempts", "wrong_try_cost")
_EVERYONE, _ONE = "When it has closed for everyone", "When the student has finished"


class ExamForm(AssignmentForm):
    time_limit = forms.IntegerField(
        label="Time limit, minutes",
        help_text="Counted from when each student starts. Leave empty for no limit.",
        required=False,
        min_value=1,
        max_value=MAX_MINUTES,
    )
    access_code = forms.CharField(
        label="Access code (optional)",
        help_text="Students need it to start. Capitals and spaces do not matter.",
        required=False,
        min_length=4,
        max_length=40,
    )
    marks_release = forms.ChoiceField(
        label="Show marks",
        help_text="“Everyone” includes students with extra time, but not make-up sittings.",
        choices=[
            (Release.AFTER_CLOSE.value, _EVERYONE),
            (Release.AT_ONCE.value, _ONE),
            (Release.WITHHELD.value, Release.WITHHELD.label),
        ],
    )
    solutions_release = forms.ChoiceField(
        label="Show worked solutions",
        help_text="They are never shown before the marks. For solutions, “everyone” includes make-up sittings.",
        choices=[
            (Release.AFTER_CLOSE.value, _EVERYONE),
            (Release.WHEN_FINISHED.value, _ONE),
            (Release.WITHHELD.value, Release.WITHHELD.label),
        ],
    )

    class Meta(AssignmentForm.Meta):
        fields = [
            *(
                each
                for each in AssignmentForm.Meta.fields
                if each not in (*_NOT_IN_EXAMS, "late_penalty_is_daily", "gives_guidance")
            ),
            "time_limit",
            "access_code",
            "is_shuffled",
            "hides_pad",
        ]
        labels = AssignmentForm.Meta.labels | {
            "is_shuffled": "Shuffle the order of the problems for each student",
            "hides_pad": "Turn off the working pad, the calculator beside each problem",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in _NOT_IN_EXAMS:
            del self.fields[name]
        closes = self.fields["due_at"]
        closes.label, closes.required = "Closes", True
        closes.help_text = "Everyone must stop then, unless they have extra time."
        closes.error_messages["required"] = "An exam needs a closing time."

    def clean(self) -> dict[str, Any]:
        opens, closes = self.cleaned_data.get("opens_at"), self.cleaned_data.get("due_at")
        if opens and closes and closes < opens:
            self.add_error("due_at", "It cannot close before it opens.")
        return self.cleaned_data
