"""Requests to an LMS's services, one or several at a time. Only the caller's thread uses the database."""

import json
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from gradebank.lti.connections.access_tokens import cached_token, new_token
from gradebank.lti.models import Registration
from gradebank.lti.protocol.errors import LmsBusyError, LmsError, LmsRefusedError, LmsUnavailableError
from gradebank.lti.protocol.network import Reply, fetch
from gradebank.lti.protocol.replies import checked, next_page
from gradebank.web.serving import tallies

MAX_PAGES = 500

Outcome = Reply | LmsError


class ConnectionTroubleError(Exception):
    """No other request to this LMS would fare better. It is no LmsError, as no score or column is to blame."""

    def __init__(self, cause: LmsError) -> None:
        super().__init__(str(cause))
        self.cause = cause


@dataclass(frozen=True)
class Call:
    url: str
    scopes: Sequence[str]
    media_type: str
    method: str = "GET"
    data: object = None

    @property
    def scope(self) -> str:
        return " ".join(sorted(self.scopes))

    def make(self, token: str) -> Outcome:
        headers, body = {"Authorization": f"Bearer {token}", "Accept": self.media_type}, None
        if self.data is not None:
            headers |= {"Content-Type": self.media_type, "Accept": f"{self.media_type}, */*;q=0.5"}
            body = json.dumps(self.data).encode()
        try:
            return checked(fetch(self.method, self.url, headers, body))
        except LmsError as error:
            tallies.count("lms_failures", "request")
            return error


class Services:
    """Any method may raise ConnectionTroubleError."""

    def __init__(self, registration: Registration, before_request: Callable[[], None] = lambda: None) -> None:
        self.registration, self.before_request = registration, before_request
        self.has_answered = False
        self.last_at_once = 1

    def call(self, call: Call) -> Reply:
        """Raises LmsError."""
        [outcome] = self.call_all([call])
        if isinstance(outcome, LmsError):
            self.rule_out_the_connection([outcome])
            raise outcome
        return outcome

    def listing(self, url: str, scopes: Sequence[str], media_type: str) -> Iterator[dict[str, Any]]:
        """Raises LmsError."""
        for _ in range(MAX_PAGES):
            reply = self.call(Call(url, scopes, media_type))
            if not isinstance(entries := reply.json(), list):
                raise LmsRefusedError("The LMS sent something other than the list that was asked for.")
            yield from (each for each in entries if isinstance(each, dict))
            if not (url := next_page(reply, url)):
                return
        raise LmsRefusedError(f"The LMS sent a list of more than {MAX_PAGES} pages.")

    def call_all(self, calls: Sequence[Call]) -> list[Outcome]:
        """All at once. Before acting on a failure, the caller rules out the connection."""
        self.last_at_once = len(calls)
        cached = {scope: cached_token(self.registration, scope) for scope in {each.scope for each in calls}}
        outcomes = self._send(calls, cached)
        again = [at for at, each in enumerate(outcomes) if cached[calls[at].scope] and _is_bad_token(each)]
        for at, outcome in zip(again, self._send([calls[at] for at in again], {}), strict=True):
            outcomes[at] = outcome
        return outcomes

    def rule_out_the_connection(self, errors: Sequence[LmsError]) -> None:
        if busy := [each for each in errors if isinstance(each, LmsBusyError)]:
            raise ConnectionTroubleError(max(busy, key=lambda each: each.retry_after))
        if sum(isinstance(each, LmsUnavailableError) for each in errors) == self.last_at_once:
            self.probe()

    def probe(self) -> None:
        """Ask for something that belongs to no course. Any answer but an outage will do."""
        self.before_request()
        try:
            checked(fetch("GET", self.registration.keys_url, {"Accept": "application/json"}))
        except LmsUnavailableError as error:
            raise ConnectionTroubleError(error) from None
        except LmsRefusedError:
            pass

    def _send(self, calls: Sequence[Call], cached: dict[str, str]) -> list[Outcome]:
        if not calls:
            return []
        tokens = {scope: cached.get(scope) or self._token(scope) for scope in {each.scope for each in calls}}

        def send(call: Call) -> Outcome:
            return call.make(token) if isinstance(token := tokens[call.scope], str) else token

        self.before_request()
        with ThreadPoolExecutor(len(calls), "lms-call") as pool:
            outcomes = list(pool.map(send, calls))
        self.has_answered |= not all(isinstance(each, LmsUnavailableError) for each in outcomes)
        return outcomes

    def _token(self, scope: str) -> str | LmsError:
        """Or the refusal of these scopes, which other requests may not need."""
        self.before_request()
        try:
            return new_token(self.registration, scope)
        except LmsError as refusal:
            tallies.count("lms_failures", "token")
            if isinstance(refusal, LmsUnavailableError):
                raise ConnectionTroubleError(refusal) from None
            if "invalid_scope" in str(refusal):
                return refusal
            advice = " The connection’s access token URL and client ID need checking."
            cause = LmsError(
                f"Gradebank was given no access token.{advice if refusal.status else ''} {refusal}"
            )
            raise ConnectionTroubleError(cause) from None


def _is_bad_token(outcome: Outcome) -> bool:
    """Moodle says 401 of one, and Open edX 403."""
    return isinstance(outcome, LmsRefusedError) and outcome.status in (401, 403)
