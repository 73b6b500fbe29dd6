"""The templates in the reference, by the heading of their section."""

import re
from functools import cache
from pathlib import Path

from gradebank.loading.load import load_template

_DOCS = Path(__file__).parents[2] / "docs/reference/problems"

SECTIONS = {
    section.partition("\n")[0]: section
    for page in ("kinds.md", "equations.md")
    for section in (_DOCS / page).read_text("utf-8").split("\n## ")[1:]
}


def source_of(section, *changes):
    """`changes` are old and new texts, by turns."""
    source = re.search(r"```yaml\n(.*?)```", SECTIONS[section], re.DOTALL)[1]
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in source
        source = source.replace(old, new)
    return f"format: 1\nid: {section.lower().replace(' ', '-')}\ntitle: {section}\n{source}"


@cache
def example(section, *changes):
    return load_template(source_of(section, *changes))
