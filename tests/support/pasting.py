"""The guide's own example of a pasted problem."""

import re
from pathlib import Path

_GUIDE = (Path(__file__).parents[2] / "docs/authors/paste.md").read_text("utf-8")
WINDOW = "\n".join(re.findall("^> (.*)", _GUIDE, re.MULTILINE))
WORKING = re.findall("```text\n(.*?)```", _GUIDE, re.DOTALL)[0]
ASKED = {"ask-q": "on", "ask-T_s": "on"}
