"""reactor-vessel, worked apart from the product, from the numbers in the order and units of its page."""

from math import pi


def reactor_heat_rate(r_1, t_w, k_w, T_1, T_inf, h, *_):
    r_2 = r_1 + t_w / 1000
    return 4 * pi * (T_1 - T_inf) / ((1 / r_1 - 1 / r_2) / k_w + 1 / (h * r_2**2))


def reactor_temperature(r_1, t_w, k_w, T_1, T_inf, h, t_i, k_i):
    r_2, r_3 = r_1 + t_w / 1000, r_1 + (t_w + t_i) / 1000
    resistance = ((1 / r_1 - 1 / r_2) / k_w + (1 / r_2 - 1 / r_3) / k_i + 1 / (h * r_3**2)) / (4 * pi)
    return T_inf + reactor_heat_rate(r_1, t_w, k_w, T_1, T_inf, h) * resistance
