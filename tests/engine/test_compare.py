import re

import pytest
from support import EXAMPLES, write_rules

MOTORWAY = EXAMPLES / "motorway.yaml"
BOTH = ("compare", MOTORWAY, "--method", "sk", "--method", "ro")


def test_the_motorway_in_two_countries(run):
    compared = run(*BOTH)
    rows = {line.split()[0]: line for line in compared.out.splitlines() if "Annual risk" in line}
    assert compared.status == 0
    assert all(text in rows["Slovakia"] for text in ("0.1398", "III", "assessed"))
    assert all(text in rows["Romania"] for text in ("0.1108", "III", "provisional"))
    assert "The main cause is deaths per collision" in compared.words


@pytest.mark.parametrize("setting", ["aadt=24000", "dangerous_goods_share=0"])
def test_the_effects_add_up_to_the_difference(run, setting):
    compared = run(*BOTH, "--set", setting, "--format", "json").json
    slovak, romanian = (each["results"]["risk"]["value"] for each in compared["assessments"])
    effects = {factor["tag"]: factor["contribution"] for factor in compared["differences"][0]["factors"]}
    assert {"collision_rate", "deaths_per_collision", "fire_rate", "deaths_per_fire"} <= set(effects)
    assert sum(effects.values()) == pytest.approx(romanian - slovak)


def test_a_method_that_cannot_answer_says_why(run):
    partly = run(*BOTH, "--set", "emergency_arrival=")
    assert (partly.status, "Needs emergency_arrival" in partly.out, "1 of 2" in partly.err) == (0, True, True)
    assert run(*BOTH, "--set", "exit_spacing=900").status == 3


def test_no_unmet_requirement_does_not_pass_for_all_met(run):
    assert re.search(r"none \(\d+ unknown\)", run("compare", MOTORWAY, "--method", "eu").out)


def test_unlike_measures_are_not_set_against_each_other(run, tmp_path):
    folder = write_rules(
        tmp_path, "values: {x: {title: Other, clause: 1, unit: fatalities/year, value: 0.2}}"
    )
    compared = run(
        "compare", MOTORWAY, "--method", "sk", "--method", "xx", "--rules", folder, "--format", "json"
    ).json
    assert (len(compared["assessments"]), compared["differences"]) == (2, [])


def test_a_reading_goes_to_the_method_that_has_it(run):
    compared = run(*BOTH, "--reading", "model_tunnel=interpolate", "--format", "json").json
    assert [each["readings"].get("model_tunnel") for each in compared["assessments"]] == ["interpolate", None]
    assert run(*BOTH, "--reading", "nothing=x").status == 2


LISTS = {
    "xa": "exits: {title: Exits every 250 m, clause: '7', topic: Exits, met: exit_spacing <= 250 m},"
    " fans: {title: Fans, clause: '8', met: no}, own: {title: Own, clause: '9', met: yes}",
    "xb": "ways_out: {title: Exits every 500 m, clause: '2', topic: Exits, met: exit_spacing <= 500 m},"
    " fans: {title: Fans, clause: '3', met: no}, lights: {title: Lights, clause: '4', met: no}",
}


def test_the_grid_shows_only_where_the_checklists_differ(run, tmp_path):
    for code, requirements in LISTS.items():
        text = (
            f"method: {{id: {code}-list, edition: '1', title: List, source: Invented, results: [unmet]}}\n"
            f"requirements: {{{requirements}}}\n"
            "values: {unmet: {title: Not met, clause: '1', requirements: not-met}}"
        )
        write_rules(tmp_path, text, f"{code}/{code}-list/1")
    command = ("compare", MOTORWAY, "-m", "xa", "-m", "xb", "--rules", tmp_path, "--set", "exit_spacing=300")
    grid = {
        row["topic"]: [cell["outcome"] for cell in row["methods"].values()]
        for row in run(*command, "--format", "json").json["requirements"]
    }
    assert grid == {"Exits": ["not-met", "met"], "Lights": ["absent", "not-met"]}
    shown = run(*command, "--report", tmp_path / "report.md").words
    assert "Requirement XA XB Exits FAIL met Lights – FAIL" in shown
    assert "Exits every 250 m [XA 7]" in shown
    assert "Not met under any of these lists: Fans." in shown
    assert "| Exits | FAIL | met |" in (tmp_path / "report.md").read_text(encoding="utf-8")


def test_risk_methods_stand_apart_from_checklists(run):
    risks, checklists = run("compare", MOTORWAY, "-m", "pt", "-m", "sk").out.split("\nMinimum requirements\n")
    assert ("sk-tp02" in risks, "pt-minimum" in risks) == (True, False)
    assert ("sk-tp02" in checklists, "pt-minimum" in checklists) == (False, True)
