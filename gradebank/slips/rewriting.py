"""Write a change into a template's text, as its author would. The rest of the text stays as it was."""

import json
import re
from typing import Any

from ruamel.yaml import YAML, MappingNode, ScalarNode, SequenceNode

from gradebank.formulas import to_text
from gradebank.formulas.tree import substitute
from gradebank.loading.load import load_template
from gradebank.problem.schema.faults import TemplateError
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.text.source import read_yaml
from gradebank.problem.template import Template
from gradebank.slips.change import Change

_BY_HAND = (
    "Gradebank cannot write this change into a template that is laid out this way. Make it in the editor."
)


class RewriteError(ValueError):
    """The message is for the author."""


def with_mistake(source: str, template: Template, part_id: str, change: Change, say: str) -> str:
    """It goes after the part's other mistakes, whose numbers are stored with answers. Raises RewriteError."""
    place = [part.id for part in template.parts].index(part_id)
    mistake: dict[str, Any] = {"with": _replacement(template, change), "say": " ".join(say.split())}
    expected = read_yaml(source)
    expected["parts"][place] = written = dict(expected["parts"][place])
    written["mistakes"] = [*written.get("mistakes", ()), mistake]
    part = _entry(_compose(source), "parts")[1].value[place]
    listed = _entry(part, "mistakes")[1]
    if (listed or part).flow_style:
        last = (listed or part).value[-1:]
        item = _flow(mistake) if listed else f"mistakes: [{_flow(mistake)}]"
        at = _end(last[0] if listed else last[0][1]) if last else listed.start_mark.index + 1
        return _checked(f"{source[:at]}{', ' if last else ''}{item}{source[at:]}", expected)
    indent = " " * (listed.start_mark.column if listed else part.value[0][0].start_mark.column + 2)
    lines = [] if listed else [f"{indent[2:]}mistakes:"]
    lines += [f"{indent}- with: {_flow(mistake['with'])}", f"{indent}  say: {_scalar(mistake['say'], ':#')}"]
    at = _line_end(source, listed or part)
    return _checked("\n".join([source[:at], *lines]) + source[at:], expected)


def can_mend_key(template: Template, change: Change) -> bool:
    """A given is what students were told, and a step can use only those above it."""
    if (step := template.steps.get(change.name)) is None or change.equation is not None:
        return step is not None
    names = list(template.steps)
    return bool(step.formula) and change.now not in names[names.index(change.name) :]


def with_key_changed(source: str, template: Template, change: Change) -> str:
    """Without `confirm`, which agreed with the key as it was. Raises RewriteError."""
    root, expected, step = _compose(source), read_yaml(source), template.steps[change.name]
    key, node = next(
        (key.value, value)
        for key, value in _entry(root, "steps")[1].value
        if key.value.split(",")[0].strip() == change.name or key.value == "<<"
    )
    text, holder = change.now, expected["steps"]
    if change.is_of_the_value:
        text = to_text(substitute(Formula.parse(text, 1).tree, {change.name: step.main.tree}.get))
    for inner in ("solve", change.equation) if step.solve else ("formula",):
        if isinstance(node, MappingNode | SequenceNode):
            holder[key] = holder[key].copy()  # or an alias of it would seem to change too
            holder = holder[key]
            key, node = inner, node.value[inner] if isinstance(inner, int) else _entry(node, str(inner))[1]
    if not isinstance(node, ScalarNode):
        raise RewriteError(_BY_HAND)
    holder[key] = text
    end = len(source[: node.end_mark.index].rstrip())
    source = source[: node.start_mark.index] + _scalar(text, ":#,[]{}") + source[end:]
    if expected.pop("confirm", None):
        start, confirm = _entry(_compose(source), "confirm")
        rest = source[_line_end(source, confirm) :].lstrip("\n")
        source = source[: start.start_mark.index] + rest
    return _checked(source, expected)


def _replacement(template: Template, change: Change) -> dict[str, Any]:
    if change.equation is None:
        return {change.name: change.now}
    step = template.steps[change.name]
    guesses = {"between": step.between} if step.between else {"start": step.start}
    solved: dict[str, Any] = {"solve": change.equations(template)}
    solved |= {key: [str(each) for each in formulas] for key, formulas in guesses.items()}
    return {", ".join(step.unknowns): solved | ({"unit": step.unit.pint} if step.unit else {})}


def _checked(source: str, expected: Any) -> str:
    """An alias or a merge key can make one edit of the text mean more than one, or none."""
    try:
        is_as_meant = read_yaml(source) == expected
    except TemplateError:
        is_as_meant = False
    if not is_as_meant:
        raise RewriteError(_BY_HAND)
    try:
        load_template(source)
    except TemplateError as error:
        raise RewriteError(error.faults[0].message) from None
    return source


def _compose(source: str) -> Any:
    return YAML(typ="safe", pure=True).compose(source)


def _entry(mapping: Any, key: str) -> tuple[Any, Any]:
    return next((each for each in mapping.value if each[0].value == key), (None, None))


def _end(node: Any) -> int:
    """Of its own text. A block's own mark takes in the comments that follow it."""
    if isinstance(node, ScalarNode) or node.flow_style:
        return int(node.end_mark.index)
    return _end(node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1])


def _line_end(source: str, node: Any) -> int:
    return f"{source}\n".index("\n", len(source[: _end(node)].rstrip()))


def _flow(data: Any) -> str:
    if isinstance(data, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(value)}" for key, value in data.items()) + "}"
    return f"[{', '.join(map(_flow, data))}]" if isinstance(data, list) else _scalar(data, ":#,[]{}")


def _scalar(text: str, special: str) -> str:
    """With quotes only where YAML needs them. Single ones leave LaTeX's backslashes alone."""
    if not text.isprintable():
        return json.dumps(text, ensure_ascii=False)
    is_plain = re.match(r"-?[\w($]", text) and set(text).isdisjoint(special)
    return text if is_plain else "'" + text.replace("'", "''") + "'"
