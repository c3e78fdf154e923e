import pytest
from support import EXAMPLES

STUDIES = [
    ("sweep", "--vary", "length=0.1..6km"),
    ("sweep", "--vary", "length", "--vary", "cctv"),
    ("sweep", "--vary", "cctv"),
    ("sensitivity",),
    ("uncertainty", "--samples", "300"),
    ("measures", EXAMPLES / "studies/measures.yaml"),
]


@pytest.mark.parametrize("command", STUDIES, ids=lambda command: command[0])
def test_a_report_shows_the_status_a_chart_and_the_name_as_text(study, write, tmp_path, command):
    if command[0] == "measures":
        command = (
            "measures",
            write("m.yaml", "measures: {'<i>less</i>': {set: {aadt: 5000}, yearly_cost: 9}}"),
        )
    options = ["--set", "traffic=two-way", "--set", "name=<b>x</b> {{ x }}"]
    for name in ("r.html", "r.md"):
        done = study(*command, *options, "--report", tmp_path / name)
        report = (tmp_path / name).read_text("utf-8")
        assert "Status: provisional" in done.words and "Status: provisional" in report
        assert "&lt;b&gt;x&lt;/b&gt;" in report and "<b>x" not in report and "<i>" not in report
        assert report.count('<svg class="chart"') == (name == "r.html")


def test_a_report_does_not_overwrite_an_input(study, write):
    file = write("m.md", "measures: {less: {set: {aadt: 5000}, yearly_cost: 9}}")
    assert "would overwrite an input" in study("measures", file, "--report", file).err
    assert file.read_text().startswith("measures")


@pytest.mark.parametrize("command", [STUDIES[0], *STUDIES[3:]], ids=lambda command: command[0])
def test_a_method_whose_measure_is_a_list_says_so(run, command):
    done = run(command[0], EXAMPLES / "motorway.yaml", *command[1:], "-m", "eu-minimum")
    assert (done.status, done.out) == (2, "")
    assert "unmet, is a list" in done.words
