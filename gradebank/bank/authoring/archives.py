"""Read and write zips of templates and images. Nothing is unpacked to disk."""

import io
import re
import stat
import unicodedata
import zipfile
from collections.abc import Iterable

from gradebank.bank.authoring.drafts import tidy
from gradebank.bank.authoring.images import stored_names
from gradebank.bank.models import Image
from gradebank.exchange.files import zips
from gradebank.loading.image_links import SUFFIXES
from gradebank.web.refusals import RefusedError

MAX_UPLOAD_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 60_000_000
MAX_ENTRIES = 5000
MAX_RATIO = 200
_SMALL = 1_000_000  # a file up to this size is harmless at any ratio
TEMPLATE_SUFFIXES = (".yaml", ".yml", ".yaml.txt", ".yml.txt")  # Notepad adds .txt


def is_zip(name: str, content: bytes) -> bool:
    return name.lower().endswith(".zip") or content.startswith(zips.SIGNATURES)


def plain_path(name: str) -> str:
    """As it is written in a template, whether Windows or macOS spelled it."""
    return unicodedata.normalize("NFC", tidy(name).replace("\\", "/"))


def read_zip(content: bytes, room: int = MAX_UNPACKED_BYTES) -> list[tuple[str, bytes]]:
    """Its templates and images with their paths, in `room` bytes. Raises RefusedError."""
    if zips.count_entries(content) > MAX_ENTRIES:
        raise RefusedError(f"A zip may hold {MAX_ENTRIES:,} files at most. Leave out the .git folder.")
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            wanted = [(path, entry) for entry in archive.infolist() if (path := _wanted(entry))]
            if sum(entry.file_size for _, entry in wanted) > room:
                raise RefusedError(f"An upload may unpack to {MAX_UNPACKED_BYTES // 10**6} MB at most.")
            return [(path, zips.unpack(archive, entry)) for path, entry in wanted]
    except zips.DAMAGE:
        raise RefusedError("That zip is damaged, or is not a zip. Make it again.") from None


def _wanted(entry: zipfile.ZipInfo) -> str | None:
    path = plain_path(_name_of(entry))
    folders = [each for each in path.split("/") if each not in ("", ".")]
    if path.startswith("/") or ".." in folders or re.match("[A-Za-z]:", path):
        raise RefusedError(f"The zip holds “{path[:200]}”, a path that leads outside it.")
    is_litter = any(each.startswith(".") or each == "__MACOSX" for each in folders)
    if is_litter or not path.lower().endswith((*TEMPLATE_SUFFIXES, *SUFFIXES)):
        return None
    if stat.S_ISLNK(entry.external_attr >> 16):
        raise RefusedError(f"“{path[:200]}” is a link. Put the file itself in the zip.")
    if reason := zips.why_unreadable(entry):
        raise RefusedError(reason)
    if entry.file_size > max(_SMALL, MAX_RATIO * entry.compress_size):
        raise RefusedError(f"“{path[:200]}” unpacks to over {MAX_RATIO} times its size, which is the limit.")
    return "/".join(folders)


def _name_of(entry: zipfile.ZipInfo) -> str:
    """macOS writes names in UTF-8 without saying so."""
    try:
        return entry.filename if entry.flag_bits & 0x800 else entry.filename.encode("cp437").decode()
    except UnicodeError:
        return entry.filename


def write_zip(course_id: int, sources: Iterable[tuple[str, str]]) -> bytes:
    """Each source under its id, beside the images that they show."""
    out, names = io.BytesIO(), set()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for slug, source in sources:
            archive.writestr(f"{slug}.yaml", source)
            names |= stored_names(source)
        images = Image.objects.filter(course_id=course_id, name__in=names)
        for image in images.defer("content").iterator():  # so that only one is in memory
            archive.writestr(image.name, bytes(image.content), zipfile.ZIP_STORED)
    return out.getvalue()
