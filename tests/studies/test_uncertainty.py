import pytest
from pytest import approx
from support import EXAMPLES, method, overriding, tunnel


@pytest.fixture
def drawn(study, write):
    def command(line, *options):
        return study("uncertainty", "--distributions", write("d.yaml", f"vary:\n  {line}\n"), *options)

    return command


@pytest.mark.parametrize(
    ("line", "low", "median", "high"),
    [
        ("aadt: {distribution: uniform, low: 5000, high: 15000}", 0.11, 0.2, 0.29),
        ("length: {distribution: normal, mean: 2 km, sd: 20 m}", 0.19671, 0.2, 0.20329),
        ("length: {distribution: normal, mean: x1, sd: x0.1}", 0.1671, 0.2, 0.2329),
        ("rate: {distribution: lognormal, p5: 0.05, p95: 0.2}", 0.1, 0.2, 0.4),
        ("rate: {distribution: log-uniform, low: x0.5, high: x2}", 0.1 * 4**0.05, 0.2, 0.1 * 4**0.95),
        ("aadt: {distribution: triangular, low: 5000, mode: 10000, high: 15000}", 0.13162, 0.2, 0.26838),
    ],
)
def test_percentiles_match_the_closed_form(drawn, line, low, median, high):
    levels = drawn(line, "--format", "json").json["statistics"]["risk"]["percentiles"]
    assert [levels["5"], levels["50"], levels["95"]] == approx([low, median, high], rel=0.025)


def test_draws_with_no_result_are_counted(study):
    record = study("uncertainty", "--vary", "length=1..6km", "--format", "json").json
    chances = {"acceptable": 0.4, "conditional": 0.3, "unacceptable": 0.1, "no result": 0.2}
    assert record["chances"]["verdict"] == approx(chances, abs=0.015)
    lost = record["statuses"]["not-applicable"]
    assert lost + record["statistics"]["risk"]["count"] == record["samples"] == 10_000
    assert record["reasons"] == [{"status": "not-applicable", "reason": "Risk: Too long. [3]", "count": lost}]
    assert record["varied"][0]["correlation"] == approx(1)


@pytest.mark.parametrize(
    "line",
    [
        "aadt: {distribution: normal, mean: 1000, sd: 1000}",
        "rate: {distribution: normal, mean: 0.1, sd: 0.1}",
    ],
)
def test_an_impossible_draw_is_counted_and_never_used(drawn, line):
    record = drawn(line, "--format", "json").json
    assert record["statuses"]["invalid"] / 10_000 == approx(0.1587, abs=0.015)
    assert record["statistics"]["risk"]["percentiles"]["5"] > 0
    assert "is impossible" in record["reasons"][0]["reason"]


def test_the_seed_decides_the_draws(study):
    first, again, other = (study("uncertainty", "--samples", 50, "--seed", seed) for seed in (1, 1, 2))
    assert first.out == again.out != other.out.replace("seed 2", "seed 1")
    assert "No distribution was stated" in first.words


def test_a_stand_in_is_drawn_even_if_only_some_draws_use_it(study):
    record = study("uncertainty", "--vary", "traffic", "--format", "json").json
    assert record["statuses"]["provisional"] / 10_000 == approx(0.5, abs=0.02)
    assert record["statistics"]["risk"]["percentiles"]["5"] == approx(0.12, rel=0.03)


def test_an_overridden_stand_in_keeps_the_users_value(run, toy, write):
    text = "traffic: two-way\nlength: 2 km\naadt: 10000\ncctv: yes\n"
    text += "methods: {xx-test: {overrides: {guess: {value: 1.2, reason: Known}}}}"
    record = run(
        "uncertainty", write("t.yaml", text), *toy, "--vary", "speed_limit=60..80", "--format", "json"
    ).json
    assert list(record["statistics"]["risk"]["percentiles"].values()) == approx([0.24] * 5)
    assert "overrides the stand-in" in run("uncertainty", write("t.yaml", text), *toy, "--vary", "guess").err


def test_a_narrow_distribution_agrees_with_assess(run, write):
    text = """vary:
      aadt: {distribution: uniform, low: 30000, high: 30000.01}
      breakdown_rate: {distribution: uniform, low: 9, high: 9.00001}
    """
    options = ["-m", "sk", "--distributions", write("d.yaml", text), "--samples", 20, "--format", "json"]
    record = run("uncertainty", EXAMPLES / "motorway.yaml", *options).json
    alone = method("sk").assess(tunnel(aadt=30000, **overriding("sk", {"breakdown_rate": 9}, "both")))
    for name in ("risk", "reference_risk"):
        assert record["statistics"][name]["mean"] == approx(alone.value(name), rel=1e-5)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("aadt: {distribution: gauss}", "d.yaml:2: aadt: 'gauss' is not a distribution"),
        ("aadt: {distribution: normal, mean: 9000}", "needs sd"),
        ("aadt: {distribution: normal, mean: 9000, sd: -5}", "impossible"),
        ("aadt: {distribution: uniform, low: 9000, hihg: 9900}", "did you mean 'high'?"),
        ("aadt: {distribution: triangular, low: 900, mode: 5000, high: 2000}", "must rise"),
        ("aadt: {distribution: lognormal, p5: 0, p95: 2000}", "above 0"),
        ("length: {distribution: uniform, low: 1,5 km, high: 2 km}", "a comma ends the value"),
        ("addt: {distribution: uniform, low: 900, high: 2000}", "did you mean 'aadt'?"),
        ("aadt: 5000", "expected 'key: value' entries"),
    ],
)
def test_a_bad_file(drawn, line, cause):
    done = drawn(line)
    assert (done.status, done.out) == (2, "")
    assert cause in done.words
