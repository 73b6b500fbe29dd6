"""Markup is planted in everything that a user can fill, and no page may let it out as markup.

Templates, answers, files and LMS claims go in by the front door. Then every text column that is not listed as made
by the program is marked too, so that a new field is covered without being named here.
"""

from html.parser import HTMLParser
from urllib.parse import urlencode

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, models, transaction
from django.urls import reverse

from gradebank.bank.authoring.images import add_image
from gradebank.coursework.answers import appeals
from gradebank.coursework.models import Appeal
from gradebank.coursework.scores import adjustments as adjust
from gradebank.lti.models import LmsCourse, Registration
from tests.lti.campus import Campus, keep_to_loopback
from tests.lti.platform.names import LEARNER, LTI, TEACHER
from tests.routes.table import client_for, known_routes
from tests.support.authors import draft_of, picture, zip_of
from tests.support.world import World

# It leaves either kind of quotes, a title and a text box.
MARKUP = "\" plant ' plant ></title></textarea><plant>"
ROUTES = known_routes()
# Keys, digests, choices and cached sums, which the program reads back. A template's source is planted as YAML.
MADE_BY_THE_PROGRAM = {
    *(
        "password",
        "digest",
        "stamp",
        "joining_key",
        "rule",
        "worth",
        "shares",
        "kept_shares",
        "kept_status",
        "first_status",
        "release",
        "time_zone",
        "slug",
        "source",
        "fingerprint",
        "part",
        "letter",
    ),
    *(
        "credit",
        "credit_before",
        "credit_exact",
        "credit_raised",
        "handle",
        "state",
        "ticket",
        "token",
        "sent",
    ),
    *("private_pem", "difficulty", "image.name"),
}
TEMPLATE = r"""
format: 1
id: wall
title: '@'
topics: ['<plant>']
statement: '@ {{ metal }} {{ k }} $\text{<plant>}$ $\href{javascript:plant}{x}$ [x](javascript:plant) ![@](IMAGE) `@`'
assumptions: ['@']
tables:
  metal: {'@': {k: 5}}
given:
  tag: {nominal: 1, from: 1, to: 100000, step: 1, name: '@'}
  k: {unit: W/(m*K), table: metal, name: '@'}
  L: {unit: m, nominal: 0.1}
  T_inf: {unit: degC, nominal: 20}
  R: {unit: K/W, nominal: 0.02}
coordinates:
  x: {unit: m, name: '@'}
figure:
  kind: layers
  shape: plane
  alt: '@'
  title: '@'
  notes: ['@', metal]
  layers: [{thickness: L, label: ['@', '$\text{<plant>}$']}]
steps:
  q: {formula: "k * 1 [m^2] * 10 [delta_K] / L", note: '@'}
  T: T_inf + q * R
  hot: T > 25 [degC]
  profile: T_inf + (T - T_inf) * x / L
  curve: profile
parts:
  - {id: q, ask: '@', unit: W, hints: ['@'], mistakes: [{with: {q: 2 * q}, say: '@'}]}
  - {id: T, ask: '@', unit: degC, datum: T_inf}
  - {id: hot, kind: yes-no, ask: '@'}
  - {id: pick, kind: choice, ask: '@', options: {a: {text: '@ a', right: hot}, b: {text: '@ b', say: '@'}}}
  - {id: profile, kind: formula, ask: '@', over: {x: [0, L]}, datum: T_inf}
  - id: circuit
    kind: circuit
    ask: '@'
    nodes: {a: '@ a', b: '@ b'}
    resistances: {R: {name: '@', between: [a, b]}, R_x: {name: '@ x', say: '@'}}
    across: T - T_inf
    unit: W
  - {id: plot, kind: plot, ask: '@', show: curve, unit: degC, datum: T_inf, over: {x: [0, L]}, curves: [{label: '@'}]}
comments: ['@']
sweeps: [{show: T, against: L, between: [L / 2, L], limit: {at: T_inf, label: '@'}, caption: '@'}]
""".replace("@", MARKUP.replace("'", "''"))
TYPED = ("q", "T", "profile", "circuit", "plot")


