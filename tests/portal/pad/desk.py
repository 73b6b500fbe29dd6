"""A student with a working pad. By hand, for the bar: A = 6 m², V = 24 m³, m = 120 kg and W = 1200 N."""

BAR = """\
format: 1
id: bar
title: A bar
statement: Bar {{ tag }} is {{ a }} by {{ b }} by {{ c }}, at {{ rho }}, under {{ g }} and {{ f }}.
given:
  tag: {nominal: 1, from: 1, to: 100000, step: 1}
  a: {unit: m, nominal: 2}
  b: {unit: m, nominal: 3}
  c: {unit: m, nominal: 4}
  rho: {unit: kg/m^3, nominal: 5}
  g: {unit: m/s^2, nominal: 20}
  f: {nominal: 0.5}
steps:
  A: {formula: a * b, note: A secret note.}
  V: {formula: A * c, note: A secret note.}
  m: rho * V
  W: m * g * f
parts:
  - {id: m, ask: "Its mass?", unit: kg}
  - {id: W, ask: "Its weight?", unit: N}
"""
HX = {"HX-Request": "true"}


class Desk:
    def __init__(self, world, **settings):
        self.world, self.client = world, world.client(world.student)
        world.item = world.assign(world.own_problem(BAR, "bar"), **settings)[0]
        self.page, self.pad = (world.url(name, world.instance.pk) for name in ("work", "work-pad"))

    def save(self, text, base=""):
        return self.client.post(self.pad, {"working": text, "working-base": base})

    def submit(self, working, **answers):
        boxes = {f"answer-{part}": text for part, text in answers.items()}
        return self.client.post(self.page, boxes | {"working": working}, headers=HX).text

    def shown(self):
        return self.client.get(self.page).text
