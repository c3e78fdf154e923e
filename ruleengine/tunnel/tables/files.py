"""A file's format, told by its content and not by its name, and the grids of cells in it."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from ruleengine.common.messages import say
from ruleengine.common.problems import InputError, Location, fault
from ruleengine.common.text import decode, read_bytes
from ruleengine.tunnel.tables.grid import CellGrid, Row, has_content

MAX_TABLE_BYTES, MAX_UNPACKED_BYTES = 300_000_000, 1_000_000_000
SAMPLE_ROWS = 300  # of a text file, which show its separator

_SEPARATORS = {",": say("commas"), ";": say("semicolons"), "\t": say("tabs"), "|": say("bars")}
_OTHER_FORMATS = {
    rb"%PDF": "a PDF document",
    rb"SQLite format 3": "an SQLite database or a GeoPackage",
    rb"\x00\x01\x00\x00Standard (Jet|ACE)": "an Access database",
    rb"\x00\x00\x27\x0a": "a shapefile",
    rb"[\x03\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f]...\x00": "a dBASE file",
    rb"PAR1\x15": "a Parquet file",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a": "a compressed archive",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture",
    rb"\{\\rtf": "an RTF document",
}
_OTHER_TEXTS = {
    r'\{.*"(FeatureCollection|Feature)"': "a GeoJSON file",
    r'\{\s*["}]|\[\s*(\{|\[|"|\]\s*$)': "a JSON file",
    r"<.*<(html|table)[ >]|<(html|table)[ >]": "a web page (HTML)",
    r"<.*opengis.net/kml": "a KML file",
    r"<\?xml|<[\w:]+ xmlns": "an XML file",
    r"((#[^\n]*|---|)\n)*([\w.]+: [^\n]+\n){2}": "a YAML file, such as a tunnel file",
}
_OTHER_ARCHIVES = {
    "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
    "word/document.xml": "a Word document",
    "Index/Document.iwa": "an Apple Numbers file",
    "doc.kml": "a KMZ file",
    "mimetype": "an OpenDocument file that is no spreadsheet",
}


class TableFile(NamedTuple):
    kind: str  # in words
    grids: list[CellGrid]
    notes: tuple[str, ...] = ()


def open_table_file(path: Path, encoding: str | None, fit: Callable[[CellGrid], int]) -> TableFile:
    """A text file is split at the separator under which `fit` is highest."""
    content, at = read_bytes(path, MAX_TABLE_BYTES), Location(str(path))
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        from ruleengine.tunnel.tables import xls

        with _failing_as("an old or encrypted Office file that holds no readable workbook", at):
            return TableFile("XLS", xls.grids_of(content))
    if content.startswith(b"PK\x03\x04"):
        with _failing_as("not a workbook, or a damaged one", at):
            return _unpacked(content, at)
    for signature, name in _OTHER_FORMATS.items():
        if re.match(signature, content, re.DOTALL):
            raise _no_table(name, at)
    text, guessed = decode(content, str(path), encoding)
    grids = [_sample(text, separator, path) for separator in _SEPARATORS]
    best = max(grids, key=fit)
    for pattern, name in _OTHER_TEXTS.items():
        if re.match(pattern, text[:2000].lstrip(), re.DOTALL | re.IGNORECASE) and (
            "YAML" not in name or not fit(best)
        ):
            raise _no_table(name, at)
    if fit(best):
        best.rows = list(_split(text, best.separator, path))
    note = say("The file is not UTF-8 and was read as {encoding}; check the names.", encoding=guessed)
    note = note.in_terminal(f"{note} --encoding names another.")
    return TableFile(
        say("CSV with {separator}", separator=_SEPARATORS[best.separator]), [best], (note,) if guessed else ()
    )


def _no_table(name: str, at: Location) -> InputError:
    return fault("not-a-table", f"this is {name}; save the table as .csv, .xlsx, .xls or .ods", at)


@contextmanager
def _failing_as(message: str, at: Location) -> Iterator[None]:
    try:
        yield
    except (InputError, ImportError):
        raise
    except Exception as error:  # The libraries pass on whatever their zip and XML readers raise.
        raise fault("not-a-table", f"{message} ({error})", at) from None


def _unpacked(content: bytes, at: Location) -> TableFile:
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise fault("too-large", f"unpacks to over {MAX_UNPACKED_BYTES:,} bytes", at)
    names = archive.namelist()
    if "mimetype" in names and b"spreadsheet" in archive.read("mimetype"):
        from ruleengine.tunnel.tables import ods

        return TableFile("ODS", ods.grids_of(archive))
    other = next((name for part, name in _OTHER_ARCHIVES.items() if part in names), None)
    if other or "_rels/.rels" not in names:
        raise _no_table(other or "a ZIP archive", at)
    from ruleengine.tunnel.tables import xlsx

    return TableFile("XLSX", xlsx.grids_of(archive, content))


def _sample(text: str, separator: str, path: Path) -> CellGrid:
    grid = CellGrid([], separator=separator)
    with suppress(InputError):  # Quotes make no sense under the wrong separator.
        grid.rows.extend(islice(_split(text[:2_000_000], separator, path), SAMPLE_ROWS))
    return grid


def _split(text: str, separator: str, path: Path) -> Iterator[Row]:
    reader: Any = csv.reader(
        io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t", strict=True
    )
    line = 1
    try:
        for cells in reader:
            if has_content(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        message = f"not valid CSV ({error}); check the quotes from this line on"
        raise fault("not-a-table", message, Location(str(path), line)) from None
