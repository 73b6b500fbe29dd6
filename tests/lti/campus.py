"""Gradebank connected to the test platform, and a browser that goes between them."""

import re
from decimal import Decimal
from functools import cached_property
from html import unescape
from ipaddress import ip_network
from urllib.parse import parse_qsl, urlsplit

from django.test import Client

from gradebank.coursework.scores.adjustments import override_score
from gradebank.lti.connections import tool_keys
from gradebank.lti.connections.forms import RegistrationForm
from gradebank.lti.launch import course_links
from gradebank.lti.models import Deployment, LmsCourse, Member
from gradebank.lti.protocol import network
from gradebank.lti.protocol.messages import Message
from gradebank.lti.rosters import people
from gradebank.lti.rosters.sync import ask_for_sync
from gradebank.lti.tasks import serve_lms
from gradebank.lti.worker import ready
from tests.lti.platform.lms import Platform
from tests.lti.platform.names import LEARNER, TEACHER
from tests.support.machine import PATIENCE


def keep_to_loopback(settings, monkeypatch):
    """No test looks a name up, or reaches anything but its own servers. Those may be as slow as they like."""

    def resolve(host):
        assert host == "127.0.0.1", f"A test tried to reach {host}"
        return [host]

    settings.LMS_NETWORKS = [ip_network("127.0.0.1/32")]
    monkeypatch.setattr(network, "resolve", resolve)
    settings.LMS_TIMEOUT_SECONDS = PATIENCE
    monkeypatch.setattr("gradebank.lti.worker.TURN_SECONDS", PATIENCE)


def field(response, name):
    return unescape(re.search(rf'name="{name}" value="([^"]*)"', response.text)[1])


def work():
    """What the workers would do now."""
    for _ in range(100):
        if not (registration := ready().first()):
            return
        serve_lms(registration.pk)
    raise AssertionError("The work never ends")


class Browser(Client):
    def act(self, page, action, **data):
        data = {"secret": field(page, "secret"), "action": action} | data
        return self.post(
            page.request["PATH_INFO"], data, follow=True, headers={"Origin": "http://testserver"}
        )


class Campus:
    """Tess teaches the LMS's course c1, and Ravi and Noor study in it."""

    def __init__(self, world, product="canvas", site="http://testserver"):
        self.world, self.tool_keys = world, {}
        self.lms = Platform(product, site, lambda: self.tool_keys)
        self.lms.enrol("tess", TEACHER, name="Tess Teacher", email="tess@example.edu")
        self.lms.enrol("ravi", LEARNER, name="Ravi Reader", email="ravi@example.edu")
        self.lms.enrol("noor", LEARNER, name="Noor Novice")

    def connect(self):
        url = self.lms.url
        typed = {
            "name": "Example LMS",
            "product": self.lms.product,
            "address": url,
            "issuer": self.lms.issuer,
        }
        typed |= {"auth_url": f"{url}/auth", "token_url": f"{url}/token", "keys_url": f"{url}/keys"}
        form = RegistrationForm(
            typed | {"client_id": self.lms.client_id, "deployment_ids": self.lms.deployment_id}
        )
        assert form.is_valid(), form.errors
        self.registration, self.tool_keys = form.store(), tool_keys.key_set()
        return self

    def token_for(self, browser, claims, sign=None, **options):
        reply = browser.post(self.lms.login_url, self.lms.login(claims), **options)
        if reply.url.startswith("/"):
            reply = browser.get(reply.url, **options)
        assert reply.url.startswith(f"{self.lms.url}/auth?")
        return self.lms.authorise(dict(parse_qsl(urlsplit(reply.url).query)), sign)

    def launch(self, sub, changes=None, sign=None, browser=None, **where):
        browser = browser or Browser()
        fields = self.token_for(browser, self.lms.claims(sub, **where) | (changes or {}), sign)
        return browser.post("/lti/launch/", fields, follow=True)

    def message(self, sub, **where):
        return Message.read(self.lms.claims(sub, **where))

    @property
    def deployment(self):
        return Deployment.objects.get(registration__keys_url=f"{self.lms.url}/keys")

    def link(self, context="c1"):
        """Tess links the world's course. The pages for it have tests of their own, and are slow to draw."""
        deployment, message, user = (
            self.deployment,
            self.message("tess", context=context),
            self.world.instructor.user,
        )
        people.user_for(deployment.registration, message)
        people.join_accounts(deployment.registration, "tess", user)
        course_links.link_course(deployment, message, user, self.world.course)
        course_links.arrive(deployment, message)
        work()
        return self

    def deep_link(self, assignment, context="c1"):
        page = self.launch("tess", context=context, deep_link=True)
        return self.lms.take_deep_link(field(page.client.act(page, "pick", assignment=assignment.pk), "JWT"))[
            0
        ]

    def place(self, assignment, link="link1"):
        """Deep link it, and open it once. Gives the LMS's column."""
        content = self.deep_link(assignment)
        item = self.lms.save_activity(content, link)
        self.custom = content["custom"]
        course_links.arrive(self.deployment, self.message("tess", link=link, item=item, custom=self.custom))
        work()
        return item

    def crowd(self, size):
        """More students, whom the roster brings. Gives their ids."""
        subs = [f"student-{number}" for number in range(size)]
        self.lms.page_size = 100
        for sub in subs:
            self.lms.enrol(sub, LEARNER)
        self.sync()
        return subs

    def sync(self):
        for each in LmsCourse.objects.filter(deployment=self.deployment):
            ask_for_sync(each)
        work()

    def override(self, points, subs=("ravi",), assignment=None):
        for sub in subs:
            line, by = self.line(sub), self.world.instructor
            override_score(
                assignment or self.world.assignment, line, points and Decimal(points), "Agreed", by
            )

    def post(self, route, *ids, **data):
        """As the instructor, after which the workers catch up. Gives the page's text."""
        world = self.world
        page = world.client(world.instructor).post(world.url(route, *ids), data, follow=True)
        work()
        return page.text

    def page(self, route):
        return self.world.client(self.world.instructor).get(self.world.url(route)).text

    def line(self, sub, context="c1"):
        return Member.objects.get(sub=sub, lms_course__lms_id=context).enrolment

    @property
    def lms_course(self):
        return LmsCourse.objects.get(lms_id="c1")

    @cached_property
    def column(self):
        return self.place(self.world.assignment)

    def answer(self, sub="ravi", item=None, at=None, **answers):
        return self.world.submit(self.world.open(item, self.line(sub)), at, **answers)
