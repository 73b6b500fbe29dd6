"""The exchange with the provider. Authlib does discovery, state, nonce, PKCE, and the checks of the token."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from authlib.common.errors import AuthlibBaseError
from authlib.integrations.django_client import OAuth
from django.http import HttpRequest, HttpResponse
from joserfc.errors import JoseError
from requests import RequestException, Timeout
from requests.exceptions import HTTPError, JSONDecodeError, SSLError

from gradebank.accounts.sign_on.claims import GOOGLE, Person, person_from, the_provider
from gradebank.environment import Provider

PATIENCE_SECONDS = 5
PAUSE_SECONDS = 15
_SETTINGS_LAST_SECONDS = 3600
_ALGORITHMS = "id_token_signing_alg_values_supported"

_UNREACHED = "The sign-on provider cannot be reached just now. Try again in a minute."
_MISSET = "Sign-on is not set up correctly. Tell the site’s administrator: "
_NOT_A_PROVIDER = _MISSET + "GRADEBANK_OIDC_ISSUER does not answer as an OpenID Connect provider."
_WRONG_CLIENT = (
    _MISSET + "the provider refused GRADEBANK_OIDC_CLIENT_ID or its secret, which may have expired."
)
STALE = "That sign-in took too long, was used already, or began in another browser. Try again."
_REFUSALS = {
    "access_denied": "The sign-in was cancelled, or the provider does not let you use Gradebank.",
    "invalid_client": _WRONG_CLIENT,
    "unauthorized_client": _WRONG_CLIENT,
    "invalid_grant": STALE,
    "mismatching_state": STALE,
    "server_error": _UNREACHED,
    "temporarily_unavailable": _UNREACHED,
}

logger = logging.getLogger(__name__)
_paused_until: dict[Provider, float] = {}


class ProviderError(Exception):
    """Its message is for the person and for the log, so it quotes nothing that was sent."""


def send_to_provider(request: HttpRequest, back_to: str, state: str, *, asks_again: bool) -> HttpResponse:
    """Raises ProviderError."""
    prompt = {"prompt": "select_account" if the_provider().issuer == GOOGLE else "login"}
    with _client() as client:
        sent: HttpResponse = client.authorize_redirect(
            request, back_to, state=state, **(prompt if asks_again else {})
        )
        return sent


def person_returning(request: HttpRequest) -> Person:
    """Raises ProviderError."""
    with _client() as client:
        metadata = client.load_server_metadata()
        issuers = [metadata["issuer"], *(["accounts.google.com"] if metadata["issuer"] == GOOGLE else [])]
        expected = {"iss": {"values": issuers}, "aud": {"values": [the_provider().client_id]}}
        token = client.authorize_access_token(request, claims_options=expected)
        claims = dict(token["userinfo"]) if "id_token" in token else {}
        subject = claims.get("sub")
        if not (isinstance(subject, str) and 0 < len(subject) <= 255 and subject.isprintable()):
            raise ProviderError(_MISSET + "the provider sent no ID token that names a person.")
        # Some providers keep the address out of the token.
        if "email" not in claims and "userinfo_endpoint" in metadata:
            details = client.userinfo(token=token)
            claims = dict(details) | claims if details.get("sub") == subject else claims
    return person_from(claims)


@contextmanager
def _client() -> Iterator[Any]:
    provider = the_provider()
    if time.monotonic() < _paused_until.get(provider, 0):
        raise ProviderError(_UNREACHED)
    try:
        yield _discovered(provider, int(time.monotonic() // _SETTINGS_LAST_SECONDS))
    except (ProviderError, AuthlibBaseError, JoseError, RequestException, ValueError, TypeError) as error:
        if isinstance(error, Timeout):  # or those who wait for it would hold every thread that marks answers
            _paused_until[provider] = time.monotonic() + PAUSE_SECONDS
        logger.warning("A sign-on failed (%s). %s", error, cause := _cause(error))
        raise ProviderError(cause) from None


@lru_cache(maxsize=1)
def _discovered(provider: Provider, _hour: int) -> Any:
    client = OAuth().register(
        "campus",
        client_id=provider.client_id,
        client_secret=provider.client_secret,
        server_metadata_url=f"{provider.issuer}/.well-known/openid-configuration",
        client_kwargs={
            "scope": "openid email profile",
            "code_challenge_method": "S256",
            "default_timeout": PATIENCE_SECONDS,
        },
    )
    metadata = client.load_server_metadata()
    if not all(metadata.get(each) for each in ("authorization_endpoint", "token_endpoint", "jwks_uri")):
        raise ProviderError(_NOT_A_PROVIDER)
    if str(metadata.get("issuer")).rstrip("/") != provider.issuer:
        raise ProviderError(
            _MISSET + "GRADEBANK_OIDC_ISSUER differs from the issuer in the provider’s discovery document. "
            "For Microsoft Entra, it must hold the tenant’s ID."
        )
    metadata[_ALGORITHMS] = [each for each in metadata.get(_ALGORITHMS, []) if each != "none"] or ["RS256"]
    return client


def _cause(error: Exception) -> str:
    match error:
        case ProviderError():
            return str(error)
        case SSLError():
            return _MISSET + "this server does not trust the provider’s certificate."
        case HTTPError(response=reply) if reply is not None and reply.status_code < 500:
            return _NOT_A_PROVIDER
        case JSONDecodeError() | TypeError():
            return _NOT_A_PROVIDER
        case RequestException():
            return _UNREACHED
        case AuthlibBaseError(error=code):
            return _REFUSALS.get(code, _MISSET + "the provider refused the request. Its own log says why.")
    return _MISSET + "the provider’s token failed its checks. Check the client ID, and this server’s clock."
