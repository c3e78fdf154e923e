"""The inputs and outputs of `smoke_paths`. Its tube, fire, fans and traffic are those of `tunnel_fire`."""

from ..contract import Parameter as P
from . import parameters as fire

# What `tunnel_fire` needs for doses and for its own crowd. None of it touches the airflow.
UNUSED: dict[str, float | str | tuple[float, ...]] = {
    **dict.fromkeys(("co_rate", "hcn_rate", "soot_rate", "people_at_fire", "exit_offset"), 0.0),
    **dict.fromkeys(("alarm_time", "reaction_time", "staying_share"), 0.0),
    **dict.fromkeys(("soot_extinction", "noticed_extinction", "dense_extinction", "lethal_dose"), 1.0),
    **dict.fromkeys(("smoke_walking_speed", "median_flux", "flux_exponent", "harmless_flux"), 1.0),
    **dict.fromkeys(("exit_spacing", "stopping_extinction", "source_length"), float("inf")),
    "radiant_power": 0.0,
    "cyanide_law": "exponential",
    "incident_people": "some-stay",
    "people_shares": (1.0,),
    "walking_speeds": (1.0,),
}

AIRFLOW = {
    name: parameter
    for name, parameter in fire.PARAMETERS.items()
    if name not in UNUSED and name != "vehicle_occupancies"
}

SIGHT = {
    "extinction_per_co2": P(
        "Extinction times temperature, for a volume fraction of carbon dioxide of 1", "K/m", positive=True
    ),
    "critical_extinction": P("Extinction above which smoke stops people", "1/m", positive=True),
    "side": P("Side of the fire on which the paths lie", "", choices=("before", "after")),
    "exit_distance": P("Distance from the fire to the exit at which the paths end", "m", least=0),
    "watched_distance": P("Distance from the fire, on that side, at which smoke is timed", "m", least=0),
}

# A path stands from its arrival to its departure, and then runs straight to its turn and on to the exit.
PATHS = {
    "path_people": P("People on each path", "people", "paths", least=0),
    "arrival_times": P("Time at which they come to a stop", "s", "paths", least=0),
    "departure_times": P("Time at which they set off", "s", "paths", least=0),
    "turn_times": P("Time at which their pace changes", "s", "paths", least=0),
    "exit_times": P("Time at which they reach the exit", "s", "paths", least=0),
    "start_distances": P("Their distance from the exit until they set off", "m", "paths", least=0),
    "turn_distances": P("Their distance from the exit when their pace changes", "m", "paths", least=0),
}

PARAMETERS = AIRFLOW | SIGHT | PATHS

OUTPUTS = fire.GUARD | {
    "caught": P("People whose path meets more than the critical extinction", "people"),
    "undecided": P("People who are neither caught nor out when the run ends", "people"),
    "first_smoke": P("First time of critical smoke at the watched place; infinite: never", "s"),
    "last_smoke": P("Last time of critical smoke at the watched place; infinite: never", "s"),
}
