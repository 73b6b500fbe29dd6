"""What every reader of an uploaded zip must guard against. Each sets its own limits."""

import zipfile
import zlib

SIGNATURES = (b"PK\3\4", b"PK\5\6")
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError)


def count_entries(content: bytes) -> int:
    """By their signatures, as merely listing a million entries takes seconds."""
    return content.count(b"PK\1\2")


def why_unreadable(entry: zipfile.ZipInfo) -> str | None:
    if entry.flag_bits & 1:
        return "The zip has a password. Make it again without one."
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return "The zip is compressed by an unusual method. Make it again with Deflate."
    return None


def unpack(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """No more than its stated size, whatever its data would inflate to. Raises one of DAMAGE."""
    return archive.open(entry).read(entry.file_size + 1)
