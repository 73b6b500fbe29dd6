"""A column for work done outside Gradebank: its settings, and typing its scores."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from gradebank.accounts.pages.link_pages import posted
from gradebank.courses.access import for_instructors, for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.grades import outside
from gradebank.coursework.grades.filing import category_for
from gradebank.coursework.models import OutsideWork
from gradebank.dashboard.previews import Scope, make_change
from gradebank.web.edits import EditForm
from gradebank.web.names import by_surname
from gradebank.web.queries import whole_number
from gradebank.web.refusals import RefusedError, refusals_on, reporting

_PER_PAGE = 300  # within the limit on a form's fields


class ColumnForm(EditForm, forms.ModelForm):  # type: ignore[type-arg]
    points = forms.DecimalField(min_value=Decimal("0.01"), max_value=Decimal(9999), decimal_places=2)

    class Meta:
        model = OutsideWork
        fields = ["title", "points", "shows_marks"]
        labels = {"shows_marks": "Show each student their score"}


class ScoreField(forms.CharField):
    def __init__(self, student: Enrolment, possible: Decimal) -> None:
        widget = forms.TextInput({"autocomplete": "off", "size": 8})
        super().__init__(label=student.name, required=False, max_length=40, widget=widget)
        self.possible = possible

    def clean(self, value: Any) -> str:
        try:
            return outside.read_score(super().clean(value), self.possible)
        except RefusedError as refusal:
            raise forms.ValidationError(str(refusal)) from None


class ScoresForm(EditForm, forms.Form):
    def __init__(self, work: OutsideWork, students: Sequence[Enrolment], data: QueryDict | None) -> None:
        stored = outside.scores_in(work)
        self.students = {f"score-{each.pk}": each for each in students}
        super().__init__(
            data, initial={name: stored.get(each.pk, "") for name, each in self.students.items()}
        )
        self.fields.update({name: ScoreField(each, work.points) for name, each in self.students.items()})

    @property
    def rows(self) -> list[tuple[Enrolment, forms.BoundField]]:
        return [(student, self[name]) for name, student in self.students.items()]

    @property
    def changes(self) -> list[outside.NewScore]:
        return [
            outside.NewScore(student, self.initial[name], self.cleaned_data[name])
            for name, student in self.students.items()
            if self.cleaned_data[name] != self.initial[name]
        ]


def column_of(member: Enrolment, work_id: int) -> OutsideWork:
    return get_object_or_404(member.course.outside_work, pk=work_id)


def scores_url(work: OutsideWork) -> str:
    return reverse("gradebook-outside", args=[work.course_id, work.pk])


def warn_of_excess(request: HttpRequest, work: OutsideWork, changes: Sequence[outside.NewScore]) -> None:
    over = [
        each for each in changes if each.new not in ("", outside.EXCUSED) and Decimal(each.new) > work.points
    ]
    if over:
        named = ", ".join(f"{each.student} ({each.new})" for each in over[:5]) + " and others" * (
            len(over) > 5
        )
        messages.warning(
            request, f"More than the points on offer: {named}. If that is not a bonus, correct it."
        )


def _change(
    request: HttpRequest, by: Enrolment, work: OutsideWork, act: Callable[[], None], title: str
) -> None:
    make_change(request, by, act, Scope.of_grades(), title=title, back=scores_url(work))


@for_instructors
def new(request: HttpRequest, member: Enrolment) -> HttpResponse:
    form = ColumnForm(posted(request), instance=OutsideWork(course=member.course))
    if form.is_valid():
        work = form.instance
        work.category = category_for(member.course, work.title)
        with refusals_on(form):
            outside.add_column(work, member)
            return redirect(scores_url(work))
    return render(request, "dashboard/grades/column.html", {"form": form})


@for_instructors
def settings(request: HttpRequest, member: Enrolment, work_id: int) -> HttpResponse:
    work, form = column_of(member, work_id), ColumnForm(posted(request), instance=column_of(member, work_id))
    if form.is_valid():
        changed = [str(form[name].label).lower() for name in form.changed_data]
        with refusals_on(form):
            _change(
                request,
                member,
                work,
                partial(outside.change_column, work, form.edit, member, changed),
                f"Change {work}",
            )
            messages.success(request, "The settings are saved.")
            return redirect(scores_url(work))
    return render(request, "dashboard/grades/column.html", {"form": form, "work": work})


@for_instructors
@require_POST
def delete(request: HttpRequest, member: Enrolment, work_id: int) -> HttpResponse:
    work = column_of(member, work_id)
    with reporting(request, "The column is deleted."):
        _change(request, member, work, partial(outside.delete_column, work, member), f"Delete {work}")
    return redirect("gradebook", member.course_id)


@for_staff
def scores(request: HttpRequest, member: Enrolment, work_id: int) -> HttpResponse:
    work = column_of(member, work_id)
    students = sorted(member.course.enrolments.students().select_related("section"), key=by_surname)
    sought = whole_number(request.GET, "student")
    place = next((place for place, each in enumerate(students) if each.pk == sought), 0)
    page = Paginator(students, _PER_PAGE).get_page(request.GET.get("page", 1 + place // _PER_PAGE))
    # Those who were on the page, though the roster may have changed since.
    listed = [each for each in students if f"score-{each.pk}" in request.POST] if request.POST else list(page)
    form = ScoresForm(work, listed, posted(request))
    if form.is_valid():
        changes = form.changes
        with refusals_on(form):
            _change(
                request,
                member,
                work,
                partial(outside.set_scores, work, changes, member),
                f"Save the scores for {work}",
            )
            messages.success(
                request, f"Scores saved: {len(changes)}." if changes else "No score was changed."
            )
            warn_of_excess(request, work, changes)
            return redirect(request.get_full_path())
    return render(request, "dashboard/grades/scores.html", {"work": work, "form": form, "page": page})
