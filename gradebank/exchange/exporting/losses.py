"""What another system cannot keep of a problem, in words for the instructor."""

from collections.abc import Iterator

from gradebank.exchange.exporting.parts import is_exported
from gradebank.kinds.boxes.part import BoxedPart
from gradebank.kinds.choice.part import PartWithOptions
from gradebank.kinds.number.part import NumberPart
from gradebank.kinds.text.part import TextPart
from gradebank.problem.look_ups import tables_needed
from gradebank.problem.part import Part
from gradebank.problem.template import Template

EVERYWHERE = (
    "Units are not kept. Each box names its unit and takes only a number, so an answer in another unit is wrong.",
    "Errors are not carried forward. A student who uses a wrong answer in a later part loses that part too.",
    "Common slips, such as a wrong sign or a power of ten, no longer get automatic feedback.",
)


def losses_in(template: Template, system: str) -> list[str]:
    notes = [
        f"Part ({template.letter_of(part.id)}) {loss}"
        for part in template.parts
        for loss in dict.fromkeys(_of_part(part, system))
    ]
    if not any(map(is_exported, template.parts)):
        return [f"It is left out, as {system} cannot mark a {template.parts[0].kind}."]
    if tables_needed(template):
        notes.append("Its property tables are attached. Students cannot enter values from a book instead.")
    return notes


def _of_part(part: Part, system: str) -> Iterator[str]:
    if not is_exported(part):
        yield f"is left out, as {system} cannot mark a {part.kind}."
        return
    if part.form is not float:
        yield "has a box for each component. Each earns part of the marks, with the whole answer’s tolerance."
    if part.is_marked_by_hand:
        yield "is an essay question of its own, which you mark."
    if isinstance(part, BoxedPart) and part.all_or_nothing:
        yield "gives marks for each right box, and is no longer all or nothing."
    for piece in part.pieces:
        if isinstance(piece, NumberPart):
            yield from ["does not check significant figures."] * bool(piece.figures)
            yield from ["takes a plus or minus sign for the direction, and not a word."] * bool(piece.senses)
            yield from ["takes its angle only from −360° to 360°."] * piece.wraps
        elif isinstance(piece, TextPart):
            yield from ["must be typed with the same spacing and accents."] * (piece.match == "loosely")
        elif isinstance(piece, PartWithOptions) and piece.takes_several:
            yield "gives a share for each right tick, and takes one off for each wrong tick."
