"""Text to a checked template, or to faults that give the file, the line and the cause."""

from pathlib import Path
from typing import Any

from gradebank.loading.checking import check_template
from gradebank.loading.misreadings import misreadings
from gradebank.loading.model import template_model
from gradebank.loading.validation import validated
from gradebank.problem.schema.faults import Fault, TemplateError
from gradebank.problem.schema.text.source import MAX_BYTES, decode, read_yaml
from gradebank.problem.template import Template


def load_template(text: str, source: str = "template") -> Template:
    """Raises TemplateError."""
    try:
        data = read_yaml(text)
        template = validated(template_model(), data, names=_names_in(data))
        if faults := check_template(template):
            raise TemplateError(faults)
    except TemplateError as error:
        raise TemplateError(error.faults, source) from None
    template.misreadings.extend(misreadings(data))
    return template


def read_template_file(path: Path) -> str:
    """Raises TemplateError."""
    try:
        with path.open("rb") as file:
            return decode(file.read(MAX_BYTES + 1))
    except OSError as error:
        raise TemplateError([Fault(1, f"The file cannot be read: {error.strerror}.")], str(path)) from None
    except TemplateError as error:
        raise TemplateError(error.faults, str(path)) from None


def _names_in(data: Any) -> set[str]:
    """Those of its givens and steps, which win over any word that formulas have gained."""
    tables = (data.get(key) for key in ("given", "steps")) if isinstance(data, dict) else ()
    return {name for table in tables if isinstance(table, dict) for name in table}
