"""The problem and the numbers that a command line names."""

from pathlib import Path

from gradebank.cli.terminal import fail
from gradebank.formulas import suggest
from gradebank.loading.builtin import builtin_paths
from gradebank.loading.load import load_template, read_template_file
from gradebank.problem.schema.faults import StepError, TemplateError
from gradebank.problem.template import Template
from gradebank.problem.variant import Variant
from gradebank.vetting.trying import NamingError, chosen_variant


def path_of(problem: str) -> Path:
    if problem in builtin_paths():
        return builtin_paths()[problem]
    if not problem.endswith((".yaml", ".yml")) and not (problem and _exists(Path(problem))):
        hint = suggest(problem, builtin_paths()) or " “gradebank list” shows the built-in ones."
        fail(f"There is no built-in problem or file named {problem}.{hint}", 2)
    return Path(problem)


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False


def load_path(path: Path) -> Template:
    """Raises TemplateError."""
    return load_template(read_template_file(path), str(path))


def choose_variant(problem: str, seed: int | None, settings: list[str]) -> Variant:
    path = path_of(problem)
    try:
        template = load_path(path)
        return chosen_variant(template, seed, split_pairs(settings, "--set", "NAME=QUANTITY"), "--set")
    except NamingError as error:
        fail(error, 2)
    except TemplateError as error:
        fail(TemplateError(error.faults, str(path)))
    except StepError as error:
        fail(f"{path}:{error.line}: With these givens, {error}")


def split_pairs(pairs: list[str], option: str, form: str) -> dict[str, str]:
    texts = {}
    for pair in pairs:
        name, equals, text = pair.partition("=")
        if not equals:
            fail(f"Write {option} {form}. “{pair}” has no = sign.", 2)
        if name.strip() in texts:
            fail(f"{option} gives {name.strip()} twice.", 2)
        texts[name.strip()] = text
    return texts
