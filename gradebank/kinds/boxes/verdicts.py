"""One verdict on a part, from those on its boxes."""

from collections.abc import Callable, Mapping
from fractions import Fraction

from gradebank.kinds.boxes.part import BoxedPart
from gradebank.kinds.verdict import PLAIN_MESSAGES, Shares, Status, Verdict
from gradebank.problem.part import Part

_MOST_NAMED = 6  # wrong boxes
Label = Callable[[Part], str]


def combine(part: BoxedPart, verdicts: Mapping[str, Verdict], read_as: str, label: Label | None) -> Verdict:
    """`verdicts` lacks the boxes that were left blank. Without `label`, no box is named as wrong."""
    if all(box.id in verdicts and verdicts[box.id].status == Status.CORRECT for box in part.pieces):
        return Verdict.of(Status.CORRECT, read_as)
    marked = [(box, verdicts[box.id]) for box in part.pieces if box.id in verdicts]
    right, in_all = (
        sum((part.share_of(box) * each.credit(Fraction(for_carried)) for box, each in marked), Fraction(0))
        for for_carried in (0, 1)
    )
    if part.all_or_nothing:
        right, in_all = Fraction(0), Fraction(in_all == 1)
    sources = dict.fromkeys(name for _, each in marked for name in each.carried_from)
    status = Status.CARRIED if in_all == 1 else Status.INCORRECT
    slip, advice = next((_slip(part, box, each, label) for box, each in marked if each.slip), ("", ""))
    return Verdict(
        status.value,
        PLAIN_MESSAGES[status]
        if status is Status.CARRIED
        else f"{_summary(part, verdicts, label)} {advice}".strip(),
        read_as,
        slip,
        carried_from=tuple(name for name in sources if name != part.id),
        shares=Shares(right, in_all - right) if in_all else None,
    )


def _slip(part: BoxedPart, box: Part, verdict: Verdict, label: Label | None) -> tuple[str, str]:
    where = f"In {label(box)}: " if label and len(part.pieces) > 1 else ""
    return part.slip_of(box, verdict.slip), where + verdict.message


def _summary(part: BoxedPart, verdicts: Mapping[str, Verdict], label: Label | None) -> str:
    statuses = {
        box: verdicts[box.id].status if box.id in verdicts else Status.INCORRECT for box in part.pieces
    }
    right, carried = (list(statuses.values()).count(each) for each in (Status.CORRECT, Status.CARRIED))
    if len(statuses) == 1:
        return "" if any(each.slip for each in verdicts.values()) else PLAIN_MESSAGES[Status.INCORRECT]
    summary = f"{right or 'None'} of the {len(statuses)} {'is' if right < 2 else 'are'} right"
    if carried:
        summary += (
            f", and {carried} {'follows' if carried == 1 else 'follow'} from an error that is counted once"
        )
    wrong = [box for box, status in statuses.items() if status == Status.INCORRECT]
    if not (label and right + carried and len(wrong) <= _MOST_NAMED):
        return f"{summary}."
    *others, last = map(label, wrong)
    return f"{summary}. Look again at {', '.join(others)}{' and ' if others else ''}{last}."
