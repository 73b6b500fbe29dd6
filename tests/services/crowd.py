"""Students who answer over HTTP without a pause, and send again whatever was not acknowledged."""

import ssl
import threading
from concurrent.futures import ThreadPoolExecutor
from html import unescape
from itertools import count

import httpx

from tests.services.processes import PATIENT_CLIENT
from tests.support.machine import PATIENCE, wait_for

CSRF = "c" * 32
PACE_SECONDS = 1.0  # for each student, which is within an account's limit
_TLS = ssl.create_default_context()  # unused, but each client would otherwise load the certificates


class Student:
    """On the limited problem, every answer is wrong. On the open one, q is 500 W and T is wrong until `knows_T`."""

    def __init__(self, site, sub, links):
        self.sub, self.links, self.enrolment = sub, links, site.campus.line(sub)
        self.client = httpx.Client(
            base_url=site.url,
            cookies=site.cookies[sub] | {"csrftoken": CSRF},
            verify=_TLS,
            **PATIENT_CLIENT,
        )
        self.acknowledged = []  # the problem, part and text
        self.failures = []  # the status of each; 0 is no reply
        self.refusals = 0
        self.knows_T = self.has_sent_T = False

    def work(self, stopping, abandoned):
        with self.client:
            pages = {name: self.client.get(link).headers["Location"] for name, link in self.links.items()}
            for number in count():
                problem, part, text = answer = self._next(number)
                # Now and then as if a reply had gone astray.
                for _ in range(2 if number % 5 == 4 else 1):
                    while not (status := self._send(pages[problem], part, text)):
                        if abandoned.wait(PACE_SECONDS):
                            return
                if status == 200:
                    self.acknowledged.append(answer)
                self.refusals += status == 409
                self.has_sent_T |= text == "30 °C"
                if stopping.wait(PACE_SECONDS):
                    return

    def _next(self, number):
        if number == 0:
            return "open", "q", "500 W"
        if self.knows_T and not self.has_sent_T:
            return "open", "T", "30 °C"
        return ("limited", "q", f"{1000 + number} W") if number % 2 else ("open", "T", f"{100 + number} °C")

    def _send(self, page, part, text):
        """200 if it is stored, 409 if no attempt was left, and None after a failure."""
        try:
            form = {"csrfmiddlewaretoken": CSRF, f"answer-{part}": text}
            reply = self.client.post(page, data=form, headers={"HX-Request": "true"})
        except httpx.TransportError:
            self.failures.append(0)
            return None
        if reply.status_code in (200, 409):
            return reply.status_code
        self.failures.append(reply.status_code)
        assert reply.status_code == 503, reply.text
        assert f'value="{text}"' in unescape(reply.text), "What was typed did not come back"
        assert "Not saved" in reply.text
        return None


class Crowd:
    def __init__(self, site, links):
        self.students = [Student(site, sub, links) for sub in site.cookies]
        self._stopping, self._abandoned = threading.Event(), threading.Event()
        self._threads = ThreadPoolExecutor(len(self.students))
        self._working = [
            self._threads.submit(each.work, self._stopping, self._abandoned) for each in self.students
        ]

    @property
    def failures(self):
        return [status for each in self.students for status in each.failures]

    def wait_until_each(self, condition, what):
        def holds():
            for each in self._working:
                if each.done():
                    each.result()  # raises what stopped the student
            return all(map(condition, self.students))

        wait_for(holds, what)

    def go_on_answering(self):
        before = {each.sub: len(each.acknowledged) for each in self.students}
        self.wait_until_each(
            lambda each: len(each.acknowledged) > before[each.sub], "another answer from everyone"
        )

    def learn_T(self):
        for each in self.students:
            each.knows_T = True

    def finish(self):
        """Each has an answer to their last request."""
        self._stopping.set()
        for each in self._working:
            each.result(PATIENCE)

    def abandon(self):
        self._stopping.set()
        self._abandoned.set()
        self._threads.shutdown(wait=False)
