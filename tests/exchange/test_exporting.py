import re
from base64 import b64decode
from fractions import Fraction
from functools import cache
from io import BytesIO
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

import pytest
from PIL import Image
from typer.testing import CliRunner

from gradebank.cli import app
from gradebank.exchange.errors import ExportError
from gradebank.exchange.export import TARGETS, Export, Problem, Question, notes_on
from gradebank.loading.builtin import builtin_paths
from gradebank.loading.load import load_template
from tests.exchange.round_trip import assert_same_keys, boxes_in, exported, first_variant, imported, passes
from tests.support.authors import picture
from tests.support.world import WALL

FORMATS = pytest.mark.parametrize("file_format", TARGETS)
HEAD = "format: 1\nid: mixed\ntitle: In/out & about\n"
# The kinds that no built-in problem has, with texts that mean something in a cloze field.
MIXED = (
    HEAD
    + r"""
statement: "A set {1:NM:=3} or {#1} holds {{ n }} bolts. ]]> ![A bolt](bolt.png)"
given: {n: {nominal: 3, from: 2, to: 9, step: 1}}
steps: {twice: 2 * n}
parts:
  - id: pick
    kind: choice
    ask: Which?
    options:
      a: {text: '$\frac{a}{b}<c$ #1 ~ x', right: yes}
      b: {text: "=50% }", say: "No ~ not #2 }"}
  - id: ticks
    kind: choice
    multiple: yes
    ask: Tick some.
    options: {a: {text: Steel, right: yes}, b: Glass, c: {text: Brass, right: yes}}
  - {id: word, kind: text, ask: Name it., accept: ["C#", "a*b"]}
  - id: laws
    kind: matching
    ask: Match them.
    options: {k: Conduction, h: Convection, r: Radiation}
    items: {fourier: {text: Fourier, match: k}, planck: {text: Planck, match: r}}
  - {id: strokes, kind: ordering, ask: Order them., items: {a: Intake, b: Power, c: Exhaust}}
  - id: fill
    kind: sentence
    ask: Complete it.
    sentence: Two sets hold [[twice]] [[things]].
    boxes: [{id: twice}, {id: things, kind: text, accept: bolts}]
  - {id: why, kind: written, ask: Explain., answer: Because., rubric: [{say: Sound, credit: 100%}]}
"""
)
BOLT = {"find_image": {"bolt.png": picture()}.get}


def one_number(step, **keys):
    listed = "".join(f", {key}: {value}" for key, value in keys.items())
    return load_template(
        f"{HEAD}statement: Find it.\nsteps: {{x: {step}}}\nparts: [{{id: x, ask: What{listed}}}]"
    )


def cloze_text(template, **problem):
    return fromstring(exported(template, "moodle", **problem)).findtext(".//questiontext/text")


def quiz_in(content):
    archive = ZipFile(BytesIO(content))
    path = fromstring(archive.read("imsmanifest.xml")).find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file")
    return fromstring(archive.read(path.get("href")))


@cache
def shortest_with(kind):
    """Of the built-in problems with a part or a figure of that kind. A part comes first."""
    texts = sorted((path.read_text() for path in builtin_paths().values()), key=len)
    as_part = (text for text in texts if re.search(f"(?ms)^parts:((?!^[a-z]).)*kind: {kind}", text))
    return load_template(next(as_part, None) or next(text for text in texts if f"kind: {kind}" in text))


@FORMATS
@pytest.mark.parametrize(
    "kind", ["yes-no", "choice", "table", "vector", "complex", "formula", "function", "circuit", "plot"]
)
def test_a_built_in_problem_of_each_kind_imports_again_with_the_same_keys(kind, file_format):
    template = shortest_with(kind)
    assert assert_same_keys(first_variant(template), imported(exported(template, file_format)))
    is_reported = f"cannot mark a {kind}" in " ".join(notes_on(template, TARGETS[file_format]))
    assert is_reported == (kind in ("formula", "function", "circuit", "plot"))


@FORMATS
def test_the_other_kinds_import_again_with_the_same_keys_and_their_image(file_format):
    template = load_template(MIXED)
    outcomes = imported(exported(template, file_format, **BOLT))
    assert assert_same_keys(first_variant(template), outcomes) == 10
    assert type(outcomes[-1].question.parts[0]).__name__ == "Written"
    assert all(each.images for each in outcomes)


def test_a_cloze_field_has_the_key_the_tolerance_the_mistake_and_the_unit():
    text = cloze_text(load_template(WALL))
    assert "{1:NUMERICAL:=500:5~%0%1000:10#You doubled it.}&nbsp;W" in text
    assert "{1:NUMERICAL:=30:0.5}&nbsp;°C" in text  # 1% of 10 K is under the floor of half a kelvin
    assert "{1:MULTICHOICE_V:=Yes~%0%No}" in text


def test_text_cannot_end_or_start_a_cloze_field():
    text = cloze_text(load_template(MIXED), **BOLT)
    assert r"=\(\frac{a\}{b\}&\#60;c\) \#1 &\#126; x~%0%=50% \}#No &\#126; not \#2 \}}" in text
    assert r"SHORTANSWER:=C\#~=a\*b}" in text
    assert "A set &#123;1:NM:=3} or &#123;#1}" in text


