"""A rediss:// URL checks the certificate, and means the same to health as to a worker."""

from datetime import UTC, datetime, timedelta

import pytest
from celery import Celery
from cryptography import x509
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from kombu.exceptions import OperationalError

from gradebank import environment as env
from gradebank.operations.monitoring.health import broker_state
from tests.lti.platform.lms import private_key
from tests.services.processes import Redis
from tests.support.machine import PATIENCE


@pytest.fixture(scope="module")
def redis(tmp_path_factory):
    """Its certificate is self-signed, and for the name localhost alone."""
    folder, key, now = tmp_path_factory.mktemp("redis"), private_key("first"), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=localhost")
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - timedelta(1), now + timedelta(1))
    builder = builder.add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), False)
    (pem := folder / "redis.pem").write_bytes(
        builder.sign(key, SHA256()).public_bytes(Encoding.PEM)
        + key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    )
    with Redis(folder, pem) as server:
        yield {"port": server.port, "pem": pem}


def a_worker_connects(url):
    with Celery(broker=url, set_as_current=False, fixups=[]) as app, app.connection_for_read() as broker:
        try:
            return broker.ensure_connection(max_retries=0).connected
        except OperationalError:
            return False


@pytest.mark.parametrize(
    ("url", "is_trusted"),
    [
        ("rediss://localhost:{port}/0", False),
        ("rediss://localhost:{port}/0?ssl_ca_certs={pem}", True),
        ("rediss://127.0.0.1:{port}/0?ssl_ca_certs={pem}", False),
        ("rediss://127.0.0.1:{port}/0?ssl_ca_certs={pem}&ssl_check_hostname=false", True),
        ("rediss://localhost:{port}/0?ssl_ca_certs={pem}&ssl_cert_reqs=CERT_REQUIRED", True),
        ("rediss://localhost:{port}/0?ssl_cert_reqs=none", True),
        ("rediss://localhost:{port}/0?ssl_cert_reqs=CERT_NONE", True),
    ],
)
def test_health_and_the_worker_trust_the_same_certificates(url, is_trusted, redis, settings, monkeypatch):
    monkeypatch.setattr("gradebank.operations.monitoring.health._BROKER_SECONDS", PATIENCE)
    monkeypatch.setenv("EXAMPLE", url.format(**redis))
    settings.REDIS_URL = env.redis("EXAMPLE")
    assert (a_worker_connects(settings.REDIS_URL), broker_state() == "ok") == (is_trusted, is_trusted)
