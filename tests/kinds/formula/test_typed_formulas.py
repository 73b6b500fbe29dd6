import pytest

from tests.support.templates import marked, variant_of, wall

PARTS = {
    "sphere": ("waste-container", "profile"),
    "shell": ("heated-shell", "profile"),
    "outer": ("heated-shell", "q_outer"),
    "clad": ("fuel-pin", "T_clad"),
    "fuel": ("fuel-pin", "T_fuel"),
    "fin": ("fin-stack", "q_f0"),
    "rate": ("variable-k-tube", "q_length"),
    "tube": ("variable-k-tube", "R_length"),
}

RIGHT = r"""
sphere  Ti+qdot(ri^2-r^2)/6kw
sphere  Ti + qdot/6kw (ri^2 - r^2)
sphere  Ti + qdot/6kw(ri^2 - r^2)
sphere  Ti + qdot (ri^2 - r^2)/6 kw
sphere  Ti + qdot ri^2/6kw (1 - r^2/ri^2)
sphere  Ti + 1/6 qdot (ri^2 - r^2)/kw
sphere  Ti + qdot(ri^2 - r^2)/6/kw
sphere  T(r) = T_i + q(r_i^2 - r^2)/(6k_w)
sphere  T = TI + QDOT*(RI^2 - R^2)/(6*KW)
sphere  t_i + q_dot*(r_i^2 - r^2)/(6*K_w)
sphere  T_waste(r) = T(r) = T_i - q_dot/(6 k_w) [r^2 - r_i^2].
sphere  =T_i+q_dot*(POWER(r_i,2)-POWER(r,2))/(6*k_w)
sphere  T_i + q_dot*(r_i**2 - r**2)/(6.0*k_w)
sphere  T_i + q_dot.*(r_i.^2 - r.^2)./(6.*k_w);
sphere  T_i + 0.167*q_dot*(r_i^2 - r^2)/k_w
sphere  T_i + .1667 q_dot r_i^2/k_w - 0.167 q_dot r^2/k_w
sphere  T_i + 0,167*q_dot*(r_i^2 - r^2)/k_w
sphere  T_i + 1.67e-1*q_dot*(r_i^2 - r^2)/k_w
sphere  Tᵢ + q̇(rᵢ² − r²)/(6k_w)
sphere  Tᵢ + ⅙·q̇·(r²ᵢ – r²)÷k_w
sphere  T(r)=T_i+q ̇/(6k_w ) (r_i^2-r^2 )
sphere  T_i+(q ̇〖r_i〗^2)/(6k_w ) (1-(r/r_i )^2 )
sphere  𝑇(𝑟) = 𝑇_𝑖 + 𝑞̇(𝑟_𝑖^2 − 𝑟^2)/(6𝑘_𝑤)
sphere  T_i + q"'(r_i^2 - r^2)/(6 k_w)
sphere  T_{i}+\frac{q_{dot}}{6k_{w}}\left(r_{i}^{2}-r^{2}\right)
sphere  $$T(r) = T_i + \dfrac{\dot q\,r_i^2}{6k_w}\Bigl[1-\frac{r^2}{r^2_i}\Bigr]$$
sphere  \[ T\left(r\right) = T_\mathrm{i} + \frac{\dot{q}}{6\,k_\text{w}} (r^{2}_{i} - r^2) \]
sphere  T _ { i } + \frac { \dot { q } } { 6 k _ { w } } ( r _ { i } ^ { 2 } - r ^ { 2 } )
sphere  {{T}_{i}}+\frac{{\dot{q}}}{6{{k}_{w}}}\left( r_{i}^{2}-{{r}^{2}} \right)
sphere  \begin{equation} T(r) &= T_i + \frac16 \frac{\dot{q}}{k_w}~(r_i^2-r^2) \end{equation}
sphere  \boxed{T(r) = T_i + \frac{q^{\prime\prime\prime}}{6k_w}(r_i-r)(r_i+r)}
sphere  T_o + q_dot r_i^3 (1/r_i - 1/r_o)/(3 k_s) + q_dot (r_i^2 - r^2)/(6 k_w)
sphere  T∞ + qdot ri^3/(3 h ro^2) + qdot ri^3 (1/ri - 1/ro)/(3 ks) + qdot (ri^2 - r^2)/(6 kw)
shell   T_inf + q_dot [(r_o² − r²)/(4k) + r_i² ln(r/r_o)/(2k) + (r_o² − r_i²)/(2 h r_o)]
shell   Tinf + q/4k (ro^2-r^2) + q ri^2/2k ln(r/ro) + q/2hro (ro^2-ri^2)
shell   T_oo + q(r_0^2-r^2)/4k - q ri^2 (ln ro - ln r)/2k + q(ro^2-ri^2)/2hro
shell   Tinf + q (ro^2-r^2)/4 k + q ri^2 ln(r/ro)/2 k + q (ro^2-ri^2)/2 h ro
shell   T_\infty+\frac{\dot q}{4k}(r_o^2-r^2)+\frac{\dot q r_i^2}{2k}\ln\frac{r}{r_o}+\frac{\dot q(r_o^2-r_i^2)}{2hr_o}
outer   q' = πq̇(ro²−ri²)
outer   q'(r_o) = pi qdot (ro^2 - ri^2)
outer   q^{\prime}(r = r_o) = \pi\dot{q}\left\{r_o^2-r_i^2\right\}
outer   3.14*qdot*(ro^2-ri^2)
outer   3.1416 qdot ro^2 - 3.142 qdot ri^2
outer   3.1415*qdot*(ro^2-ri^2)
outer   3.141592*qdot*(ro^2-ri^2)
outer   PI()*qdot*(ro^2-ri^2)
outer   math.pi*q_dot*(pow(r_o, 2) - pow(r_i, 2))
outer   Pi x qdot x (ro^2 - ri^2)
outer   qdot*pi*|ri^2 - ro^2|
outer   2πro·qdot(ro² − ri²)/2ro
clad    T_inf + q_dot r_1² [ln(r_2/r)/(2 k_c) + 1/(2 r_2 h)]
clad    T∞ + q̇r₁²/2k_c ln(r₂/r) + q̇r₁²/2r₂h
clad    Tinf + 0.5qdot*r1^2*(LN(r2/r)/kc + 1/(r2*h))
clad    Tinfinity + qdot r1^2 (np.log(r2/r)/kc + (r2 h)^-1)/2
clad    Tinf + qdot r1^2 (Log[r2/r]/kc + 1/(h r2))/2
clad    Tinf + qdot r1^2 (2.303 log10(r2/r)/kc + 1/(h r2))/2
clad    T_{\infty} + \frac{\dot{q} r_1^2}{2}\left(\frac{\log_e(r_2/r)}{k_c} + \frac{1}{h r_2}\right)
fuel    Tinf + qdot r1^2 (ln(r2/r1)/(2kc) + 1/(2 r2 h)) + qdot (r1^2 - r^2)/(4kf)
fin     M (θ_0 cosh mL − θ_L)/sinh mL
fin     M(θ0coshmL − θL)/sinhmL
fin     M (theta_0 coth(mL) - theta_L csch(mL))
fin     M \frac{\theta_{0} \cosh m L-\theta_{L}}{\sinh m L}
fin     M\theta_0\frac{\cosh{mL}-\theta_L/\theta_0}{\sinh{mL}}
fin     M\left(\theta_0\coth mL-\theta_L\operatorname{csch}\left(mL\right)\right)
fin     √(hPkA_c) ((T0 − T∞) cosh(mL) − (TL − T∞))/sinh(mL)
fin     k Ac m (θo/tanh(mL) − θL/sinh(mL))
fin     (hPkAc)^0.5 (theta0 (e^(mL) + e^(-mL)) - 2 thetaL)/(e^mL - e^-mL)
fin     M/sinh(mL)(θ0 cosh(mL) − θL)
fin     sqrt(2hB k B t) (θ0 cosh(sqrt(2h/(k t)) L) − θL)/sinh(sqrt(2h/(k t)) L)
fin     sqrt(2hB k B t) (θ0 cosh(mL) − θL)/sinh(mL)
fin     M (θ0 cosh(sqrt(2h/(k t)) L) − θL)/sinh(sqrt(2h/(k t)) L)
rate    2π k_0 [1 + a (T_i + T_o)/2] (T_i − T_o)/ln(r_o/r_i)
rate    6.28 k0 (Ti - To)(1 + a/2(Ti + To))/ln(ro/ri)
rate    -2 pi ko (1 + ½a(Ti + To))(To - Ti)/ln ro/ri
rate    2*pi*k0*(Ti-To)/ln(ro/ri)(1+0.5a(Ti+To))
tube    R' = ln(ro/ri)/(2πk0(1 + a(Ti + To)/2))
tube    0.159 ln(ro/ri)/k0/(1 + a(Ti + To)/2)
tube    \frac{\ln(r_o/r_i)}{2\pi k_0\left[1+\frac a2(T_i+T_o)\right]}
"""

