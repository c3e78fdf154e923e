"""Writes one inventory in the many shapes, languages and formats in which people keep one."""

import csv
import io
import zipfile
from itertools import zip_longest
from typing import NamedTuple
from xml.sax.saxutils import escape

import openpyxl
import xlsxwriter

FIELDS = ["name", "traffic", "length", "aadt", "hgv_share", "gradient", "exit_spacing", "cctv"]
TUNNELS = [
    dict(zip(FIELDS, row, strict=True))
    for row in [
        ("Alfa", "one-way", 2250, 24000, 16, -1.5, 300, True),
        ("Beta", "two-way", 1125, 14200, 9.5, 0.1, None, False),
        ("Gama", "two-way", 640, 7800, 12, 2, 500, True),
        ("Delta", "one-way", 3810, 141000, 21.25, 0, 250, False),
        ("Eta", "one-way", 905, 9100, 7, 3.5, None, True),
    ]
]


class Language(NamedTuple):
    yes: str
    no: str
    none: str
    total: str
    name: str
    direction: str
    metres: str
    traffic: str
    code_page: str


LANGUAGES = [
    Language("yes", "no", "none", "Grand total", "Tunnel", "direction", "metres", "veh/day", "cp1252"),
    Language("áno", "nie", "žiadne", "Spolu", "Názov", "smer", "metrov", "voz./24 h", "cp1250"),
    Language("ANO", "NE", "žádné", "Celkem", "Název", "směr", "metrů", "vozidel za den", "cp1250"),
    Language("da", "nu", "fără", "Total", "Denumire", "sens", "metri", "veh/zi", "cp1250"),
    Language("sí", "no", "ninguna", "Total general", "Nombre", "sentido", "metros", "veh/día", "cp1252"),
    Language("Sim", "Não", "nenhum", "Totais", "Nome", "sentido", "metros", "veículos por dia", "cp1252"),
    Language("sì", "no", "nessuna", "Totale", "Galleria", "direzione", "metri", "veicoli/giorno", "cp1252"),
    Language("VRAI", "FAUX", "aucune", "Totaux", "Nom", "sens", "mètres", "véh/j", "cp1252"),
    Language("ja", "nein", "keine", "Summe:", "Name", "Richtung", "Meter", "Kfz/24h", "cp1252"),
    Language("ja", "nee", "geen", "Totaal", "Naam", "richting", "meter", "mvt/etmaal", "cp1252"),
    Language("ja", "nei", "ingen", "I alt", "Navn", "retning", "meter", "kjt/døgn", "cp1252"),
    Language("Ναι", "Όχι", "καμία", "ΣΥΝΟΛΟ", "Όνομα", "κατεύθυνση", "μέτρα", "οχήματα/ημέρα", "cp1253"),
]
FORMATS = ["csv", "csv", "openpyxl", "xlsxwriter", "strict", "ods"]
TRAPS = ["heading lost", "unknown unit", "placeholder", "heading twice", "unit in one cell lost"]


class Number(NamedTuple):
    value: float
    unit: str = ""  # which a workbook holds in the cell's format


class Formula(NamedTuple):
    value: float


class Column(NamedTuple):
    heading: list  # from the top
    cells: list


def shaped(draw, trap=""):
    """The file's content. With a trap, the file cannot be read as the clean one."""
    language, kind = draw.choice(LANGUAGES), draw.choice(FORMATS)
    is_on_its_side = draw.random() < 0.2
    cut = len(TUNNELS) if is_on_its_side or draw.random() < 0.6 else draw.choice([2, 3])
    rows, columns = [["Our tunnels, 2026"], []] if draw.random() < 0.4 and not is_on_its_side else [], None
    seed, has_totals = draw.random(), draw.random() < 0.4
    for tunnels in filter(None, (TUNNELS[:cut], TUNNELS[cut:])):
        is_second = columns is not None
        seed = draw.choice([seed, draw.random()])  # the same header again, or another
        columns = _columns(
            type(draw)(seed), language, tunnels, has_totals and draw.choice([language.total, "Razem"])
        )
        if trap:
            _spoil(columns, trap)
        rows += draw.choice([[], [[]], [[], ["Planned"]]]) if is_second else []
        rows += zip_longest(*(column.heading for column in columns), fillvalue="")
        rows += zip(*(column.cells for column in columns), strict=True)
    rows = [list(row) for row in (zip_longest(*rows, fillvalue="") if is_on_its_side else rows)]
    return _as_csv(rows, draw, language) if kind == "csv" else _WRITERS[kind](rows)


