"""Each expected mark is worked by hand from the rules of Canvas, Blackboard or D2L."""

from functools import partial
from html import escape
from urllib.parse import quote

import pytest

from gradebank.exchange.files.package import Package
from gradebank.exchange.importing.opening import contents_of
from tests.exchange.files import (
    credits,
    equal,
    item,
    material,
    options,
    outcome,
    outcomes,
    qti,
    scores,
    variant,
)
from tests.support.authors import zip_of

ASK, BOX = material("Given [x]?"), '<response_str ident="r"><render_fib/></response_str>'
blackboard, d2l = partial(item, label="bbmd_questiontype"), partial(item, label="qmd_questiontype")


def block(formulas, stored, more=""):
    row = f'<var_sets><var_set><var name="x">3</var><answer>{stored}</answer></var_set></var_sets>'
    return f'<calculated>{formulas}{more}<vars><var name="x"/></vars>{row}</calculated>'


def formula(stored, *lines, tolerance=0):
    listed = "".join(f"<formula>{each}</formula>" for each in lines)
    more = f"<answer_tolerance>{tolerance}</answer_tolerance>"
    return item(
        "calculated_question",
        ASK,
        more=block(f'<formulas decimal_places="2">{listed}</formulas>', stored, more),
    )


@pytest.mark.parametrize(
    ("lines", "key"),
    [(["-2^2 + 2^x^2"], 68), (["log(1000) + ln(e)"], 4), (["x = 2 * x", "y = x + 1", "x * y"], 42)],
)
def test_canvas_formulas(lines, key):
    assert credits(formula(key, *lines, tolerance="50%"), str(key * 1.5), str(key * 1.51)) == [100, 0]


def test_a_stored_answer_that_disagrees_holds_the_question_back():
    assert outcome(formula(1.1, "log(x)")).skipped == (
        "Held back: with x = 3, the file’s answer is 1.1, but its formula gives 0.4771212547."
    )


def test_a_key_that_was_rounded_passes_both_ways():
    found = outcome(formula(0.38, "x / 8"))
    assert credits(found, "0.38", "0.375", "0.37") == [100, 100, 0]
    assert "unrounded" in found.changes[0]


def test_canvas_numbers_and_choices():
    bounds = '<vargte respident="r">4</vargte><varlte respident="r">7</varlte>'
    conditions = scores(equal(20, more='margin="5" margintype="percent"'), 3) + scores(
        f"<or>{equal(5)}{bounds}</or>", 3
    )
    assert credits(item("numerical_question", ASK + BOX, conditions), "21", "22", "4", "7", "3") == [
        100,
        0,
        100,
        100,
        0,
    ]
    ticked = scores(f"<and>{equal('p')}{equal('q')}<not>{equal('s')}</not></and>")
    several = item("multiple_answers_question", ASK + options(p="P", q="Q", s="S"), ticked)
    assert credits(several, "P, Q", "P", "P, Q, S", "P, S") == [100, 50, 50, 0]
    blanks = material("[x] [y]") + options("response_x", a="pin", b="hinge") + options("response_y", c="2*3")
    assert credits(item("fill_in_multiple_blanks_question", blanks), "Hinge; 2*3", "pin; 23") == [100, 50]


def test_a_question_shows_the_passage_that_it_asks_about():
    label = "<fieldlabel>parent_stimulus_item_ident</fieldlabel>"
    parent = f"<qtimetadatafield>{label}<fieldentry>p</fieldentry></qtimetadatafield>"
    precise = scores(equal(1250, more='precisiontype="significantDigits" precision="3"'))
    passage = item("text_only_question", material("A beam."), ident="p")
    _, found = outcomes(qti(passage + item("numerical_question", ASK + BOX, precise, fields=parent)))
    assert found.question.statement == "A beam.\n\nGiven [x]?"
    assert credits(found, "1254", "1256") == [100, 0]


