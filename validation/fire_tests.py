"""The fire tests: their tubes, the window of each that is compared, and the part that it played in the fit.

Measurements: github.com/firemodels/exp, folders Memorial_Tunnel and CSTB_Tunnel.
Fans, probes and tubes: github.com/firemodels/fds, folder Validation.
`measurements.json` holds the means that `python -m validation.reduction` takes from them.
"""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

MEASUREMENTS = Path(__file__).with_name("measurements.json")
CALIBRATION, HELD_OUT, BLIND = "Calibration", "Held out", "Blind"

# The Memorial Tunnel. x runs downhill from the north portal.
LENGTH, AREA, PERIMETER, GRADIENT, PORTAL_AREA = 854.0, 59.6, 29.5, -0.032, 36.9
WIDTH, HEIGHT = 8.8, 7.9  # under a semicircular vault
CEILING_HEIGHT = 4.4  # under the ducts of the transverse tests, where the section is that of the portals
FAN_FLOW, JET_SPEED, FAN_SPACING = 42.9, 34.2, 95.0
FIRE_POSITION = 615.0
LOOPS = {
    **{"214": 19.2, "213": 105.2, "211": 210.4, "209": 320.4, "208": 425.6, "207": 507.6, "307": 553.2},
    **{"306": 585.6, "305": 603.6, "304": 627.2, "303": 644.4, "302": 681.2, "301": 722.8, "202": 833.6},
}
PROBE_HEIGHTS = (0.3, 1.2, 2.4, 3.7, 4.8, 5.7, 6.5, 7.0)
LOW_PROBE_HEIGHTS = (0.3, 1.1, 1.8, 2.4, 3.0, 3.5, 4.0)  # under the ceiling, and nearly so at the portals
WARM = 15.0  # K at the highest probe, from which a layer counts as there

# Fans and m³/s without a fire, as Utilities/Python/scripts/Memorial_Tunnel.py in firemodels/fds plots them.
COLD_FLOWS = ((3, 169.4), (3, 164.7), (9, 292.6), (15, 372.4), (15, 379.9))
# The same numbers of fans in Cold_Flow_Series_1.csv, with the vehicle silhouettes.
HIGHER_COLD_FLOWS = ((3, 196.4), (9, 328.0), (15, 413.0))


@dataclass(frozen=True)
class FireTest:
    name: str
    role: str
    window: tuple[float, float]  # s
    fans: int = 0
    fan_places: tuple[float, float] = (95.0, 474.0)  # of the first and the last group that may run
    # Of a transverse test: where it extracts and where it supplies.
    zones: tuple[tuple[float, float], tuple[float, float]] | None = None

    @property
    def measured(self) -> dict[str, Any]:
        return measurements()[self.name]


@cache
def measurements() -> dict[str, dict[str, Any]]:
    return json.loads(MEASUREMENTS.read_text(encoding="utf-8"))


NATURAL = (FireTest("501", CALIBRATION, (600, 1300)), FireTest("502", CALIBRATION, (250, 900)))
# A held-out window is the longest time between two switchings of the fans, less its first 120 s.
WITH_FANS = (
    FireTest("606A", CALIBRATION, (500, 1490), 2),
    FireTest("608", CALIBRATION, (300, 600), 3),
    FireTest("610", CALIBRATION, (650, 890), 5),
    FireTest("612B", CALIBRATION, (500, 1000), 5),
    FireTest("615B", CALIBRATION, (400, 835), 6),
    FireTest("605", HELD_OUT, (1441, 1565), 3),
    FireTest("607", HELD_OUT, (120, 443), 3),
    FireTest("611", HELD_OUT, (242, 841), 5),
    FireTest("617A", HELD_OUT, (1535, 1749), 2),
    FireTest("618A", HELD_OUT, (240, 560), 2),
    FireTest("621A", HELD_OUT, (910, 1283), 6),
    FireTest("622B", HELD_OUT, (569, 1154), 5),
    FireTest("623B", HELD_OUT, (120, 511), 3, (667.0, 667.0)),
    FireTest("624B", HELD_OUT, (240, 751), 6, (667.0, 759.0)),
    FireTest("625B", HELD_OUT, (120, 478), 9, (565.0, 759.0)),
)
# Each window is the first long time with steady fans.
TRANSVERSE = (
    FireTest("104", CALIBRATION, (300, 1400), zones=((22.0, 820.0), (22.0, 820.0))),
    FireTest("103", BLIND, (300, 800), zones=((22.0, 820.0), (22.0, 820.0))),
    FireTest("236", BLIND, (300, 930), zones=((422.0, 820.0), (22.0, 422.0))),
)

# CSTB's tunnel at one third of full scale, test 2. x is counted from the fire, and a fan draws at the far
# end.
CSTB = FireTest("CSTB 2", BLIND, (150, 400))
CSTB_ENDS, CSTB_AREA, CSTB_PERIMETER, CSTB_HEIGHT = (-17.5, 25.4), 4.26, 7.7, 1.9
CSTB_OUTFLOW, CSTB_MEGAWATTS, CSTB_STATIONS = 12.0, 1.53, (12, 24)

# Wu and Bakar, Fire Safety Journal 35 (2000), as NIST's script Wu_Bakar_Tunnels.py quotes them. Each tunnel
# is 0.25 m high, and is known by its hydraulic diameter in m. The speeds are in m/s.
WU_BAKAR_HEIGHT, WU_BAKAR_KILOWATTS = 0.25, (1.5, 3, 7.5, 10.5, 12, 15, 22.5, 30)
