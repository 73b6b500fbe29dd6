"""A QTI zip for Canvas: one quiz, with a random group for each thing that a problem asks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from io import BytesIO
from itertools import accumulate, pairwise
from uuid import uuid4
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile

from gradebank.exchange.canvas.items import FOLDER, item, metadata
from gradebank.exchange.exporting.sheet import Asked, Box, Bundle, Place, Sheet, Variants
from gradebank.exchange.exporting.xml_tree import document, tag
from gradebank.kinds.text.part import TextPart
from gradebank.problem.template import Template

HOW_TO_LOAD = (
    "In the Canvas course’s settings, choose “Import Course Content” and “QTI .zip file”. "
    "It becomes one unpublished quiz."
)
LOSSES = (
    "A Canvas question takes one number, so each part is a random group of its own, which repeats the statement. "
    "A student may get different numbers in each part.",
    "Canvas keeps no hints, and no feedback on a wrong number or word. The worked solution is kept.",
)
ON_DRAWS = (
    "Canvas can draw among problems only if each asks one thing. Otherwise the quiz has all of a question’s "
    "alternatives, so delete those that you do not want."
)


@dataclass(frozen=True)
class _Group:
    title: str
    weight: Fraction
    variants: Sequence[tuple[Sheet, Asked, Sequence[Box]]]


def losses_in(template: Template) -> Iterator[str]:
    notes = []
    for piece in template.pieces:
        part = f"Part ({template.letter_of(piece.id)})"
        if any(piece.partial_credits.values()):
            notes.append(f"{part} gives nothing for an answer that earned partial credit.")
        if any(band.before_key and not band.right for band in getattr(piece, "bands", ())):
            notes.append(
                f"{part} accepts any number within its tolerance, even one that Gradebank would mark as a mistake."
            )
        if isinstance(piece, TextPart) and (piece.exact or piece.match == "wildcards"):
            notes.append(f"{part} ignores capitals, and has no wildcards. Check its list of answers.")
    return iter(dict.fromkeys(notes))


def write(bundle: Bundle) -> bytes:
    quiz = _ident()
    path = f"{quiz}/{quiz}.xml"
    sections = (section for place in bundle.places for section in _sections(place))
    assessment = tag(
        "assessment",
        metadata(cc_maxattempts="1"),
        tag("section", *sections, ident="root_section"),
        ident=quiz,
        title=bundle.title,
    )
    files = {f"{FOLDER}/{name}": content for name, content in bundle.files.items()}
    resources = [
        tag("resource", tag("file", href=path), identifier=quiz, type="imsqti_xmlv1p2"),
        *(
            tag("resource", tag("file", href=x), identifier=_ident(), type="webcontent", href=x)
            for x in files
        ),
    ]
    manifest = tag(
        "manifest",
        tag("metadata", tag("schema", "IMS Content"), tag("schemaversion", "1.1.3")),
        tag("organizations"),
        tag("resources", *resources),
        identifier=_ident(),
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )
    questions = tag("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    content = BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        for name, each in {"imsmanifest.xml": document(manifest), path: document(questions), **files}.items():
            archive.writestr(name, each)
    return content.getvalue()


def _ident() -> str:
    """New each time, as Canvas overwrites what it imported before under the same one."""
    return f"g{uuid4().hex}"


def _sections(place: Place) -> Iterator[Element]:
    problems = [list(_groups(each)) for each in place.problems]
    singles = [groups[0] for groups in problems if len(groups) == 1]
    is_drawn = len(problems) > place.take
    # One group can draw among problems only if each is one question, and none could come up twice.
    if (
        is_drawn
        and len(singles) == len(problems)
        and (place.take == 1 or not any(x.variants[1:] for x in singles))
    ):
        yield _section(singles, place.take, place.points or Fraction(1))
        return
    for groups in problems:
        total = sum((each.weight for each in groups), Fraction(0)) or Fraction(1)
        scale = 1 if place.points is None else place.points / total
        # Rounded as they add up, so that the problem keeps its points.
        sums = (
            round(each, 2) for each in accumulate((x.weight * scale for x in groups), initial=Fraction(0))
        )
        for group, (before, after) in zip(groups, pairwise(sums), strict=True):
            yield _section([group], 1, after - before)


def _groups(problem: Variants) -> Iterator[_Group]:
    parts = problem.sheets[0].parts
    for index, part in enumerate(parts):
        title = f"{problem.title}, part ({part.letter})" if parts[1:] else problem.title
        are_lists = all(box.takes == "one" for box in part.boxes)
        count = len(part.boxes)
        for cut in [slice(count)] if count and are_lists else [slice(n, n + 1) for n in range(count)]:
            boxes = part.boxes[cut]
            yield _Group(
                title if len(boxes) == count else f"{title}, {boxes[0].name}"[:230],
                sum((box.weight for box in boxes), Fraction(0)),
                [(sheet, sheet.parts[index], sheet.parts[index].boxes[cut]) for sheet in problem.sheets],
            )


def _section(groups: Sequence[_Group], take: int, points: Fraction) -> Element:
    worth = f"{float(points):g}"
    items = (
        item(_ident(), f"{group.title}, variant {number}", worth, *variant)
        for group in groups
        for number, variant in enumerate(group.variants, 1)
    )
    selection = tag(
        "selection",
        tag("selection_number", str(take)),
        tag("selection_extension", tag("points_per_item", worth)),
    )
    return tag("section", tag("selection_ordering", selection), *items, ident=_ident(), title=groups[0].title)
