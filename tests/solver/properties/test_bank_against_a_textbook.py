"""With the givens of worked examples in Çengel and Boles, the built-in problems accept that book's answers."""

import pytest

from gradebank.grading.marking import mark_all
from tests.support.templates import variant_of

EXAMPLES = [
    (
        "petrol-engine-cycle",
        "r=8, p_1=100 kPa, T_1=290 K, q_in=800 kJ/kg",
        "T_2=652.4 K, T_3=1575.1 K, eta=52.3%",
    ),
    (
        "recuperated-gas-turbine",
        "r_p=8, T_1=300 K, T_3=1300 K, eta_c=80%, eta_t=85%, epsilon=80%",
        "w_c=305.2 kJ/kg, w_t=515.6 kJ/kg, eta=36.9%",
    ),
    (
        "reheat-steam-cycle",
        "p_1=15 MPa, T_1=600 degC, p_2=4 MPa, T_3=600 degC, p_4=10 kPa, eta_t=100%",
        "w_HP=428.1 kJ/kg, w_LP=1339.8 kJ/kg, eta=45.0%",
    ),
    ("open-feedwater-heater", "p_1=15 MPa, T_1=600 degC, p_2=1.2 MPa, p_3=10 kPa", "y=0.2270, eta=46.3%"),
    (
        "dehumidifying-coil",
        "V_dot=10 m^3/min, T_1=30 degC, phi_1=80%, T_2=14 degC",
        "m_dot_a=11.25 kg/min, m_dot_w=0.131 kg/min, Q_dot=511 kJ/min",
    ),
    (
        "cooling-tower",
        "p=1 atm, m_dot_3=100 kg/s, T_3=35 degC, T_4=22 degC, T_1=20 degC, phi_1=60%, T_2=30 degC",
        "omega_1=0.0087, m_dot_a=96.9 kg/s, m_dot_e=1.80 kg/s",
    ),
]


def named(text):
    return dict(each.split("=") for each in text.split(", "))


@pytest.mark.parametrize(("name", "givens", "answers"), EXAMPLES, ids=[each[0] for each in EXAMPLES])
def test_the_books_answers_are_right(name, givens, answers):
    verdicts = mark_all(variant_of(name, **named(givens)), named(answers))
    assert {part: each.status for part, each in verdicts.items()} == dict.fromkeys(named(answers), "correct")
