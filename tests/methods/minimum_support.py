"""Tunnels and short cuts for the tests of the minimum requirements."""

from support import method, tunnel

# With these, the motorway example lacks no fact and gives no ground for a risk analysis.
COMPLETE = {
    "forecast_aadt": 26000,
    "cross_connection_spacing": 900,
    "hydrant_spacing": 250,
    "hgv_share": 10,
    "dangerous_goods_share": 0,
    "congestion": 0,
    "median_crossing": True,
    "normal_lighting": True,
    "fire_detection": True,
    "smoke_control": True,
    "air_quality_sensors": True,
    "extinguishers": True,
    "inside_signals": True,
    "traffic_counters": True,
    "service_radio": True,
    "radio_relay": True,
    "generators": True,
    "dual_supply": True,
    "hgv_overtaking_ban": True,
}
TWO_WAY = {"traffic": "two-way", "aadt": 9000, "forecast_aadt": 10000, "speed_limit": 80}
TWO_WAY |= {"ventilation": "transverse", "extraction_flow": 120}
EXISTING = {"stage": "existing"}


def assess(method_id, changes=(), without=(), readings=None):
    return method(method_id).assess(tunnel(without=without, **COMPLETE | dict(changes)), readings=readings)


def outcomes(result):
    return {item["id"]: item["outcome"] for item in result.to_dict()["requirements"]}


def analysis(result):
    """Whether a risk analysis is required, and by which clause."""
    answer = result.to_dict()["results"]["risk_analysis_required"]
    return answer["value"], answer["clause"]