def test_a_cartridge_gives_each_quiz_once_and_knows_a_banks_question_again():
    origin = "<qtimetadatafield><fieldlabel>assessment_question_identifierref</fieldlabel><fieldentry>b</fieldentry></qtimetadatafield>"  # noqa: E501
    copies = item("essay_question", ASK, ident="q", fields=origin) + item(
        "essay_question", material("Edited"), fields=origin
    )
    files = {
        "a/assessment_qti.xml": qti(f'<assessment ident="a">{item("cc.essay.v0p1", ASK)}</assessment>'),
        "non_cc_assessments/1.xml.qti": qti(
            f'<objectbank ident="1">{item("essay_question", ASK, ident="b")}</objectbank>'
        ),
        "non_cc_assessments/a.xml.qti": qti(
            f'<assessment ident="a" title="A">{copies}<bankentry_item item_ref="elsewhere"/></assessment>'
        ),
    }
    contents = contents_of(Package(zip_of(files)))
    assert [each.repeats for each in contents.entries] == [None, 0, None]
    assert "not in this file" in contents.notes[0]


@pytest.mark.parametrize(
    "markup",
    [
        quote("<math><apply><divide/><apply><power/><ci>x</ci><cn>2</cn></apply><cn>0.5</cn></apply></math>"),
        escape(
            escape(
                "<math><mn>2</mn><msup><mi>x</mi><mn>2</mn></msup><mi>l</mi><mi>o</mi><mi>g</mi><mfenced><mn>10</mn></mfenced></math>"
            )
        ),
    ],
)
def test_blackboard_formulas_in_either_markup(markup):
    more = """<answer_scale>1</answer_scale><answer_tolerance type="percent">10</answer_tolerance>
      <partial_credit_points_percent>25</partial_credit_points_percent>
      <partial_credit_tolerance type="numeric">5</partial_credit_tolerance>"""
    question = blackboard("Calculated", ASK, more=block(f"<formula>{markup}</formula>", 18, more))
    assert credits(question, "19.8", "23", "23.1") == [100, 25, 0]


def test_blackboard_blanks_and_order_are_all_or_nothing_unless_they_say():
    right = partial(scores, score="SCORE.max", title="correct")
    blanks = right(
        f"<and><or>{equal('pin', 'x')}{equal('hinge', 'x')}</or><or>{equal('roller', 'y')}</or></and>"
    )
    assert credits(
        blackboard("Fill in the Blank Plus", material("[x] [y]"), blanks), "hinge; roller", "pin; x"
    ) == [100, 0]
    order = right("".join(map(equal, "qps")))
    partly = "<bbmd_partialcredit>true</bbmd_partialcredit>"
    question = blackboard("Ordering", ASK + options(p="P", q="Q", s="S"), order, fields=partly)
    assert credits(question, "Q, P, S", "Q, S, P") == [100, 33]


def test_d2l():
    shown = (
        material("{x}")
        + """<variable name="x"><minvalue>4</minvalue><maxvalue>16</maxvalue><step>3</step></variable>
      <formula>sqr({x}) + log(100)</formula>"""
    )
    marking = '<precision type="decimalplaces">2</precision><tolerance type="percent">5</tolerance>'
    found = outcome(d2l("Arithmetic", shown, marking))
    assert variant(found.question).givens == {"x": 10}
    assert credits(found, "6.3", "6.31", x=16) == [100, 0]
    boxes = (f'<response_str ident="s{n}"><response_label ident="a{n}"/></response_str>' for n in (1, 2))
    sentence = material("<p>A</p>") + material("<p>and a</p>").join(boxes)
    found = outcome(
        d2l(
            "Fill in the Blanks", sentence, scores(equal("pin", "a1"), 75) + scores(equal("roller", "a2"), 25)
        )
    )
    assert found.question.parts[0].sentence == "A [[answer_1]] and a [[answer_2]]"
    assert credits(found, "pin; x") == [75]
    places = scores(equal(2, "p"), 1) + scores(equal(1, "q"), 1)
    assert credits(d2l("Ordering", ASK + options(p="P", q="Q"), places), "Q, P", "P, Q") == [100, 0]
