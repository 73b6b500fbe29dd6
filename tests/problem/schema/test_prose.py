import json
from html.parser import HTMLParser

import pytest

from gradebank.problem.schema.faults import TemplateError
from tests.support.templates import variant_of, wall


def statement(text, **keys):
    variant = variant_of(wall(statement=json.dumps(text), **keys))
    return variant.html(variant.template.statement).replace("\u00a0", " ")


class ScriptFinder(HTMLParser):
    def handle_starttag(self, tag, attributes):
        assert tag not in ("script", "img", "style", "iframe", "svg")
        for name, value in attributes:
            assert not name.startswith("on")
            assert name != "style"
            assert name != "href" or value.startswith(("https:", "%"))


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script> <img src=x onerror=alert(1)>",
        "[a](javascript:alert(1)) [b](JaVa&#115;cript:alert(1)) <javascript:alert(1)>",
        '[a]({{ metal }}) [b](https://example.org "{{ metal }}") {{ metal }} $a {{ metal }}$',
        r"$\text{<script>alert(1)</script>}$ $\text{&lt;img src=x&gt;}$",
        r"$\href{javascript:alert(1)}{x}$",
        r"$\style{color:red}{x}$",
        r'$\hspace{1" onclick="alert(1)}x$',
        "$$\n<svg onload=alert(1)>\n$$",
    ],
)
def test_an_authors_text_can_carry_no_script(text):
    row = """{metal: {'" onclick="<script>': {z: 1}}}"""
    try:
        html = statement(text, tables=row, more_given="z: {table: metal}")
    except TemplateError:
        return
    ScriptFinder().feed(html)


def test_a_table_scrolls_in_its_own_box_and_so_cannot_widen_the_page():
    html = statement("| Wall |\n|---|\n| {{ L }} |")
    assert html.startswith('<div class="table-card" tabindex="0"><table>')
    assert html.endswith("</table></div>")


def test_numbers_are_inserted_with_their_units():
    assert statement("{{ L }}, {{ L | in }}, {{ T_1 - T_2 }}") == "<p>100 mm, 3.937 in, 60 K</p>"


def test_a_given_near_the_zero_of_its_scale_is_shown_as_it_was_drawn():
    assert statement("{{ T }}", more_given="T: {unit: degC, nominal: 0.01}") == "<p>0.01 °C</p>"


def test_prices_are_not_maths_and_units_in_maths_are_upright():
    assert "<math>" not in statement("It costs $5 or $6.")
    assert "<mtext>W</mtext>" in statement(r"$5\,\mathrm{W}$")


def test_maths_keeps_its_meaning_where_there_can_be_no_markup():
    variant = variant_of(wall(statement=r"'**Use** $\frac{T_{in}^2}{\sqrt{2 k}}$ & {{ L }}'"))
    assert variant.plain(variant.template.statement) == "Use (T_in^2)/(√(2k)) & 100 mm"
