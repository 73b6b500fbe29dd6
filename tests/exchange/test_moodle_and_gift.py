"""Each expected mark is worked by hand from Moodle's rules."""

import base64

import pytest

from tests.exchange.files import answer, credits, moodle, outcome, outcomes, variant
from tests.support.authors import picture


def tolerance(size, kind=2):
    return f"<tolerance>{size}</tolerance><tolerancetype>{kind}</tolerancetype>"


def calculated(formula, band=(0, 1), text="{a} and {b}", kind="calculated", more="", **columns):
    definitions = ""
    for name, values in (columns or {"a": [-7], "b": [2]}).items():
        items = "".join(
            f"<dataset_item><number>{n}</number><value>{each}</value></dataset_item>"
            for n, each in enumerate(values, 1)
        )
        definitions += f"""<dataset_definition><name><text>{name}</text></name><minimum><text>1</text></minimum>
          <maximum><text>3</text></maximum><decimals><text>1</text></decimals><itemcount>{len(values)}</itemcount>
          <dataset_items>{items}</dataset_items></dataset_definition>"""
    inside = answer(formula, inside=tolerance(*band)) + more
    return moodle(kind, text, f"{inside}<dataset_definitions>{definitions}</dataset_definitions>")


def test_the_first_number_that_fits_decides_even_if_it_is_worth_nothing():
    listed = [("10.1", 0, 0), ("10", 100, 0.5), ("-10", 100, 0), ("10", 50, 2)]
    answers = "".join(answer(value, share, tolerance(size)) for value, share, size in listed) + answer(
        "*", 10
    )
    assert credits(moodle("numerical", "?", answers), "10.1", "9.5", "-10", "12", "12.01") == [
        0,
        100,
        100,
        50,
        10,
    ]


@pytest.mark.parametrize(
    ("formula", "key"),
    [
        ("{a} % 4.9", -3),
        ("fmod({a}, 2.5)", -2),
        ("-2**2 + 2**3**2", 508),
        ("{a}**2", 49),
        ("log(exp({b})) + log(8, 2) + log10(100)", 7),
        ("round(cos(deg2rad(60)) * PI(), 2)", 1.57),
        ("({a} < 0 && {b} ? 5 : 6) + ({b} == 2)", 6),
        ("{b} / -{a} * 7 - -1", 3),
    ],
)
def test_formulas_mean_what_they_do_in_php(formula, key):
    assert variant(outcome(calculated(formula)).question).key["answer"] == pytest.approx(key)


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("{a}^2", "^ is not a power"),
        ("system(1)", "no function system"),
        ("{c}", "not one of its"),
        ("2 +", "too soon"),
    ],
)
def test_a_formula_that_cannot_be_translated_is_named(formula, why):
    assert why in outcome(calculated(formula)).skipped


@pytest.mark.parametrize(
    ("band", "low", "high"),
    [((0.25, 1), 75, 125), ((0.25, 2), 99.75, 100.25), ((0.25, 3), 80, 125), ((2, 1), -100, 300)],
)
def test_each_kind_of_tolerance(band, low, high):
    edges = (str(each) for each in (low - 0.01, low, high, high + 0.01))
    assert credits(calculated("50 * {b}", band), *edges) == [0, 100, 100, 0]


def test_rows_are_kept_as_far_as_every_variable_has_one_and_the_formula_a_value():
    found = outcome(calculated("{pi} / {b}", text="{pi} {={b}*61.7125}", pi=[1, 50, 9, 7], b=[0, 2, 3]))
    assert found.names == {"pi": "x_pi", "b": "b"}
    assert found.question.rows == [{"x_pi": "50", "b": "2"}, {"x_pi": "9", "b": "3"}]
    assert "1 of its 3 sets" in found.changes[0]
    solved = variant(found.question)
    assert solved.text(solved.template.statement) == "50 123.425"
    assert outcome(calculated("{a}", text="{a}", a=[])).question.variables["a"].step == "0.1"


def test_computed_options_are_rounded_as_they_were_shown():
    found = outcome(calculated("{={a}/3} m", kind="calculatedmulti", more=answer("{={b}/3} m", 0)))
    assert credits(found, "−2.33 m", "0.67 m") == [100, 0]


def test_a_stated_unit_is_kept_and_is_optional_if_it_was():
    units = "<units><unit><multiplier>1</multiplier><unit_name>m</unit_name></unit></units>"
    assert credits(moodle("numerical", "?", answer("2") + units), "2", "200 cm", "2 cm") == [100, 100, 0]


