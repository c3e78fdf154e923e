import pytest
from pytest import approx
from support import EXAMPLES, method, tunnel

TABLE = "Číslo,Název,Délka,Cars a day,Lorries,Dir\n007,A,5000,9000,1000,01\n008,B,2500,15000,5000,2.0\n"


def test_own_names_units_codes_and_formulas(batch):
    mapping = """
    keep: [Číslo]
    fields:
      name: název
      length: {column: Délka, unit: ft}
      aadt: {formula: cars_a_day + lorries, unit: vehicles/day}
      traffic: {column: Dir, codes: {1: one-way, 2: two-way}}
      cctv: {formula: 'delka > 3000 and lorries / cars_a_day < 0.2'}
    """
    done = batch(TABLE, mapping=mapping, defaults=None)
    assert done.numbers() == approx([0.1524, 0.1 * 0.762 * 2 * 2])
    assert [list(row.values())[:3] for row in done.rows] == [
        ["A", "007", "assessed"],
        ["B", "008", "provisional"],
    ]


def test_a_column_in_a_formula_still_gives_the_field_of_its_name(batch):
    mapping = """
    fields: {aadt: {formula: traffic * 2, unit: vehicles/day}}
    set_aside: [{when: length < 100, reason: An underpass.}]
    """
    done = batch("length,traffic\n1000,2500\n40,2500\n", mapping=mapping)
    assert (done.numbers(), done.column("reason")) == ([approx(0.05), None], ["", "An underpass."])


def test_a_code_that_is_not_listed_is_not_guessed(batch):
    done = batch(
        "length,cam\n1000,1\n1000,2\n1000,9\n", mapping="fields: {cctv: {column: cam, codes: {2: no, 9: ~}}}"
    )
    assert done.numbers() == [None, approx(0.2), approx(0.1)]
    assert "the mapping has no code '1'" in done.rows[0]["reason"]


def test_a_number_may_have_codes_for_its_exceptions(batch):
    done = batch(
        "length,v\n1000,99999\n1000,5000\n1000,n/a\n",
        mapping="fields: {aadt: {column: v, codes: {99999: ~, N/A: 20000}}}",
    )
    assert done.numbers() == approx([0.1, 0.05, 0.2])


def test_a_formula_gives_each_row_its_own_cause(batch):
    table = "length;a;b;kind\n1000;10000;2;x\n1000;10000;0;x\n"
    table += "1000;ten;2;x\n1000;;2;x\n1000;9.000;2;x\n1000;;;Shut\n"
    mapping = """fields: {aadt: {formula: "0 if kind == 'shut' else a / b", unit: vehicles/day}}"""
    done = batch(table, mapping=mapping)
    assert done.numbers() == [approx(0.05), None, None, approx(0.1), None, 0]
    reasons = done.column("reason")
    assert (
        "divides by zero" in reasons[1]
        and "'ten' is not a number" in reasons[2]
        and "decimal_mark" in reasons[4]
    )


@pytest.mark.parametrize(
    ("cells", "entry", "outcome"),
    [
        ("1+800;4+000", "length: {formula: b - a, unit: m}", 0.22),
        ("PK 1+800,5;km 4+000.5", "length: {formula: abs(a - b), unit: km}", 0.22),
        ("km 1,8;4000", "length: {formula: b - a, unit: m}", 0.22),
        ("5000 ft;1524 m", "length: {formula: (a + b) / 2, unit: km}", 0.1524),
        ("40 %;10000", "aadt: {formula: a * b, unit: vehicles/day}", 0.04),
        ("4000 voz;1000", "aadt: {formula: a + b, unit: vehicles/day}", 0.05),
        ("16 %;0", "cctv: {formula: a < 15 %}", 0.2),
        ("16 %;0", "cctv: {formula: a < 15}", "compare it with a like quantity"),
        ("1+800;4+000", "length: {formula: (b - a) / 1000, unit: km}", "take the factor 1000 out"),
        ("40 %;10000", "aadt: {formula: a * b / 100, unit: vehicles/day}", "take the factor 100 out"),
        ("5 min;900", "length: {formula: a + b, unit: m}", "does not fit"),
        ("18+00;40+00", "length: {formula: b - a, unit: m}", "is not a unit"),
    ],
)
def test_a_formula_converts_a_cell_that_has_its_own_unit(batch, cells, entry, outcome):
    defaults = "traffic: one-way\nlength: 1 km\naadt: 10000\ncctv: yes"
    done = batch(f"a;b\n{cells}\n", mapping=f"fields:\n  {entry}", defaults=defaults)
    assert (
        outcome in done.rows[0]["reason"] if isinstance(outcome, str) else done.numbers() == approx([outcome])
    )


