"""An inventory as people save and type it gives the same result, or a cause."""

import random

import pytest
from pytest import approx

from ruleengine.common.problems import InputError, Location
from ruleengine.inventory.cells import CellReader
from ruleengine.language.sources import shared_fields
from ruleengine.tunnel.values import read_entry

PLAIN = "name,traffic,length,aadt,cctv\nA,one-way,1800,17500,yes\nB,two-way,950,4000,no\n"
RISKS = approx([0.315, 0.076])


@pytest.mark.parametrize(
    "table",
    [
        PLAIN,
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(",", ";"),
        PLAIN.replace(",", "\t"),
        PLAIN.replace(",", " , "),
        PLAIN.upper(),
        PLAIN.title(),
        PLAIN.replace("\n", ",,\n"),
        "sep=;\n" + PLAIN.replace(",", ";"),
        "Our tunnels, by length\n\nAs of 2026\n" + PLAIN.replace("\nB", "\n\n,,,,\nB") + "\n\n",
        "name;traffic;length [km];aadt;cctv\nA;one-way;1,8;17 500;yes\nB;two-way;0,95;4 000;no\n",
        "name,traffic,Length (km),aadt,cctv\nA,one-way,1.8,1.75e4,Y\nB,two-way,950 m,4000,0\n",
        "name,traffic,length_km,AADT (veh/day),cctv (y/n)\nA,one-way,1.8,17500,yes\nB,two-way,.95,4000,no\n",
        "name,traffic,length in km,aadt,cctv\nA,one-way,1.800,17.500,yes\nB,two-way,0.950,4.000,no\n",
        "name,traffic,length,aadt,cctv\n,,[km],veh/day,\nA,one-way,1.8,17500,yes\nB,two-way,0.95,4000,no\n",
        'name,traffic,length,aadt,cctv\nA,one-way,"1,8 km","17,500",yes\nB,two-way,950m,"4,000",no\n',
        "cctv,aadt,length,traffic,Tunnel name\nyes,17500,1 800 m,One-Way,A\nno,4000,950,bidirectional,B",
    ],
)
def test_every_spelling_gives_the_same_result(batch, table):
    done = batch(table, defaults=None)
    assert (done.status, done.column("name"), done.numbers()) == (0, ["A", "B"], RISKS)


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("utf-8-sig", "Višňové"),
        ("utf-16", "Višňové"),
        ("utf-16-be", "Višňové"),
        ("cp1250", "Višňové"),
        ("cp1252", "Peña Ñ"),
    ],
)
def test_every_encoding_keeps_the_names(batch, encoding, name):
    done = batch(PLAIN.replace("\nA", f"\n{name}").encode(encoding))
    assert (done.column("name"), done.numbers()) == ([name, "B"], RISKS)


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("length", "1.8", "was km meant?"),
        ("length", "-300", "length: -300 m is impossible"),
        ("length", "nan", "length: 'nan' is not a number"),
        ("length", "80 km/h", "length: km/h cannot be converted"),
        ("length", "#REF!", "length: '#REF!' is not a number"),
        ("hgv_share", "0.18", "0.18 % or 18 %?"),
        ("aadt", "150.000", "150 vehicles/day or 150000 vehicles/day?"),
        ("ventilation", "longtudinal", "did you mean 'longitudinal'?"),
        ("lanes_per_tube", "2.5", "not a whole number"),
        ("cctv", "maybe", "neither yes nor no"),
        ("profile", "[{length: 1", "profile: not valid YAML"),
    ],
)
def test_a_bad_cell_costs_only_its_row(batch, heading, cell, cause):
    done = batch(
        f"name;tubes;{heading}\nA;2;\nB;2;{cell}\nC;2;\n",
        defaults="traffic: one-way\nlength: 1 km\naadt: 10000\ncctv: yes",
    )
    assert (done.status, done.column("status")) == (0, ["assessed", "invalid", "assessed"])
    assert done.numbers() == [approx(0.1), None, approx(0.1)]
    assert cause in done.rows[1]["reason"]
    assert "table.csv:3:" in done.words
    assert "1 of 3 rows have no result" in done.words