def test_units_in_the_text_are_only_offered_and_change_no_key():
    text = "A cart goes {d} m in {t} s. Give its speed in {}."
    natural = outcome(calculated("{d}/{t}", text=text.replace("{}", "m/s"), d=[20], t=[2]))
    assert natural.question.variables["d"].unit == ""
    assert natural.offer.words == "d in m; t in s; the answer in m/s"
    assert natural.offer.question.statement.startswith("A cart goes {{ d }} in {{ t }}. ")
    by_hand = outcome(calculated("3.6*{d}/{t}", text=text.replace("{}", "km/h"), d=[20], t=[2]))
    assert by_hand.offer.words == "the answer in km/h"
    by_hand.question = by_hand.offer.question
    assert credits(by_hand, "36", "10 m/s", "10") == [100, 100, 0]
    assert outcome(moodle("numerical", "How many apples are in a box?", answer("2"))).offer is None


def test_ticked_fractions_add_up():
    listed = answer("P", 50) + answer("Q", 50) + answer("R", -25) + answer("S", 0) + "<single>false</single>"
    assert credits(moodle("multichoice", "?", listed), "P, Q", "P", "P, Q, R", "P, Q, S", "R") == [
        100,
        50,
        75,
        100,
        0,
    ]


def test_cloze():
    text = (
        "<p>Above.</p><p>{2:NM:=1,5:0,1~%50%3#Doubled.}(m) {:SA:~%100%r&#233;el~*} "
        r"{1:MCS:no\}~=yes#Good.}</p>"
    )
    found = outcome(moodle("cloze", text))
    assert found.question.statement == "Above."
    assert credits(found, "1.6; Réel; yes", "3; reel; no}", "9; réel; yes") == [100, 25, 50]


def test_other_types():
    pairs = "".join(
        f"<subquestion><text>{a}</text><answer><text>{b}</text></answer></subquestion>"
        for a, b in ("pP", "qQ", " R")
    )
    assert credits(moodle("matching", "?", pairs), "P; Q", "P; R") == [100, 50]
    order = answer("P") + answer("Q") + answer("R") + "<gradingtype>ALL_OR_NOTHING</gradingtype>"
    assert credits(moodle("ordering", "?", order), "P, Q, R", "P, R, Q") == [100, 0]
    gaps = "".join(f"<selectoption><text>{each}</text><group>1</group></selectoption>" for each in "PQ")
    assert credits(moodle("gapselect", "[[2]] [[1]]", gaps), "Q; P", "Q; Q") == [100, 50]
    assert credits(moodle("regexp", "?", answer("grey") + answer("gr[ae]y(ish)?")), "grayish", "gry") == [
        100,
        0,
    ]
    assert variant(outcome(moodle("essay", "Why?")).question).template.parts[0].kind == "written"
    plugin = """<varsrandom><text>v = {20:40:10};</text></varsrandom><varsglobal><text>s = 2*v;</text></varsglobal>
      <answers><answer><text>s/2</text></answer><correctness><text>_relerr &lt; 0.1</text></correctness></answers>"""
    found = outcome(moodle("formulas", "{s}", plugin))
    assert (found.question.variables["v"].high, credits(found, "33", "34", v=30)) == ("30", [100, 0])


def test_a_picture_is_taken_from_beside_its_text():
    file = f'<file name="a beam.png">{base64.b64encode(picture()).decode()}</file></questiontext>'
    text = moodle("essay", '<img src="@@PLUGINFILE@@/a%20beam.png" alt="A beam">').replace(
        "</questiontext>", file
    )
    found = outcome(text)
    [(name, content)] = found.images.items()
    assert (found.question.statement, content) == (f"![A beam]({name})", picture())


GIFT = r"""// A comment
::Yield\: steel::Give it. {#250..260}

Steel is {~%50%hard =ductile#Yes. ~brittle} at 20 °C.

Is \{1\} a set? {T#It is.#Quite.####Braces make one.}

Name one. {=%50%pin* =roller}

Give $$\nu$$. {# =0.3:0.01 =%25%0.3:0.1 ~#No.}

Match. {=p -> P =q -> Q = -> R}

Tick. {~%50%P ~%50%Q ~%-100%R}
"""


def test_gift():
    span, blank, truth, words, poisson, pairs, ticks = outcomes(GIFT)
    assert (span.question.title, credits(span, "250", "260", "260.1")) == ("Yield: steel", [100, 100, 0])
    assert blank.question.statement == r"Steel is \_\_\_\_\_ at 20 °C."
    assert credits(blank, "ductile", "hard") == [100, 50]
    assert [(each.text, each.say) for each in truth.question.parts[0].options] == [
        ("True", ""),
        ("False", "It is."),
    ]
    assert truth.question.comments[0] == "Braces make one."
    assert credits(words, "Roller", "pinned", "fixed") == [100, 50, 0]
    assert (poisson.question.statement, credits(poisson, "0.31", "0.4", "1")) == (
        r"Give $\nu$.",
        [100, 25, 0],
    )
    assert credits(pairs, "P; R") == credits(ticks, "P") == [50]
