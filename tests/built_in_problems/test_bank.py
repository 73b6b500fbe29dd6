"""What every built-in problem must have. `make check` vets 50 variants of each."""

from collections import Counter
from contextlib import suppress
from functools import cache, partial, reduce
from itertools import product

import pytest

from gradebank.formulas import MATHS, SPECIAL_FORMS, Measure
from gradebank.formulas.functions import AUTHORS_MATHS
from gradebank.formulas.tree import Binary, Call, Number, walk
from gradebank.grading.marking import mark, mark_all, marker_for
from gradebank.loading.builtin import builtin_paths, main_topic, subject_of, subjects
from gradebank.loading.listing import Listing, count_parts
from gradebank.loading.load import load_template
from gradebank.problem.draws import nominal_draw
from gradebank.problem.schema.faults import StepError
from gradebank.problem.schema.formula import Formula
from gradebank.problem.schema.steps import Step
from gradebank.problem.schema.text.source import read_heading
from gradebank.problem.variant import Variant
from gradebank.resources import resource_folder
from gradebank.solutions.solution import work_solution
from gradebank.solver.properties import look_ups
from gradebank.vetting.confirming import KeyFault, confirm
from gradebank.vetting.issuing import waived_objection
from gradebank.vetting.report import vet_template
from tests.support.templates import marked, variant_of

MANUAL = resource_folder("docs") / "instructors" / "bank.md"
BANK = builtin_paths()
PART_COUNTS = {name: count_parts(path.read_text(encoding="utf-8")) for name, path in BANK.items()}
FULL = [name for name, count in PART_COUNTS.items() if count > 1]
SHORT = [name for name in BANK if name not in FULL]
every_problem = pytest.mark.parametrize("name", BANK)
every_full_problem = pytest.mark.parametrize("name", FULL)


@cache
def load(name):
    return load_template(BANK[name].read_text(encoding="utf-8"), name)


def test_the_bank_fills_a_course():
    wanted = {"heat transfer": 100, "thermodynamics": 20, "fluid mechanics": 15, "statics": 6, "circuits": 6}
    assert Counter(wanted) <= Counter(map(subject_of, FULL))
    assert sum(subject_of(name) == "heat transfer" for name in SHORT) >= 50
    shelves = {(subject_of(name), main_topic(load(name).topics, subject_of(name))) for name in FULL}
    assert shelves == {(subject, topic) for subject, topics in subjects().items() for topic in topics}
    assert sum(load(name).units == "US" for name in BANK) >= 3


def test_the_manual_counts_the_bank():
    manual, full, short = (
        MANUAL.read_text(encoding="utf-8"),
        *(Counter(map(subject_of, each)) for each in (FULL, SHORT)),
    )
    for subject in subjects():
        assert f"| {subject.capitalize()} | {full[subject]} | {short[subject] or ''} |" in manual


def test_no_problem_hides_another_of_the_same_id():
    assert set(resource_folder("problems").glob("*/*.yaml")) == set(BANK.values())


def test_four_other_subjects_need_no_python():
    others = [name for name, path in BANK.items() if path.parent.name != "heat-transfer"]
    assert len({BANK[name].parent for name in others}) >= 4
    for name in others:
        template = load(name)
        steps = [
            *template.steps.values(),
            *(template.confirm.graph.steps.values() if template.confirm else ()),
        ]
        called = {node.function for step in steps for node in walk(step.main.tree) if isinstance(node, Call)}
        assert called <= {*MATHS, *AUTHORS_MATHS, *SPECIAL_FORMS, *vars(look_ups)}


@every_problem
def test_it_is_listed_and_shelved(name):
    template, subject = load(name), subject_of(name)
    assert (template.id, len(template.parts)) == (name, PART_COUNTS[name])
    listing = Listing.of(BANK[name].read_text(encoding="utf-8"))
    assert (listing.title, listing.part_count) == (template.title, len(template.parts))
    assert listing.topics == list(template.topics)
    assert "difficulty" in read_heading(BANK[name].read_text(encoding="utf-8"))
    assert main_topic(template.topics, subject) in subjects()[subject]


@every_full_problem
def test_it_has_all_that_a_teacher_needs(name):
    template = load(name)
    assert all([template.assumptions, template.figure, template.confirm, template.comments])
    assert any(part.hints for part in template.parts)
    assert sum(len(part.mistakes) for part in template.parts) >= 2
    assert any(mistake.must_fail for part in template.parts for mistake in part.mistakes)
    assert any(step.note for step in template.steps.values())


@every_full_problem
def test_it_has_a_thousand_variants_and_a_worked_solution(name):
    report = vet_template(load(name), 8)
    assert (report.faults, report.confirmed) == ([], True)
    assert report.distinct >= 1000
    assert waived_objection(load(name)) is None
    solution = work_solution(Variant.solve(load(name), nominal_draw(load(name))))
    assert all([solution.schematic, solution.analysis, solution.comments])
    assert len(solution.plots) == len(load(name).sweeps)


