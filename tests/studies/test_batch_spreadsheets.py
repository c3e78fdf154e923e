"""Files that spreadsheet programs wrote, and the shapes that their tables take."""

import io
import zipfile

import pytest
from pytest import approx
from support import ROOT

from ruleengine.inventory.mapping import ColumnMapping, read_mapping_file
from ruleengine.inventory.reading import read_inventory
from ruleengine.language.sources import shared_fields
from ruleengine.tunnel.tables.grid import Unusable
from ruleengine.tunnel.tables.number_formats import by_format, by_text

FILES = ROOT / "tests" / "data" / "spreadsheets"
RISKS = {"Alfa": 0.1 * 2.2 * 2.4, "Beta": 0.1 * 1.1 * 1.4, "Gama": 0.1 * 1.6 * 0.78}  # under the toy method
ALFA = {"Alfa": RISKS["Alfa"]}
NOT_CALCULATED = "open and save the workbook"


def risks(done):
    return {
        name: risk for name, risk in zip(done.column("name"), done.numbers(), strict=True) if risk is not None
    }


def values(path, name, mapping=None):
    mapping = read_mapping_file(mapping, shared_fields()) if mapping else ColumnMapping()
    inventory = read_inventory(path, mapping, shared_fields(), (), ())
    return [None if each != each else each for each in inventory.columns[name, 0].values.tolist()]


@pytest.mark.parametrize(
    ("file", "options", "expected", "said"),
    [
        *((name, "", RISKS, "the header is in row 1") for name in ("plain.ods", "plain.xls", "strict.xlsx")),
        ("transposed.csv", "", RISKS, "on its side, and the header is in column A"),
        ("two-row-header.csv", "", RISKS, "the header is in rows 1 and 2"),
        ("hidden-row.xlsx", "", RISKS, "Hidden in the worksheet, and read all the same: row 3"),
        ("split-heading.csv", "", ALFA, "'aadt tube 2' is tube2.aadt"),
        ("split-heading.xlsx", "", ALFA, "'aadt tube 2' is tube2.aadt"),
        ("second-header.csv", "", ALFA | {"Beta": 0.1 * 1.1 * 0.4}, "Another header stands in row 5"),
        ("local-units.csv", "", ALFA, "aadt in voz/24h"),
        ("two-sheets.xlsx", "", ALFA, "and not '2025'. --sheet picks another"),
        ("two-sheets.xlsx", "--sheet 2025", {"Alfa": 0.1 * 2.2 * 3.6}, "worksheet '2025'"),
        ("two-sheets.xlsx", "--sheet 2026", {}, "no worksheet '2026'; did you mean '2025'?"),
        ("cp932.csv", "--encoding cp932", {"山中トンネル": RISKS["Alfa"]}, ""),
        ("cp932.csv", "--encoding ascii", {}, "cp932.csv:2: this line is not in ascii"),
        ("cp932.csv", "--encoding local", {}, "'local' is not an encoding"),
        ("chainage.csv", f"--mapping {FILES / 'chainage.yaml'}", {"A": RISKS["Alfa"]}, ""),
        ("date-cell.xlsx", "", {"Beta": RISKS["Beta"], "Gama": RISKS["Gama"]}, "this cell is a date"),
        ("formula-uncached.xlsx", "", {"Beta": RISKS["Beta"], "Gama": RISKS["Gama"]}, NOT_CALCULATED),
        ("formula-zero.xlsx", "", {}, NOT_CALCULATED),
        # LibreOffice keeps the placeholder 0 when it saves the file again.
        *((f"formula-zero-resaved.{kind}", "", {}, NOT_CALCULATED) for kind in ("xlsx", "xls", "ods")),
        (
            "totals.csv",
            "",
            RISKS | {"Gama": 0.1 * 0.9 * 0.9, "Delta": 0.1 * 0.7 * 0.8},
            "Set aside as totals: rows 4, 7 and 8",
        ),
    ],
)
def test_each_file_gives_its_tunnels_and_says_how(batch, file, options, expected, said):
    done = batch(FILES / file, *options.split(maxsplit=1))
    assert risks(done) == approx(expected)
    assert said in done.words


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_formats_merged_cells_and_formulas_are_read_alike_in_every_kind_of_workbook(batch, kind):
    done = batch(path := FILES / f"formatted.{kind}")
    assert risks(done) == approx(RISKS)
    assert done.column("name") == [*RISKS, "Date", "Error"]  # and not the row whose formula gives ""
    assert "cctv is blank" in done.rows[1]["notes"]
    assert "is a date" in done.rows[3]["reason"] and "#DIV/0!" in done.rows[4]["reason"]
    assert "not 'Old' (hidden)" in done.words and "read all the same: row 6" in done.words
    assert values(path, "hgv_share")[:3] == [16, 9, 12]
    assert values(path, "exit_spacing")[:3] == [300, 250, 500]


