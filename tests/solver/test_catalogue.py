import inspect
import math
import subprocess
import sys
from types import SimpleNamespace
from typing import Annotated, Literal, get_origin, get_type_hints

import pytest

from gradebank.problem.schema.formula import functions
from gradebank.solver import catalogue
from gradebank.solver.catalogue import offered, offered_functions
from tests.solver.examples import example_call

FUNCTIONS = offered_functions()


@pytest.fixture
def install(monkeypatch):
    def add_entry_point(name, function):
        entry = SimpleNamespace(name=name, load=lambda: function)
        monkeypatch.setattr(catalogue, "entry_points", lambda group: {"gradebank.functions": [entry]}[group])
        catalogue._collect.cache_clear()

    yield add_entry_point
    catalogue._collect.cache_clear()


def test_the_decorator_returns_the_function_itself_with_its_equation():
    def double(x):
        return 2 * x

    assert offered(shown_as="2*x")(double) is double
    assert double.shown_as == "2*x"


def test_functions_meant_for_python_are_not_offered():
    assert {"R_sphere", "fv_wall", "enclosure"} <= FUNCTIONS.keys()
    assert not {"find_root", "equivalent_resistance", "integrate", "erf", "sqrt"} & FUNCTIONS.keys()


def test_another_package_adds_a_function_through_an_entry_point(install):
    install("double", lambda x: 2 * x)
    added = offered_functions()["double"]
    assert (added(2), added.shown_as) == (4, None)


def test_another_package_cannot_replace_a_built_in_function(install):
    install("R_plane", lambda: 0)
    with pytest.raises(ValueError, match="offer a function named R_plane"):
        offered_functions()


@pytest.mark.parametrize("name", ["density", "erf_table"])
def test_another_package_keeps_a_name_that_was_built_in_later(install, name):
    install(name, lambda x: 2 * x)
    assert offered_functions()[name](2) == 4


def test_a_package_keeps_a_name_that_a_table_has_since_taken(install):
    install("erf_table", lambda x: 7)
    assert offered_functions()["erf_table"](1) == 7


def test_listing_the_functions_imports_no_heavy_library():
    script = (
        "import sys; from gradebank.solver.catalogue import offered_functions; offered_functions();"
        "print(*{'scipy', 'ht', 'fluids', 'django', 'pint', 'CoolProp'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == ""


def test_every_function_is_documented_and_every_value_has_a_unit_or_is_opaque():
    for name, function in FUNCTIONS.items():
        hints = get_type_hints(function, include_extras=True)
        assert function.__doc__, name
        assert hints.keys() == {*inspect.signature(function).parameters, "return"}, name
        for hint in hints.values():
            assert get_origin(hint) in (Annotated, Literal) or hint.__module__.startswith(
                "gradebank.solver"
            ), name


@pytest.mark.parametrize("name", [name for name, function in FUNCTIONS.items() if ">>>" in function.__doc__])
def test_an_awkward_argument_gives_a_finite_float_or_a_plain_sentence(name):
    function = FUNCTIONS[name]
    call = example_call(function)
    call.apply_defaults()
    for parameter, usual in call.arguments.items():
        if not isinstance(usual, int | float):
            continue
        for awkward in (0.0, -1.0, 1e-9, 1e9, math.inf, math.nan):
            call.arguments[parameter] = awkward
            try:
                result = function(*call.args, **call.kwargs)
            except ValueError as error:
                result = error
            case = f"{parameter} = {awkward}: {result!r}"
            if isinstance(result, ValueError):
                assert str(result).endswith("."), case
            else:
                assert not math.isnan(awkward), case
                if get_type_hints(function)["return"] is float:
                    assert type(result) is float, case
                    assert math.isfinite(result), case
        call.arguments[parameter] = usual


@pytest.mark.parametrize(
    "name", [name for name, function in FUNCTIONS.items() if hasattr(function, "table_of")]
)
def test_a_table_stands_in_for_a_function_with_the_same_arguments(name):
    exact, call = functions()[FUNCTIONS[name].table_of], example_call(FUNCTIONS[name])
    assert functions()[name].kinds == exact.kinds
    assert FUNCTIONS[name](*call.args) == pytest.approx(exact.call(*call.args), rel=0.03)
