import re
from pathlib import Path

import pytest

from gradebank.vetting.figure_preview import preview

ROOT = Path(__file__).parents[2]
EXAMPLES = re.findall(
    r"```yaml\n(.*?)```", (ROOT / "docs/reference/problems/figures.md").read_text("utf-8"), re.DOTALL
)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: re.search("alt: (.{1,40})", example)[1])
def test_an_example_in_the_docs_loads_and_is_legible_throughout_the_ranges(example, load, assert_legible):
    assert_legible(load(example), random_draws=2)


def test_the_preview_shows_three_variants_and_styles_every_class_in_them(load):
    styles, drawings = preview([load(example) for example in EXAMPLES]).split("</style>")
    assert drawings.count("<figure>") == 3 * len(EXAMPLES)
    used = {name for names in re.findall('class="([^"]*)"', drawings) for name in names.split()}
    assert used - set(re.findall(r"\.([\w-]+)", styles)) <= {"fig-plain"}
