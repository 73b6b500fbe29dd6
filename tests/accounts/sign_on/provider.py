"""A real OpenID Connect provider on loopback, and signing on through it."""

import sys

import httpx
import pytest
from django.test import Client

from gradebank.environment import Provider
from tests.services.processes import Process, accepts_connections
from tests.support.machine import PATIENCE, free_port, wait_for


def provider_at(issuer, client_id="gradebank", secret="a-secret"):
    return Provider(issuer, client_id, secret, ("example.edu",), "Campus ID")


class MockProvider(Process):
    """It checks the client's secret and redirect address, and insists on a nonce."""

    def __init__(self, folder, site):
        port = free_port()
        self.url = f"http://127.0.0.1:{port}"
        options = ["--port", port, "--require-nonce", "true", "--require-registration", "true"]
        super().__init__([sys.executable, "-m", "oidc_provider_mock", *options], folder / "provider.log")
        self.http = httpx.Client(base_url=self.url, timeout=PATIENCE, trust_env=False)
        wait_for(lambda: self.process.poll() is not None or accepts_connections(port), "the provider")
        made = self.http.post("/oauth2/clients", json={"redirect_uris": [f"{site}/sign-on/return/"]}).json()
        self.settings = provider_at(self.url, made["client_id"], made["client_secret"])

    def __enter__(self):
        self.patch = pytest.MonkeyPatch()
        self.patch.setattr("gradebank.accounts.sign_on.provider.PATIENCE_SECONDS", PATIENCE)
        return self

    def __exit__(self, *_):
        self.patch.undo()
        self.stop()

    def knows(self, subject, email, **claims):
        claims = {"email": email, "email_verified": True, "name": "Nell Newcomer"} | claims
        self.http.put(f"/users/{subject}", json=claims).raise_for_status()

    def answer(self, address, **form):
        """Gives the address that the browser is sent back to."""
        return self.http.post(address, data=form).headers["Location"]

    def sign_on(self, subject, email, client=None, start="/sign-on/", **claims):
        self.knows(subject, email, **claims)
        client = client or Client()
        return client.get(self.answer(client.get(start)["Location"], sub=subject))
