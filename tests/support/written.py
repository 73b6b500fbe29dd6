"""Written work to mark, and the files that students send."""

import io
from decimal import Decimal

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from PIL import Image

from gradebank.coursework.models import WrittenPage
from gradebank.coursework.records.visibility import StudentView
from gradebank.coursework.written.handing_in import add_pages
from gradebank.coursework.written.marking import Judgement, save_mark
from gradebank.coursework.written.piles import pile_of
from gradebank.coursework.written.releasing import release
from gradebank.coursework.written.rubrics import rubric_of

# By hand: q is 500 W and worth 4 of the 10 points, so `why` is worth 6.
ESSAY = """\
format: 1
id: essay
title: A wall to explain
statement: Wall {{ tag }} has a conductivity of {{ k }}.
given:
  tag: {nominal: 1001, from: 1001, to: 9999, step: 1}
  k: {unit: W/(m*K), nominal: 5}
steps:
  q: k * 100 [m*delta_K]
parts:
  - {id: q, ask: "What is the heat rate?", unit: W, weight: 2, mistakes: [{with: {q: 2 * q}, say: Doubled.}]}
  - id: why
    kind: written
    weight: 3
    ask: Explain it.
    answer: The model answer for wall {{ tag }}.
    rubric:
      - {say: Names the law, credit: 50%}
      - {say: Has $k$ constant, credit: 50%}
      - {say: Drops a sign, credit: -25%}
"""


def set_essay(world, **settings):
    world.item = world.assign(world.own_problem(ESSAY, "essay"), **settings)[0]
    return world.item


def saved(image, form="JPEG", **options):
    image.save(file := io.BytesIO(), form, **options)
    return file.getvalue()


def upload(content, name="work.jpg"):
    return SimpleUploadedFile(name, content)


def add_page(world, instance=None, at=None, part="why", colour="white"):
    """Without the process that draws one."""
    work, jpeg = world.work(instance), saved(Image.new("RGB", (30, 40), colour))
    page = WrittenPage(width=30, height=40, picture=jpeg, thumbnail=jpeg)
    add_pages(StudentView(work, at or timezone.now()), work.template.part(part), [page], colour)
    return page


def latest(world, instance=None, part="why"):
    return (instance or world.instance).submissions.filter(part=part).last()


def rubric(world, part="why"):
    return rubric_of(pile_of(type(world.item).objects.get(pk=world.item.pk), part))


def give_mark(world, *keys, instance=None, part="why", adjustment=0, comment="", released=False):
    """`keys` count the rubric's items from 1."""
    items, submission = list(rubric(world, part).items.all()), latest(world, instance, part)
    judgement = Judgement([items[key - 1].pk for key in keys], Decimal(adjustment), comment)
    revision = submission.marking.revision if hasattr(submission, "marking") else 0
    save_mark(submission, revision, rubric(world, part), judgement, world.ta)
    if released:
        release(world.assignment, world.instructor)
