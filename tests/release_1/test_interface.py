from pathlib import Path

from tests.release_1.offered import everything


def test_all_that_release_1_offered_to_programs_is_still_offered():
    then = set((Path(__file__).parent / "offered.txt").read_text().splitlines())
    assert sorted(then - everything()) == []
