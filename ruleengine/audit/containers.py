"""Takes the record out of each kind of report, and gives the rest for comparing."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree import ElementTree

from ruleengine.common.problems import InputError, Location, fault

MAX_RECORD_BYTES = 300_000_000  # a trace can be long
EXPECTED = "expected what `assess` or `compare` gives with --format json, or their report"

# Our records hold no angle bracket, so one cannot end its comment early and show text of its own.
_EMBEDDED = {
    ".html": re.compile(r"""(?is)(<script\b[^<>]*\sid=["']?record["'\s>][^<>{]*>?)(.*?)(</script)"""),
    ".md": re.compile(r"(<!-- record: )([^<>]*)( -->)"),
}
_WORD_RECORD = "{urn:tunnelrisk}record"
_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def no_record(cause: str, at: Location) -> InputError:
    return fault("not-a-record", f"not a saved result: {cause}", at)


def binary_kind(content: bytes) -> str:
    return ".docx" if content.startswith(b"PK\x03\x04") else ".pdf" if content.startswith(b"%PDF") else ""


def text_kind(text: str) -> str:
    """By the content, since a file can be renamed."""
    start = text.lstrip()[:1]
    if start in ("{", "["):
        return ".json"
    if _EMBEDDED[".md"].search(text) and not _EMBEDDED[".html"].search(text):
        return ".md"
    return ".html" if start == "<" or _EMBEDDED[".html"].search(text) else ".json"


def records_in(kind: str, content: bytes, text: str, at: Location) -> list[str]:
    if kind == ".pdf":
        with opened_pdf(content, at) as pdf:
            files = (pdf.get_attachment(index) for index in range(pdf.count_attachments()))
            found = [bytes(file.get_data()) for file in files if file.get_name() == "record.json"]
        return [record.decode(errors="replace") for record in found]
    if kind == ".docx":
        # Word gives the part another name when it saves the file.
        parts = word_parts(content, at, r"customXml/[^/]*\.xml").values()
        roots = (_xml(part, at) for part in parts)
        return [root.text or "" for root in roots if root.tag == _WORD_RECORD]
    return [match[2] for match in _EMBEDDED[kind].finditer(text)]


def without_record(kind: str, text: str) -> str:
    return _EMBEDDED[kind].sub(r"\1\3", text)


@contextmanager
def opened_pdf(content: bytes, at: Location) -> Iterator[Any]:
    import pypdfium2

    try:
        pdf = pypdfium2.PdfDocument(content)
        try:
            pdf.init_forms()  # A form's fields are drawn over the page too.
            yield pdf
        finally:
            pdf.close()
    except pypdfium2.PdfiumError as error:
        raise no_record(f"the PDF is damaged or locked ({error})", at) from None


def word_parts(content: bytes, at: Location, pattern: str = ".*") -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if "word/document.xml" not in archive.namelist():
                raise no_record(f"it is a workbook or an archive; {EXPECTED}", at)
            if sum(part.file_size for part in archive.infolist()) > MAX_RECORD_BYTES:
                raise fault("too-large", f"unpacks to over {MAX_RECORD_BYTES:,} bytes", at)
            return {name: archive.read(name) for name in archive.namelist() if re.fullmatch(pattern, name)}
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        raise no_record(f"it is a workbook, an archive or a damaged Word file; {EXPECTED}", at) from None


def word_paragraphs(parts: dict[str, bytes], at: Location) -> list[str]:
    return ["".join(each.itertext()) for each in _xml(parts["word/document.xml"], at).iter(f"{_WORD}p")]


def _xml(part: bytes, at: Location) -> ElementTree.Element:
    try:
        return ElementTree.fromstring(part)
    except (ElementTree.ParseError, LookupError, ValueError) as error:
        raise no_record(f"the Word file is damaged ({error})", at) from None