class Page(HTMLParser):
    """Finds what was let out, and the forms."""

    def __init__(self, text):
        super().__init__()
        self.holes, self.forms = ["<plant"] * ("<plant" in text), []
        self.feed(text)

    def handle_starttag(self, tag, pairs):
        has = {name: value or "" for name, value in pairs}
        links = (has.get(name, "") for name in ("href", "xlink:href", "src", "action"))
        if tag == "plant" or "plant" in has or any(each.lower().startswith("javascript:") for each in links):
            self.holes.append(self.get_starttag_text())
        if tag == "form":
            self.forms.append((has.get("method", "get"), has.get("action", ""), {}))
        elif tag in ("input", "textarea") and "name" in has and self.forms:
            is_typed = has.get("type") not in ("hidden", "checkbox", "radio", "file")
            self.forms[-1][2][has["name"]] = MARKUP if is_typed else has.get("value", "")


def checked(response):
    assert response.status_code < 500
    page = Page(response.text if response.get("Content-Type", "").startswith("text/html") else "")
    assert page.holes == [], response.request["PATH_INFO"]
    return page


def shows_as_text(response):
    checked(response)
    return "&lt;plant" in response.text


def is_filled_by_users(field):
    is_text = isinstance(field, models.CharField | models.TextField) and not field.choices
    return is_text and not {field.name, f"{field.model._meta.model_name}.{field.name}"} & MADE_BY_THE_PROGRAM


def plant_in_every_column():
    with connection.cursor() as cursor:
        for model in (each for each in apps.get_models() if each.__module__.startswith("gradebank.")):
            marked = [
                f'"{field.column}" = substr(%s || "{field.column}", 1, {field.max_length or 10**6})'
                for field in filter(is_filled_by_users, model._meta.concrete_fields)
            ]
            if marked:
                cursor.execute(
                    f"UPDATE {model._meta.db_table} SET {', '.join(marked)}", [MARKUP] * len(marked)
                )


class PlantedWorld(World):
    def __init__(self):
        super().__init__()
        self.source = TEMPLATE.replace(
            "IMAGE", add_image(self.course.pk, f"{MARKUP}.png", picture(), MARKUP).name
        )
        [self.item] = self.assign(
            self.own_problem(self.source), instructions=MARKUP, solutions_release="at_once"
        )
        self.student.section = self.course.sections.create(name="Monday")
        self.student.save()

    def own_problem(self, source=None, slug="wall"):
        """The routes' later versions of the wall are planted too."""
        return super().own_problem(self.source + f"# {len(source)}" if slug == "wall" else source, slug)

    def assign(self, *versions, **settings):
        return super().assign(*versions or [self.own_problem(self.source)], **settings)


@pytest.fixture
def planted(db):
    world = PlantedWorld()
    world.submit(**dict.fromkeys(TYPED, MARKUP))
    world.submit(q="1000 W")
    work = world.work()
    appeals.appeal(work, work.template.parts[0], MARKUP)
    appeals.reply_to(Appeal.objects.get(), MARKUP, None, world.instructor)
    adjust.override_part(world.instance, "T", 50, MARKUP, world.instructor)
    adjust.override_score(world.assignment, world.student, 5, MARKUP, world.instructor)
    draft_of(world, world.source.replace("id: wall", "id: other"))
    return world


def test_the_check_itself_finds_markup_that_is_let_out():
    tags_only = MARKUP.replace("<", "&lt;").replace(">", "&gt;")
    for leaky in (
        f"<p>{MARKUP}",
        f'<a title="{tags_only}">',
        f"<a title='{tags_only}'>",
        "<a href=javascript:x>",
    ):
        assert Page(leaky).holes


def test_a_page_would_run_nothing_that_did_get_out(client, db):
    policy = set(client.get(reverse("sign-in"))["Content-Security-Policy"].split("; "))
    closed = {f"{each} 'none'" for each in ("base-uri", "object-src", "frame-ancestors")}
    assert policy == closed | {"default-src 'self'", "form-action 'self'"}


def test_no_route_lets_markup_out(planted, subtests):
    shown = set()
    for name, route in ROUTES.items():
        with subtests.test(name), transaction.atomic():
            url, data = route.url(name, planted), route.data(planted)
            visitors = (
                ["anonymous"] if "anonymous" in route.allowed else ["instructor", "student", "administrator"]
            )
            clients = [client_for(who, planted) for who in visitors if who in route.allowed]
            plant_in_every_column()
            for client in clients or [client_for(min(route.allowed), planted)]:
                response = getattr(client, route.method)(url, data or None, follow=True)
                if response.get("Content-Type", "").startswith("text/html") and shows_as_text(response):
                    shown.add(name)
                if route.method == "get":
                    fill_in_every_form(client, response)
            transaction.set_rollback(True)
    pages = {name for name, route in ROUTES.items() if route.is_page and route.method == "get"}
    assert {name for name in pages if "anonymous" not in ROUTES[name].allowed} - shown == set()


