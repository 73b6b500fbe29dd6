import json
import re
from html import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from gradebank.cli import app
from gradebank.exchange.errors import FileError
from gradebank.exchange.files import package
from gradebank.exchange.text.texts import Texts
from gradebank.exchange.writing.yaml_text import Line, yaml_text
from gradebank.problem.plain_text import without_markup
from gradebank.problem.schema.text.prose import Prose
from gradebank.problem.schema.text.source import read_yaml
from tests.exchange.files import GIFT, moodle, outcome, outcomes
from tests.support.authors import zip_of

AWKWARD = st.text("ab1 .*_`$\\{}[]()<>&#-+:;!|~=?'\",%@", min_size=1, max_size=12).filter(str.strip)


@pytest.mark.parametrize(
    ("html", "markdown"),
    [
        (
            "<h2>Data</h2><p>10<sup>-3</sup> m<sup>2</sup>, T<sub>in</sub></p>",
            "**Data**\n\n10⁻³ m², $T_{\\text{in}}$",
        ),
        (r"<p>\(a &lt;<br>b\) or 2$$x$$</p><p>\[y\]</p>", "$a < b$ or $2x$\n\n$$y$$"),
        ("$5 or $6, 2 * 3, x_1", r"\$5 or \$6, 2 * 3, x_1"),
        ("<math><msqrt><mfrac><mi>a</mi><mn>2</mn></mfrac></msqrt></math>", r"$\sqrt{\frac{a}{2}}$"),
        (
            '<img class="equation_image" src="/x" data-equation-content="|x|^{{2}}">',
            r"$\vert x\vert ^{ {2}}$",
        ),
        (
            "<table><tr><td>a</td></tr><tr><td>b</td><td>c|d</td></tr></table>",
            "| a | |\n| --- | --- |\n| b | c\\|d |",
        ),
        ("<b>Note:</b>this<br>- that<br>", "**Note**:this\\\n\\- that"),
        ("<i><span>a</span></i><em>b</em> <span>1</span><span>. c</span>", "*ab* 1. c"),
        ("a<b>(b)</b>c and 2<i>$</i>2", r"a(b)c and 2\$2"),
        ("<pre>if (a)\n  b *= 2;</pre>", "```\nif (a)\n  b *= 2;\n```"),
    ],
)
def test_html_becomes_markdown(html, markdown):
    assert Texts().convert(html) == markdown


@settings(max_examples=300, derandomize=True, deadline=None)
@given(AWKWARD.filter(lambda text: not re.search(r"\\[(\[]|\$.*\$", text)))
def test_text_reads_as_it_did_and_survives_yaml(text):
    markdown = Texts().convert(escape(text))
    assert without_markup(Prose.parse(markdown).markup) == " ".join(text.split())
    assert read_yaml(yaml_text({"a": text, "b": Line(c=text)})) == {"a": text, "b": {"c": text}}


def test_scripts_and_remote_images_are_left_out_and_reported():
    texts = Texts()
    html = '<script>x()</script><a href="javascript:x()">Go</a> <img src="https://example.org/a.png" onerror="x()">'
    assert texts.convert(html) == "Go [Image: Figure](https://example.org/a.png)"
    assert len(texts.notes) == 3


@pytest.mark.parametrize(
    ("content", "why"),
    [
        ('<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "entities"),
        ("<quiz>" + "<a>" * 200 + "</a>" * 200 + "</quiz>", "100 levels"),
        (zip_of({"../a.xml": "<quiz/>"}), "leads outside"),
        (zip_of({"a.xml": "<quiz/>"})[:30], "damaged"),
        (zip_of({"a.xml": "<assessmentItem/>"}), "QTI 2"),
        ("A shopping list", "no questions"),
        ("a{T}\n\n" * 5001, "5,000 questions"),
    ],
    ids=range(7),
)
def test_a_file_is_refused_with_its_cause(content, why):
    with pytest.raises(FileError, match=why):
        outcomes(content)


def test_a_zip_is_read_only_as_far_as_its_limit(monkeypatch):
    monkeypatch.setattr(package, "MAX_UNPACKED_BYTES", 1000)
    assert outcome(zip_of({"a.xml": moodle("essay", "Why?"), "film.mp4": "0" * 2000})).question
    with pytest.raises(FileError, match="may unpack to"):
        outcomes(zip_of({"a.xml": moodle("essay", "Why?" * 500)}))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_reads_the_same_however_it_was_saved(encoding):
    text = '\r\n<?xml version="1.0" encoding="UTF-8"?>' + moodle("essay", "Péclet", name="R&D&nbsp;1")
    question = outcome(text.encode(encoding)).question
    assert (question.title, question.statement) == ("R&D 1", "Péclet")


def test_the_command_reports_each_question_and_overwrites_nothing(tmp_path):
    def run(*more):
        result = CliRunner().invoke(app, ["import", str(tmp_path / "a.txt"), "--to", str(tmp_path), *more])
        assert result.exit_code == 0
        return result.stdout

    (tmp_path / "a.txt").write_text(GIFT)
    (tmp_path / "span.yaml").write_text("mine")
    span, aside = json.loads(run("--json"))
    assert span == {
        "index": 0,
        "name": "Span",
        "type": "numerical",
        "file": str(tmp_path / "span-2.yaml"),
        "names": {},
        "notes": ["Units on offer, with --units: the answer in m."],
        "skipped": None,
    }
    assert (aside["file"], aside["skipped"]) == (None, "It is only text, with nothing to answer.")
    assert "1 imported, 0 changed, 1 skipped." in run("--units")
    assert "unit: m" in (tmp_path / "span-3.yaml").read_text()
    assert (tmp_path / "span.yaml").read_text() == "mine"