def test_a_row_names_all_its_faults(batch):
    reason = batch("length,aadt\n1.8,many\n").rows[0]["reason"]
    assert "length:" in reason and "aadt:" in reason


def test_a_doubtful_number_takes_its_plausible_reading_with_a_note(batch):
    done = batch('length,aadt\n"1,500 km",17.500\n')
    assert done.numbers() == approx([0.2625])
    assert "read as 1500 m" in done.rows[0]["notes"] and "read as 17500" in done.rows[0]["notes"]


def test_the_column_or_the_mapping_settles_what_the_range_cannot(batch):
    assert batch("length;aadt\n1000;150.000\n1000;1200,5\n").numbers() == approx([1.5, 0.012005])
    assert batch("length;aadt\n1000;150.000\n", mapping="decimal_mark: ','").numbers() == approx([1.5])


def test_thousands_marks_that_have_one_reading_settle_those_that_have_two(batch):
    done = batch('length,aadt\n1000,"141,000"\n1000,"17,500"\n')
    assert done.numbers() == approx([1.41, 0.175])
    assert "read as 141000 vehicles/day, like the rest of its column" in done.rows[0]["notes"]


@pytest.mark.parametrize("last", ["Total,3000,", "Spolu,3000,18000"])
def test_a_row_of_totals_is_no_tunnel(batch, last):
    done = batch(f"name,length,aadt\nA,1000,5000\nB,1000,6000\nC,1000,7000\n{last}\n")
    assert done.column("reason") == ["", "", "", "this is a row of totals, not a tunnel"]


def test_shares_are_per_cent(batch, workbook):
    def risk(table):
        return batch(table, "-m", "sk", defaults="motorway.yaml").numbers()

    book = workbook(["hgv_share", "bus_share"], [0.18, 0.005])
    for cell in book.active[2]:
        cell.number_format = "0.0%"
    expected = risk("hgv_share,bus_share\n18 %,0.5 %\n")
    assert risk("HGV share,bus-share\n18,0.5\n") == risk(book) == expected != [None]
    assert risk("hgv_share [fraction],bus_share [fraction]\n0.18,0.005\n") == expected
    assert (
        risk("hgv_share [%]\n0.18\n") == risk("hgv_share %\n0.18\n") == risk("hgv_share\n0.18%\n") != [None]
    )


def test_shares_over_the_whole_are_refused(batch):
    done = batch("hgv_share,bus_share\n90,20\n", "-m", "sk", defaults="motorway.yaml")
    assert (done.status, done.column("reason")) == (2, ["hgv_share and bus_share add up to more than 100 %."])


def test_a_blank_is_a_gap_but_zero_and_no_are_answers(batch):
    done = batch("traffic,length,aadt,cctv\none-way,1000,,\none-way,1000,0,no\n", defaults=None)
    assert done.column("status") == ["needs-input", "assessed"]
    assert (done.rows[0]["reason"], done.numbers()[1]) == ("Needs aadt, cctv.", 0)


def test_a_decimal_comma_that_splits_a_cell_is_caught(batch):
    done = batch("name,length [km],aadt\nA,1,800,\nB,2,5000\nC,3,5000\nD,1,200,5000\n")
    assert done.column("status") == ["invalid", "assessed", "assessed", "invalid"]
    assert "4 cells and the header 3" in done.rows[0]["reason"]


