"""What each student will type, worked out beforehand so that it costs nothing while the clock runs."""

import random
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path
from urllib.parse import urlencode

from benchmarks.rush.students.records import Answers, Script
from benchmarks.rush.students.student import Answer, Student, can_answer
from benchmarks.variants import variants_of
from gradebank.kinds.choice.part import PartWithOptions
from gradebank.kinds.circuit.part import CircuitPart
from gradebank.kinds.circuit.reader import read_joins, write_joins
from gradebank.loading.load import load_template, read_template_file
from gradebank.problem.part import Part


def write_scripts(checkout: Path, submissions: int) -> list[Script]:
    """The checkout's built-in problems take turns, until there are at least so many submissions."""
    generator = random.Random(0)
    sources = [read_template_file(path) for path in sorted(checkout.glob("problems/*/*.yaml"))]
    templates = {source: load_template(source) for source in sources}
    supplies = cycle(
        [(source, variants_of(each, generator)) for source, each in templates.items() if can_answer(each)]
    )
    scripts = []
    while submissions > 0:
        source, variants = next(supplies)
        variant = next(variants)
        template, draw = variant.template, variant.draw
        rounds = list(rounds_of(Student(variant, generator)))
        columns = {
            "fingerprint": draw.fingerprint(template),
            "givens": draw.to_json(template),
            "key": dict(variant.key),
        }
        scripts.append(Script(template.id, source, columns, rounds))
        submissions -= len(rounds)
    return scripts


def rounds_of(student: Student) -> Iterator[Answers]:
    parts = {part.id: part for part in student.variant.template.parts}
    standing: dict[str, Answer] = {}
    for new in student.rounds():
        boxes = {name: each for name, each in standing.items() if each.status != "correct"} | new
        standing |= new
        fields = [field for name, each in boxes.items() for field in _fields(parts[name], each.text)]
        marks = [(name, _as_stored(parts[name], each.text), each.status) for name, each in new.items()]
        earned = sum(
            parts[name].weight for name, each in standing.items() if each.status in ("correct", "carried")
        )
        yield Answers(urlencode(fields).encode(), marks, earned / sum(part.weight for part in parts.values()))


def _fields(part: Part, text: str) -> list[tuple[str, str]]:
    name = f"answer-{part.id}"
    if isinstance(part, PartWithOptions):
        # Release 1 knows an option only by its place. It has no shuffled ones, which go by their ids.
        places = () if part.is_shuffled else enumerate(part.choices)
        positions = {option: str(position) for position, option in places}
        return [(name, positions.get(option, option)) for option in text.split(", ")]
    if isinstance(part, CircuitPart):
        return [
            (f"{name}-{resistance}-{end}", node)
            for resistance, *nodes in read_joins(text, part)
            for end, node in zip(("from", "to"), nodes, strict=True)
        ]
    return [(name, text)]


def _as_stored(part: Part, text: str) -> str:
    """The form lists a circuit's resistances in alphabetical order."""
    return write_joins(sorted(read_joins(text, part))) if isinstance(part, CircuitPart) else text
