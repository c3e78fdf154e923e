"""A small tunnel and short cuts for the tests of dangerous goods."""

from support import method

# One short tube keeps the simulations quick.
SMALL = {
    **{"traffic": "one-way", "tubes": 1, "length": 600, "lanes_per_tube": 2, "gradient": 0},
    **{"cross_section_area": 60, "ventilation": "longitudinal", "exit_spacing": 300, "liquid_drainage": True},
    **{"aadt": 12000, "hgv_share": 20, "bus_share": 0, "dangerous_goods_share": 5, "peak_hour_share": 10},
    **{"congestion": 0, "speed_limit": 72, "closure_time": 60, "hgv_accident_rate": 0.2},
}
EVEN_DAY = [
    {"period": "normal", "hours": 24, "flow": 1, "hgv_share": 1, "bus_share": 1, "dangerous_goods": 1}
]
VILLAGE = [{"length": 2000, "population_density": 1000, "aadt": 0, "accident_rate": 0.5}]


def assess(method_id="dg-qram", readings=None, **changes):
    return method(method_id).assess({**SMALL, "traffic_periods": EVEN_DAY, **changes}, readings=readings)


def only(goods):
    return {"dangerous_goods_mix": [{"goods": goods, "share": 100}]}


def without_simulation(method_id="dg-qram", **changes):
    """A table of events settles the result, and the model's values are then worked out one by one."""
    return assess(method_id, events=[{"frequency": 1e-3, "victims": 1}], **changes)