@pytest.mark.parametrize(
    ("mapping", "cause"),
    [
        ("feilds: {}", "mapping.yaml:1: the file: 'feilds' is unknown here; did you mean 'fields'?"),
        ("fields: {lenght: Délka}", "did you mean 'length'?"),
        ("fields: {length: {column: Délka, units: ft}}", "did you mean 'unit'?"),
        ("fields: {length: Dolka}", "the table has no column 'Dolka'"),
        ("fields: {length: {column: Délka, unit: kg}}", "cannot be converted"),
        ("fields: {length: {column: Délka, unit: fraction}}", "not a known unit"),
        ("fields: {length: {unit: m}}", "takes a column"),
        ("fields: {length: Délka, Length: Lorries}", "given twice"),
        ("fields: {length: {column: Délka, unit: ft, codes: {0: 500}}}", "write the unit"),
        ("fields: {traffic: {column: Dir, codes: {1: one-wey}}}", "did you mean 'one-way'?"),
        ("fields: {traffic: {column: Dir, codes: {1: one-way, 01: two-way}}}", "given twice"),
        ("""fields: {traffic: {formula: "'oneway' if dir == 1 else 'both'"}}""", "'both' is not a choice"),
        ("fields: {hgv_share: {formula: lorries / cars_a_day}}", "needs the unit"),
        ("fields: {tubes: {formula: dir.real}}", "attribute access"),
        ("fields: {tubes: {formula: open(dir)}}", "no function 'open'"),
        ("fields: {tubes: {formula: dir**9**9}}", "expected a column"),
        ("fields: {tubes: {formula: delka / 1 km}}", "has no unit"),
        ("fields: {length: Délka}\nkeep: [Id]", "no column 'Id'"),
        ("set_aside: [{when: dir + 1, reason: Closed.}]", "is a comparison"),
        ("set_aside: [{when: dir == 1}]", "needs reason"),
        ("format: 2", "format 2 is unknown"),
        ("decimal_mark: comma", "decimal_mark"),
        ("- length", "expected 'key: value' entries"),
    ],
)
def test_a_bad_mapping_is_refused(batch, mapping, cause):
    done = batch(TABLE.replace("Název", "name"), mapping=mapping)
    assert (done.status, done.rows) == (2, [])
    assert cause in done.words


def test_the_us_mapping_on_an_invented_table(batch):
    table = ",I1,I2,I3,A3,A4,A5,C3,C7,C8,G1,L11,S1,S2\n"
    table += "0,001,Twin,1,4,30000,4500,2,1,99999,005000,0,2,4\n1,002,Bad,1,2,0,0,2,5,7786,000600,1,1,3\n"
    table += "2,003,Rail,1,2,0,0,0,5,7786,000600,1,1,3\n"
    mapping = (EXAMPLES / "inventory/us-nti-mapping.yaml").read_text("utf-8")
    done = batch(table, "-m", "sk", mapping=mapping, defaults="inventory/us-nti-defaults.yaml")
    same = tunnel(length=1524, aadt=30000, hgv_share=15, bus_share=0.5, exit_spacing=304.8, gradient=0)
    assert done.numbers() == [approx(method("sk").assess(same).value("risk")), None, None]
    assert done.rows[1]["reason"] == "hgv_share: A5 / A4 divides by zero"
    assert done.rows[2]["status"] == "not-applicable" and "no road traffic" in done.rows[2]["reason"]
