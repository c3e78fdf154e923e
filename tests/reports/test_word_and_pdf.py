import html
import json
import re
import subprocess
import zipfile

import docx
import pytest
from support import ROOT, invented, method, tunnel

import ruleengine

NASTY = '<w:p/> #panic("x") $a^2$ *b* _c_ @d \\e {{ 7 * 7 }} ]'
PROJECT = {"client": NASTY, "date": "2027-03-01", "description": NASTY, "sources": {"aadt": "Count 7"}}
HEAVY = ROOT / "tests" / "data" / "verdicts" / "sk-heavy-traffic.yaml"


@pytest.fixture(scope="module")
def result():
    return method("sk").assess({**ruleengine.read_tunnel(HEAVY), "project": PROJECT})


def pages_of(program, path):
    text = subprocess.run(
        [program("pdftotext"), path, "-"], capture_output=True, text=True, check=True
    ).stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


@pytest.mark.parametrize("suffix", ["pdf", "docx"])
def test_a_report_can_be_handed_in(program, result, tmp_path, suffix):
    result.write_report(tmp_path / f"r.{suffix}")
    if suffix == "docx":
        office = [
            program("soffice"),
            f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}",
            "--headless",
        ]
        program("lowriter")
        subprocess.run(
            [*office, "--convert-to", "pdf", "r.docx"], cwd=tmp_path, capture_output=True, check=True
        )
    cover, summary, contents, *others = pages_of(program, tmp_path / "r.pdf")
    assert 8 <= len(others) + 3 <= 16
    assert all(text in cover for text in (NASTY, "1 March 2027", "Signature", "TP 02/2011"))
    # The ratio is 0.4875 / 0.4074, and the tunnel has 25 % heavy traffic.
    assert "20 % higher than that of the reference" in summary
    assert re.search(
        r"Most against the tunnel: “Heavy goods vehicles[^”]*” is 25 % here, and 14.5 %", summary
    )
    assert "“The shares of this tunnel”, the verdict is acceptable" in summary
    assert "verdict holds" not in summary
    assert re.search(r"The tunnel[ .]*3\b", contents) or suffix == "pdf"
    assert all(text in others[0] for text in (NASTY, "Count 7"))
    xml = subprocess.check_output(
        [program("pdftohtml"), "-xml", "-i", "-zoom", "1", "-stdout", tmp_path / "r.pdf"]
    )
    assert min(map(int, re.findall(rb'<fontspec [^>]*size="(\d+)"', xml))) >= 9


def test_word_has_real_styles_and_equations_and_the_record(tmp_path):
    rules = "values: {x: {title: Root, symbol: f_L, clause: 1, formula: sqrt(length / 1 km)}}"
    result = invented(tmp_path, rules).assess({"length": 4000, "name": "Bell \x07"})
    result.write_report(tmp_path / "r.docx", annex=tmp_path / "a.docx")
    report = docx.Document(tmp_path / "r.docx")
    assert {"Title", "Heading 1", "Caption"} <= {paragraph.style.name for paragraph in report.paragraphs}
    assert "Report Table" in {table.style.name for table in report.tables}
    with zipfile.ZipFile(tmp_path / "a.docx") as annex:
        assert re.search(r"<m:sSub>.*<m:rad>.*<m:f>", annex.read("word/document.xml").decode())
        record = re.sub("<[^>]*>", "", annex.read("customXml/record.xml").decode())
    assert json.loads(html.unescape(record))["results"]["x"]["value"] == 2


def test_a_pdf_lists_each_of_many_stand_ins_under_its_title_and_its_reason(program, tmp_path):
    stand_ins = "".join(
        f"  s{n}: {{title: Guess {n}, clause: 1, value: 1, "
        f"stand_in: {{reason: Lost {n}., range: [0, 2], supply: Override it.}}}}\n"
        for n in range(20)
    )
    total = " + ".join(f"s{n}" for n in range(20))
    rules = f"values:\n{stand_ins}  x: {{title: Sum, clause: 1, formula: {total}}}"
    invented(tmp_path, rules).assess({"length": 4000}).write_report(tmp_path / "r.pdf")
    pages = pages_of(program, tmp_path / "r.pdf")
    assert all(any(f"Guess {n} [1] Lost {n}." in page for page in pages) for n in range(20))


def test_a_method_with_no_answer_still_gives_a_report(program, tmp_path):
    method("sk").assess(tunnel(without=["aadt"])).write_report(tmp_path / "r.pdf", annex=tmp_path / "a.pdf")
    assert "Annual average daily traffic" in pages_of(program, tmp_path / "r.pdf")[1]


@pytest.mark.parametrize(
    ("project", "cause"),
    [("x", "takes a block"), ({"clint": "x"}, "did you mean 'client'"), ({"author": ["x"]}, "takes text")],
)
def test_a_bad_project(project, cause):
    with pytest.raises(ruleengine.InputError, match=cause):
        method("sk").assess(tunnel(project=project))


def test_the_project_is_kept_in_the_record_and_changes_no_result(result):
    record = result.to_dict()
    assert record["tunnel"]["project"] == PROJECT
    assert record["results"] == method("sk").assess(ruleengine.read_tunnel(HEAVY)).to_dict()["results"]
