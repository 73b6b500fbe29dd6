"""A file that a student sent, to pages. Its content says what it is: its name and stated type count for nothing."""

import base64
import hashlib
import json
import os
import re
import signal
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.utils.text import Truncator

from gradebank.coursework.models import WrittenPage
from gradebank.web.refusals import RefusedError

MAX_MEGABYTES = 25  # in one file
MAX_PAGES = 20  # for one part
MAX_PIXELS = 110_000_000
_MOST_SECONDS = 20  # of processor time, for one file
_LONGEST_WAIT = 4 * _MOST_SECONDS  # by the clock, which says nothing about the file

_PHOTOGRAPH = re.compile(
    rb"\xff\xd8\xff|\x89PNG|GIF8|RIFF....WEBP|II\*\0|MM\0\*|....ftyp(hei|hev|mif|msf|avi)", re.DOTALL
)
_ENVIRONMENT = ("HOME", "LD_LIBRARY_PATH", "PYTHONHOME", "PYTHONPATH")  # and so none of the site's secrets
_drawing_at_once = threading.BoundedSemaphore(2)


def digest_of(file: "UploadedFile[bytes]") -> str:
    """Raises RefusedError, before a file that is too large is read."""
    if (file.size or 0) > MAX_MEGABYTES * 10**6:
        raise _refusal(file, f"is larger than {MAX_MEGABYTES} MB, which is the limit for one file.")
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return digest.hexdigest()


def pages_in(file: "UploadedFile[bytes]", room: int) -> list[WrittenPage]:
    """Unsaved, and `room` at most. Raises RefusedError."""
    if room < 1:
        raise _refusal(
            file, f"was not added, as a part may have {MAX_PAGES} pages at most. Remove one first."
        )
    file.seek(0)
    start = file.read(1024)
    if not (form := "photograph" if _PHOTOGRAPH.match(start) else "pdf" if b"%PDF-" in start else ""):
        what = "is not a photograph or a PDF. Send JPEG, HEIC, PNG or WebP, or save it as a PDF."
        raise _refusal(file, what if start else "is empty.")
    drawn = _redrawn(file, form, room)
    return [
        WrittenPage(
            width=each["width"],
            height=each["height"],
            picture=base64.b64decode(each["picture"]),
            thumbnail=base64.b64decode(each["thumbnail"]),
        )
        for each in drawn
    ]


def _redrawn(file: "UploadedFile[bytes]", form: str, room: int) -> list[dict[str, Any]]:
    program = str(Path(__file__).with_name("redrawing.py"))
    command = [sys.executable, "-P", program, form, *map(str, (room, MAX_PIXELS, _MOST_SECONDS))]
    environment = {name: os.environ[name] for name in _ENVIRONMENT if name in os.environ}
    with _drawing_at_once:
        file.seek(0)
        try:
            done = subprocess.run(
                command,
                input=file.read(),
                capture_output=True,
                env=environment,
                timeout=_LONGEST_WAIT,
                check=False,
            )
        except subprocess.TimeoutExpired:
            raise _refusal(file, "could not be drawn, as the server is busy. Send it again.") from None
    if done.returncode in (-signal.SIGKILL, -signal.SIGXCPU):
        raise _refusal(file, "takes too long to draw. Send fewer pages at a time, or photographs of them.")
    outcome = {} if done.returncode else json.loads(done.stdout)
    if not outcome.get("pages"):
        raise _refusal(file, outcome.get("refusal", "is damaged or cut short. Save or photograph it again."))
    return list(outcome["pages"])


def _refusal(file: "UploadedFile[bytes]", why: str) -> RefusedError:
    return RefusedError(f"“{Truncator(file.name or '').chars(60)}” {why}")