WRONG = r"""
sphere  T_i
sphere  0
sphere  T_o + qdot (ri^2 - r^2)/(6 kw)
sphere  T_i + 0.168 qdot (ri^2 - r^2)/kw
sphere  T_i + qdot (ri^2 - r^2)/(6 kw) + 1e-6 T_o
sphere  T_inf + qdot ri^3 (1/ri - 1/ro)/(3 ks) + 0.167 qdot (ri^2 - r^2)/kw
sphere  T_i/(r - r) * r
sphere  T_i * sqrt(-1)
outer   3.15 qdot (ro^2 - ri^2)
outer   3.143 qdot (ro^2 - ri^2)
outer   3.1414 qdot (ro^2 - ri^2)
outer   3 qdot (ro^2 - ri^2)
outer   3.14 qdot (ro^2 - 0.999 ri^2 - 0.0001 ro ri)
fuel    Tinf + qdot r1^2/(2 r2 h) + 0.250 qdot (r1^2 - r^2)/kf
clad    Tinf + qdot r1^2 (log10(r2/r)/kc + 1/(h r2))/2
fin     M (θ0 − θL cosh mL)/sinh mL
rate    2π k0 (1 + a Ti)(Ti − To)/ln(ro/ri)
"""

REFUSED = r"""
sphere  profile                                  => not a symbol
sphere  T_c - qdot r^2/(6 kw)                    => not a symbol
sphere  T(r)                                     => not a symbol
sphere  Ti + qdot (R^2 - r^2)/(6 kw)             => “R” is not a symbol
sphere  Ti + qdot (ri^2 - r^2)/(6 k)             => not a symbol
sphere  Ti + qdot (ri2 - r2)/(6 kw)              => ri^2
sphere  Ti + qdot ri^2 (1 - (r/ri)2)/(6 kw)      => ^2
sphere  Ti + qdot ri^2/6kw(1 - r^2/ri^2)         => brackets
sphere  Ti + qdot/6*kw*(ri^2 - r^2)              => dimensions
sphere  T - Ti = qdot (ri^2 - r^2)/(6 kw)        => right of the =
sphere  2T = Ti + qdot (ri^2 - r^2)/(6 kw)       => right of the =
sphere  T <= Ti                                  => right of the =
sphere  153.98 + 833.3 (0.36 - r^2)              => dimensions
sphere  qdot ri^2                                => this part asks for
sphere  Ti +                                     => ends too soon
sphere  Ti) + (r                                 => no opening bracket
sphere  Ti, To                                   => comma
sphere  \int Ti                                  => \int
sphere  \frac{Ti}                                => argument
sphere  Ti + 1 1/2 To                            => operator is missing
sphere  Ti + 1½ To                               => mixed number
sphere  Ti * 1e999                               => too large
sphere  __import__("os")                         => no meaning
shell   T_i                                      => not a symbol
outer   q_outer                                  => not a symbol
outer   4/3π qdot ro^2                           => brackets
fuel    T_max - qdot r^2/(4 kf)                  => not a symbol
fin     q_f0                                     => not a symbol
rate    q_value                                  => not a symbol
tube    ln(ro/ri)/2πk0(1 + a(Ti + To)/2)         => brackets
tube    ln(ro/ri)/2k0 pi/(1 + a(Ti + To)/2)      => brackets
tube    ln(ro/ri)/2 pi k0 (1 + a(Ti + To)/2)     => brackets
"""


