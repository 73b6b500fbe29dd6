import pytest

from gradebank.problem import graph, variant
from gradebank.problem.draws import nominal_draw
from gradebank.vetting.confirming import KeyFault
from gradebank.vetting.rules import Rejection, vet
from tests.support.templates import wall

FOURIER = "k * A * (T_1 - T_2) / L"


def vet_nominal(**keys):
    template = wall(**keys)
    return vet(template, nominal_draw(template))


def asking(step, keys=""):
    return {"more_steps": f"z: {step}", "parts": f"[{{id: z, ask: z., {keys}}}]"}


def choosing(first, second):
    return {"parts": f"[{{id: c, kind: choice, ask: c., options: {{a: {{{first}}}, b: {{{second}}}}}}}]"}


@pytest.mark.parametrize(
    ("keys", "rule", "reason"),
    [
        ({"require": "['L > 1 [m]']"}, "require", "does not hold"),
        ({"require": "[q < 0]"}, "require", "does not hold"),
        ({"more_steps": "z: ln(T_2 / T_1 - 1)"}, "require", "z has no value"),
        ({"more_steps": "z: {solve: z = 2 * L, between: [0, L]}"}, "require", "z has no value"),
        ({"comments": "['{{ L / (k - k) }}']"}, "require", "has no value"),
        (choosing("text: A, right: q > 0", "text: B, right: yes"), "require", "exactly one"),
        (choosing("text: '{{ L }}', right: yes", "text: '{{ 1 * L | mm }}'"), "require", "read the same"),
        (asking("q / 7", "unit: W, tolerance: 0.001%"), "fair", "key as displayed"),
        (asking("q - 1199 [W]", "unit: W") | {"steps": "q: 1200.4 [W]"}, "fair", "four figures"),
        (asking("{formula: q, approximations: [1.02 * q]}", "unit: W"), "fair", "approximation"),
        (asking("q > 1195 [W]", "kind: yes-no"), "fair", "too close to call"),
        (asking("1.005 * L", "unit: m"), "discriminating", "copying the given L"),
        (asking("T_1 - T_2 - 40 [delta_K]", "unit: delta_K"), "discriminating", "copying the given T_2"),
        (asking(f"q - {FOURIER}", "unit: W"), "discriminating", "cancellation"),
    ],
)
def test_unsound_numbers_are_rejected_by_their_rule(keys, rule, reason):
    with pytest.raises(Rejection, match=reason) as caught:
        vet_nominal(**keys)
    assert caught.value.rule == rule


def test_a_zero_key_is_issued_if_it_has_an_absolute_tolerance():
    assert vet_nominal(**asking(f"q - {FOURIER}", "unit: W, tolerance: 1 W")).variant.key["z"] == 0


def test_the_second_method_may_differ_by_a_tenth_of_the_tolerance_and_no_more():
    assert vet_nominal(confirm=f"{{answers: {{q: 1.0009 * {FOURIER}}}}}").disagreement == pytest.approx(0.09)
    with pytest.raises(KeyFault, match=r"second method gives 1201\.32 W"):
        vet_nominal(confirm=f"{{answers: {{q: 1.0011 * {FOURIER}}}}}")


def test_a_second_method_that_fails_is_a_fault_and_is_not_drawn_again():
    with pytest.raises(KeyFault, match="cannot be confirmed"):
        vet_nominal(confirm=f"{{answers: {{q: ln(-1) * {FOURIER}}}}}")


def test_a_formula_is_confirmed_across_its_domain():
    keys = asking("T_1 - (T_1 - T_2) * (x / L)^2", "kind: formula, over: {x: [0, L]}")
    with pytest.raises(KeyFault, match="key for z"):
        vet_nominal(coordinates="{x: {unit: m}}", confirm="{answers: {z: T_1 - (T_1 - T_2) * x / L}}", **keys)


def test_a_comparison_the_wrong_way_round_is_a_fault():
    with pytest.raises(KeyFault, match="the other way"):
        vet_nominal(
            confirm=f"{{answers: {{q: {FOURIER}, z: {FOURIER} < 0}}}}", **asking("q > 0", "kind: yes-no")
        )


def test_two_sound_methods_that_fall_either_side_of_a_limit_are_no_fault():
    confirm = f"{{answers: {{q: {FOURIER}, z: '0.99999 * {FOURIER} >= 1200 [W]'}}}}"
    with pytest.raises(Rejection, match="too close to call"):
        vet_nominal(confirm=confirm, **asking("q >= 1200 [W]", "kind: yes-no"))


@pytest.mark.parametrize(
    "keys",
    [
        asking("{formula: 3 * L, routes: [4 * L]}", "unit: m"),
        asking("{formula: 3 * x, routes: [4 * x]}", "kind: formula, over: {x: [0, L]}"),
    ],
)
def test_a_route_that_leads_elsewhere_is_a_fault(keys):
    with pytest.raises(KeyFault, match="route"):
        vet_nominal(coordinates="{x: {unit: m}}", **keys)


@pytest.mark.parametrize(
    ("module", "keys"),
    [(graph, {}), (variant, {"require": "['R_plane(L, k, A) > 0']"})],
    ids=["step", "condition"],
)
def test_running_out_of_time_is_a_fault(monkeypatch, module, keys):
    monkeypatch.setattr(module, "MAX_SECONDS", -1)
    with pytest.raises(KeyFault, match="too long"):
        vet_nominal(**keys)


@pytest.mark.parametrize(
    ("factor", "cause"),
    [
        ("-1", "sign"),
        ("1.005", "rounded constant"),
        ("0.25", "radius"),
        ("1000", "prefix"),
        ("1.7", "usual causes"),
    ],
)
def test_a_disagreement_suggests_its_cause(factor, cause):
    with pytest.raises(KeyFault, match=cause):
        vet_nominal(confirm=f"{{answers: {{q: {factor} * {FOURIER}}}}}")
