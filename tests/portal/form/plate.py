"""A problem with a property that a student may look up in their own table."""

PLATE = """\
format: 1
id: plate
title: A plate
statement: Plate {{ tag }} is in air at {{ T }}.
given:
  tag: {nominal: 1, from: 1, to: 1000, step: 1}
  T: {unit: degC, nominal: 50}
steps:
  k: conductivity(air, T=T)
  h: k / 1 [mm]
parts:
  - {id: h, ask: "What is h?", unit: W/(m^2*K)}
"""
