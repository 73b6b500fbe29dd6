"""The forms of the one page that sets the course grade."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict

from gradebank.courses.models import Course
from gradebank.coursework.grades.letters import EXAMPLE, Scale, read_scale, scale_text
from gradebank.coursework.grades.setting import (
    MAX_CATEGORIES,
    Counted,
    Place,
    Weighting,
    fingerprint,
    key_of,
    work_in,
)
from gradebank.coursework.models import Category
from gradebank.web.edits import EditForm
from gradebank.web.refusals import RefusedError
from gradebank.web.templatetags.display import points

_SUGGESTED = ("Homework", "Quizzes", "Exams")
_SLACK = Decimal("0.1")  # so that three of 33.3 are thirds


class CategoryForm(forms.Form):
    pk = forms.IntegerField(widget=forms.HiddenInput, required=False, min_value=1, max_value=2**62)
    name = forms.CharField(label="Category", max_length=60, required=False)
    weight = forms.DecimalField(
        label="Weight, %", required=False, min_value=Decimal("0.01"), max_value=Decimal(100), decimal_places=2
    )
    drops = forms.IntegerField(label="Drop the lowest", required=False, min_value=0, max_value=100)
    is_extra_credit = forms.BooleanField(label="Extra credit", required=False)

    def clean(self) -> None:
        data = self.cleaned_data
        if self.errors:
            return
        if data["weight"] and not data["name"]:
            self.add_error("name", "Give it a name.")
        is_begun = data["name"] not in ("", *_SUGGESTED) or data["drops"]
        if is_begun and not (data["weight"] or data["pk"]):
            self.add_error("weight", "Give it a weight.")


class _Categories(forms.BaseFormSet):  # type: ignore[type-arg]
    @property
    def weightings(self) -> list[Weighting]:
        """A row with no weight is no category."""
        rows = [form.cleaned_data for form in self if form.cleaned_data.get("weight")]
        return [Weighting(**each | {"drops": each["drops"] or 0}) for each in rows]

    def clean(self) -> None:
        if any(self.errors) or not (asked := self.weightings):
            return
        if len({each.name.casefold() for each in asked}) < len(asked):
            raise forms.ValidationError("Two categories have the same name.")
        total = sum((each.weight for each in asked if not each.is_extra_credit), Decimal(0))
        if abs(total - 100) > _SLACK:
            raise forms.ValidationError(
                f"The weights add up to {points(total)}%. They must make 100%, apart from any extra credit."
            )


def category_forms(categories: Sequence[Category], data: QueryDict | None) -> _Categories:
    names = ("pk", "name", "drops", "is_extra_credit")
    rows = [
        {name: getattr(each, name) for name in names} | {"weight": points(each.weight)} for each in categories
    ]
    kind: Any = forms.formset_factory(
        CategoryForm, _Categories, extra=2, max_num=MAX_CATEGORIES, absolute_max=MAX_CATEGORIES
    )
    formset: _Categories = kind(
        data, initial=rows or [{"name": each} for each in _SUGGESTED], prefix="category"
    )
    return formset


class LettersForm(forms.Form):
    letters = forms.CharField(
        label="Letters (optional)",
        help_text=f"Give each letter and the lowest percentage that earns it, such as {EXAMPLE}. "
        "Grades are rounded to two decimals before they get a letter.",
        required=False,
        max_length=1000,
    )
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, course: Course, data: QueryDict | None) -> None:
        scale = scale_text(course.letters.values_list("name", "minimum"))
        super().__init__(data, initial={"letters": scale, "seen": fingerprint(course)})

    def clean_letters(self) -> Scale:
        try:
            return read_scale(self.cleaned_data["letters"])
        except RefusedError as refusal:
            raise forms.ValidationError(str(refusal)) from None


class PlacesForm(EditForm, forms.Form):
    """Where each piece of work counts. Before there are categories, it has no fields."""

    def __init__(self, course: Course, categories: Sequence[Category], data: QueryDict | None) -> None:
        super().__init__(data, prefix="work")
        self.work = work_in(course) if categories else []
        choices = [*((each.pk, each.name) for each in categories), ("", "Not counted")]
        for each in self.work:
            key = key_of(each)
            self.fields[key] = forms.TypedChoiceField(
                choices=choices,
                coerce=int,
                empty_value=None,
                required=False,
                widget=forms.Select({"aria-label": f"Category of {each}"}),
            )
            self.fields[f"{key}-extra"] = forms.BooleanField(
                required=False, widget=forms.CheckboxInput({"aria-label": f"{each} is extra credit"})
            )
            self.initial = {**self.initial, key: each.category_id, f"{key}-extra": each.is_extra_credit}

    @property
    def rows(self) -> list[tuple[Counted, forms.BoundField, forms.BoundField]]:
        return [(each, self[key_of(each)], self[f"{key_of(each)}-extra"]) for each in self.work]

    @property
    def places(self) -> dict[str, Place]:
        """Of the work that was moved."""
        moved = {name.removesuffix("-extra") for name in self.changed_data} & set(map(key_of, self.work))
        return {key: Place(self.cleaned_data[key], self.cleaned_data[f"{key}-extra"]) for key in moved}
