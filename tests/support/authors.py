"""What the tests of authoring share."""

import html
import io
import re
import zipfile

from PIL import Image

from gradebank.bank.authoring.drafts import save_draft
from gradebank.bank.authoring.publishing import publish_draft
from gradebank.bank.authoring.vetting_runs import request_vetting, run_vetting
from gradebank.bank.models import Draft, Reservation, Vetting
from gradebank.bank.variants.reservations import fill_reservations

# By hand: y is 2 x, so 6 m with the nominal x. There are ten variants, which makes vetting quick.
ROD = """\
format: 1
id: rod
title: Two rods
statement: Each rod is {{ x }} long.
given:
  x: {unit: m, nominal: 3, from: 1, to: 10, step: 1}
steps:
  y: 2 * x
parts:
  - {id: y, ask: "How long are both?", unit: m}
"""
_EQUATION = '  s{0}: {{solve: "integral(exp(s{0} * t), t, 0, 1) = 2", between: [0, 9]}}\n'
SLOW = ROD.replace("steps:\n", "steps:\n" + "".join(map(_EQUATION.format, range(90))))


def showing(image_name, source=ROD):
    return source.replace(" long.", f" long. ![Two rods, end to end]({image_name})")


def draft_of(world, source=ROD, base=None):
    return save_draft(Draft(course=world.course, base=base), source, "", world.instructor).draft


def run_workers():
    for run in Vetting.objects.filter(finished_at=None):
        run_vetting(run.pk)
    while waiting := Reservation.objects.filter(key__isnull=True).first():
        fill_reservations(waiting.course_id)


def vetted(draft):
    run = request_vetting(draft)
    run_vetting(run.pk)
    return Vetting.objects.get(pk=run.pk)


def published(world, source=ROD, base=None):
    draft = draft_of(world, source, base)
    vetted(draft)
    return publish_draft(draft, draft.digest, world.instructor)


def picture(colour="red", size=(30, 20), kind="PNG", mode="RGB", **options):
    out = io.BytesIO()
    Image.new(mode, size, colour).save(out, kind, **options)
    return out.getvalue()


def zip_of(files, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def words(response):
    """A page's text, with single spaces."""
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", response.text)).split())