def _columns(draw, language, tunnels, total):
    def cells(name):
        own = [tunnel[name] for tunnel in tunnels]
        return own + [sum(own) if name in ("length", "aadt") else total if name == "name" else ""] * bool(
            total
        )

    def spelt(name):
        return draw.choice([str, str.upper, lambda text: text.replace("_", " ").capitalize()])(name)

    def measured(name, unit, scale, values):
        place = draw.choice(["heading", "row", "cell"]) if unit else ""
        heading = {"heading": [f"{spelt(name)} [{unit}]"], "row": [spelt(name), unit]}.get(
            place, [spelt(name)]
        )
        own = unit if place == "cell" else ""
        return Column(heading, [each if each == "" else Number(each / scale, own) for each in values])

    length = draw.choice([("", 1), ("km", 1000), (language.metres, 1), ("ft", 0.3048)])
    aadt = [measured("aadt", draw.choice(["", language.traffic]), 1, cells("aadt"))]
    if draw.random() < 0.4:
        halves = [[Number(each * part / 10) for each in cells("aadt")] for part in (4, 6)]
        labels = draw.choice([[f"{language.direction} 1", f"{language.direction} 2"], ["north", "south"]])
        headings = draw.choice(
            [[["aadt", labels[0]], ["", labels[1]]], [[f"aadt {each}"] for each in labels]]
        )
        aadt = [Column(*pair) for pair in zip(headings, halves, strict=True)]
    groups = [
        [Column([spelt("traffic")], cells("traffic"))],
        [measured("length", *length, cells("length"))],
        aadt,
        [measured("hgv_share", draw.choice(["", "%"]), 1, cells("hgv_share"))],
        [measured("gradient", "%" if len(tunnels) < 3 else draw.choice(["", "%"]), 1, cells("gradient"))],
        [
            Column(
                [spelt("exit_spacing")],
                [language.none if each is None else each and Number(each) for each in cells("exit_spacing")],
            )
        ],
        [
            Column(
                [spelt("cctv")],
                [{True: language.yes, False: language.no}.get(each, "") for each in cells("cctv")],
            )
        ],
    ]
    groups += [[Column(["Operator"], [each and "Roads Ltd" for each in cells("traffic")])]] * draw.randint(
        0, 1
    )
    draw.shuffle(groups)
    groups.insert(draw.choice([0, 0, 0, 2]), [Column([draw.choice(["name", language.name])], cells("name"))])
    return [column for group in groups for column in group]


def _spoil(columns, trap):
    at = next(at for at, column in enumerate(columns) if column.heading[0].lower().startswith("aadt"))
    heading, cells = columns[at]
    if trap in ("heading lost", "heading twice"):
        cells[:] = [cell._replace(value=cell.value / 2) for cell in cells]
        columns.insert(at + 1, Column(heading if trap == "heading twice" else [""], list(cells)))
    elif trap == "unknown unit":
        cells[:] = [Number(cell.value / 12, "dozen") for cell in cells]
    elif trap == "placeholder":
        cells[0] = Formula(cells[0].value)
    else:
        lengths = next(each.cells for each in columns if each.heading[0].lower().startswith("length"))
        lengths[0] = lengths[0]._replace(unit="") if len(lengths) > 2 else lengths[0]


def _as_csv(rows, draw, language):
    decimal, thousands = draw.choice([(".", ""), (",", ""), (",", "\xa0"), (".", ","), (",", ".")])

    def text(cell):
        if isinstance(cell, Formula):
            return f"={cell.value}"
        if isinstance(cell, Number):
            digits = f"{cell.value:,.15g}".translate({ord(","): thousands, ord("."): decimal})
            return f"{digits} {cell.unit}".strip()
        return cell

    csv.writer(file := io.StringIO(), delimiter=draw.choice(",;\t")).writerows(map(text, row) for row in rows)
    return file.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16", language.code_page]))


def _stored(cell):
    """The value and the number format."""
    if isinstance(cell, Formula):
        return f"={cell.value / 2}*2", "General"
    if not isinstance(cell, Number):
        return cell or None, "General"
    if cell.unit == "%":
        return cell.value / 100, "0.0%"
    return cell.value, f'#,##0.0" {cell.unit}"_)' if cell.unit else "General"


def _by_openpyxl(rows):
    book = openpyxl.Workbook()
    for row, cells in enumerate(rows, 1):
        for column, (value, code) in enumerate(map(_stored, cells), 1):
            book.active.cell(row, column, value).number_format = code
    book.save(file := io.BytesIO())
    return file.getvalue()


def _by_xlsxwriter(rows):
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        book.add_worksheet("Read me").write(0, 0, "The tunnels are on the next worksheet.")
        sheet = book.add_worksheet()
        for row, cells in enumerate(rows):
            for column, (value, code) in enumerate(map(_stored, cells)):
                if value == "aadt" and cells[column + 1 :][:1] == [""]:
                    sheet.merge_range(row, column, row, column + 1, value)
                elif value is not None:
                    sheet.write(row, column, value, book.add_format({"num_format": code}))
    return file.getvalue()


def _zipped(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return file.getvalue()


def _as_strict(rows):
    usual = zipfile.ZipFile(io.BytesIO(_by_xlsxwriter(rows)))
    parts = {name: usual.read(name).decode() for name in usual.namelist()}
    for name in ("spreadsheetml/2006/main", "officeDocument/2006/relationships"):
        old, new = f"schemas.openxmlformats.org/{name}", f"purl.oclc.org/ooxml/{name.replace('/2006', '')}"
        parts = {path: part.replace(old, new) for path, part in parts.items()}
    return _zipped(parts)


def _as_ods(rows):
    def markup(cell):
        if isinstance(cell, Formula):
            return f'<table:table-cell table:formula="of:={cell.value}"/>'
        if isinstance(cell, Number):
            kind, value = ("percentage", cell.value / 100) if cell.unit == "%" else ("float", cell.value)
            facts, shown = f'value-type="{kind}" office:value="{value}"', f"{cell.value:,.1f} {cell.unit}"
        else:
            facts, shown = 'value-type="string"', cell
        return f"<table:table-cell office:{facts}><text:p>{escape(shown)}</text:p></table:table-cell>"

    names = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{''.join(map(markup, row))}</table:table-row>" for row in rows)
    table = f'<table:table table:name="A">{body}</table:table>'
    content = f"<office:document-content {names}>{table}</office:document-content>"
    return _zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


_WRITERS = {"openpyxl": _by_openpyxl, "xlsxwriter": _by_xlsxwriter, "strict": _as_strict, "ods": _as_ods}
