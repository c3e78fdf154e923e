import re

import pytest
from support import EXAMPLES, TWO_WAY, codes, method, overriding, tunnel

import ruleengine

SIMULATED = {"fire_damage_source": "simulated"}
NO_REFERENCE = overriding("sk", {"reference_risk": 1})
SMALL = {"length": 1010, "tubes": 1}  # just long enough for a reference with fans, whose grid is coarse


def slovak(**changes):
    return method("sk").assess(tunnel(**SMALL | NO_REFERENCE | changes), readings=SIMULATED)


def stated_parameters(trace):
    stated = " ".join(node["id"] for node in trace if node["standing"] == "stated")
    return set(re.findall(r"\bfire\.(\w+)", stated))


# What both guidelines print, or what the tunnel file gives.
STATED = {"section_lengths", "section_gradients", "area", "exit_spacing", "detection_time", "closure_time"}
STATED |= {"heat_release", "growth_time", "co2_rate", "co_rate", "hcn_rate", "initial_air_speed"}
STATED |= {"vehicle_shares", "vehicle_lengths", "vehicle_occupancies", "vehicle_gap"}
STATED |= {"extraction_flow", "staying_share", "incident_people"}


def test_the_detailed_model(run):
    changes = [f"--set={name}={value}" for name, value in (SMALL | {"congestion": 0}).items()]
    changes += ["--reading=smoke_model=mixed"]
    done = run(
        "assess", EXAMPLES / "motorway.yaml", *changes, "-m", "ro-detailed", "--format=json", "--trace"
    )
    trace = {node["id"]: node for node in done.json["trace"]}
    assert (done.json["status"], "Simulating fires" in done.err) == ("provisional", True)
    assert {"one-dimensional", "simulated", "people-under-backlayer", "cyanide-beyond-its-law"} <= {
        note["code"] for note in done.json["notes"]
    }
    standard = method("ro").assess(tunnel(**SMALL, congestion=0))
    assert trace["risk_mechanical"]["value"] == pytest.approx(standard.value("risk_mechanical"))
    assert "figures_4_to_15" not in trace
    own = {"noticed_extinction", "dense_extinction", "smoke_walking_speed", "soot_rate", "vehicle_speeds"}
    assert stated_parameters(trace.values()) - STATED == own

    def damage(event, size):
        return trace[f"tube1.fire_damage[{event}, {size}]"]["value"]

    assert damage("tertiary", "100MW") > damage("tertiary", "30MW") > damage("tertiary", "5MW")
    assert damage("secondary", "30MW") > damage("primary", "30MW")


def test_the_detailed_model_takes_a_users_own_study():
    own = {f"{side}fire_damage": 2 for side in ("", "reference.")}
    result = method("ro-detailed").assess(tunnel(**SMALL, **overriding("ro-detailed", own)))
    assert result.value("tube1.S PF6") == result.value("reference.tube1.S PF6") == pytest.approx(2.4)
    assert result.value("tube1.reference_ventilation") == "transverse"  # the tunnel is congested
    assert result.status == "provisional"  # an override reaches the reference


@pytest.mark.parametrize(
    "changes",
    [
        {"exit_spacing": None},
        {"ventilation": "point-extraction"},
        TWO_WAY | {"ventilation": "transverse", "exit_spacing": 700},
        {
            "ventilation": "natural",
            "without": ["gradient"],
            "profile": [{"length": 505, "gradient": g} for g in (-2, 2)],
        },
    ],
)
def test_slovakia_simulates_where_no_table_fits(changes):
    result = slovak(**changes | SMALL)
    assert (result.status, "simulation-is-ours" in codes(result)) == ("provisional", True)
    assert result.value("risk_fire") > 0
    stated = stated_parameters(result.to_dict(trace=True)["trace"])
    assert {"co_rate"} <= stated <= STATED | {"alarm_time", "target_air_speed"}


def test_a_tunnels_own_plant_reaches_the_solver():
    own = {"fan_thrust": "9 kN", "extraction_flow": 150, "portal_pressure": 30, "detection_time": 70}
    no_runs = overriding("sk", {"fire_damage": 1, "reference_risk": 1})
    result = slovak(ventilation="transverse", closure_time=400, tubes=2, **own, **no_runs)
    names = (
        "tube1.fire.fan_thrust",
        "tube1.fire.extraction_flow",
        "tube2.fire.portal_pressure[with]",
        "tube1.fire.detection_time",
        "tube1.fire.closure_time",
    )
    assert [result.value(name) for name in names] == [9000, 150, -30, 70, 400]


def test_three_in_a_hundred_of_a_burning_bus_stay_in_it():
    """Harmless smoke kills nobody who walks away. A bus burns like an HGV, and holds 39 more people."""
    result = slovak(**overriding("sk", {"hcn_rate": 0, "lethal_dose": 100, "reference_risk": 1}))
    bus, hgv = (result.value(f"fire_damage[{hazard}, flowing]") for hazard in ("bus", "hgv"))
    assert bus - hgv == pytest.approx(0.03 * 39)


def test_closer_exits_lower_the_simulated_damage():
    near, far = (slovak(exit_spacing=spacing).value("fire_damage[hgv, congestion]") for spacing in (100, 450))
    assert near < far


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"traffic_space": 0}, "area"),
        ({"heat_release": "90000 MW"}, "heat_release"),
        ({"fire.cell_size": "1 mm"}, "cell_size"),
    ],
)
def test_impossible_input_gets_an_error_and_no_number(values, said):
    with pytest.raises(ruleengine.InputError, match=said):
        method("sk").assess(tunnel(**overriding("sk", values)), readings=SIMULATED)


def test_the_report_draws_the_smoke_and_states_the_models_limit(tmp_path):
    # Overrides settle the stand-ins, which spares the report a simulation for each end of their ranges.
    settled = {"air_resistance": 1, "heat_loss": 1, "outside_temperature": 288, "soot_extinction": 8700}
    settled |= {
        "lethal_dose": 1,
        "exposure_time": 8,
        "walking_speed": 1.2,
        "soot_rate": 0.05,
        "reference_risk": 1,
    }
    settled |= {"noticed_extinction": 0.1, "smoke_walking_speed": 0.4, "dense_extinction": 0.5}
    settled |= {"smoke_emissivity": 0.7, "jet_outlet_speed": 33, "usual_height": 7, "fan_losses": 1}
    settled |= {"stopping_extinction": 0.5, "bearable_flux": 2.5}
    fields = tunnel(**SMALL, **overriding("sk", settled))
    method("sk").assess(fields, readings=SIMULATED).write_report(tmp_path / "report.html")
    text = (tmp_path / "report.html").read_text()
    assert all(
        words in text
        for words in (
            "Extinction, 1/m",
            "Every 60 s",
            "Jet fan thrust",
            "Two layers",
            "Height, m",
            "no smoke layer",
        )
    )