def test_a_short_row_is_noted_and_a_footnote_is_no_tunnel(batch):
    done = batch(
        "name,length,aadt\nA,1000\nSource: our survey,,\n", "--set", "cctv=no", defaults="motorway.yaml"
    )
    assert "2 of 3 cells" in done.rows[0]["notes"]
    assert (done.column("status")[1], done.numbers()[1]) == ("needs-input", None)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (
            "name,lenght,aadt\nA,1000,5000\n",
            "table.csv:1: the column 'lenght' is not a field; did you mean 'length'?",
        ),
        ("name,length,adt [vehicles/day]\nA,1000,5000\n", "did you mean 'aadt'?"),
        ("name,Tunnel length,aadt\nA,1000,5000\n", "did you mean 'length'?"),
        ("name,lenght_km,aadt\nA,1,5000\n", "did you mean 'length'?"),
        ("length,Annual average daily traffic\n1000,5000\n", "did you mean 'aadt'?"),
        ("length,Traffic direction\n1000,two-way\n", "did you mean 'traffic'?"),
        ("length,tube2.traffic\n1000,two-way\n", "traffic holds for the whole tunnel"),
        ("length,aadt,Length [km]\n1000,5000,1\n", "'length' and 'Length [km]' both give length"),
        ("length [km/h]\n80\n", "cannot be converted"),
        ("length [km],aadt\nft,\n80,5000\n", "in km and in ft"),
        ('length,name\n1000,A\n1000,"B\n1000,C\n', "table.csv:3: not valid CSV"),
        ("length,aadt\n", "no row beneath the header"),
        ("name,colour\nA,red\n", "no column is a tunnel's field"),
        ("", "no row holds the expected column names"),
        (b"PK\x03\x04 cut off", "damaged"),
        (b"\xd0\xcf\x11\xe0", "old or encrypted"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused(batch, table, cause):
    done = batch(table)
    assert (done.status, done.rows) == (2, [])
    assert cause in done.words


def test_a_shortened_heading_does_not_leave_its_field_to_the_defaults(batch):
    done = batch("length,HGV [%]\n900,30\n", "-m", "sk", defaults="motorway.yaml")
    assert done.status == 2 and "did you mean 'hgv_share'?" in done.words


def test_other_columns_are_named_and_a_lookalike_can_be_ignored(batch):
    done = batch("length,AADT source,adt\n1000,us,7\n", mapping="ignore: [adt]")
    assert done.numbers() == approx([0.1])
    assert "Columns not used: AADT source." in done.words


def test_a_workbook_is_read_as_it_shows(batch, workbook):
    book = workbook(
        ["Our tunnels"],
        [],
        ["Name", "Length", "AADT", "CCTV"],
        [26, 1000.125, 20000, True],
        [],
        ["B", 5000, None, False],
    )
    book.active["B6"].number_format = '#,##0" ft"'
    book.active.merge_cells("C4:C6")
    book.create_sheet("Read me", 0).append(["About these tunnels"])
    book.create_sheet("Last year").append(["name", "length"])
    done = batch(book)
    assert done.column("name")[0] == "26"
    assert [risk for risk in done.numbers() if risk] == approx([0.200025, 0.1 * 1.524 * 2 * 2])
    assert "Only the worksheet 'Sheet' was read, and not 'Last year'" in done.words


def test_a_formula_with_no_stored_value_is_not_a_blank(batch, workbook):
    done = batch(workbook(["length", "aadt"], [1000, "=2*4000"], [1000, True], [1.8, 5000]))
    assert done.column("status") == ["invalid"] * 3
    assert "'=2*4000' is not a number" in done.rows[0]["reason"]


@pytest.mark.parametrize("name", ["length", "aadt", "hgv_share", "bus_share", "gradient", "lanes_per_tube"])
def test_the_short_way_reads_as_a_tunnel_file_does(name):
    described, draw = shared_fields()[name], random.Random(name)
    for _ in range(400):
        whole, decimals = (str(draw.randrange(10 ** draw.randint(0, 5))) for _ in range(2))
        cell = draw.choice(["", "", "", "-"]) + whole + draw.choice(["", f".{decimals}", f",{decimals}"])
        cell += draw.choice(["", "", "", "e1", "e-2"]) + draw.choice(["", "", "", " km", "ft", " m", "%"])
        found = CellReader(described, name, "", {}, "", False).read_each([cell])[cell]
        try:
            entry = read_entry(described, cell, Location(""), name)
        except InputError as error:
            assert found.problem == error.problems[0].message
        else:
            assert (found.number, bool(found.remark)) == (entry.value, bool(entry.remark))