@pytest.mark.parametrize("name", SHORT)
def test_a_short_one_is_a_confirmed_drill_or_explains_each_wrong_option(name):
    template = load(name)
    [part], variant = template.parts, Variant.solve(template, nominal_draw(template))
    assert vet_template(template, 8).faults == []
    assert template.confirm or not template.steps
    if part.kind == "choice":
        assert all(each.say or each.is_always_right for each in part.choices.values())
        assert work_solution(variant).comments
    else:
        assert all([part.hints, part.mistakes])


def spoiled(template, name, factor):
    """The template with one step out by a factor, and without routes, which would catch that too."""
    step, by = template.steps[name], Number(factor, str(factor))
    if step.solve:
        first, *others = (each.tree for each in step.solve)
        tree = Binary("==", Binary("*", first.left, by), first.right)
        wrong = step.rewritten(Formula(reduce(partial(Binary, "and"), others, tree), 1))
    else:
        wrong = Step.of(Formula(Binary("*", step.main.tree, by), 1))
    steps = {each: step.model_copy(update={"routes": ()}) for each, step in template.steps.items()}
    copy = template.model_copy(update={"steps": steps | {name: wrong}})
    vars(copy).pop("graph", None)
    return copy


@every_problem
def test_confirm_catches_any_spoiled_step_that_moves_an_answer(name):
    template = load(name)
    draw = nominal_draw(template)
    sound = Variant.solve(template, draw)
    bands = {
        each: part.band(sound.key[each], unit, sound.values)
        for part in template.parts
        for each, unit in part.confirmable(template).items()
        if each in sound.key
    }
    profiles = {part.reads[0] for part in template.parts if part.domain}
    feeding = template.graph.upstream(each for part in template.parts for each in part.reads)
    steps = [each for each in template.steps if each in feeding and isinstance(template.kinds[each], Measure)]
    caught = set()
    for step, factor in product(steps, (1.03, 1.3)):
        try:
            variant = Variant.solve(spoiled(template, step, factor), draw)
        except StepError:
            continue  # no key at all is issued then
        moved = {each for each, band in bands.items() if abs(variant.key[each] - sound.key[each]) > band}
        if moved := moved | ({step} & profiles):
            with pytest.raises(KeyFault):
                confirm(variant)
            caught |= moved
    assert caught == {*bands, *profiles}


def test_a_worked_solution_shows_the_comparison_behind_a_choice():
    template = load("insulated-wire")
    last = work_solution(Variant.solve(template, nominal_draw(template))).analysis[-1]
    assert (last.note.startswith("Test the option"), last.result) == (True, "true")


def test_a_formula_may_rely_on_a_given_that_follows_others():
    variant = Variant.solve(load("laminar-tube-heater"), nominal_draw(load("laminar-tube-heater")))
    [part] = [part for part in variant.template.parts if part.kind == "formula"]
    assert mark(variant, part, "T_bar_m + (T_o - T_i)(x/L - 1/2)", {}).status == "correct"
    assert mark(variant, part, "T_bar_m + (T_o - T_i) x/L", {}).status == "incorrect"


@every_full_problem
def test_each_named_slip_in_a_number_carries_through_the_later_numbers(name):
    variant = Variant.solve(load(name), nominal_draw(load(name)))
    numbers = [part for part in variant.template.parts if part.number_unit]
    for place, part in enumerate(numbers):
        for slip, mistake in part.mistakes_by_slip.items():
            answers = {}
            for each in numbers[place:]:
                with suppress(StepError):
                    answers[each.id] = marker_for(each, variant).key_text(mistake.changes)
            verdicts = list(mark_all(variant, answers).values())
            if verdicts and verdicts[0].slip == slip:
                assert {each.status for each in verdicts[1:]} <= {"correct", "carried"}, (part.id, slip)


@pytest.mark.parametrize(
    ("name", "givens", "answers"),
    [
        # The left-hand piece: 8 + (36 + 26 − 29.3) × 3/2.4
        (
            "pipe-bridge-truss",
            {"h": "2.4 m", "P_B": "36 kN", "P_C": "26 kN"},
            {"D_y": "29.3 kN", "F_BC": "48.8 kN"},
        ),
        # Joint C, from the chord: (42 − 45 × 2.2/3) × 3.720/2.2
        ("pipe-bridge-truss", {}, {"F_EG": "-45 kN", "F_CE": "15.2 kN"}),
    ],
)
def test_an_error_carries_by_another_free_body(name, givens, answers):
    assert marked(variant_of(name, **givens), **answers).status == "carried"


@pytest.mark.parametrize(("share", "larger"), [(1.7, "convection"), (2.3, "radiation")])
def test_a_choice_carries_from_a_total_by_subtraction(share, larger):
    for finish in load("bare-steam-pipe").tables["finish"].values():
        variant = variant_of(load("bare-steam-pipe"), epsilon=str(float(finish["epsilon"])))
        total = f"{share * variant.key['q_prime_conv']:.4g} W/m"
        assert marked(variant, q_prime=total, larger=larger).status in ("correct", "carried")
