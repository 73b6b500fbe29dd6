# The givens that the figures of these tests, and those of docs/reference/problems/figures.md, draw on.
format: 1
id: figures
title: Figures
statement: Find the area.
tables:
  alloy:
    '<b>"Steel" & $x$': {k: 17}
    Copper: {k: 401}
coordinates:
  x: {unit: m}
given:
  L: {unit: mm, nominal: 100, from: 20, to: 400, step: 5}
  D: {unit: mm, nominal: 12, from: 2, to: 80, step: 0.5}
  z: {unit: m, nominal: 1.5, from: 0.5, to: 3, step: 0.1}
  t_w: {unit: mm, nominal: 3, from: 0.5, to: 12, step: 0.5}
  r_i: {unit: mm, nominal: 30, from: 5, to: 40, step: 1}
  r_o: {unit: mm, nominal: 50, from: 41, to: 120, step: 1}
  N: {nominal: 3, from: 1, to: 200, step: 1}
  k: {unit: W/(m*K), table: alloy}
  h: {unit: W/(m^2*K), nominal: 25, from: 5, to: 2500, step: 5}
  h_i: {unit: W/(m^2*K), nominal: 60, from: 20, to: 12000, step: 10}
  T_i: {unit: degC, nominal: 300, from: 90, to: 1200, step: 10}
  T_s: {unit: degC, nominal: 60, from: 45, to: 85, step: 1}
  T_inf: {unit: degC, nominal: 25, from: -15, to: 35, step: 1}
  q_dot: {unit: W/m^3, nominal: 2e6, from: 1e5, to: 1.25e8, step: 1e5}
  epsilon: {nominal: 0.8, from: 0.05, to: 0.95, step: 0.05}
  V: {unit: m/s, nominal: 5, from: 1, to: 30, step: 0.5}
  F: {unit: kN, nominal: 12, from: 2, to: 150, step: 1}
  R_1: {unit: ohm, nominal: 220, from: 10, to: 4700, step: 10}
steps:
  area: L * D
parts:
  - {id: area, ask: 'What is the area?', unit: m^2}
