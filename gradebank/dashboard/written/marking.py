"""Mark one student's work on one part, beside that student's own worked solution."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from gradebank.courses.access import for_staff
from gradebank.courses.models import Enrolment
from gradebank.coursework.models import Marking, Submission, WrittenPage
from gradebank.coursework.records.work import Work
from gradebank.coursework.written.marking import hold, save_mark, take_next, to_mark_for
from gradebank.coursework.written.pages import pages_of, turn
from gradebank.coursework.written.piles import Pile
from gradebank.coursework.written.rubrics import rubric_of
from gradebank.dashboard.written.forms import MarkForm
from gradebank.dashboard.written.lookups import pile_or_404, written_submission
from gradebank.dashboard.written.piles import written_url
from gradebank.kinds.verdict import Status
from gradebank.kinds.written.typesetting import typeset
from gradebank.portal.form.sheets import Feedback
from gradebank.portal.form.written_sheets import signed
from gradebank.portal.lookups import part_or_404
from gradebank.portal.pad.checked import pad_for_staff
from gradebank.portal.review import solution_context
from gradebank.web.queries import whole_number
from gradebank.web.refusals import refusals_on
from gradebank.web.templatetags.display import points

_KEYS = "1234567890"


@for_staff
def next_script(request: HttpRequest, member: Enrolment, item_id: int, part_id: str) -> HttpResponse:
    return _onward(request, member, pile_or_404(member, item_id, part_id), whole_number(request.GET, "after"))


def _onward(request: HttpRequest, member: Enrolment, pile: Pile, after: int | None) -> HttpResponse:
    if taken := take_next(pile, member, after):
        return redirect("assignment-written-mark", member.course_id, taken)
    left = f"The last {pile.unmarked} are open with other markers, or you skipped them."
    if pile.unmarked == 1:
        left = "The last one is open with another marker, or you skipped it."
    messages.info(
        request,
        left
        if pile.unmarked
        else "Everything that was handed in for that part is marked. Students see the marks once they are released.",
    )
    return redirect(written_url(pile.item.question.assignment))


@for_staff
def mark(request: HttpRequest, member: Enrolment, submission_id: int) -> HttpResponse:
    asked = written_submission(member, submission_id)
    pile = pile_or_404(member, asked.instance.item_id, asked.part)
    rubric, form = rubric_of(pile), MarkForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        with refusals_on(form):
            save_mark(asked, whole_number(request.POST, "revision") or 0, rubric, form.judgement, member)
            if "stay" in request.POST:
                messages.success(request, "The mark is saved.")
                return redirect(request.path)
            return _onward(request, member, pile_or_404(member, pile.item.pk, asked.part), asked.pk)
    submission = to_mark_for(asked)
    marking = hold(submission.pk, member, timezone.now())
    earlier = None if marking.marked_at else _earlier_marking(submission)
    if not form.is_bound:
        form = MarkForm(initial=_initial(earlier or marking))
    context = _work(submission) | _place(pile, submission)
    context |= {
        "assignment": pile.item.question.assignment,
        "pile": pile,
        "marking": marking,
        "was_changed": earlier is not None,
        "form": form,
        "items": [
            (each, _KEYS[place : place + 1], signed(each.percent), typeset(each.text), each.pk in form.items)
            for place, each in enumerate(rubric.items.all())
        ],
    }
    return render(request, "dashboard/written/mark.html", context)


def _earlier_marking(submission: Submission) -> Marking | None:
    """Of work that the student has since changed. It is the place to start from."""
    earlier = Marking.objects.filter(
        submission__instance=submission.instance_id, submission__part=submission.part, marked_at__isnull=False
    )
    return earlier.order_by("submission").last()


def _initial(marking: Marking) -> dict[str, Any]:
    items = [each.pk for each in marking.items.all()]
    is_typed = marking.adjustment or (marking.marked_at and not items)
    return {
        "items": items,
        "adjustment": points(marking.adjustment) if is_typed else "",
        "comment": marking.comment,
    }


def _place(pile: Pile, submission: Submission) -> dict[str, Any]:
    ids = [each.submission for each in pile.scripts]
    if submission.pk not in ids:
        return {}
    place = ids.index(submission.pk)
    following = ids[place + 1] if place + 1 < len(ids) else None
    return {"number": place + 1, "previous": ids[place - 1] if place else None, "following": following}


def _work(submission: Submission) -> dict[str, Any]:
    work, now = Work.load(submission.instance, submission.instance.enrolment), timezone.now()
    part, latest = part_or_404(work.template, submission.part), work.latest_marks
    return solution_context(work.variant) | {
        "work": work,
        "submission": submission,
        "ask": work.variant.html(part.ask, inline=True),
        "statement": work.variant.html(work.template.statement),
        "text": submission.text and typeset(submission.text),
        "pages": pages_of(submission, work.answers_to(part)),
        "pad": pad_for_staff(work, is_open=True),
        "answers": [
            (
                work.template.letter_of(each.id),
                latest[each.id],
                Feedback.of(latest[each.id], each, work.variant),
            )
            for each in work.template.parts
            if each.id in latest and not each.is_marked_by_hand
        ],
        "penalty": work.rules.penalty(submission.received_at),
        "is_released": submission.status == Status.MARKED,
        "may_change": not (work.terms.has_closed(now) or work.instance.retired_at),
        "override": work.standing_overrides.get(part.id),
    }


@for_staff
@require_POST
def turn_page(request: HttpRequest, member: Enrolment, page_id: int) -> HttpResponse:
    this = WrittenPage.objects.filter(pk=page_id, instance__enrolment__course=member.course_id)
    turn(this)
    context = {"page": get_object_or_404(this), "page_number": whole_number(request.POST, "number") or 1}
    return render(request, "dashboard/written/_page.html", context)
