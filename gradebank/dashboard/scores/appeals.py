"""The queue of students' questions, about a part or its mark."""

from decimal import Decimal

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import F, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path

from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.answers.appeals import MAX_MESSAGE, reply_to
from gradebank.coursework.models import Appeal
from gradebank.coursework.records.work import Work
from gradebank.dashboard.scores.explaining import explain
from gradebank.dashboard.scores.student_work import work_url
from gradebank.portal.lookups import part_or_404
from gradebank.portal.pad.checked import pad_for_staff
from gradebank.solutions.solution import known
from gradebank.web.queries import whole_number
from gradebank.web.refusals import RefusedError

_PER_PAGE = 50


class ReplyForm(forms.Form):
    reply = forms.CharField(max_length=MAX_MESSAGE, widget=forms.Textarea({"rows": 4}))
    percent = forms.DecimalField(
        label="Set this part’s credit, % (optional)",
        help_text="Leave empty to keep the mark. If you lower it, they cannot answer this part again.",
        required=False,
        min_value=Decimal(0),
        max_value=Decimal(100),
        decimal_places=2,
    )


def _appeals(member: Enrolment) -> QuerySet[Appeal]:
    own = Appeal.objects.filter(instance__enrolment__course_id=member.course_id)
    related = (
        "instance__enrolment",
        "instance__version",
        "instance__item__question__assignment",
        "replied_by",
    )
    return own.select_related(*related).defer("instance__version__source")


@for_staff
def queue(request: HttpRequest, member: Enrolment) -> HttpResponse:
    """The longest wait first, then the latest replies."""
    ordered = _appeals(member).order_by(F("replied_at").desc(nulls_first=True), "id")
    page = Paginator(ordered, _PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "dashboard/scores/appeals.html", {"page": page})


@for_staff
def answer(request: HttpRequest, member: Enrolment, appeal_id: int) -> HttpResponse:
    appeal, form = get_object_or_404(_appeals(member), pk=appeal_id), ReplyForm(request.POST or None)
    if appeal.instance.retired_at:
        del form.fields["percent"]
    if form.is_valid():
        try:
            reply_to(
                appeal,
                form.cleaned_data["reply"],
                form.cleaned_data.get("percent"),
                member,
                whole_number(request.POST, "seen"),
            )
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, f"{appeal.instance.enrolment} will find your reply on the course page.")
            return redirect("appeals", member.course_id)
    work = Work.load(appeal.instance, appeal.instance.enrolment)
    context = {
        "appeal": appeal,
        "earlier": _appeals(member).filter(instance=appeal.instance, part=appeal.part, pk__lt=appeal.pk),
        "form": form if form.is_bound or not appeal.replied_at else None,
        "work": work,
        "work_url": work_url(appeal.instance),
        "statement": work.variant.html(work.template.statement),
        "known": known(work.variant),
        "pad": pad_for_staff(work, is_open=True),
        "part": explain(work, part_or_404(work.template, appeal.part)),
        "others": [
            explain(work, each)
            for each in work.template.parts
            if each.id != appeal.part and work.answers_to(each)
        ],
    }
    return render(request, "dashboard/scores/appeal.html", context)


urlpatterns = [
    path("queries/", queue, name="appeals"),
    path("queries/<int:appeal_id>/", answer, name="appeals-answer"),
]