def rows(table):
    return [line.split(maxsplit=1) for line in table.strip().splitlines()]


def verdict_on(name, typed):
    problem, part = PARTS[name]
    return marked(problem, **{part: typed})


@pytest.mark.parametrize(("name", "typed"), rows(RIGHT))
def test_a_right_formula_is_correct_however_it_is_typed_and_so_is_our_reading_of_it(name, typed):
    verdict = verdict_on(name, typed)
    assert verdict.status == "correct", verdict
    assert verdict_on(name, verdict.read_as).status == "correct"


@pytest.mark.parametrize(("name", "typed"), rows(WRONG))
def test_a_wrong_formula_is_incorrect_however_small_the_fault(name, typed):
    assert verdict_on(name, typed).status == "incorrect"


@pytest.mark.parametrize(("name", "line"), rows(REFUSED))
def test_a_formula_that_is_not_clear_is_refused_with_what_to_change(name, line):
    typed, advice = line.split(" => ")
    verdict = verdict_on(name, typed.strip())
    assert verdict.status == "invalid"
    assert advice in verdict.message


@pytest.mark.parametrize(
    ("typed", "slip"),
    [
        ("pi qdot (ri^2 - ro^2)", "sign"),
        ("3.1 qdot (ro^2 - ri^2)", "rounding"),
        ("pi qdot ro^2", "mistake-1"),
        ("2 pi qdot (ro^2 - ri^2)", ""),
    ],
)
def test_a_slip_in_a_formula_is_named(typed, slip):
    verdict = verdict_on("outer", typed)
    assert (verdict.status, verdict.slip) == ("incorrect", slip)


