"""Whether the database and the LMS hold all that the students were told. Import it once Django is set up."""

import math
import time
from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from benchmarks.rush.results.plan import POINTS
from benchmarks.rush.students.load import Step
from gradebank.coursework.models import Instance, Submission

_PATIENCE_SECONDS = 40  # without a score arriving, which is longer than two sweeps


def count_lost(acknowledged: Sequence[Step]) -> int:
    """Those with an answer that is not stored with the mark it deserves, or that leave the wrong credit."""
    stored = Counter(Submission.objects.values_list("instance_id", "part", "text", "status").iterator())
    credits, last = dict(Instance.objects.values_list("pk", "credit")), _last_of_each_visit(acknowledged)
    lost = 0
    for step in acknowledged:
        instance_id = step.visit.instance_id
        rows = [(instance_id, *answer) for answer in step.answers.new]
        has_wrong_credit = step is last[instance_id] and Fraction(credits[instance_id]) != step.answers.credit
        lost += has_wrong_credit or any(stored[row] <= 0 for row in rows)
        stored.subtract(rows)
    return lost


def count_wrong_in_lms(acknowledged: Sequence[Step], columns: Mapping[int, Any]) -> int:
    """It waits for as long as scores keep arriving."""
    deserved: Counter[tuple[int, int]] = Counter()
    for step in _last_of_each_visit(acknowledged).values():
        deserved[step.visit.score] += POINTS * step.answers.credit

    def count() -> int:
        return sum(
            not math.isclose(columns[assignment].grades.get(str(student)) or 0, points, abs_tol=1e-4)
            for (student, assignment), points in deserved.items()
        )

    wrong, since = count(), time.monotonic()
    while wrong and time.monotonic() - since < _PATIENCE_SECONDS:
        time.sleep(0.5)
        if (now := count()) < wrong:
            wrong, since = now, time.monotonic()
    return wrong


def _last_of_each_visit(acknowledged: Sequence[Step]) -> dict[int, Step]:
    return {step.visit.instance_id: step for step in acknowledged}