def fill_in_every_form(client, response):
    """What is refused comes back in its box, and what is taken is shown on the next page."""
    here = response.wsgi_request.get_full_path()
    for method, action, fields in checked(response).forms:
        if MARKUP in fields.values():
            with transaction.atomic():
                checked(getattr(client, method)(action.partition("#")[0] or here, fields, follow=True))
                transaction.set_rollback(True)


def test_a_template_is_text_in_every_view_of_it(planted):
    client, problem = planted.client(planted.instructor), planted.item.version.problem_id
    answers = {f"answer-{part}": MARKUP for part in TYPED}
    for view in ("student", "steps", "solution", "functions", "images"):
        form = {"source": planted.source, "view": view, "find": MARKUP} | answers
        assert shows_as_text(client.post(planted.url("bank-new"), form))
    for faulty in (f"{planted.source}\n<plant>: 1", planted.source.replace("T > 25", "T <plant> 25"), MARKUP):
        pieces = client.post(
            planted.url("bank-new"), {"source": faulty}, headers={"Accept": "application/json"}
        )
        assert Page("".join(pieces.json()[name] for name in ("notices", "faults", "live"))).holes == []
    assert shows_as_text(client.get(planted.url("bank-preview", problem), {"solution": 1}))
    student = planted.client(planted.student)
    assert shows_as_text(student.get(planted.url("work-solution", planted.instance.pk)))
    for part in TYPED:
        for typed in (MARKUP, "5 <plant>"):
            checked(
                student.post(
                    planted.url("work-reading", planted.instance.pk, part), {f"answer-{part}": typed}
                )
            )


def test_files_and_their_names_are_text(world):
    client, name = world.client(world.instructor), "<plant>' plant"
    files = {f"{name}.yaml": b"<plant>", f"{name}.png": b"<plant>", "a.zip": zip_of({f"{name}.exe": "x"})}
    uploads = [SimpleUploadedFile(*each) for each in files.items()]
    assert shows_as_text(client.post(world.url("bank-upload"), {"files": uploads}, follow=True))
    assert shows_as_text(client.get(world.url("bank-drafts")))
    cell = MARKUP.replace('"', '""')
    roster = f'Name,Email,Student ID,Section,"{cell}"\n' + f'"{cell}",a@example.edu,"{cell}","{cell}",x\n'
    roster += f'Bo,"{cell}",,,\n'
    upload = SimpleUploadedFile(f"{name}.csv", roster.encode())
    assert shows_as_text(client.post(world.url("people-import"), {"file": upload}))


def test_an_lmss_claims_are_text(world, settings, monkeypatch):
    keep_to_loopback(settings, monkeypatch)
    campus = Campus(world)
    try:
        Registration.objects.filter(pk=campus.connect().registration.pk).update(name=MARKUP)
        campus.lms.enrol("tess", TEACHER, name=MARKUP)
        campus.lms.enrol("ravi", LEARNER, name=MARKUP)
        named = {"title": MARKUP, "label": MARKUP}
        claims = {LTI + "context": {"id": "c1"} | named, LTI + "resource_link": {"id": MARKUP} | named}
        first = campus.launch("tess", claims)
        assert shows_as_text(first)
        assert shows_as_text(first.client.act(first, "create-course", name=MARKUP, time_zone="UTC"))
        LmsCourse.objects.get().course.assignments.create(title=MARKUP)
        assert shows_as_text(campus.launch("tess", claims, deep_link=True))
        assert shows_as_text(campus.launch("ravi", claims))
        for wrong in ("deployment_id", "message_type", "version"):
            checked(campus.launch("ravi", {LTI + wrong: MARKUP}))
        checked(
            first.client.get(
                f"/lti/login/?{urlencode(dict.fromkeys(('iss', 'client_id', 'login_hint'), MARKUP))}"
            )
        )
        checked(first.client.post("/lti/launch/", {"error": MARKUP, "error_description": MARKUP}))
        assert shows_as_text(client_for("administrator", world).get(reverse("site-lms")))
    finally:
        campus.lms.close()
