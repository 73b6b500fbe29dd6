"""Find the changes that explain several students' wrong answers, each with their own numbers."""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from gradebank.formulas.budget import OutOfTimeError, time_limit
from gradebank.problem.part import Part
from gradebank.problem.template import Template
from gradebank.slips.attempts import Attempt, Fit
from gradebank.slips.candidates import Candidate, candidates_for
from gradebank.slips.change import Change
from gradebank.slips.evidence import REACH, crowding, log_odds
from gradebank.slips.trials import answer_with

FEWEST_STUDENTS = 3  # with different answers
MOST_FOUND = 5  # in one part
_LARGE_GROUP = 5  # students with different answers
# The odds needed, for each of the part's candidates. The benchmark measures how often chance meets them.
_ODDS_OF_A_LARGE_GROUP, _ODDS_OF_A_SMALL_GROUP, _ODDS_OF_LEFTOVERS = 2, 20, 20_000
_PART_SECONDS, _PROBLEM_SECONDS = 15.0, 45.0
_MOST_SEARCHED = 150  # students; what is found is then tried on the rest
_MOST_ANSWERS = 5  # of one student
_MOST_COMPARED = 12  # students, and changes that give the same answers

Fits = dict[Attempt, Fit]


@dataclass(frozen=True)
class Finding:
    changes: tuple[Change, ...]  # these all give the same answers; the likeliest first
    attempts: tuple[Attempt, ...]

    @property
    def students(self) -> frozenset[int]:
        return frozenset(each.student for each in self.attempts)


def seconds_for_a_part(template: Template) -> float:
    """Of processor time, so that a worker is never away from other work for long."""
    return min(
        _PART_SECONDS, _PROBLEM_SECONDS / max(1, sum(bool(part.number_unit) for part in template.parts))
    )


def find_slips(template: Template, part: Part, attempts: Sequence[Attempt], seconds: float) -> list[Finding]:
    """The surest first. An answer counts towards one finding only.

    `seconds` is of processor time. If that runs short, the least likely candidates go untried.
    """
    by_student: dict[int, list[Attempt]] = defaultdict(list)
    for each in attempts:
        if len(by_student[each.student]) < _MOST_ANSWERS:
            by_student[each.student].append(each)
    if len(by_student) < FEWEST_STUDENTS:
        return []
    searched = [each for own in islice(by_student.values(), _MOST_SEARCHED) for each in own]
    tried: dict[Candidate, Fits] = {}
    with suppress(OutOfTimeError), time_limit(0.8 * seconds):
        for candidate in candidates_for(template, part):
            tried[candidate] = _fits(template, _latest(template, candidate), searched)
    findings: list[Finding] = []
    left = set(searched)
    unsearched = [each for own in islice(by_student.values(), _MOST_SEARCHED, None) for each in own]
    with time_limit(0.2 * seconds):
        while len(findings) < MOST_FOUND and (best := _surest(tried, left, is_first=not findings)):
            explained = [each for each, fit in tried[best].items() if fit.closeness and each in left]
            left.difference_update(explained)
            changes = best.changes
            with suppress(OutOfTimeError):
                changes = _ranked(template, best, explained)
                more = {
                    each: fit
                    for each, fit in _fits(template, changes[0], unsearched).items()
                    if fit.closeness
                }
                explained, unsearched = [*explained, *more], [each for each in unsearched if each not in more]
            findings.append(Finding(changes, tuple(explained)))
    return findings


def _latest(template: Template, candidate: Candidate) -> Change:
    """The one nearest the answer, as a number carried from an earlier part would hide one further back."""
    names = [*template.given, *template.steps]
    return max(candidate.changes, key=lambda each: names.index(each.name))


def _fits(template: Template, change: Change, attempts: Sequence[Attempt]) -> Fits:
    changes = change.applied_to(template)
    return {each: fit for each in attempts if (fit := each.fit(changes))}


def _surest(tried: Mapping[Candidate, Fits], left: Collection[Attempt], is_first: bool) -> Candidate | None:
    """The more candidates there are, the surer one must be."""
    counts: dict[int, int] = defaultdict(int)
    for each in left:
        counts[each.student] += 1
    odds: dict[Candidate, float] = {}
    for candidate, fits in tried.items():
        matched = {each: fit for each, fit in fits.items() if fit.closeness and each in left}
        matches = _independent(matched, counts)
        if len(matches) < FEWEST_STUDENTS or not _is_close_enough(matched, len(matches)):
            continue
        misses = [fit.miss for each, fit in fits.items() if each in left and not fit.closeness]
        others = len(counts) - len({each.student for each in matched})
        found = log_odds(matches, others, crowding(misses, len(left)))
        if found > math.log(len(tried) * _odds_needed(matched, len(matches), is_first)):
            odds[candidate] = found
    # Of two that fit about as well, the simpler sort of slip is the better guess.
    return max(odds, key=lambda each: odds[each] - each.sort, default=None)


def _independent(matched: Fits, counts: Mapping[int, int]) -> list[float]:
    """The closeness of each student's match. Those with the same numbers share their luck, so they count once."""
    by_answer: dict[str, tuple[int, float]] = {}
    for each, fit in matched.items():
        by_answer.setdefault(f"{fit.answer:.5g}", (each.student, fit.closeness / counts[each.student]))
    return list(dict(by_answer.values()).values())


def _is_close_enough(matched: Fits, independent: int) -> bool:
    """A change that merely resembles their slip matches loosely."""
    exact = sum(each.is_met_exactly(fit) for each, fit in matched.items())
    if 2 * exact <= len(matched) or (independent == FEWEST_STUDENTS and exact < FEWEST_STUDENTS):
        return False
    # Many slips drive a temperature to almost the same limit, such as that of the surroundings.
    unit = next(iter(matched)).part.number_unit
    if unit and unit.is_temperature:
        return 3 * sum(each.is_met_to_its_last_figure(fit) for each, fit in matched.items()) > len(matched)
    return True


def _odds_needed(matched: Fits, independent: int, is_first: bool) -> float:
    # Those who made an earlier finding's slip, but rounded coarsely, are left over and lie close together.
    if not is_first and len(matched) == FEWEST_STUDENTS:
        return _ODDS_OF_LEFTOVERS
    return _ODDS_OF_A_LARGE_GROUP if independent >= _LARGE_GROUP else _ODDS_OF_A_SMALL_GROUP


def _ranked(template: Template, candidate: Candidate, explained: Sequence[Attempt]) -> tuple[Change, ...]:
    """Changes that agree from the key may differ after a carried error, or in these students' earlier answers."""
    carried = [each for each in explained if each.carried][:_MOST_COMPARED]

    def disagreements(change: Change) -> tuple[int, int]:
        changes = change.applied_to(template)
        return -sum(bool(fit.closeness) for fit in _fits(template, change, carried).values()), sum(
            not math.isclose(answer_with(each.variant, name, changes) or 0, mark.value, rel_tol=2 * REACH)
            for each in explained[:_MOST_COMPARED]
            for name, mark in each.earlier.items()
            if isinstance(mark.value, float) and name in template.number_ids
        )

    return tuple(
        sorted(
            dict.fromkeys([*candidate.changes[:_MOST_COMPARED], _latest(template, candidate)]),
            key=disagreements,
        )
    )
