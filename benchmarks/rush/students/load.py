"""The students' requests, and the two ways of sending them: as fast as they are taken, or at a set rate."""

import asyncio
import math
import random
import time
from collections import Counter
from collections.abc import Awaitable, Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import cycle
from typing import TypeVar

from benchmarks.rush.students.client import PATIENCE_SECONDS, Client, Person, Reply
from benchmarks.rush.students.records import Answers

AT_ONCE = 16  # requests in flight, which is enough to keep every web process busy
_THINKING = 150  # other students who start a problem before this one's next try

T = TypeVar("T")


@dataclass(frozen=True)
class Visit:
    person: Person
    instance_id: int
    score: tuple[int, int]  # the ids of the enrolment and the assignment that it counts towards
    link: str  # on the assignment's page; it leads to `path`
    path: str
    rounds: list[Answers]
    turn: asyncio.Lock = field(default_factory=asyncio.Lock)  # a page sends one submission at a time
    attention: asyncio.Lock = field(default_factory=asyncio.Lock)  # and its student types one try at a time


@dataclass(frozen=True)
class Step:
    visit: Visit
    answers: Answers

    @property
    def is_first(self) -> bool:
        return self.answers is self.visit.rounds[0]


@dataclass
class Tally:
    done: int = 0
    seconds: float = 0

    @property
    def rate(self) -> float:
        return self.done / self.seconds

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.done + other.done, self.seconds + other.seconds)


class Students:
    """Each request gives whether it went as it should. Any that did not is counted in `errors`."""

    def __init__(self, port: int, visits: Sequence[Visit], floor_path: str) -> None:
        self.client, self.floor_path = Client(port), floor_path
        self.people = cycle(dict.fromkeys(visit.person for visit in visits))
        # First tries and later ones are mixed alike all the way through.
        timed = (
            (place + number * _THINKING, Step(visit, answers))
            for place, visit in enumerate(visits)
            for number, answers in enumerate(visit.rounds)
        )
        self.steps = (step for _, step in sorted(timed, key=lambda pair: pair[0]))
        self.acknowledged: list[Step] = []
        self.errors: Counter[str] = Counter()

    def expect(self, what: str, reply: Reply, status: int, sign: bytes = b"") -> bool:
        if not (is_right := reply.status == status and sign in reply.body):
            self.errors[f"{what}: {reply.status or 'no reply'}"] += 1
        return is_right

    async def floor(self, person: Person) -> bool:
        reply = await self.client.post(person, self.floor_path, b"text=489+W")
        return self.expect("floor", reply, 200, b"stored")

    async def submit(self, step: Step) -> bool:
        async with step.visit.turn:
            reply = await self.client.post(step.visit.person, step.visit.path, step.answers.form)
        # Only an answer that this very request marked and stored is shown as fresh.
        if is_marked := self.expect("submit", reply, 200, b"data-fresh"):
            self.acknowledged.append(step)
        return is_marked

    async def open(self, person: Person, link: str) -> bool:
        reply = await self.client.get(person, link)
        return self.expect("open", reply, 302) and await self.read(person, reply.location, b'class="answers"')

    async def browse_and_submit(self, step: Step) -> bool:
        """All that a browser sends: the page before a first try, a preview of each new answer, and the form."""
        visit = step.visit
        async with visit.attention:
            if step.is_first:
                await self.open(visit.person, visit.link)
            for part, *_ in step.answers.new:
                reply = await self.client.post(
                    visit.person, f"{visit.path}reading/{part}/", step.answers.form
                )
                self.expect("preview", reply, 200)
            return await self.submit(step)

    async def read(self, person: Person, path: str, sign: bytes) -> bool:
        return self.expect("page", await self.client.get(person, path), 200, sign)

    async def flat_out(
        self, send: Callable[[T], Awaitable[bool]], work: Iterable[T], seconds: float = math.inf
    ) -> Tally:
        """Until the work or the time runs out. The wait for the last replies is counted."""
        tally, start, waiting = Tally(), time.perf_counter(), iter(work)

        async def keep_sending() -> None:
            while time.perf_counter() - start < seconds and (each := next(waiting, None)) is not None:
                went_well = await send(each)
                tally.done += went_well

        await asyncio.gather(*(keep_sending() for _ in range(AT_ONCE)))
        tally.seconds = time.perf_counter() - start
        self.client.close()
        return tally

    async def steadily(self, rate: int, seconds: int) -> list[float]:
        """Seconds from when each submission was due to its reply, so that a slow server cannot slow the load."""

        async def timed(step: Step, due: float) -> float:
            return time.perf_counter() - due if await self.submit(step) else PATIENCE_SECONDS

        generator, start = random.Random(0), time.perf_counter()
        submissions = []
        async with asyncio.TaskGroup() as group:
            for due in sorted(start + generator.uniform(0, seconds) for _ in range(rate * seconds)):
                await asyncio.sleep(due - time.perf_counter())
                submissions.append(group.create_task(timed(next(self.steps), due)))
        self.client.close()
        return sorted(each.result() for each in submissions)
