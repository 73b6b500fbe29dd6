from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.text import normalize_newlines

from gradebank.coursework.models import RubricItem
from gradebank.coursework.written.marking import MAX_COMMENT, Judgement
from gradebank.kinds.written.part import MAX_ITEM_LENGTH
from gradebank.web.edits import EditForm
from gradebank.web.queries import whole_numbers
from gradebank.web.templatetags.display import points


def _percent(label: str, *, required: bool = False) -> forms.DecimalField:
    return forms.DecimalField(
        label=label, required=required, min_value=Decimal(-100), max_value=Decimal(100), decimal_places=2
    )


class NewItemForm(forms.Form):
    new_text = forms.CharField(label="New item", required=False, max_length=MAX_ITEM_LENGTH)
    new_percent = _percent("Worth, %")

    def clean(self) -> None:
        if not self.errors and bool(self.cleaned_data["new_text"]) == (
            self.cleaned_data["new_percent"] is None
        ):
            raise forms.ValidationError("Give the new item a description and a percentage, which may be 0.")

    @property
    def new_item(self) -> tuple[str, Decimal] | None:
        text = self.cleaned_data["new_text"]
        return (text, self.cleaned_data["new_percent"]) if text else None


class MarkForm(NewItemForm):
    """The rubric's items are posted beside it, as `items`."""

    adjustment = _percent("Adjust by, %")
    comment = forms.CharField(
        label="Comment for the student",
        required=False,
        max_length=MAX_COMMENT,
        widget=forms.Textarea({"rows": 2}),
    )

    @property
    def items(self) -> list[int]:
        return (
            whole_numbers(self.data, "items")
            if isinstance(self.data, QueryDict) and self.is_bound
            else self.initial.get("items", [])
        )

    def clean(self) -> None:
        super().clean()
        if not (self.errors or self.items or self.new_item) and self.cleaned_data["adjustment"] is None:
            raise forms.ValidationError(
                "Tick a rubric item, or type a number in “Adjust by”. To give no credit, type 0."
            )

    @property
    def judgement(self) -> Judgement:
        data = self.cleaned_data
        comment = normalize_newlines(data["comment"])
        return Judgement(self.items, data["adjustment"] or Decimal(0), comment, self.new_item)


class ItemForm(EditForm, forms.Form):
    text = forms.CharField(label="Item", max_length=MAX_ITEM_LENGTH)
    percent = _percent("Worth, %", required=True)

    def __init__(self, item: RubricItem, data: QueryDict | None) -> None:
        stored: dict[str, Any] = {"text": item.text, "percent": Decimal(points(item.percent))}
        super().__init__(data, prefix=str(item.pk), initial=stored)
