"""A student's work on a problem as the staff see it: the key, each submission, and why it got its mark."""

from dataclasses import dataclass
from fractions import Fraction

from gradebank.coursework.models import PartOverride, Submission
from gradebank.coursework.records.work import Work
from gradebank.dashboard.written.summaries import HandedIn
from gradebank.grading.own_values import own_values_for
from gradebank.kinds.page import ShownReading
from gradebank.kinds.registry import page_for
from gradebank.kinds.verdict import Status
from gradebank.portal.form.sheets import Feedback, Sheet
from gradebank.portal.pad.checked import working_with
from gradebank.portal.review import key_of
from gradebank.problem.part import Part
from gradebank.web.templatetags.display import percent


@dataclass(frozen=True)
class Explained:
    submission: Submission
    feedback: Feedback
    why: str
    working: str | None  # safe HTML


@dataclass(frozen=True)
class ExplainedPart:
    sheet: Sheet
    key: ShownReading
    accepted: str
    answers: list[Explained]
    drawing: str  # of the latest answer, where that is a drawing
    credit: Fraction
    override: PartOverride | None
    latest_override: int  # its id, even if it was withdrawn; 0 if there is none
    written: HandedIn | None


def explain(work: Work, part: Part) -> ExplainedPart:
    answers = work.answers_to(part)
    readable = [each.text for each in answers if each.status != Status.INVALID]
    sheet = Sheet(part, work.variant, readable[-1] if readable else "")
    return ExplainedPart(
        sheet,
        key_of(sheet),
        sheet.page.accepted(),
        [
            Explained(
                each,
                Feedback.of(each, part, work.variant),
                _why(each, work, part),
                working_with(each, work, part),
            )
            for each in answers
        ],
        sheet.reading.drawing if readable and sheet.page.is_drawn else "",
        work.credits.get(part.id, Fraction(0)),
        work.standing_overrides.get(part.id),
        max((each.pk for each in work.overrides if each.part == part.id), default=0),
        HandedIn.of(work, part) if part.is_marked_by_hand else None,
    )


def _why(submission: Submission, work: Work, part: Part) -> str:
    reasons = []
    if submission.value is not None:
        reasons.append(page_for(part, work.variant).distance(submission.value))
    if own := own_values_for(part, work.template, submission.own_values):
        reasons.append(f"They used their own {', '.join(f'{name} = {text}' for name, text in own.items())}.")
    if submission.carried_from:
        earlier = {
            each.part: each
            for each in work.submissions
            if each.pk < submission.pk and each.status != Status.INVALID
        }
        used = (
            f"{earlier[name].read_as} for ({work.template.letter_of(name)})"
            for name in submission.carried_from
            if name in earlier
        )
        reasons.append(f"It follows from {' and '.join(used)}.")
    if submission.shares:
        reasons.append(f"It earns {percent(submission.earned.credit(work.rules.for_carried))}.")
    counted = next((each for each in work.tries if each.mark is submission), None)
    has_credit = submission.shares or submission.status != Status.INCORRECT
    if counted and has_credit and (penalty := work.rules.penalty(counted.at)):
        reasons.append(f"Late, so it loses {percent(penalty)}.")
    if counted and submission.worth != "1":
        reasons.append(f"After earlier attempts, it was worth {percent(Fraction(submission.worth))}.")
    if not counted and submission.status != Status.INVALID:
        unseen = "before it was marked" if part.is_marked_by_hand else "while marks were hidden"
        reasons.append(f"They changed it {unseen}, so it does not count.")
    if submission.first_status:
        reasons.append(f"Regraded: it was first marked {submission.first_status}.")
    return " ".join(reasons)
