"""The inputs and outputs of `tunnel_release`: those of a fire, with a toxic gas and a probit."""

from ..contract import Parameter as P
from ..fire import parameters as fire

ADDED = {
    "airflow_closure_time": P(
        "Takes the place of closure_time where vehicles act on the air; infinite: never",
        "s",
        least=0,
        infinite=True,
    ),
    "most_gas_heat": P(
        "Most heat that enters the gas, for each square metre of the area; infinite: no limit",
        "W/m2",
        positive=True,
        infinite=True,
    ),
    "toxic_rate": P("Toxic gas released at the peak", "kg/s", least=0, most=1000),
    "median_concentration": P(
        "Concentration of it that gives a dose of 1 in a minute", "kg/m3", positive=True
    ),
    "concentration_exponent": P("Power of the concentration in the dose", "", least=0.5, most=5),
    "noticed_concentration": P("Concentration at which people flee without an alarm", "kg/m3", positive=True),
    "probit_slope": P(
        "Rise of the probit with the logarithm of the dose; infinite makes the lethal dose a threshold",
        "",
        positive=True,
        infinite=True,
    ),
}

PARAMETERS = fire.PARAMETERS | ADDED

OUTPUTS = fire.GUARD | {
    "victims": P("People whom the dose strikes down", "people"),
    "occupants": fire.OUTPUTS["occupants"],
}
