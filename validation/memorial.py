"""The section on the fire tests."""

from __future__ import annotations

from ruleengine.solvers.fire.parameters import MODELS

from . import bounds, replicas
from . import fire_tests as tests
from .bounds import Bound
from .page import Comparison, Section, table
from .replicas import FRICTION, INLET_LOSS, OUTLET_LOSS, Setup

LAYERS = "two-layer"


def _scores(listed: tuple[Bound, ...]) -> str:
    def cell(bound: Bound, model: str) -> str:
        text, is_met = bound.find(model)
        return f"{text}: met" if is_met else f"{text}: **missed**"

    rows = [(each.quantity, each.demand, *(cell(each, model) for model in MODELS)) for each in listed]
    return table(("Quantity", "Bound", *(f"`{model}`" for model in MODELS)), rows)


def _ratios(found: list[Comparison]) -> str:
    return ", ".join(f"{each.ratio:.2f}" for each in found)


def _each_test() -> str:
    rows = []
    for test in bounds.LONGITUDINAL:
        found = bounds.profiles(test, LAYERS)
        ours, low, high = replicas.backlayer(test, found.warm_stretch)
        flows = [bounds.flow(test, model) for model in MODELS]
        facts = test.role, test.fans, test.measured["megawatts"], abs(test.measured["flow"]), _ratios(flows)
        rows.append((test.name, *facts, *map(_ratios, found[:3]), f"{ours:.0f} / {low:.0f} to {high:.0f}"))
    heading = (
        "Test",
        "Role",
        "Fans",
        "MW",
        "Flow, m³/s",
        "Flow: mixed, two-layer",
        "Mean rise",
        "Ceiling",
        "1.6 m",
    )
    return table((*heading, "Back-layer, m: ours / measured"), rows)


def _transverse() -> str:
    rows = []
    for test in tests.TRANSVERSE:
        found, measured = bounds.profiles(test, LAYERS), test.measured
        ends = ", ".join(f"{off:+d}" for off in replicas.stations_off(test, found.warm_stretch))
        facts = test.role, measured["megawatts"], measured["extraction"], measured["supply"]
        rows.append((test.name, *facts, *map(_ratios, found[:3]), ends))
    heading = "Test", "Role", "MW", "Extracted, m³/s", "Supplied, m³/s", "Mean rise", "Ceiling", "1.6 m"
    return table((*heading, "Stations too far, uphill and downhill"), rows)


def _fronts() -> str:
    rows = [
        (ours[0].name, f"{ours[0].reference:.0f}", *(f"{each.ours:.0f}" for each in ours))
        for ours in zip(*map(bounds.arrivals, MODELS), strict=True)
    ]
    return table(("Test and distance", "Measured, s", *(f"`{model}`" for model in MODELS)), rows)


def _critical() -> str:
    rows = [
        (name, *(f"{c.ratio:.2f}" for c in own)) for name, own in bounds.critical_velocities(LAYERS).items()
    ]
    return table(("Tunnel", *(f"{kilowatts:g} kW" for kilowatts in tests.WU_BAKAR_KILOWATTS)), rows)


def section() -> Section:
    higher = replicas.fitted_friction(tests.HIGHER_COLD_FLOWS)
    with_higher = [replicas.flow(test, Setup(), friction_factor=higher) for test in tests.WITH_FANS]
    return Section(
        "Fire tests",
        [
            "The main set is the Memorial Tunnel: full-scale fires in a tube of 854 m, with jet fans "
            "blowing down a gradient of 3.2 %. The measured figures are model-labelled means of the data "
            "that the National Institute of Standards and Technology (NIST) publishes. "
            "`validation/fire_tests.py` names the files and the windows. Every ratio is ours over the "
            "measured.",
            "The tests have three roles:",
            "- **Calibration:** the flow without a fire, and tests 501, 502, 606A, 608, 610, 612B, 615B "
            "and 104. The nine constants in `ruleengine/solvers/smoke/calibration.py` are fitted to them, "
            "and the form of the two-layer model was chosen with them in view.\n"
            "- **Held out:** ten more tests with fans. They took no part in the fit. Earlier versions of "
            "the model were compared with them, so they are not blind.\n"
            "- **Blind:** transverse tests 103 and 236, CSTB's test 2, and the critical velocities of Wu "
            "and Bakar. The constants, windows and bounds were committed before their first run.",
            "### Bounds on the calibration and held-out tests",
            _scores(bounds.SEEN),
            "### Bounds on the blind tests",
            _scores(bounds.BLIND),
            "### How the tests are run",
            f"The Darcy factor ({FRICTION:.3f}) is fitted to the flow without a fire. It also absorbs the "
            "fans' installation losses and the instruments' drag. The portal losses follow from the "
            f"narrowed portals ({INLET_LOSS:.2f} in, {OUTLET_LOSS:.2f} out). Fans and fire run at the "
            "window's mean values from the start. Flows are predicted from the fans, or from the draught "
            "before the fire. Temperatures, fronts and back-layers are then compared with the measured "
            "flow imposed, except in the transverse tests.",
            "Rises are compared 66 and 108 m downwind with fans, and 62 to 405 m uphill without. A layer "
            f"counts from {tests.WARM:.0f} K. The measurements are uncertain too: the loops behind one flow "
            "differ by up to 36 %, and in tests 605 and 608 the gas carries more heat than the fire is "
            "recorded to give.",
            "The flows without a fire are those in the validation guide of NIST's Fire Dynamics Simulator. "
            "NIST's data also hold a higher table, `Cold_Flow_Series_1.csv`, which we take for the "
            "uncorrected one. Fitted to that, the two-layer model's flows past the fires would be "
            f"{bounds.span(with_higher)}.",
            "### Each test under the two-layer model",
            _each_test(),
            _transverse(),
            "### Arrival of the warm front under the ceiling, without fans",
            _fronts(),
            "### Critical velocity under the two-layer model",
            "Wu and Bakar's tunnels are 0.25 m high. They are run at 28 times that size by Froude's law, as "
            "rectangles of the same hydraulic diameter with concrete walls. Our critical velocity is the "
            "least at which no warm layer reaches one height upwind of the fire's zone.",
            _critical(),
        ],
    )
