"""Bytes to text, for files saved by any editor."""

import codecs
import re
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import yaml

from ruleengine.common.locations import RULES
from ruleengine.common.problems import Location, fault

MAX_FILE_BYTES = 2_000_000
_SMALL_FILE = 65_536

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROLS = [chr(code) for code in (*range(0x09), *range(0x0E, 0x20))]


class Decoded(NamedTuple):
    text: str
    guessed: str = ""  # the code page, where the file is not Unicode


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            # Asking for the whole limit at once would reserve that much memory for each small file.
            content = file.read(_SMALL_FILE)
            content += file.read(max(0, limit + 1 - len(content))) if len(content) == _SMALL_FILE else b""
    except OSError as error:
        raise fault("unreadable-file", f"cannot be read: {error.strerror}", Location(str(path))) from None
    if len(content) > limit:
        raise fault("too-large", f"larger than the limit of {limit:,} bytes", Location(str(path)))
    return content


def decode(content: bytes, file: str, named: str | None = None) -> Decoded:
    """A byte order mark counts for more than the encoding that the user named."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if named and not encoding:
        content, encoding = _recoded(content, named, file), "utf-8"
    if encoding is None and content.count(0) > len(content) // 4:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    try:
        text, guessed = content.decode(encoding or "utf-8"), ""
    except UnicodeDecodeError as error:
        if not encoding and _is_mostly_utf8(content):
            at = Location(file, content.count(b"\n", 0, error.start) + 1)
            raise fault("not-text", "this line is not UTF-8, as the rest is; type it again", at) from None
        text, guessed = ("\0", "") if encoding else _guess_code_page(content)
    text = text.rstrip("\x1a")  # the end-of-file mark of DOS programs
    if any(character in text for character in _CONTROLS):  # This is ten times as quick as a pattern.
        raise fault("not-text", "not a text file, or a damaged one; save it as UTF-8", Location(file))
    text = text.replace("\ufeff", "")
    is_plain = text.count("\r") == text.count("\r\n")  # which spares a long table the slower way
    return Decoded(text.replace("\r", "") if is_plain else re.sub(r"\r+\n?", "\n", text), guessed)


def _recoded(content: bytes, encoding: str, file: str) -> bytes:
    try:
        return content.decode(encoding).encode()
    except LookupError:
        raise fault("bad-option", f"'{encoding}' is not an encoding, such as windows-1250 or cp932") from None
    except UnicodeError as error:
        at = Location(file, content.count(b"\n", 0, getattr(error, "start", 0)) + 1)
        raise fault("not-text", f"this line is not in {encoding}", at) from None


def _is_mostly_utf8(content: bytes) -> bool:
    beyond_ascii = re.findall(r"[^\x00-\x7f]", content.decode(errors="replace"))
    return 2 * beyond_ascii.count("\ufffd") < len(beyond_ascii)


def _guess_code_page(content: bytes) -> Decoded:
    """Takes the code page whose letters fit some one language best."""
    spellings = yaml.safe_load((RULES / "code-pages.yaml").read_text(encoding="utf-8"))
    scored = []
    for code_page, patterns in spellings.items():
        try:
            text = content.decode(code_page)
        except UnicodeDecodeError:
            continue
        sample = "\n".join(islice((line for line in text.split("\n") if not line.isascii()), 2000)).lower()
        scored.append((max(len(re.findall(pattern, sample)) for pattern in patterns), code_page, text))
    if not scored:
        return Decoded("\0")
    _, code_page, text = max(scored, key=lambda candidate: candidate[0])
    return Decoded(text, code_page)
