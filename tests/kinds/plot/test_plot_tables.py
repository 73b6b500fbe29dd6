from math import log

import pytest

from gradebank.kinds.plot.headings import column_units
from gradebank.kinds.registry import page_for
from gradebank.units import parse_unit
from tests.support.templates import marked, variant_of, wall


def temperature(millimetres, h, k_c=25):
    r = millimetres / 1000
    cladding = 300 + 2e8 * 0.006**2 * (log(0.009 / max(r, 0.006)) / (2 * k_c) + 1 / (2 * 0.009 * h))
    return cladding + 2e8 * max(0.006**2 - r**2, 0) / 8


def cells(radii=range(10), hs=(2000, 5000, 10000), x="{:g}".format, y="{:.1f}".format, **others):
    return [[x(r), *(y(temperature(r, h, **others)) for h in hs)] for r in radii]


def table(rows, between="\t", end="\n"):
    return end.join(between.join(row) for row in rows)


def celsius(kelvin):
    return f"{kelvin - 273.15:.1f}"


ROWS = cells()
CELSIUS = table(cells(y=celsius))
HEADINGS = ["r (mm)", "h = 2000", "h = 5000", "h = 10000"]
ALONG_ROWS = list(zip(HEADINGS, *ROWS, strict=True))

RIGHT = {
    "excel": table([HEADINGS, *ROWS], end="\r\n") + "\r\n",
    "a byte-order mark and blank rows": "\ufeff" + table(ROWS, end="\n\t\t\t\n"),
    "an empty column": table([["", *row] for row in ROWS]),
    "csv": table([HEADINGS, *ROWS], ","),
    "csv with spaces": table(ROWS, ", "),
    "quoted csv with thousands": table(cells(y='"{:,.1f}"'.format), ","),
    "semicolons and decimal commas": table(ROWS, ";").replace(".", ","),
    "spaces and decimal commas": table(ROWS, " ").replace(".", ","),
    "three decimals after a comma": table(cells(y="{:.3f}".format)).replace(".", ","),
    "thousands": table(cells(y="{:,.0f}".format)),
    "scientific": table(cells(y="{:.3E}".format)),
    "markdown": table([["", *row, ""] for row in (HEADINGS, ["---"] * 4, *ROWS)], " | "),
    "latex": "\\begin{tabular}{cccc}\\hline\n" + table(ROWS, " & ", " \\\\\n") + "\\end{tabular}",
    "one line": table(ROWS, " ", "; "),
    "one line with commas": table(ROWS, ",", ";"),
    "typed escapes": table(ROWS, "\\t", "\\n"),
    "matlab": "[" + table(ROWS, " ", ";\n") + "]",
    "python": str([[float(cell) for cell in row] for row in ROWS]),
    "points": "(" + table(ROWS, ", ", "), (") + ")",
    "transposed": table(ALONG_ROWS),
    "transposed with spaces": table(ALONG_ROWS, " "),
    "transposed on one line": table(zip(*ROWS, strict=True), ",", ";"),
    "in falling order": table(ROWS[::-1]),
    "past the end": table(cells([*range(10), 9.15, 12])),
    "units in the cells": table(cells(x="{} mm".format, y=lambda kelvin: celsius(kelvin) + " °C"), " "),
    "metres": "r [m]\tT1\tT2\tT3\n" + table(cells(x=lambda r: str(r / 1000))),
    "inches with a rounded end": "r, in\tT\tT\tT\n" + table(cells(x=lambda r: f"{r / 25.4:.3f}")),
    "celsius": "r (mm)\tT (°C), h=2000\tT (°C), h=5000\tT (°C), h=10000\n" + CELSIUS,
    "celsius after the setting": "r\tT, h=2000 (C)\tT, h=5000 (C)\tT, h=10000 (C)\n" + CELSIUS,
    "celsius after a slash": "r/mm\tT/°C\tT/°C\tT/°C\n" + CELSIUS,
    "celsius in a name": "r_mm\tT_degC\tT_degC\tT_degC\n" + CELSIUS,
    "a row of units": "r\tT\tT\tT\nmm\tC\tC\tC\n" + CELSIUS,
    "a merged heading": "\tTemperature (°C)\t\t\nr\t2000\t5000\t10000\n" + CELSIUS,
    "a title": "Temperatures in °C\n" + CELSIUS,
    "spaced headings": "r (mm) T (°C) T (°C) T (°C)\n" + CELSIUS.replace("\t", " "),
    "an axis in brackets": "r\tT (y)\tT (y)\tT (y)\n" + table(ROWS),
    "lettered curves": "r\tA\tB\tC\n" + table(ROWS),
    "named curves": "r\tCase A\tCase B\tCase C\n" + table(ROWS),
    "lettered subscripts": "r\tT_a\tT_b\tT_c\n" + table(ROWS),
    "letters in brackets": "r\t(a)\t(b)\t(c)\n" + table(ROWS),
    "capitals in brackets": "r\tT (A)\tT (B)\tT (C)\n" + table(ROWS),
    "a scale as a subscript": "r\tT_C\tT_C\tT_C\n" + CELSIUS,
    "lettered curves in celsius": "r\tT_a (C)\tT_b (C)\tT_c (C)\n" + CELSIUS,
    "a function of h": "Radius (R)\tT(h)\tT(h)\tT(h)\n" + table(ROWS),
    "labels with their unit": "r\t2000 [W/m²K]\t5000 [W/m²K]\t10000 [W/m²K]\n" + table(ROWS),
    "a function of r": "r\tT(r)\tT(r)\tT(r)\n" + table(ROWS),
    **{
        f"curves in another order, as {labels[0]}": table([["r", *labels], *cells(hs=(10000, 2000, 5000))])
        for labels in (
            ("h=1e4", "h=2e3", "h=5e3"),
            ("1.00E+04", "2.00E+03", "5.00E+03"),
            ("h = 10^4", "h = 2×10³", "h = 5x10^3"),
            ("h=10 kW/m2K", "h=2 kW/m2K", "h=5 kW/m2K"),
            ("T (h = 10 kW/m2K)", "T (h = 2 kW/m2K)", "T (h = 5 kW/m2K)"),
            ("h=10k", "h=2k", "h=5k"),
            ("h10000.0", "h2000.0", "h5000.0"),
        )
    },
    "the unit of h": "r" + "\th = 1 W/m2/C" * 3 + "\n" + table(ROWS),
    "curves in another order": "r\th=10,000\th=2,000\th=5,000\n" + table(cells(hs=(10000, 2000, 5000))),
}


