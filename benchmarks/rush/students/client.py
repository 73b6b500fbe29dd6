"""A small HTTP client. It shares the cores with the server, so it does as little as it can."""

import asyncio
import random
import re
import time
from dataclasses import dataclass

PATIENCE_SECONDS = 30
_IDLE_SECONDS = 1  # well before the server closes an idle connection
# Browsers come and go. A few lasting connections would also stay with whichever process first took them.
_REQUESTS_ON_A_CONNECTION = 10  # on average
_LENGTH = re.compile(rb"\r\nContent-Length: (\d+)", re.IGNORECASE)
_LOCATION = re.compile(rb"\r\nLocation: (\S+)", re.IGNORECASE)

Connection = tuple[asyncio.StreamReader, asyncio.StreamWriter]


@dataclass(frozen=True)
class Person:
    session: str
    csrf: str


@dataclass(frozen=True)
class Reply:
    status: int  # 0 if there was none
    head: bytes = b""
    body: bytes = b""

    @property
    def location(self) -> str:
        found = _LOCATION.search(self.head)
        return found[1].decode() if found else ""


class Client:
    """It keeps its connections alive, as a proxy in front of the server would."""

    def __init__(self, port: int) -> None:
        self.port = port
        self._idle: list[tuple[float, Connection]] = []

    async def get(self, person: Person, path: str) -> Reply:
        return await self._exchange(f"GET {path} {self._headers(person)}\r\n".encode())

    async def post(self, person: Person, path: str, form: bytes) -> Reply:
        body = b"csrfmiddlewaretoken=%s&%s" % (person.csrf.encode(), form)
        head = (
            f"POST {path} {self._headers(person)}Origin: http://127.0.0.1:{self.port}\r\nHX-Request: true\r\n"
            f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        return await self._exchange(head.encode() + body)

    def close(self) -> None:
        while self._idle:
            self._idle.pop()[1][1].close()

    def _headers(self, person: Person) -> str:
        return (
            f"HTTP/1.1\r\nHost: 127.0.0.1:{self.port}\r\n"
            f"Cookie: sessionid={person.session}; csrftoken={person.csrf}\r\n"
        )

    async def _connection(self) -> Connection:
        while self._idle:
            since, connection = self._idle.pop(0)
            if time.monotonic() - since < _IDLE_SECONDS:
                return connection
            connection[1].close()
        return await asyncio.open_connection("127.0.0.1", self.port)

    async def _exchange(self, request: bytes) -> Reply:
        writer = None
        try:
            async with asyncio.timeout(PATIENCE_SECONDS):
                reader, writer = await self._connection()
                writer.write(request)
                head = await reader.readuntil(b"\r\n\r\n")
                length = _LENGTH.search(head)
                body = await reader.readexactly(int(length[1])) if length else b""
        except (OSError, EOFError):
            if writer:
                writer.close()
            return Reply(0)
        is_kept = random.randrange(_REQUESTS_ON_A_CONNECTION) > 0
        if is_kept and length and b"\r\nconnection: close" not in head.lower():
            self._idle.append((time.monotonic(), (reader, writer)))
        else:
            writer.close()
        return Reply(int(head[9:12]), head, body)
