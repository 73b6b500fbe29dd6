"""One student, sending what the exam's script would send."""

import asyncio
import json
import random
import time
from collections import Counter, defaultdict
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qs, urlencode

from benchmarks.rush.students.client import Client, Person, Reply
from benchmarks.rush.students.load import Step, Visit
from benchmarks.rush.students.records import Answers

IDLE_SECONDS = 15  # between a page's requests for news
MOST_WAIT = 150  # seconds after the end; before a page would have the marking done itself
CODE = "fins"


@dataclass
class Room:
    """What the candidates share. Times are by the wall clock, which is the server's too."""

    client: Client
    url: Callable[..., str]
    exam_id: int
    item_ids: list[int]
    answers_for: Callable[[int], Awaitable[Answers]]  # by the instance's id
    ends_at: float
    seconds: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    errors: Counter[str] = field(default_factory=Counter)
    typed: list[Step] = field(default_factory=list)
    first_pages_at: list[float] = field(default_factory=list)


@dataclass
class Candidate:
    room: Room
    person: Person
    enrolment_id: int
    leaves_early: bool
    page: str = ""

    async def sit(self, starts_at: float) -> None:
        room, generator = self.room, random.Random(self.enrolment_id)
        await _until(starts_at)
        await self._get("cover", room.url("assignment", room.exam_id), 200)
        start = room.client.post(self.person, room.url("exam-start", room.exam_id), f"code={CODE}".encode())
        await self._expect("Start", start, 302)
        stops_at = room.ends_at - (20 if self.leaves_early else generator.uniform(5, 15))
        for place, item_id in enumerate(room.item_ids):
            link = await self._get("link", room.url("open-problem", item_id), 302)
            if link.status != 302:
                return
            self.page = link.location
            if (await self._get("problem", self.page, 200)).status == 200 and not place:
                room.first_pages_at.append(time.time())
            left = len(room.item_ids) - place
            await self._answer(time.time() + (stops_at - time.time()) / left, generator, is_last=left == 1)
        if not self.leaves_early:
            await self._see_it_end(generator)

    async def _answer(self, until: float, generator: random.Random, *, is_last: bool) -> None:
        answers = await self.room.answers_for(self.instance_id)
        visit = Visit(
            self.person, self.instance_id, (self.enrolment_id, self.room.exam_id), "", self.page, [answers]
        )
        self.room.typed.append(Step(visit, answers))
        boxes = list(parse_qs(answers.form.decode()).items())
        moments = sorted(generator.uniform(time.time(), until) for _ in boxes)
        if is_last and not self.leaves_early:
            moments[-1] = self.room.ends_at  # still typing, so the page sends it as the clock reaches zero
        for (name, values), moment in zip(boxes, moments, strict=True):
            while moment - time.time() > IDLE_SECONDS + 3:
                await asyncio.sleep(IDLE_SECONDS)
                await self._save("news")
            part = name.removeprefix("answer-")
            if len(values[0]) > 3 and any(part == each for each, *_ in answers.new):
                await _until(moment - generator.uniform(2, 8))
                await self._save("save", name, [values[0][:2]], "typing")
                preview = self.room.client.post(self.person, f"{self.page}reading/{part}/", answers.form)
                await self._expect("reading", preview, 200)
            await _until(moment)
            await self._save("save at zero" if moment == self.room.ends_at else "save", name, values)

    async def _see_it_end(self, generator: random.Random) -> None:
        while time.time() < self.room.ends_at + MOST_WAIT:
            await asyncio.sleep(generator.uniform(10, 20))
            if (await self._save("marking")).get("is_marked"):
                break
        else:
            self.room.errors["never told that it was handed in"] += 1
        await self._get("last page", self.room.url("assignment", self.room.exam_id), 200)

    @property
    def instance_id(self) -> int:
        return int(self.page.split("/")[-2])

    async def _save(self, what: str, name: str = "", values: object = None, stage: str = "done") -> Any:
        edit = {"instance": self.instance_id, "name": name, "values": values, "stage": stage}
        edits = [edit | {"stamp": int(time.time() * 1000)}] if name else []
        form = urlencode({"sent": json.dumps({"instance": self.instance_id, "edits": edits})}).encode()
        sending = self.room.client.post(self.person, self.room.url("exam-save", self.room.exam_id), form)
        reply = await self._expect(what, sending, 200)
        state = json.loads(reply.body) if reply.status == 200 else {}
        if state and not state["is_saved"]:
            self.room.errors[f"{what}: too late"] += 1
        return state

    async def _get(self, what: str, path: str, status: int) -> Reply:
        return await self._expect(what, self.room.client.get(self.person, path), status)

    async def _expect(self, what: str, request: Awaitable[Reply], status: int) -> Reply:
        sent_at = time.perf_counter()
        reply = await request
        self.room.seconds[what].append(time.perf_counter() - sent_at)
        if reply.status != status:
            self.room.errors[f"{what}: {reply.status or 'no reply'}"] += 1
        return reply


async def _until(moment: float) -> None:
    await asyncio.sleep(max(0, moment - time.time()))
