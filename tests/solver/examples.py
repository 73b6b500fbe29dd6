"""The example in a solver function’s docstring, as a call."""

import doctest
import inspect


def example_call(function):
    """The arguments with which the function's own doctest first calls it."""
    calls = []

    def recording(*args, **keywords):
        calls.append(inspect.signature(function).bind(*args, **keywords))
        return function(*args, **keywords)

    names = {**function.__globals__, function.__name__: recording}
    for example in doctest.DocTestParser().get_examples(function.__doc__):
        exec(example.source, names)
    return calls[0] if calls else None
