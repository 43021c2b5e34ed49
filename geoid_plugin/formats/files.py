"""Opening the user's files, and writing files so that a failure leaves the old one whole."""

from __future__ import annotations

import bz2
import codecs
import gzip
import io
import json
import lzma
import os
import re
import uuid
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress

MOST_UNPACKED_BYTES = 2_000_000_000  # EGM2008 as text takes an eighth of this

_DAMAGE = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)
_MARKS = {  # UTF-32's first: one of its marks begins with one of UTF-16's
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


class _CheckedStream(io.RawIOBase):
    """Names the file when unpacking fails part way, and stops an archive that would fill the memory."""

    def __init__(self, stream: Any, name: str) -> None:
        self._stream, self._name, self._count = stream, name, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            data = self._stream.read(len(buffer))
        except _DAMAGE as error:
            raise _damaged(self._name, error) from None
        self._count += len(data)
        if self._count > MOST_UNPACKED_BYTES:
            raise InputError(
                f"{self._name} unpacks to more than {MOST_UNPACKED_BYTES:,} bytes. "
                "If it is the right file, unpack it first."
            )
        buffer[: len(data)] = data
        return len(data)


def _damaged(name: str, error: Exception) -> InputError:
    return InputError(f"{name} is damaged or cut off ({error}). Copy or download it again.")


def _only_member(file: IO[bytes], name: str, stack: ExitStack) -> IO[bytes]:
    try:
        archive = stack.enter_context(zipfile.ZipFile(file))
        members = [
            member
            for member in archive.namelist()
            if not member.endswith(("/", ".DS_Store")) and not member.startswith("__MACOSX/")
        ]
        if "xl/workbook.xml" in members or {"mimetype", "content.xml"} <= set(members):
            raise InputError(f"{name} is a workbook. Save the sheet as CSV, or load it as a layer.")
        if len(members) != 1:
            raise InputError(
                f"{name} must hold one file, but holds {listing(members) or 'none'}. "
                "Unpack it and choose the file to read."
            )
        return stack.enter_context(archive.open(members[0]))
    except RuntimeError as error:  # a password, or a method that Python lacks
        raise InputError(f"{name} cannot be unpacked here ({error}). Unpack it first.") from None
    except _DAMAGE as error:
        raise _damaged(name, error) from None


@contextmanager
def open_binary(path: str | Path) -> Iterator[io.BufferedReader]:
    """A forward-only stream of the file's content, unpacked if it is gzip, bz2 or a zip of one file."""
    path = Path(path)
    with ExitStack() as stack:
        if path.is_dir():
            raise InputError(f"{path} is a folder. Choose a file.")
        try:
            stream = stack.enter_context(path.open("rb"))
            start = stream.peek(10)
        except FileNotFoundError:
            raise InputError(f"{path} does not exist. Check the path.") from None
        except OSError as error:
            raise InputError(f"{path} cannot be opened: {error.strerror}.") from None
        packed: Any = None
        if start.startswith(b"\x1f\x8b\x08"):
            packed = stack.enter_context(gzip.GzipFile(fileobj=stream))
        elif re.match(rb"BZh[1-9](1AY&SY|\x17rE8P\x90)", start):
            packed = stack.enter_context(bz2.BZ2File(stream))
        elif start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            packed = _only_member(stream, path.name, stack)
        content = stream if packed is None else io.BufferedReader(_CheckedStream(packed, path.name), 1 << 16)
        if not content.peek(1):
            raise InputError(f"{path.name} is empty. Check that it was saved or copied in full.")
        yield content


def read_bytes(path: str | Path) -> bytes:
    """The whole of what `open_binary` gives."""
    with open_binary(path) as stream:
        return stream.read()


def read_text(path: str | Path, progress: Progress = QUIET) -> str:
    """A file in UTF-8, UTF-16, Windows-1252 or Windows-1254, with every line ending as "\\n"."""
    name = Path(path).name
    text = _decode(read_bytes(path), name, progress)
    if "\r" in text:
        text = re.sub(r"\r\r\n|\r\n?", "\n", text)
    # Marks also turn up inside files that were joined; Ctrl-Z ends files from DOS.
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if "\0" in text:
        raise InputError(
            f"{name} is not text, or is damaged: line {_line_at(text, text.index(chr(0)))} holds binary "
            "data. Export it as text, such as CSV."
        )
    if not text or text.isspace():
        raise InputError(f"{name} is empty. Check that it was saved or copied in full.")
    return text


def _line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte of each digit and Latin letter.
    even, odd = data[0:2000:2], data[1:2000:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) < len(low) / 20:
            return encoding
    return None


def _decode(data: bytes, name: str, progress: Progress) -> str:
    marked = _marked_encoding(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            line = data[: error.start].decode(marked, "replace").count("\n") + 1
            raise InputError(
                f"{name}, line {line}: the text is cut off or is not valid {marked.upper()}. "
                "Save the file again as UTF-8."
            ) from None
    # The two code pages differ in ĞİŞğış, where Icelandic has ÐÝÞðýþ; only Turkish lacks acute vowels.
    doubtful = re.search(rb"[\xd0\xdd\xde\xf0\xfd\xfe]", data)
    turkish = doubtful and not re.search(rb"[\x8e\x9e\xc1\xcd\xd3\xda\xe1\xed\xf3\xfa\xe6]", data)
    encoding = "Windows-1254" if turkish else "Windows-1252"
    text = data.decode(encoding, "replace")
    if "\0" not in text:
        message = f"{name} is not UTF-8 and was read as {encoding}."
        unsure = doubtful or re.search(rb"[\xc2-\xc5][\x80-\xbf]|[\x81\x8d\x8f\x90\x9d]", data)
        if unsure:
            at = unsure.start()
            progress.warn(
                f"{message} If “{text[at]}” in line {_line_at(text, at)} is wrong, save the file as UTF-8."
            )
        else:
            progress.info(message)
    return text


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """A path to write to, beside `path` and with its suffix. It becomes `path` if the block succeeds."""
    path = Path(path)
    temporary = path.with_name(f"partial-{uuid.uuid4().hex[:8]}-{path.name}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        temporary.touch()  # fail before the work, not after it
        temporary.unlink()
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}. Choose another folder.") from None
    try:
        yield temporary
        try:
            os.replace(temporary, path)
        except OSError as error:
            raise InputError(
                f"{path} cannot be written: {error.strerror}. Close it wherever it is open, "
                "or choose another name."
            ) from None
    finally:
        temporary.unlink(missing_ok=True)


def write_versioned_json(path: str | Path, kind: str, version: int, content: Mapping[str, Any]) -> None:
    """Save `content` under the keys "kind" and "version", which are not its to use. NaN is refused."""
    if "kind" in content or "version" in content:
        raise ValueError('The keys "kind" and "version" are reserved.')
    text = json.dumps({"kind": kind, "version": version, **content}, ensure_ascii=False, allow_nan=False)
    with replacing(path) as temporary:
        temporary.write_bytes(f"{text}\n".encode())


def read_versioned_json(path: str | Path, kind: str, newest_version: int) -> dict[str, Any]:
    """What `write_versioned_json` saved, with its "kind" and "version"."""
    name, text = Path(path).name, read_text(path)
    if not text.lstrip().startswith("{"):
        raise InputError(f"{name} is not a {kind} file. Choose one that this plugin saved.")

    def refuse(constant: str) -> None:
        raise ValueError(f"it holds {constant}")

    try:
        document = json.loads(text, parse_constant=refuse)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} is damaged or cut off ({error}). Make the {kind} file again.") from None
    found, version = document.get("kind"), document.get("version")
    if found != kind:
        what = f"a {found} file, not" if isinstance(found, str) else "not"
        raise InputError(f"{name} is {what} a {kind} file. Choose one that this plugin saved as such.")
    if type(version) is not int or version < 1:
        raise InputError(f"{name} is damaged: it has no valid version. Make the {kind} file again.")
    if version > newest_version:
        raise InputError(
            f"{name} has format version {version}, and this plugin reads up to {newest_version}. "
            "Update the plugin."
        )
    return document
