"""Fields from a three-dimensional run, and the input for FDS."""

import json
import re

import numpy as np
import pytest
import yaml
from support import codes, method, overriding, tunnel

import ruleengine
from ruleengine.common.problems import Location
from ruleengine.reports.record import tunnel_digest
from ruleengine.solvers import SOLVERS, SolverError
from ruleengine.solvers.fire.fds import fds_input
from ruleengine.solvers.fire.imported import as_table
from ruleengine.solvers.fire.parameters import MODELS
from ruleengine.tunnel.hazards import read_hazards
from validation.scenarios import TWO_WAY, VENTILATIONS, fire, scenario

SOLVER = SOLVERS["tunnel_fire"]
CASE = scenario(600.0, **TWO_WAY, duration=400.0)
HEADING = "time,distance,temperature,extinction,co,hcn,co2,o2"
CLEAN, DEADLY = "15,0,0,0,0,20.9", "15,5,50000,0,5,15"


def uniform(values, end=900, heading=HEADING):
    return "\n".join([heading, *(f"{time},{x},{values}" for time in (0, end) for x in (-2000, 0, 2000))])


def outputs(text, case=CASE):
    [run] = read_hazards(text, Location("test"))
    return SOLVER.run([case | {"hazards": run.table}])[0]


@pytest.mark.parametrize("model", MODELS)
def test_our_own_fields_give_the_same_deaths_in_a_tube_with_another_fire(model):
    own = SOLVER.history(CASE | {"smoke_model": model})
    text = as_table(own.conditions, own.times, own.positions - 300, "")
    assert own.outputs["deaths"] > 1
    assert outputs(text, CASE | fire(1))["deaths"] == pytest.approx(own.outputs["deaths"], rel=1e-4)


def test_our_own_smoke_remains_beyond_the_imported_stretch():
    upwind_only = uniform(CLEAN).replace(",0,15,", ",-20,15,").replace(",2000,", ",-10,")
    assert outputs(upwind_only)["deaths"] == pytest.approx(SOLVER.run([CASE])[0]["deaths"])
    assert outputs(uniform(CLEAN))["deaths"] == 0


def test_the_devices_of_our_fds_input_are_read_back():
    """FDS writes a line of units, a line of quoted names, and volume fractions."""
    own = SOLVER.history(CASE)
    names = re.findall(r"&DEVC ID='([^']+)'", fds_input(own, "test", "tube1 30MW"))
    air = own.conditions
    fields = {
        "TEMP": (air.temperature - 273.15, "C"),
        "EXT": (air.extinction, "1/m"),
        "CO": (air.co / 1e6, "mol/mol"),
    }
    fields |= {
        "HCN": (air.hcn / 1e6, "mol/mol"),
        "CO2": (air.co2 / 100, "mol/mol"),
        "O2": (air.o2 / 100, "mol/mol"),
    }
    units, columns = ["s"], [own.times]
    for kind, _, x in (name.partition("_") for name in names):
        values, unit = fields.get(kind, (None, "s"))
        units.append(unit)
        columns.append([np.interp(300 + float(x), own.positions, row) for row in values] if x else own.times)
    rows = [",".join(f"{value: .7E}" for value in row) for row in np.transpose(columns)]
    text = "\n".join([",".join(units), ",".join(["Time", *(f'"{name}"' for name in names)]), *rows])
    assert read_hazards(text, Location("test"))[0].fires == "tube1 30MW"
    assert outputs(text)["deaths"] == pytest.approx(own.outputs["deaths"], rel=0.05)


def test_the_fds_input_has_the_fire_the_air_and_a_warning():
    text = fds_input(SOLVER.history(scenario(**VENTILATIONS["transverse"])), "test", "")
    records = [line for line in text.splitlines() if line.startswith("&")]
    assert text.startswith("NEVER RUN")
    assert all(line.endswith(" /") and line.count("'") % 2 == 0 for line in records)
    x1, x2, y1, y2 = map(float, re.search(r"&OBST XB=(\S+)", text)[1].split(",")[:4])
    assert float(re.search(r"HRRPUA=([\d.]+)", text)[1]) * (x2 - x1) * (y2 - y1) == pytest.approx(
        30000, rel=1e-3
    )
    assert set(re.findall(r"RAMP_\w='(\w+)'", text)) == set(re.findall(r"&RAMP ID='(\w+)'", text))
    assert re.findall(r"VOLUME_FLOW=([-\d.]+)", text) == ["120.0", "-16.0"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "two rows"),
        (uniform(CLEAN).replace(",", ";").replace(".", ","), "o2 is '20,9', which is not a number like 1.5"),
        (uniform(CLEAN).replace("extinction", "extinktion"), "extinction"),
        (uniform(CLEAN).replace("temperature", "temperature (K)"), "must be in °C"),
        (uniform("288,0,0,0,0,20.9"), "kelvin"),
        (uniform("15,0,0,0,0,0.209"), "per cent"),
        (uniform("15,0,-5,0,0,20.9"), "co at 0 s and -2000 m cannot be -5 ppm"),
        (uniform("15,nan,0,0,0,20.9"), "line 2: extinction is 'nan'"),
        (uniform("15,0,0,0,20.9"), "line 2 has 7 cells"),
        (uniform("15,0,0,0,20.9", heading=HEADING.replace("hcn,", "")), "lacks the columns hcn"),
        (uniform(CLEAN).rpartition("\n")[0], "every time needs every place"),
        (uniform(CLEAN) + f"\n0,0,{DEADLY}", "repeats 0 s at 0 m"),
        (uniform(CLEAN).replace("\n0,", "\n60,"), "must start at 0 s"),
        ('s,C\nTime,"T1"\n0,20\n1,20', "no devices named like TEMP_25"),
        ('s,kg/kg\nTime,"CO_5"\n0,0\n1,0', "does not give ppm"),
    ],
)
def test_a_bad_table_is_refused(text, words):
    with pytest.raises(ruleengine.InputError, match=words):
        read_hazards(text, Location("test"))