@pytest.mark.parametrize("form", RIGHT)
def test_a_right_table_is_correct_however_it_is_pasted(form):
    verdict = marked("fuel-pin", plot=RIGHT[form])
    assert verdict.status == "correct", verdict


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("", "4 columns"),
        (table(cells(hs=[2000])), "4 columns"),
        (table(ROWS[:7]), "must run from"),
        (table(cells(x=lambda r: str(r / 1000))), "read in mm"),
        (table(cells([0, 3, 6, 9])), "at least 5"),
        (table(cells([0, 1, 2, 3, 9])), "gap is too wide"),
        (table([*ROWS[:4], ROWS[4][:3], *ROWS[5:]]), "Row 5"),
        (table([*ROWS[:4], ["4", "#DIV/0!", "1", "1"], *ROWS[5:]]), "Row 5"),
        (table([["NaN", *ROWS[0][1:]], *ROWS[1:]]), "Row 1"),
        (table(cells(y="({:.1f})".format)), "negative"),
        (table(cells(y=lambda _: "1e300")), "too large"),
        ("r (kg)\tT\tT\tT\n" + table(ROWS), "“kg”, which does not suit"),
        ("r\tT (W)\tT (W)\tT (W)\n" + table(ROWS), "“W”, which does not suit"),
        ("r\tT_f\tT_f\tT_f\n" + table(ROWS), "“T (K)” or “T (°F)”"),
        (table(ROWS * 51), "500 rows"),
    ],
    ids=lambda text: text[:14],
)
def test_a_table_that_cannot_show_the_curves_costs_nothing(typed, advice):
    verdict = marked("fuel-pin", plot=typed)
    assert verdict.status == "invalid"
    assert advice in verdict.message


@pytest.mark.parametrize(("heading", "unit"), [("y", "s"), ("t_a", "s"), ("t (y)", "yr")])
def test_a_letter_that_may_name_an_axis_is_a_year_only_in_brackets(heading, unit):
    asked = [parse_unit("m"), parse_unit("s")]
    assert column_units(["x", heading], "", asked, [])[1].text == unit


def test_one_point_off_the_curve_is_pointed_out():
    rows = cells()
    rows[3][2] = "1200"
    verdict = marked("fuel-pin", plot=table(rows))
    assert (verdict.status, verdict.message) == ("incorrect", "Curve 2 is off at 3\u00a0mm.")


def test_curves_in_another_order_with_no_headings_are_incorrect():
    assert marked("fuel-pin", plot=table(cells(hs=(10000, 5000, 2000)))).status == "incorrect"


def test_headings_that_name_the_wrong_curves_are_incorrect():
    assert marked("fuel-pin", plot=table([["r", "h=1e4", "h=5e3", "h=2e3"], *ROWS])).status == "incorrect"


def test_the_reading_names_the_units_that_were_taken():
    assert marked("fuel-pin", plot=RIGHT["a title"]).read_as.endswith("r in mm, T in °C")


def test_the_preview_plots_the_table_and_the_solution_overlays_it():
    variant = variant_of("fuel-pin")
    page = page_for(variant.template.part("plot"), variant)
    assert "A plot of your table" in page.reading(table(ROWS)).drawing
    assert "with your points" in page.key(table(ROWS)).drawing


def line_through_the_wall(formula):
    return wall(
        coordinates="{x: {unit: mm}}",
        more_steps=f"T: {formula}",
        parts="""
            - {id: q, ask: q., unit: W}
            - {id: plot, kind: plot, ask: T., show: T, unit: degC, datum: T_2, over: {x: [0, L]}}
        """,
    )


def test_a_plot_carries_an_earlier_error():
    template = line_through_the_wall("T_1 - q * x / (k * A)")
    verdict = marked(template, q="800 W", plot="0 80; 25 70; 50 60; 75 50; 100 40")
    assert (verdict.status, verdict.carried_from) == ("carried", ("q",))


def test_a_point_at_which_the_key_has_no_value_costs_nothing():
    template = line_through_the_wall("T_1 - (T_1 - T_2) * x / L * (x - 0.4 * L) / (x - 0.4 * L)")
    assert marked(template, plot="0 80; 20 68; 40 56; 70 38; 100 20").status == "invalid"
