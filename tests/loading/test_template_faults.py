import codecs
import random
import re

import pytest

from gradebank.loading.load import load_template, read_template_file
from gradebank.problem.schema.faults import TemplateError
from gradebank.vetting.report import vet_template
from tests.support.templates import builtin_text, wall_text

ALIASES = "\n".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9) if n else 'x'}]" for n in range(9))


def part(keys):
    return {"parts": f"[{{ask: Find it., {keys}}}]"}


# What changes in the wall, what marks the line at fault, and what the message says.
FAULTS = [
    ({"format": "2"}, "format", "format 1 only"),
    ({"id": "My Wall"}, "id:", "lower-case"),
    ({"title": None}, "format", "“title” is missing"),
    ({"titel": "x"}, "titel", "Did you mean title"),
    ({"difficulty": "hard"}, "difficulty", "introductory"),
    ({"topics": "{a: b}"}, "topics", "needs a list"),
    ({"statement": "{{ L }} thick"}, "statement", "quotes"),
    ({"statement": "It is {{ q }}."}, "statement", "give an answer away"),
    ({"statement": "It is {{ L | W }}."}, "statement", "is a length"),
    ({"statement": "It is {{ L."}, "statement", "not closed"),
    ({"statement": r"See $\nosuch$."}, "statement", "not a known command"),
    ({"statement": r"See $\def\a{\a}\a$."}, "statement", "macros"),
    ({"statement": "!!python/object:os.system x"}, "statement", "tags"),
    ({"more_given": "k: {nominal: 1}"}, "k: {nominal", "twice"),
    ({"more_given": "z: {unit: blips, nominal: 1}"}, "z:", "blips"),
    ({"more_given": "z: {nominal: 1, from: 0}"}, "z:", "from, to and step"),
    ({"more_given": "z: {nominal: 1, from: 2, to: 1, step: 1}"}, "z:", "greater than to"),
    ({"more_given": "z: {nominal: 1, from: 0, to: 1, step: 1e-9}"}, "z:", "larger step"),
    ({"more_given": "z: {unit: km, nominal: 1, from: 1e308, to: 1e308, step: 1}"}, "z:", "too large"),
    ({"more_given": "z: {nominal: 1, from: 0, to: q, step: 1}"}, "z:", "not an earlier given"),
    ({"more_given": "z: {unit: K, nominal: -5}"}, "z:", "absolute zero"),
    ({"more_given": "z: {nominal: .nan}"}, "z:", "plain number"),
    ({"more_given": "z: {table: metal}"}, "z:", "no table"),
    ({"more_given": "pi: {nominal: 3}"}, "pi:", "meaning of its own"),
    ({"more_steps": "z: L + k"}, "z:", "adds a thermal conductivity to a length"),
    ({"more_steps": "z: 2 * z"}, "z:", "Use solve"),
    ({"more_steps": "z: y\ny: L"}, "z:", "comes later"),
    ({"more_steps": "z: R_sphere(L, k)"}, "z:", "missing"),
    ({"more_steps": "z: {solve: z = L}"}, "z:", "go together"),
    ({"more_steps": "z: {solve: L = L, between: [0, L]}"}, "z:", "does not appear"),
    ({"more_steps": "z: {formula: T_1 - T_2, unit: degC}"}, "z:", "temperature difference"),
    ({"more_steps": "z: {formula: L, routes: [k]}"}, "z:", "stands in for z"),
    ({"require": "[q]"}, "require", "yes or no"),
    (part("id: z"), "parts", "step named z"),
    (part("id: q, unit: m"), "parts", "is a power"),
    (part("id: q, kind: essay"), "parts", "kind is number"),
    (part("id: q, unit: W, tolerance: 1 m"), "parts", "tolerance is a length"),
    (part("id: q, unit: W, datum: T_1"), "parts", "Only a temperature"),
    (part("id: q, unit: W, weight: 0"), "parts", "weight"),
    (part("id: q, unit: W, mistakes: [{with: {R: 2 * (T_1 - T_2) / q}, say: x}]"), "parts", "itself"),
    (part("id: q, kind: formula, symbols: [L]"), "parts", "allowed symbols"),
    (part("id: q, kind: formula, helpers: [q]"), "parts", "own answer"),
    ({"more_steps": "y: q\nz: y"} | part("id: z, kind: formula, helpers: [q]"), "parts", "own answer"),
    ({"more_steps": "z: L + 1 [m]"} | part("id: z, kind: formula"), "parts", "cannot type a unit"),
    ({"more_steps": "z: T_1"} | part("id: z, unit: degC"), "parts", "datum"),
    (part("id: c, kind: choice, options: {a: A, b: B}"), "parts", "No option is right"),
    ({"confirm": "{answers: {q: (T_1 - T_2) / R}}"}, "confirm", "reuses no step"),
    ({"confirm": "{answers: {R: L}}"}, "confirm", "must give q"),
    ({"sweeps": "[{show: R, against: T_1, between: [T_2, T_1], caption: x}]"}, "sweeps", "does not depend"),
]


@pytest.mark.parametrize(("changes", "marker", "cause"), FAULTS, ids=[fault[2] for fault in FAULTS])
def test_a_fault_is_given_with_its_file_its_line_and_its_cause(changes, marker, cause):
    text = wall_text(**changes)
    line = text[: text.index(marker)].count("\n") + 1
    with pytest.raises(TemplateError, match=rf"(?m)^wall.yaml:{line}: .*{re.escape(cause)}"):
        load_template(text, "wall.yaml")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("- a", "keys and values"),
        ("a:\n\tb: 1", "not tabs"),
        ("a:\u00a01\nb: 2", "no-break"),
        ("```yaml\na: 1\n```", "Remove the"),
        ("a: \0", "control character"),
        ("a: \ud800", "control character"),
        ("a: 1\n---\nb: 2", "one template"),
        ("#" * 200_001, "200 kB"),
        ("a: " + "[" * 20, "12 levels"),
        ("a: &a [*a]", "no finished anchor"),
        (ALIASES, "aliases"),
    ],
    ids=lambda text: ascii(text[:12]),
)
def test_a_file_that_is_no_template_or_too_much_of_one_is_refused(text, cause):
    with pytest.raises(TemplateError, match=cause):
        load_template(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp1251"])
def test_a_template_is_read_however_windows_saved_it(tmp_path, encoding):
    path = tmp_path / "wall.yaml"
    path.write_bytes(wall_text(title="5 µm").replace("\n", "\r\n").encode(encoding))
    assert load_template(read_template_file(path)).title == "5 µm"


def test_a_letter_in_a_legacy_code_page_is_refused_rather_than_guessed(tmp_path):
    path = tmp_path / "wall.yaml"
    path.write_bytes(codecs.encode(wall_text(title="5 µm, Péclet"), "cp1252"))
    with pytest.raises(TemplateError, match=r"wall\.yaml:3: .*UTF-8"):
        read_template_file(path)


@pytest.mark.parametrize("seed", range(30))
def test_a_garbled_template_gives_faults_or_a_report_and_never_a_traceback(seed):
    generator = random.Random(seed)
    lines = builtin_text("reactor-vessel").splitlines()
    at = generator.randrange(len(lines))
    key = lines[at].partition(":")[0]
    lines[at : at + 1] = generator.choice([[], [lines[at]] * 2, [f"{key}: []"], [f"{key}: h"], [f"{key}: 0"]])
    try:
        faults = vet_template(load_template("\n".join(lines)), 1).faults
    except TemplateError as error:
        faults = error.faults
    assert all(1 <= fault.line <= len(lines) and fault.message for fault in faults)
