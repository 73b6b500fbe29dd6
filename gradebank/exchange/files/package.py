"""A zip, or one file as if it were zipped. Nothing is unpacked to disk."""

import io
import posixpath
import re
import unicodedata
import zipfile
from urllib.parse import unquote

from gradebank.exchange.errors import FileError
from gradebank.exchange.files import zips
from gradebank.exchange.files.limits import MAX_ENTRIES, MAX_FILE_BYTES, MAX_UNPACKED_BYTES

_DAMAGED = "That zip is damaged or cut short. Export it again."
_BASE = re.compile(r"^(\$IMS[-_]CC[-_]FILEBASE\$|@@PLUGINFILE@@|@X@[\w.]+@X@)/?")


class Package:
    """Its methods raise FileError."""

    def __init__(self, content: bytes) -> None:
        if len(content) > MAX_FILE_BYTES:
            raise FileError(
                f"A file may have {MAX_FILE_BYTES // 10**6} MB at most. Export only the quizzes and question "
                "banks, or a few of them at a time."
            )
        if not content:
            raise FileError("The file is empty. Export it again.")
        self.is_zip = content.startswith(zips.SIGNATURES)
        self._read: dict[str, bytes] = {} if self.is_zip else {"": content}
        self._entries: dict[str, zipfile.ZipInfo] = {}
        self._room = MAX_UNPACKED_BYTES
        if self.is_zip:
            self._open(content)
        self.paths = sorted((*self._entries, *self._read))
        self._by_name: dict[str, list[str]] = {}
        for path in self.paths:
            name = posixpath.basename(path).casefold()
            # Blackboard names a file in a text by its id alone.
            for each in (name, *re.findall(r"xid-\d+_\d+", name)):
                self._by_name.setdefault(each, []).append(path)

    def _open(self, content: bytes) -> None:
        if zips.count_entries(content) > MAX_ENTRIES:
            raise FileError(f"A zip may hold {MAX_ENTRIES:,} files at most.")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(content))
        except zips.DAMAGE:
            raise FileError(_DAMAGED) from None
        for entry in self._zip.infolist():
            path = unicodedata.normalize("NFC", entry.filename.replace("\\", "/"))
            if ".." in path.split("/") or re.match("/|[A-Za-z]:/", path):
                raise FileError(f"The zip holds “{path[:200]}”, a path that leads outside it.")
            if not entry.is_dir() and not re.search(r"(^|/)(__MACOSX/|\._)", path):
                self._entries[path] = entry

    def read(self, path: str) -> bytes:
        if path not in self._read:
            entry = self._entries[path]
            if reason := zips.why_unreadable(entry):
                raise FileError(reason)
            if entry.file_size > self._room:
                raise FileError(
                    f"The questions and images may unpack to {MAX_UNPACKED_BYTES // 10**6} MB at most."
                )
            self._room -= entry.file_size
            try:
                self._read[path] = zips.unpack(self._zip, entry)
            except zips.DAMAGE:
                raise FileError(_DAMAGED) from None
        return self._read[path]

    def find(self, address: str) -> bytes | None:
        """The file that a text names: of those with its name, the one whose folders agree furthest."""
        wanted = unicodedata.normalize("NFC", _BASE.sub("", unquote(re.sub(r"\?.*", "", address))))
        steps = wanted.replace("\\", "/").casefold().split("/")[::-1]
        paths = self._by_name.get(steps[0], []) if steps[0] else []

        def agreement(path: str) -> tuple[int, int]:
            shared = posixpath.commonprefix([steps, path.casefold().split("/")[::-1]])
            return len(shared), -len(path)

        pictures = [path for path in paths if not path.endswith(".xml")]  # Blackboard keeps one beside each
        return self.read(max(pictures, key=agreement)) if pictures else None
