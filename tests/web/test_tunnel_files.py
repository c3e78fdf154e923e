"""Opening and saving a file loses nothing, and the app's figures are the command's."""

import random
import re

import pytest
import yaml
from app_support import serving
from support import EXAMPLES, ROOT, write_rules

import ruleengine

TUNNELS = [*EXAMPLES.glob("*.yaml"), EXAMPLES / "studies/old-tunnel.yaml"]
EVERYTHING = """
name: "true"
Traffic: Unidirectional
length: 1+800
cctv: áno
aadt: 17.500
exit_spacing: none
weaving_sections: []
profile: [{gradient: -2 %, length: 900 m}, {length: 0.9 km, gradient: 2}]
tubes: [{weaving_length: 70 m, Ventilation: Natural}, {profile: [{length: 1800, gradient: 1}]}, ]
tube2.lane_width: 3,25
dangerous_goods_mix: [{goods: Chlorine, share: 100}]
methods:
  SK: {readings: {model_tunnel: {choice: interpolate, reason: "See: #4, {a}"}}}
  xx-absent: {readings: {a: b}, overrides: {"x[a, b]": {value: 1.5, reason: Why not, applies_to: both}}}
events: [{frequency: 1.0e-5, victims: 3.125, scenario: "a: b"}, {frequency: 2e-7, victims: 40}]
project:
  revision: 1.10
  date: 2027-03-01
  description: |
    One: two.

    Three "four".
  sources: SOURCES
"""
OWN_RULES = """
fields:
  niches: {title: Niches <for> cyclists, type: count, limits: [0, 99], description: Count both walls.}
  surface: {title: Surface of the path, choices: [smooth, rough]}
values:
  x:
    title: Length for each niche
    clause: '7'
    unit: m
    formula: length / niches * (2 if surface == 'rough' else 1)
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_rules(tmp_path_factory.mktemp("rules"), OWN_RULES)


@pytest.fixture(scope="module")
def app(folder):
    with serving("--rules", folder) as app:
        yield app


def opened(app, path, method=""):
    app.send({"method": method})
    app.drop("tunnel", path)
    return app.page()


@pytest.mark.parametrize("path", TUNNELS, ids=lambda path: path.name)
def test_an_example_is_saved_whole(app, tmp_path, path):
    assert "aria-invalid" not in opened(app, path).text
    assert dict(ruleengine.read_tunnel(app.saved(tmp_path))) == dict(ruleengine.read_tunnel(path))


@pytest.mark.parametrize(
    "sources", ["A text", "[One]", "[One, 'Two, three']", "{aadt: Count, tube2.x: Plan}"]
)
def test_every_kind_of_entry_is_saved_whole(app, tmp_path, sources):
    (path := tmp_path / "all.yaml").write_text(EVERYTHING.replace("SOURCES", sources), encoding="utf-16")
    opened(app, path)
    assert dict(ruleengine.read_tunnel(app.saved(tmp_path))) == dict(ruleengine.read_tunnel(path))


def test_wrong_entries_are_kept_and_marked(app, tmp_path):
    wrong = {
        "lenght": "900 m",
        "aadt": "many",
        "traffic": "sideways",
        "gradient": ["1", "2"],
        "project": {"klient": "A"},
    }
    (path := tmp_path / "wrong.yaml").write_text(yaml.safe_dump(wrong))
    page = opened(app, path, "sk-tp02")
    assert (page.text.count("aria-invalid"), "No verdict" in page.words) == (len(wrong), True)
    assert yaml.load(app.saved(tmp_path).read_text(), yaml.BaseLoader) == wrong | {
        "format": "1",
        "name": "wrong",
    }


@pytest.mark.parametrize(
    "content",
    ["", "a: [", "length: 900\nlength: 800", "\0\1\2", "format: 2\nlength: 900", "status: assessed"],
)
def test_a_file_that_cannot_be_opened_changes_nothing(app, tmp_path, content):
    opened(app, EXAMPLES / "sk-example.yaml", "sk-tp02")
    (path := tmp_path / "bad.yaml").write_text(content)
    app.drop("tunnel", path)
    assert all(part in app.page().words for part in ("bad.yaml could not be opened", "0.0913"))


def test_a_tunnel_file_has_the_commands_limit_of_size(app, tmp_path):
    (path := tmp_path / "huge.yaml").write_text("length: 900\n" + "#" * 2_000_000)
    app.drop("tunnel", path)
    assert "huge.yaml: larger than the limit of 2,000,000 bytes" in app.page().words


def test_whatever_is_typed_comes_back_from_the_saved_file(app, tmp_path):
    pieces = [
        *"\"'#:{}[],&*!|>%@`-?\\",
        " ",
        "\xa0",
        "\u2028",
        "\x85",
        "ž",
        "true",
        "null",
        "~",
        "1e3",
        "007",
        ": ",
    ]
    rng = random.Random(20)
    for _ in range(40):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 4))).strip() or "x"
        app.send({"do": "clear"})
        app.send({"tunnel/project/client": text, "tunnel/sources/0/text": text})
        assert ruleengine.read_tunnel(app.saved(tmp_path))["project"] == {"client": text, "sources": [text]}


def test_a_row_that_is_half_filled_gives_no_verdict(app, run, tmp_path):
    override = {"override/0/name": "length_factor", "override/0/value": "3", "override/0/reason": "Study"}
    for cells in ({"tube/9/value": "500"}, override, {"field/profile/0/length": "500"}):
        assert "0.0913" in opened(app, EXAMPLES / "sk-example.yaml", "sk-tp02").words
        app.send({f"tunnel/{cell}": text for cell, text in cells.items()})
        page = app.page()
        assert ("0.0913" in page.words, "aria-invalid" in page.text) == (False, True)
        assert run("assess", app.saved(tmp_path), "-m", "sk").status == 2


def test_a_reason_stays_with_its_own_choice(app, tmp_path):
    block = "methods: {sk: {readings: {reference_traffic: {choice: base, reason: Letter 12}}}}"
    (path := tmp_path / "read.yaml").write_text(f"{(EXAMPLES / 'motorway.yaml').read_text()}\n{block}")
    opened(app, path, "sk-tp02")
    [control] = set(re.findall(r'name="([^"]+/reference_traffic)"', app.page("/verdict").text))
    for choice, saved in (("own", "own"), ("base", {"choice": "base", "reason": "Letter 12"})):
        app.send({control: choice})
        assert yaml.safe_load(app.saved(tmp_path).read_text())["methods"] == {
            "sk": {"readings": {"reference_traffic": saved}}
        }


def test_an_override_with_no_reason_gets_its_row(app, tmp_path):
    (path := tmp_path / "bare.yaml").write_text("length: 900\nmethods: {sk: {overrides: {length_factor: 3}}}")
    assert 'name="tunnel/override/0/name" value="length_factor"' in opened(app, path).text


def test_the_previous_tunnel_comes_back_after_later_typing(app, tmp_path):
    opened(app, EXAMPLES / "sk-example.yaml", "sk-tp02")
    app.send({"do": "clear"})
    app.send({"tunnel/name": "Begun"})
    for expected in ("0.0913", 'value="Begun"'):
        app.send({"do": "undo"})
        assert expected in app.page().text


def test_two_files_can_be_asked_for_at_once(app):
    opened(app, EXAMPLES / "sk-example.yaml", "sk-tp02")
    for action in re.findall(r'value="(download:[^"]+)"', app.page("/book?method=nl-group-risk").text):
        app.send({"do": action}, "/book?method=nl-group-risk")
    links = re.findall(r'href="(/download/\d+)"', app.page("/book?method=nl-group-risk").text)
    assert [app.ask("GET", link).body[:2] for link in links] == [b"PK", b"%P"]


def test_a_worksheet_that_is_left_out_is_named(app):
    app.send({"method": "sk-tp02"})
    app.drop("inventory", ROOT / "tests/data/spreadsheets/two-sheets.xlsx")
    assert "Only the worksheet '2019' was read, and not '2025'" in app.page("/inventory").words


@pytest.mark.parametrize(
    ("method", "example"),
    [
        ("sk-tp02", "motorway"),
        ("ro-standard", "ro-example"),
        ("es-general", "short-bare"),
        ("eu-minimum", "motorway"),
    ],
)
def test_the_figures_are_the_commands(app, run, tmp_path, method, example):
    printed = run("assess", EXAMPLES / f"{example}.yaml", "-m", method, "--format", "json").json
    opened(app, EXAMPLES / f"{example}.yaml", method)
    assert (
        run("assess", app.saved(tmp_path), "-m", method, "--format", "json").json["results"]
        == printed["results"]
    )
    shown = dict(re.findall(r'value=(\w+)">([^<]+)</a>', app.page("/verdict").text))
    for name, result in printed["results"].items():
        if isinstance(result["value"], float):
            assert float(shown[name].replace("\xa0", "")) == pytest.approx(result["value"], rel=5e-3)
        elif isinstance(result["value"], str):
            assert shown[name].lower() == result["value"].lower()


def test_every_link_of_the_working_leads_to_the_figure_that_it_shows(app):
    opened(app, EXAMPLES / "ro-example.yaml", "ro-standard")
    rng, link = random.Random(7), r'<li><a href="(/working[^"]+)">.*?<b>([^<]*)</b></a></li>'
    for _ in range(3):
        page = app.page("/working?of=tunnel&value=risk_ratio")
        while uses := re.findall(link, page.text.partition('id="inputs"')[0], re.DOTALL):
            address, figure = rng.choice(uses)
            page = app.page(address.replace("&amp;", "&"))
            assert f'<p class="number-shown"><b>{figure}</b>' in page.text


def test_events_from_another_program(app, run, tmp_path):
    opened(app, EXAMPLES / "motorway.yaml", "nl-group-risk")
    app.drop("events", EXAMPLES / "events.csv")
    options = ("-m", "nl-group-risk", "--format", "json")
    expected = run("assess", EXAMPLES / "motorway.yaml", "--events", EXAMPLES / "events.csv", *options).json
    assert run("assess", app.saved(tmp_path), *options).json["results"] == expected["results"]
    assert expected["results"]["verdict"]["value"].capitalize() in app.page().words


def test_a_method_of_the_users_own_appears_with_its_fields(app, folder):
    app.send({"do": "clear"})
    assert 'value="xx-test"' in app.page().text
    app.send({"method": "xx-test"})
    assert "Niches <for> cyclists needed" in app.page().words
    typed = {"traffic": "two-way", "length": "1.2 km", "niches": "8", "surface": "rough"}
    app.send({f"tunnel/field/{name}": text for name, text in typed.items()})
    assert "Length for each niche 300 m" in app.page().words
    assert "Count both walls" in app.page("/book?method=xx-test").words
    for path in ("/verdict", "/measures"):
        assert "300 m" in app.page(path).words

    write_rules(folder, OWN_RULES.replace("(2 if", "(3 if"))  # An author need not start the app again.
    assert all("450 m" in app.page(path).words for path in ("/", "/verdict"))
    write_rules(folder, OWN_RULES.replace("/ niches", "/ nishes"))
    assert "did you mean 'niches'" in app.page().words
    write_rules(folder, "method: [")
    assert (app.ask("GET", "/").status, "niches: 8" in app.ask("GET", "/tunnel.yaml").text) == (500, True)
    write_rules(folder, OWN_RULES)


def test_the_app_names_no_field():
    names = set(
        re.findall(
            r"(?m)^  (\w+_\w+|aadt|cctv):", "".join(path.read_text() for path in ROOT.glob("rules/tunnel/*"))
        )
    )
    sources = [*ROOT.glob("ruleengine/web/**/*.py"), *ROOT.glob("templates/app/*")]
    assert len(names) > 50
    assert [word for path in sources for word in re.findall(r"\w+", path.read_text()) if word in names] == []
