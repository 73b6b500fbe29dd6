"""What the Gradebank that is imported offers to programs, a line for each thing. Release 1 printed `offered.txt`."""

import inspect
import json
import re
import tempfile
from pathlib import Path

import typer
from django.urls import get_resolver
from typer.testing import CliRunner

import gradebank
from gradebank.cli import app
from gradebank.grading import grade
from gradebank.solver.catalogue import ENTRY_POINT_GROUP, offered, offered_functions

EVERY_KIND = str(Path(__file__).parent / "templates" / "every-kind.yaml")
_NAMED_BY_THE_AUTHOR = ("given", "answers", "parts", "rejected")


def commands(command=None, name="gradebank"):
    command = command or typer.main.get_command(app)
    yield f"command {name}"
    for place, each in enumerate(command.params, 1):
        flags = (
            [*each.opts, *each.secondary_opts] if each.param_type_name == "option" else [f"argument {place}"]
        )
        yield from (f"command {name} {flag}" for flag in flags)
        if not each.required:
            yield f"command {name} without {flags[0]}"
    for word, each in getattr(command, "commands", {}).items():
        yield from commands(each, f"{name} {word}")


def printed(*arguments):
    done = CliRunner().invoke(app, [*arguments, "--json"])
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout)


def keys(value, path):
    yield f"json {path} {type(value).__name__}"
    for key, each in value.items() if isinstance(value, dict) else ():
        yield from keys(each, f"{path}.{'*' if path.endswith(_NAMED_BY_THE_AUTHOR) else key}")
    for each in value if isinstance(value, list) else ():
        yield from keys(each, f"{path}[]")


def json_keys():
    problems = printed("list")
    yield from (f"problem {each['id']}" for each in problems)
    yield from keys(problems, "list")
    yield from keys(printed("solve", EVERY_KIND, "--seed", "1"), "solve")
    yield from keys(printed("grade", "reactor-vessel", "--answer", "q=527 W"), "grade")
    yield from keys(printed("check", EVERY_KIND, "--variants", "1"), "check")
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as roster:
        print("Name,Email,Student ID,Section\nAda Quill,ada@example.edu,17,A", file=roster, flush=True)
        yield from keys(printed("roster", roster.name), "roster")


def variables():
    source = "".join(path.read_text() for path in Path(gradebank.__file__).parent.rglob("*.py"))
    for name in re.findall(r'(?:\benv\.\w+\(|environ\.get\()\s*"(GRADEBANK_\w+|\w+_URL)"', source):
        yield f"variable {name}"


def python_names():
    yield f"python entry point {ENTRY_POINT_GROUP}"
    for function in (grade, offered):
        for place, each in enumerate(inspect.signature(function).parameters.values()):
            where = "keyword" if each.kind == each.KEYWORD_ONLY else place
            yield f"python {function.__name__} {where} {each}".partition(":")[0]
    verdict = grade("120 K", expected="120 degC", datum="25 degC")
    for name in ("status", "slip", "read_as"):
        yield f"python verdict.{name} {getattr(verdict, name)}"
    yield f"python verdict.message {type(verdict.message).__name__}"


def solver_functions():
    """A line for each number of arguments that it takes."""
    for name, function in offered_functions().items():
        arguments = inspect.signature(function).parameters.values()
        fewest = sum(each.default is each.empty and each.kind != each.VAR_POSITIONAL for each in arguments)
        for count in range(fewest, len(arguments) + 1):
            yield f"function {name}({', '.join(each.name for each in list(arguments)[:count])})"


def routes(resolver=None, above="/"):
    for each in (resolver or get_resolver()).url_patterns:
        address = above + re.sub(r"<(\w+:)?\w+>", "*", str(each.pattern))
        if hasattr(each, "url_patterns"):
            yield from routes(each, address)
        else:
            yield f"route {address}"


def everything():
    sorts = (commands, json_keys, variables, python_names, solver_functions, routes)
    return {line for sort in sorts for line in sort()}


if __name__ == "__main__":
    print(*sorted(everything()), sep="\n")