def test_a_first_row_without_numbers_is_no_header(write):
    assert values(write("table.csv", "name;cctv\nNorth;áno\nSouth;0\n"), "cctv") == [1, 0]


def test_words_and_percent_cells(batch):
    assert values(FILES / "yes-no.csv", "cctv") == [1, 0, 1, 1, 1, 0, 1]
    assert values(FILES / "percent-formula.xlsx", "hgv_share", FILES / "percent-formula.yaml") == [16, 9, 12]
    assert "check the names. --encoding names another" in batch(FILES / "cp932.csv").words


@pytest.mark.parametrize(
    ("code", "number", "cell"),
    [
        ('#,##0" ft"_)', 5906.0, "5906 ft"),
        ('_-* #,##0\\ "ft"_-;\\-* #,##0\\ "ft"_-;_-* "-"??\\ "ft"_-;_-@_-', 5906.0, "5906 ft"),
        ("#,##0\\ [$ft-409]", 5906.0, "5906 ft"),
        ('General" mi"', 1.25, "1.25 mi"),
        ('[>=1000]0.0," km";0" m"', 2200.0, "2.2 km"),
        ('[>=1000]0.0," km";0" m"', 900.0, "900 m"),
        ("0.0%;[Red](0.0%)", -0.015, "-1.5 %"),
        ('0.0"%"', 16.0, "16 %"),
        ("[$-41B]#,##0.00_);(#,##0.00)", 2200.0, 2200.0),
        ('0"+"000', 1800.0, 1800.0),
        ("#,##0,", 24000.0, None),
        ('0" ft "0" in"', 126.0, None),
    ],
)
def test_a_number_is_read_as_its_format_shows_it_or_not_at_all(code, number, cell):
    found = by_format(number, code)
    assert isinstance(found, Unusable) and code in found.cause if cell is None else found == cell


def test_what_a_cell_shows_must_be_its_number():
    assert [by_text(5906.4, "5,906 ft"), by_text(2200.0, "2,2 km"), by_text(0.16, "16,0 %")] == [
        "5906.4 ft",
        "2.2 km",
        "16 %",
    ]
    assert isinstance(by_text(2200.0, "7 ft"), Unusable)


@pytest.mark.parametrize(
    ("name", "cells", "expected"),
    [
        ("gradient", "1,5|0,1|-2", [1.5, 0.1, -2]),
        ("gradient", "0,5|0,1", [0.5, 0.1]),  # 50 % would be no gradient
        ("gradient", "0,015|0,1", [None, None]),
        ("hgv_share", "16|9|0,5", [16, 9, 0.5]),
        ("hgv_share", "16|9|0,18", [16, 9, None]),
        ("hgv_share", "0,16|0,09|18", [None, None, 18]),
        ("peak_hour_share", "0,1|0,08", [10, 8]),
        ("length", "5000 ft|2500 ft|3000", [1524, 762, None]),
        ("length", "1,8 km|900", [1800, 900]),
        ("aadt", "24|14|120", [None, None, None]),  # in thousands
        ("aadt", "1200.5|17.500|150.000", [1200.5, 17500, None]),
    ],
)
def test_a_columns_unit_is_decided_once(write, name, cells, expected):
    table = f"cctv;{name}\n" + "".join(f"yes;{cell}\n" for cell in cells.split("|"))
    assert values(write("table.csv", table), name) == expected