def test_a_fixed_given_cannot_be_swapped_for_another_of_the_same_value():
    template = wall(
        more_given="k_air: {unit: W/(m*K), nominal: 2}", parts="[{id: R, kind: formula, ask: R.}]"
    )
    assert marked(template, R="L/(k A)").status == "correct"
    assert marked(template, R="L/(k_air A)").status == "incorrect"


def test_symbols_that_differ_only_by_an_underscore_stay_apart():
    template = wall(
        more_given="R_e: {nominal: 3}\nRe: {nominal: 5}",
        more_steps="y: R_e / Re",
        parts="[{id: y, kind: formula, ask: y.}]",
    )
    assert marked(template, y="R_e/Re").status == "correct"


@pytest.mark.parametrize("key", ["acosh(L / d)", "max(L, d, 2 * d) / d", "erfc(d / L)", "(L / d)^(1/3)"])
def test_a_student_can_type_any_function_that_a_key_can_hold(key):
    template = wall(
        more_given="d: {unit: mm, nominal: 30}\na: {nominal: 2}",
        more_steps=f"y: {key}",
        parts="[{id: y, kind: formula, ask: y.}]",
    )
    assert marked(template, y=key).status == "correct"


def test_a_course_with_decimal_commas_reads_them_in_a_formula():
    assert marked(variant_of("heated-shell", ","), q_outer="3,142 qdot (ro^2 - ri^2)").status == "correct"
