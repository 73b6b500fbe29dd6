"""Simulated classes, with no database: real variants, and answers with their real marks."""

import json
import random
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache
from itertools import islice

from benchmarks.fixtures.big_class import marked_answers
from benchmarks.variants import variants_of
from gradebank.demo.answers import Sitting
from gradebank.grading.marking import mark_all
from gradebank.insights.papers import Answer, Paper
from gradebank.kinds.number.part import NumberPart
from gradebank.loading.builtin import builtin_paths
from gradebank.loading.load import load_template, read_template_file
from gradebank.problem.draws import Draw
from gradebank.problem.variant import Variant

NOON = datetime(2030, 1, 1, 12, tzinfo=UTC)


@cache
def builtin(slug):
    return load_template(read_template_file(builtin_paths()[slug]))


def variants(template, count, seed=0):
    return list(islice(variants_of(template, random.Random(seed)), count))


def paper_of(variant, marked=(), student=0, item=1):
    paper = Paper(
        student, item, variant.template, json.dumps(variant.draw.to_json(variant.template)), variant.key
    )
    for part, text, verdict in marked:
        answer = Answer(verdict.status, verdict.slip, verdict.value, text, 1, NOON)
        paper.answers.setdefault(part, []).append(answer)
    return paper


def variant_of(paper):
    return Variant(paper.template, Draw.from_json(json.loads(paper.stored_givens), paper.template), paper.key)


def answered(variant, typed, student=0, item=1):
    marked = [(part, typed[part], verdict) for part, verdict in mark_all(variant, typed).items()]
    return paper_of(variant, marked, student, item)


def keys_typed(variant, figures=4):
    parts = (each for each in variant.template.parts if isinstance(each, NumberPart))
    return {
        part.id: f"{part.unit.from_si(variant.key[part.id]):.{figures - 1}e} {part.unit.text}"
        for part in parts
    }


@cache
def honest_papers(slug, count):
    """From weak students, of whom half miss each first try."""
    generator = random.Random(slug)
    return [
        paper_of(variant, marked_answers(Sitting(variant, generator.gauss(0, 1), generator)))
        for variant in variants(builtin(slug), count)
    ]


def class_from(populations, generator, size=300):
    """One problem from each population of papers."""
    return [
        replace(paper, student=student, item=item)
        for item, papers in enumerate(populations, 1)
        for student, paper in enumerate(generator.sample(papers, size))
    ]
