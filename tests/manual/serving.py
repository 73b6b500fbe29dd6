"""The manual’s pages, as the site serves them."""

from functools import cache
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup
from django.test import Client


@cache
def served(path):
    """These tests have no database, so a page that asked it anything would fail."""
    response = Client().get(path)
    is_page = response["Content-Type"].startswith("text/html")
    return response.status_code, BeautifulSoup(response.getvalue() if is_page else "", "html.parser")


def leads_somewhere(url):
    parts = urlsplit(url)
    status, page = served(parts.path)
    return status == 200 and (not parts.fragment or page.find(id=unquote(parts.fragment)) is not None)
