"""What the manual holds. A request is looked up here by its address, and never becomes a path."""

import posixpath
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

from django.urls import reverse

from gradebank.resources import resource_folder

CONTENTS = "README.md"
CHANGELOG = "../CHANGELOG.md"
ATTACHMENT_TYPES = {".png": "image/png", ".json": "application/json"}


@cache
def files() -> dict[str, Path]:
    """By name, which is what a link on the contents page would say: `students/exams.md`."""
    docs = resource_folder("docs")
    paths = (path for path in sorted(docs.rglob("*")) if path.suffix in (".md", *ATTACHMENT_TYPES))
    found = {path.relative_to(docs).as_posix(): path for path in paths} | {CHANGELOG: docs / CHANGELOG}
    return {name: path for name, path in found.items() if path.is_file()}


@cache
def page_names() -> dict[str, str]:
    """By address: `students/exams`."""
    return {_address(name): name for name in files() if name.endswith(".md")}


def followed(link: str, from_page: str) -> str | None:
    """The name, with any anchor, that a link in a page leads to. None if it leaves the site."""
    parts = urlsplit(link)
    if parts.scheme or parts.netloc:
        return None
    path = posixpath.join(posixpath.dirname(from_page), unquote(parts.path)) if parts.path else from_page
    name = posixpath.normpath(path).removeprefix("../docs/")  # the changelog links from outside the folder
    return f"{name}#{unquote(parts.fragment)}" if parts.fragment else name


def url_of(target: str) -> str:
    """Of a name, with any anchor."""
    name, mark, anchor = target.partition("#")
    if name == CONTENTS:
        return reverse("help") + mark + anchor
    if name.endswith(".md"):
        return reverse("help-page", args=[_address(name)]) + mark + anchor
    return reverse("help-file", args=[name])


def _address(name: str) -> str:
    return "changelog" if name == CHANGELOG else name.removesuffix(".md")