@pytest.mark.parametrize(("old", "new"), [(",", ";"), (",", "\t"), ("\n", ",\r\n")])
def test_other_separators_give_the_same_run(old, new):
    text = uniform(DEADLY) + "\n"
    assert read_hazards(text.replace(old, new), Location("test")) == read_hazards(text, Location("test"))


def test_fields_that_end_early_or_belong_to_another_place_are_refused():
    with pytest.raises(SolverError, match="end at 300 s"):
        outputs(uniform(CLEAN, end=300))
    with pytest.raises(SolverError, match="hottest 300 m from the fire"):
        outputs(uniform(CLEAN).replace("distance", "position"))


SETTLED = overriding("sk", {"reference_risk": 1, "exposure_time": 6})
SMALL = tunnel(length=700, tubes=1, **SETTLED)
SIMULATED = {"fire_damage_source": "simulated"}


def test_a_run_serves_the_fires_that_it_names_and_is_saved_with_the_result():
    runs = [{"fires": fires, "table": uniform(DEADLY)} for fires in ("car, congestion", "tram")]
    plain, result = (
        method("sk").assess(SMALL | extra, readings=SIMULATED) for extra in ({}, {"hazards": runs})
    )
    name = "tube1.fire.deaths[{}, congestion, with, between]"
    assert result.value(name.format("car")) > 10 > plain.value(name.format("car"))
    assert result.value(name.format("hgv")) == plain.value(name.format("hgv"))
    assert {"hazards", "hazards-unused"} <= set(codes(result))
    assert method("sk").assess(result.to_dict()["tunnel"]).value("risk") == result.value("risk")


def assessing(folder):
    (path := folder / "tunnel.yaml").write_text(yaml.safe_dump(SMALL))
    return "assess", path, "-m", "sk", "--reading=fire_damage_source=simulated", "--format=json"


def test_the_command_reads_back_what_it_exports(run, tmp_path):
    command = assessing(tmp_path)
    own = run(*command, "--export-fires", tmp_path / "fires").json
    files = sorted((tmp_path / "fires").glob("*hgv*.csv"))
    back = run(*command, *(f"--hazards={file}" for file in files)).json
    assert files and all(file.with_suffix(".fds").exists() for file in files)
    assert "hazards" in {note["code"] for note in back["notes"]}
    assert back["results"]["risk_fire"]["value"] == pytest.approx(
        own["results"]["risk_fire"]["value"], rel=1e-5
    )
    assert "already there" in run(*command, "--export-fires", tmp_path / "fires").words


def test_verify_needs_no_file_says_that_the_fields_are_the_users_and_finds_an_edit(run, tmp_path):
    def verified(record, *options):
        (tmp_path / "saved.json").write_text(json.dumps(record))
        return run("verify", tmp_path / "saved.json", *options)

    def failing(record):
        done = verified(record, "--format=json")
        assert done.status == 1
        return {check["part"] for check in done.json["checks"] if check["outcome"] != "same"}

    (fields := tmp_path / "run.csv").write_text(uniform(DEADLY))
    record = run(*assessing(tmp_path), f"--hazards=hgv={fields}").json
    fields.unlink()
    done = verified(record)
    assert done.status == 0
    assert "The user's fields of smoke and heat, from 1 run" in done.words
    assert re.search(r"rests on the user's own [^.]*fields of smoke", done.words)

    [saved] = record["tunnel"]["hazards"]
    assert "50000" in saved["table"]
    saved["table"] = saved["table"].replace("50000", "0")
    assert failing(record) == {"inputs", "figures"}
    del record["tunnel"]["hazards"]
    record["tunnel_digest"] = tunnel_digest(record["tunnel"])
    assert failing(record) == {"figures"}
