import pytest

from gradebank.vetting.wording import wording_warnings
from tests.support.templates import wall

ALL = "It is {{ L }} by {{ A }}, of {{ k }}, from {{ T_1 }} to {{ T_2 }}."


@pytest.mark.parametrize(
    ("statement", "warnings"),
    [
        (ALL, []),
        (ALL + " Write $L_{A}$ for it.", []),
        (ALL.replace("{{ L }}", "{{ L }} mm"), ["“mm” appears twice"]),
        (ALL.replace("{{ k }}", "steel"), ["The key uses k, but"]),
        (ALL.replace("{{ k }}", "{k}"), ["see {k} as it stands", "The key uses k, but"]),
    ],
)
def test_a_statement_that_would_leave_a_student_stuck_is_warned_of(statement, warnings):
    found = [each.message for each in wording_warnings(wall(statement=statement))]
    assert len(found) == len(warnings)
    assert all(part in message for part, message in zip(warnings, found, strict=True))
