"""The page of measures against the command `measures`."""

import re

import pytest
from app_support import serving
from support import EXAMPLES, write_rules

import ruleengine

OLD = EXAMPLES / "studies/old-tunnel.yaml"
RELATIVE = """
method:
  {id: xx-test, edition: '1', title: Test, source: Invented, results: [risk, limit, verdict],
   headline: {verdict: verdict, reference: limit}}
values:
  risk: {title: Risk, clause: '1', unit: m, formula: 2 km + exit_spacing}
  limit: {title: Limit, clause: '2', unit: m, formula: length}
  verdict:
    title: Verdict
    clause: '4'
    choices: {acceptable: It passes., unacceptable: It fails.}
    formula: "'acceptable' if risk <= limit else 'unacceptable'"
"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving("--rules", write_rules(tmp_path_factory.mktemp("rules"), RELATIVE)) as app:
        yield app


def ticked(app, method, **measures):
    app.drop("tunnel", OLD)
    texts = {"method": method}
    for row, (field, value) in enumerate(measures.items()):
        texts |= {f"measures/own/{row}/field": field, f"measures/own/{row}/value": value}
        texts |= {f"measures/tick/own_{row + 1}": "yes"}
    app.send(texts)
    return app


def figures(page):
    return re.findall(r"<dd><b>([^<]+)</b>", page.text)


def test_prices_and_results_are_the_commands(server, run, tmp_path):
    app = ticked(server, "sk-tp02", weaving_length="0", congestion="25 h")
    prices = {"exits_250/cost": "2400000", "own_1/yearly_cost": "90000", "own_2/yearly_cost": "0"}
    app.send({"measures/tick/exits_250": "yes", "measures/discount_rate": "3"})
    app.send({f"measures/price/{name}": text for name, text in prices.items()})
    assert "and its service life" in app.page("/measures").words
    app.send({"measures/price/exits_250/life": "80"})
    (file := tmp_path / "measures.yaml").write_bytes(app.download("/measures", ".yaml"))
    whole = run("measures", OLD, file, "-m", "sk", "--format", "json").json["sets"][-1]
    page = app.page("/measures")
    results = whole["results"]
    assert figures(page) == [f"{results['risk']:.4f}", results["risk_class"], f"{results['risk_ratio']:.4f}"]
    assert whole["yearly_cost"] == pytest.approx(90000 + 2400000 * 0.03 / (1 - 1.03**-80))
    assert f"Cost a year: {whole['yearly_cost']:,.0f}".replace(",", " ") in page.words


def test_a_measure_that_passes_only_by_moving_the_reference_is_no_solution(server):
    page = ticked(server, "xx-test", length="3 km").page("/measures")
    assert "cannot be offered as a solution" in page.words
    assert 'class="document stated doubtful"' in page.text


def test_a_measure_that_becomes_part_of_the_tunnel_replaces_a_tubes_own_value(server, tmp_path):
    app = ticked(server, "sk-tp02")
    app.send(
        {
            f"tunnel/tube/0/{key}": text
            for key, text in {"tube": "2", "field": "exit_spacing", "value": "450"}.items()
        }
    )
    app.send({"measures/tick/exits_250": "yes", "measures/tick/exits_500": "yes"})
    promised = figures(app.page("/measures"))
    app.send({"do": "adopt"}, "/measures")
    saved = dict(ruleengine.read_tunnel(app.saved(tmp_path)))
    assert saved == dict(ruleengine.read_tunnel(OLD)) | {"exit_spacing": 250}
    assert promised[0] == f"{ruleengine.load_method('sk').assess(saved).value('risk'):.4f}"


def test_no_report_is_offered_that_would_omit_the_ticked_measures(server):
    page = ticked(server, "eu-minimum", exit_spacing="200").page("/measures")
    assert ("Report in Word" in page.text, "make them part of the tunnel" in page.words) == (False, True)
