"""What the page of a written part shows beside its text: the pages, and the marks that are released."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from django.urls import reverse

from gradebank.coursework.models import Marking, WrittenPage
from gradebank.coursework.records.visibility import StudentView
from gradebank.coursework.written.feedback import released_markings, share_of
from gradebank.coursework.written.handing_in import why_closed
from gradebank.coursework.written.pages import present_pages
from gradebank.coursework.written.uploads import MAX_MEGABYTES, MAX_PAGES, MAX_PIXELS
from gradebank.kinds.written.typesetting import typeset
from gradebank.problem.part import Part
from gradebank.web.templatetags.display import percent, points


def signed(value: Decimal) -> str:
    return f"{'−' if value < 0 else '+' if value else ''}{points(abs(value))}%"


@dataclass(frozen=True)
class ShownMark:
    share: Fraction
    lines: list[tuple[str, str]]  # what each is worth, and safe HTML
    comment: str  # safe HTML

    @classmethod
    def of(cls, marking: Marking) -> "ShownMark":
        lines = [(signed(each.percent), typeset(each.text)) for each in marking.items.all()]
        if marking.adjustment:
            lines.append((signed(marking.adjustment), "The marker’s adjustment"))
        return cls(share_of(marking), lines, marking.comment and typeset(marking.comment))


@dataclass(frozen=True)
class WrittenSheet:
    course_id: int
    address: str  # that takes changes to the pages
    pages: list[WrittenPage]
    is_open: bool
    warning: str  # of what a change would cost
    mark: ShownMark | None  # the latest
    is_changed: bool  # since that mark

    most_bytes = MAX_MEGABYTES * 10**6
    limits = (
        f"Up to {MAX_PAGES} pages, {MAX_MEGABYTES} MB a file, and {MAX_PIXELS // 10**6} megapixels a photo."
    )

    @classmethod
    def of(cls, view: StudentView, part: Part) -> "WrittenSheet":
        work, is_open = view.work, not why_closed(view, part)
        course_id, answers = work.enrolment.course_id, work.answers_to(part)
        markings = released_markings(answers) if view.shows_marks else []
        return cls(
            course_id,
            reverse("work-pages", args=[course_id, work.instance.pk, part.id]),
            list(present_pages(work.instance.pk, part.id)) if answers else [],
            is_open,
            _warning(view, part) if is_open else "",
            ShownMark.of(markings[-1]) if markings else None,
            bool(markings) and work.counted_answers_to(part)[-1].pk != markings[-1].submission_id,
        )


def _warning(view: StudentView, part: Part) -> str:
    work = view.work
    if not (counted := work.counted_answers_to(part)):
        return ""
    if not view.may_change(part):
        return "If you change this now, it uses another attempt and is marked again. Your best mark counts."
    if (penalty := work.rules.penalty(view.now)) > work.rules.penalty(counted[-1].received_at):
        return f"If you change the text or the pages now, all of this part is late, and loses {percent(penalty)}."
    return ""