@pytest.mark.parametrize(
    "table",
    [
        "name;length;unit;aadt\nA;5000;ft;10000\nB;1,524;km;10000",
        "name;length;aadt east;aadt west\nA;1524;4000;6000\nB;1524;5000;5000",
        "name;length;traffic;aadt;\n;;;smer 1;smer 2\nA;1524;two-way;4000;6000\nB;1524;one-way;4000;6000",
        "name;length;aadt;;\n;;1;2;spolu\nA;1524;4000;6000;10000\nB;1524;4000;6000;10000",
        ";Tube 1;;Tube 2;\nname;length;aadt;length;aadt\nA;1500;4000;1548;6000\nB;1524;4000;1524;6000",
        ";Size [ft];Traffic;\nname;length;aadt;year of count\nA;5000;10000;2024\nB;5000;10000;2023",
        "name,length,aadt,aadt\nUnnamed: 0_level_1,Unnamed: 1_level_1,tube 1,tube 2"
        "\nA,1524,1e3,9e3\nB,1524,1e3,9e3",
        ",length,aadt\nA,1524,10000\nB,1524,10000",
        ",name,length\n0,A,1524\n1,B,1524",
        ",length,aadt\n,ft,\nname,,\nA,5000,10000\nB,5000,10000",
        ";;;;;name;A;B\n;;;;;length;1524;1524\n;;;;;aadt;10000;10000",
        "Road;D1;North\nID;name;length\n7;A;1524\n8;B;1524",
        "Property;unit;A;B\nlength;ft;5000;5000\naadt;;10000;10000",
        "name;length\nA;1524\nname;length\nB;1524",
        "name;length\nA;1524\n\nName;Length [ft];AADT\nB;5000;10000",
        "name;length\nA;1+800 – 3+324\nB;1.524 km (0.95 mi)",
    ],
)
def test_every_shape_gives_the_same_result(batch, table):
    done = batch(table)
    assert (done.column("name"), done.numbers()) == (["A", "B"], approx([0.1524] * 2))


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("name;aadt;;length\nA;6000;6000;900", "column C has no heading, and may hold the rest of 'aadt'"),
        ("name,aadt,aadt.1\nA,6000,6000", "both give aadt (columns B and C)"),
        ("name;aadt;\n;to the city;from the city\nA;6000;6000", "head each with its tube"),
        ("name;length;aadt\n;furlongs;\nA;90;6000", "'furlongs' is not a known unit"),
        ("name;length\nA;900\n;ft\nB;3000", "row 3 changes the units"),
        ("name;length;aadt\nA;900;6000\nNázov;Intenzita;Dĺžka\nB;4000;1100", "no column is a tunnel's field"),
        (
            "name;length;aadt;bore\nA;900;6000;left\nA;900;6000;right",
            "gives each tube or direction its own row",
        ),
        ("name;traffic;length;aadt north;aadt south\nA;two-way;900;6000;", "do not give one value"),
        ("name;length\nA;0.84 km (0.62 mi)", "not the same quantity"),
        ('{"type": "FeatureCollection", "features": [{"length": 900}]}', "this is a GeoJSON file"),
        ('[\n{"name": "A",\n"length": 900}]', "this is a JSON file"),
        ("<html><table><tr><td>length", "this is a web page"),
        ("name: A\nlength: 900\n", "this is a YAML file"),
        ("%PDF-1.7", "this is a PDF document"),
    ],
)
def test_a_shape_that_could_be_misread_is_refused(batch, table, cause):
    done = batch(table)
    assert (done.status, any(done.numbers())) == (2, False)
    assert cause in done.words


def test_another_programs_archive_is_named(batch):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("word/document.xml", "")
    assert "this is a Word document" in batch(file.getvalue()).words


def test_a_column_without_a_heading_is_named(batch):
    table = "name;length;;aadt;\nA;1000;old;10000;7"
    done = batch(table, mapping="ignore: [E]")
    assert done.numbers() == approx([0.1]) and "Columns not used: column C (no heading)" in done.words


def test_a_number_merged_over_two_tubes_is_not_taken_for_one(batch, workbook):
    book = workbook(["name", "length", "tube1.aadt", "tube2.aadt"], ["A", 900, 24000])
    book.active.merge_cells("C2:D2")
    assert "'24000' is merged over columns C and D" in batch(book).rows[0]["reason"]


@pytest.mark.parametrize(
    ("rows", "totals"),
    [
        (
            "A;900;5000|B;700;6000|Razem;1600;11000|C;500;1000|D;600;2000|Razem;1100;3000|Ogółem;2700;14000",
            [2, 5, 6],
        ),
        ("A;900;5000|B;700;6000|;1600;", [2]),
        ("A;900;5000|B;700;7000|Razem;1600;6000", [2]),  # a sum and a mean
        ("Razem;1600;11000|A;900;5000|B;700;6000", [0]),
        ("A;900;5000|Región Norte, total;2500;9000|Μέσος όρος;800;7000", [1, 2]),
        ("Somma Lombardo;900;5000|Summit;700;6000|Media Luna;800;7000", []),
        ("A;900;5000|B;700;6000|C;1600;9000", []),
    ],
)
def test_totals_are_known_by_their_label_or_their_sums(batch, rows, totals):
    done = batch("name;length;aadt\n" + rows.replace("|", "\n"))
    assert [row for row, risk in enumerate(done.numbers()) if risk is None] == totals