@FORMATS
@pytest.mark.parametrize(
    ("step", "keys", "right", "wrong"),
    [
        ('"-39 [deg]"', {"unit": "deg", "wraps": "yes"}, ["-39", "321"], ["39", "141"]),
        ('"1234 [degC]"', {"unit": "degC", "tolerance": "1 K"}, ["1235", "1230"], ["1232"]),
        ('"68 [degF]"', {"unit": "degF", "tolerance": "1 K"}, ["69.8", "66.2"], ["69.9", "20"]),
        ("{formula: 100, also: {Other: 110}}", {}, ["99", "111"], ["105", "112"]),
        ("0.25", {"unit": '"%"'}, ["25.2"], ["0.25"]),
        ('"1.6e-19 [C]"', {"unit": "C"}, ["1.61e-19"], ["0", "1.7e-19"]),
    ],
)
def test_every_number_that_is_right_here_is_right_there(step, keys, right, wrong, file_format):
    (box,) = boxes_in(imported(exported(one_number(step, **keys), file_format)))
    assert [each for each in right + wrong if passes(box, each)] == right


def test_canvas_is_given_no_wrong_number_as_it_would_take_it_for_a_right_one():
    quiz = quiz_in(exported(load_template(WALL), "qti", 3))
    assert [
        each.text for each in quiz.find(".//{*}item").iterfind(".//{*}or//*") if each.tag[-3:] != "and"
    ] == [
        "500",
        "495",
        "505",
    ]
    groups = quiz.findall(".//{*}section/{*}section")
    assert [(x.findtext(".//{*}selection_number"), len(x.findall("{*}item"))) for x in groups] == [
        ("1", 3)
    ] * 3


def test_a_small_number_has_an_answer_with_precision_so_that_canvas_does_not_round_what_is_typed():
    quiz = quiz_in(exported(one_number("0.000012344"), "qti"))
    assert quiz.findtext(".//{*}vargt") == "0.000012335"
    assert [each.text for each in quiz.iterfind(".//{*}varlte")] == ["0.00001246744", "0.000012345"]


def test_points_are_shared_among_the_parts_and_alternatives_are_drawn():
    wall, first, second = map(Problem, (load_template(WALL), one_number(1), one_number(2)))
    questions = [Question([wall], 1, Fraction(10)), Question([first, second], 1, Fraction(4))]
    groups = quiz_in(Export(TARGETS["qti"], 1).file("Quiz", questions)).findall(".//{*}section/{*}section")
    assert [each.findtext(".//{*}points_per_item") for each in groups] == ["3.33", "3.34", "3.33", "4"]
    root = fromstring(Export(TARGETS["moodle"], 1).file("Quiz", questions))
    assert [each.text for each in root.iterfind(".//category/text")] == [
        "$course$/top/Quiz/A plain wall",
        "$course$/top/Quiz/Question 2: draw 1/In//out &amp; about",
        "$course$/top/Quiz/Question 2: draw 1/In//out &amp; about (2)",
    ]


def test_a_figure_is_a_png_in_the_colours_of_the_site():
    root = fromstring(exported(shortest_with("layers"), "moodle"))
    file = root.find(".//questiontext/file")
    assert f'src="@@PLUGINFILE@@/{file.get("name")}"' in root.findtext(".//questiontext/text")
    colours = sorted(Image.open(BytesIO(b64decode(file.text))).convert("RGB").getcolors(), reverse=True)
    assert min(colours[0][1]) > 150  # without its style, a shape is black
    assert any(max(colour) < 60 for _, colour in colours)


def test_a_question_links_to_its_property_tables():
    content = exported(one_number('"conductivity(air, T=300 [K])"', unit="W/(m*K)"), "qti")
    (name,) = re.findall(r'href="\$IMS-CC-FILEBASE\$/([^"]+)"', quiz_in(content).findtext(".//{*}mattext"))
    assert "<tr><td>300<td>1.177" in ZipFile(BytesIO(content)).read(name).decode()  # kg/m³, as p/RT gives


def test_a_problem_that_fails_vetting_or_lacks_an_image_stops_the_export():
    with pytest.raises(ExportError, match="fails vetting"):
        exported(load_template(WALL + 'confirm: {answers: {q: "600 [W]", T: "30 [degC]"}}\n'), "moodle")
    with pytest.raises(ExportError, match=r"bolt\.png, which is missing"):
        exported(load_template(MIXED), "moodle")


def test_a_table_is_exported_with_borders_and_without_its_scrolling_box():
    source = MIXED.replace("![A bolt](bolt.png)", r"\n\n| Size |\n|---|\n| M8 |")
    text = "".join(fromstring(exported(load_template(source), "moodle")).itertext())
    assert '<table border="1"' in text
    assert "table-card" not in text
    assert "</table></div>" not in text


def test_a_question_that_canvas_would_throw_away_stops_the_export():
    with pytest.raises(ExportError, match="too long for Canvas"):
        exported(load_template(WALL.replace("has a conductivity", "a & b " * 1650)), "qti")


def test_the_command_writes_distinct_variants_and_says_what_is_lost(tmp_path):
    (tmp_path / "mixed.yaml").write_text(MIXED)
    (tmp_path / "Bolt.png").write_bytes(picture())
    to = tmp_path / "week.xml"
    arguments = ["export", str(tmp_path / "mixed.yaml"), "--format", "moodle", "--variants", "20", "--to"]
    said = " ".join(CliRunner().invoke(app, [*arguments, str(to)]).output.split())
    texts = [each.text for each in fromstring(to.read_bytes()).iterfind("*[@type='cloze']/questiontext/text")]
    assert sorted(re.search(r"holds (\d) bolts", each)[1] for each in texts) == list("23456789")
    assert "no more variants" in said
    assert "Units are not kept" in said
    assert "Errors are not carried" in said
    assert CliRunner().invoke(app, [*arguments, str(tmp_path / "mixed.yaml")]).exit_code == 2
