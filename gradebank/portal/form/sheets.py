"""The parts of a problem as a page shows them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from html import escape
from typing import Any

from django.utils.functional import cached_property
from django.utils.safestring import SafeString

from gradebank.coursework.models import Rule, Submission
from gradebank.coursework.records.visibility import REPLACED, SAVED, StudentView
from gradebank.coursework.records.work import Work
from gradebank.coursework.scoring import NOTHING
from gradebank.kinds.page import Page, ShownReading
from gradebank.kinds.registry import page_for
from gradebank.kinds.verdict import PLAIN_MESSAGES, Status, Verdict
from gradebank.portal.form.written_sheets import WrittenSheet
from gradebank.portal.fragments import render_macro
from gradebank.portal.pad.checked import feedback_on_working
from gradebank.problem.part import Part
from gradebank.problem.variant import Variant
from gradebank.web.templatetags.display import percent

LABELS = {
    Status.CORRECT.value: "Correct",
    Status.CARRIED.value: "Carried forward",
    Status.INCORRECT.value: "Incorrect",
    Status.INVALID.value: "Not marked",
    Status.AWAITING.value: "Awaiting marking",
    Status.MARKED.value: "Marked",
    SAVED: "Saved",
    REPLACED: "Replaced",
}


@dataclass(frozen=True)
class Feedback:
    status: str
    message: str  # safe HTML
    is_partly_right: bool = False

    @property
    def label(self) -> str:
        return "Partly right" if self.is_partly_right else LABELS[self.status]

    @property
    def style(self) -> str:
        return f"{self.status} partial" if self.is_partly_right else self.status

    @classmethod
    def of(
        cls, mark: Submission | Verdict, part: Part, variant: Variant, *, guidance: bool = True
    ) -> "Feedback":
        if mark.status == Status.CORRECT:
            return cls(mark.status, "")
        is_partly_right = mark.status == Status.INCORRECT and bool(mark.shares)
        if mark.slip and not guidance:
            return cls(
                mark.status, "" if is_partly_right else PLAIN_MESSAGES[Status(mark.status)], is_partly_right
            )
        if not (advice := part.advice.get(mark.slip)):
            return cls(mark.status, escape(mark.message), is_partly_right)
        tally, found, _ = mark.message.rpartition(variant.text(advice))  # of the boxes that are right
        return cls(
            mark.status, escape(tally if found else "") + variant.html(advice, inline=True), is_partly_right
        )


@dataclass(frozen=True)
class Sheet:
    """One part. With only a part and a variant, it is the blank form that a preview shows."""

    part: Part
    variant: Variant
    text: str = ""
    feedback: Feedback | None = None
    is_open: bool = True
    shows_hints: bool = True
    attempts_left: int | None = None
    may_change: bool = False  # freely, as its mark is hidden
    at_stake: Fraction = Fraction(1)  # the share of its credit that an answer could earn
    then_at_stake: Fraction | None = None  # after one more wrong try, if that is less
    is_unsent: bool = False
    history: list[tuple[Submission, Feedback]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    may_appeal: bool = False
    may_ask: bool = False
    is_fresh: bool = False  # marked by the request that is being answered
    read_as: str = ""  # of the text, if it was stored
    working: SafeString | None = None  # with its ticks
    written: WrittenSheet | None = (
        None  # of a part that is marked by hand, unless it is only previewed or practised
    )

    @property
    def letter(self) -> str:
        return self.variant.template.letter_of(self.part.id)

    @property
    def ask(self) -> str:
        return self.variant.html(self.part.ask, inline=True)

    @property
    def hints(self) -> list[str]:
        shown = self.part.hints if self.shows_hints and self.is_open else ()
        return [self.variant.html(hint, inline=True) for hint in shown]

    @cached_property
    def page(self) -> Page[Any]:
        return page_for(self.part, self.variant)

    @cached_property
    def controls(self) -> Mapping[str, Any]:
        return self.page.controls(self.text)

    @property
    def reading(self) -> ShownReading:
        if self.read_as and self.page.is_plain:
            return ShownReading(self.read_as)
        reading = self.page.reading(self.text)
        return replace(reading, complaint="") if self.feedback else reading

    def html(self) -> SafeString:
        """On its own, for a preview."""
        return render_macro("part", "part", self, "", None)

    def paper_html(self) -> SafeString:
        return render_macro(f"kinds/{self.part.kind}", "paper", self)

    def history_html(self) -> SafeString:
        return render_macro("part", "history", self)


def sheets_for(
    view: StudentView, unsent: Mapping[str, str] | None = None, fresh: frozenset[str] = frozenset()
) -> list[Sheet]:
    """`unsent` is text that was typed and not stored, which goes back in its box."""
    credits = view.work.credits
    return [
        _sheet(view, part, credits.get(part.id, NOTHING), (unsent or {}).get(part.id), part.id in fresh)
        for part in view.work.template.parts
    ]


def _sheet(view: StudentView, part: Part, credit: Fraction, unsent: str | None, is_fresh: bool) -> Sheet:
    work = view.work
    history = [(each, _feedback(each, status, part, view)) for each, status in view.history(part)]
    right = [entry for entry in history if entry[1].status == Status.CORRECT]
    shown, feedback = (right or history)[-1] if history else (None, None)
    text = shown.text if shown else ""
    if is_unsent := unsent is not None and unsent != text and not right:
        text, feedback = unsent or "", None
    left, at_stake = view.attempts_left(part), view.at_stake(part)
    then = work.worth_after(part, work.attempts_used(part) + 1)
    sheet = Sheet(
        part,
        work.variant,
        text,
        feedback,
        is_open=not right and view.may_answer(part) and not view.refusal,
        shows_hints=view.gives_guidance,
        attempts_left=left,
        may_change=view.rule_for(part) != Rule.SHOWN and view.may_answer(part),
        at_stake=at_stake,
        then_at_stake=then if view.shows_marks and left != 1 and then < at_stake else None,
        is_unsent=is_unsent,
        history=history[::-1],
        notes=_notes(view, part, credit, shown),
        may_appeal=bool(history)
        and not (work.is_unmarked or work.instance.retired_at)
        and (view.shows_marks or history[-1][1].status == Status.INVALID),
        may_ask=not (work.is_exam or work.instance.is_practice or work.instance.retired_at),
        is_fresh=is_fresh,
        read_as=shown.read_as if shown and feedback else "",
        working=feedback_on_working(view, part) if feedback and feedback.status == Status.INCORRECT else None,
    )
    return _by_hand(sheet, view) if part.is_marked_by_hand else sheet


def _by_hand(sheet: Sheet, view: StudentView) -> Sheet:
    """Until its mark is shown, there is nothing to question. After that, a change is another attempt."""
    if view.work.instance.is_practice:
        return replace(sheet, feedback=None)
    written = WrittenSheet.of(view, sheet.part)
    return replace(
        sheet,
        written=written,
        is_open=written.is_open,
        attempts_left=sheet.attempts_left if written.is_open else None,
        feedback=None if sheet.feedback and sheet.feedback.status == Status.MARKED else sheet.feedback,
        may_appeal=sheet.may_appeal and written.mark is not None,
        may_change=sheet.may_change and (written.mark is None or view.may_change(sheet.part)),
    )


def _feedback(submission: Submission, status: str, part: Part, view: StudentView) -> Feedback:
    if status == Status.AWAITING and not part.weight:
        return Feedback(SAVED, "It is handed in. It is not worth any points.")
    if status == submission.status:
        return Feedback.of(submission, part, view.work.variant, guidance=view.gives_guidance)
    return Feedback(status, "Your answer is stored. Its mark will be shown later." if status == SAVED else "")


def _notes(view: StudentView, part: Part, credit: Fraction, shown: Submission | None) -> list[str]:
    work, notes = view.work, []
    if part.id in work.instance.spent_parts:
        notes.append("This part is closed, because you have seen its answer in the solution.")
    if view.shows_marks:
        notes += filter(None, [_why_that_credit(work, part, credit, shown)])
    elif (
        shown
        and shown.status == Status.INVALID
        and (counted := work.counted_answers_to(part))
        and view.may_change(part)
    ):
        notes.append(f"Your last readable answer still counts: {counted[-1].read_as}")
    return notes


def _why_that_credit(work: Work, part: Part, credit: Fraction, shown: Submission | None) -> str | None:
    """Where it is not what the part's status suggests."""
    if override := next((each for each in reversed(work.overrides) if each.part == part.id), None):
        if override.percent is None:
            return f"The course staff withdrew their change to this part: {override.reason}"
        if credit <= Fraction(override.percent) / 100:
            return f"The course staff set this part to {percent(credit)}: {override.reason}"
    if part.id in work.instance.item.waived:
        return "Everyone has full credit for this part."
    if not credit:
        return None
    tries = [each for each in reversed(work.tries) if each.mark.part == part.id]
    best = max(tries, key=lambda each: (work.rules.credit(each), each.mark is shown))
    if best.mark.instance_id != work.instance.pk:
        return f"You keep the {percent(credit)} that you earned with your earlier numbers."
    if best.mark.kept_status:
        return f"The key was corrected after you answered. You keep the {percent(credit)} that you had."
    if best.mark is not shown:
        return f"An earlier answer counts, for {percent(credit)}."
    if shown.status == Status.CARRIED and _is_outdated(shown, work):
        return f"This keeps its {percent(credit)}, but it came from an answer that you have since changed."
    reasons = [
        shown.status == Status.INCORRECT and "it is partly right",
        work.rules.penalty(best.at) and "it was late",
        shown.status == Status.CARRIED and work.rules.for_carried < 1 and "an error was carried",
        shown.worth != "1" and "it was not your first try",
    ]
    why = " and ".join(each for each in reasons if isinstance(each, str))
    return f"This earns {percent(credit)}, as {why}." if why else None


def _is_outdated(carried: Submission, work: Work) -> bool:
    later = (
        each
        for each in work.submissions
        if each.received_at > carried.received_at and each.status != Status.INVALID
    )
    return any(each.part in carried.carried_from for each in later)
