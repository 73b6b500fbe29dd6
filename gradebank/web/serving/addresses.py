"""Whose request this is, for the limit on sign-in attempts."""

from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest


def client_address(request: HttpRequest) -> str | None:
    """X-Forwarded-For counts only from a trusted proxy, and only the entries that our own proxies added to it."""
    client = _parse(request.META.get("REMOTE_ADDR", ""))
    if client and any(client in network for network in settings.TRUSTED_PROXIES):
        hops = request.headers.get("X-Forwarded-For", "").split(",")
        if len(hops) >= settings.PROXY_COUNT:
            client = _parse(hops[-settings.PROXY_COUNT]) or client
    if isinstance(client, IPv6Address):  # one subscriber has a whole /64 to choose from
        client = ip_network((int(client), 64), strict=False).network_address if int(client) > 1 else client
    return str(client) if client else None


def _parse(text: str) -> IPv4Address | IPv6Address | None:
    """Some proxies add the port."""
    text = text.strip()
    if text.startswith("["):
        text = text[1:].partition("]")[0]
    elif text.count(":") == 1:
        text = text.partition(":")[0]
    try:
        address = ip_address(text)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address
