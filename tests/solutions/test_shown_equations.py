"""A worked solution prints a function's equation, so that must be what the function computes."""

import pytest

from gradebank.formulas import compile_tree, fits, kind_of, write_out
from gradebank.formulas.tree import Call, Name, free_names
from gradebank.problem.schema.formula import functions
from tests.solver.examples import example_call

SHOWN = [name for name, function in functions().items() if getattr(function.call, "shown_as", None)]


@pytest.mark.parametrize("name", SHOWN)
def test_the_equation_has_the_dimension_and_the_value_of_its_function(name):
    function = functions()[name]
    equation = write_out(function.equation, functions())
    assert fits(kind_of(equation, function.kinds, functions()), function.kinds["return"])
    call = example_call(function.call)
    call.apply_defaults()
    evaluate = compile_tree(equation, functions())
    assert evaluate(call.arguments) == pytest.approx(function.call(*call.args, **call.kwargs), rel=1e-9)
    # An example may hide a term behind a 0 or a 1, so move each argument in turn.
    for parameter, usual in dict(call.arguments).items():
        call.arguments[parameter] = usual * 1.01 or 0.001
        try:
            expected = function.call(*call.args, **call.kwargs)
        except ValueError:
            call.arguments[parameter] = usual
        else:
            assert evaluate(call.arguments) == pytest.approx(expected, rel=1e-9), parameter


@pytest.mark.parametrize("name", SHOWN)
def test_writing_out_a_call_leaves_no_parameter_behind(name):
    parameters = functions()[name].signature.parameters.values()
    arguments = tuple(Name("given") for each in parameters if each.default is each.empty)
    written = write_out(Call(name, arguments), functions())
    assert set(free_names(written)) <= {"given", "pi", "sigma_SB"}
