"""The images that a template's texts show."""

from collections.abc import Iterator
from pathlib import Path

from pydantic import BaseModel

from gradebank.problem.schema.faults import Fault
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.template import Template


def images_shown(template: Template) -> list[tuple[str, int]]:
    """The file of each, and its line."""
    return sorted({each for prose in _texts(template) for each in prose.images})


def missing_files(template: Template, folder: Path) -> list[Fault]:
    """Only warnings, as the course that the template goes to may hold them already."""
    return [
        Fault(line, f"There is no file {name} beside the template. Add it, or upload it to the course.")
        for name, line in images_shown(template)
        if not _exists(folder / name)
    ]


def _exists(path: Path) -> bool:
    """An upload takes no notice of case."""
    try:
        return any(each.name.casefold() == path.name.casefold() for each in path.parent.iterdir())
    except OSError:
        return False


def _texts(item: object) -> Iterator[Prose]:
    if isinstance(item, Prose):
        yield item
    elif isinstance(item, BaseModel):
        for name in type(item).model_fields:
            yield from _texts(getattr(item, name))
    elif isinstance(item, tuple | dict):
        for each in item.values() if isinstance(item, dict) else item:
            yield from _texts(each)
