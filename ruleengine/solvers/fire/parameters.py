"""The inputs and outputs of `tunnel_fire`.

x runs from one portal (0) to the other, and "forward" is towards larger x. Times count from the moment
traffic is blocked. The bounds catch slips of unit and cases outside the model; none is a design value.
A parameter with `absent` may be left out. That value switches off the part of the model that it belongs to.
"""

from math import inf

from ..contract import Parameter as P

MODELS = ("mixed", "two-layer")
LIMITS = (
    "Both smoke models are one-dimensional. The mixed one has no smoke layer and no back-layering, so it can "
    "overstate the harm downwind of a fire, and understate it upwind and in nearly still air. The "
    "two-layer one has both, and misses some of the bounds that were set for it on fire tests."
)

_TUBE = {
    "section_lengths": P("Lengths of the sections, which add up to the tube", "m", "profile", positive=True),
    "section_gradients": P("Their gradients, positive uphill forward", "", "profile", least=-0.3, most=0.3),
    "area": P("Area of the traffic space", "m2", least=1, most=1000),
    "perimeter": P("Perimeter of the traffic space", "m", positive=True, most=1000),
    "height": P(
        "Clear height of the tube; infinite takes the hydraulic diameter",
        "m",
        least=1,
        infinite=True,
        absent=inf,
    ),
    "friction_factor": P("Darcy friction factor", "", least=0, most=1),
    "inlet_loss": P("Loss coefficient of a portal where air enters", "", least=0, most=20),
    "outlet_loss": P("Loss coefficient of a portal where air leaves; 1 if plain", "", least=1, most=20),
    "portal_pressure": P("Pressure difference of the portals, positive pushing forward", "Pa"),
    "air_temperature": P("Temperature of the outside air and the cold walls", "K", least=200, most=330),
    "air_density": P("Density of the outside air", "kg/m3", least=0.5, most=2),
    "wall_heat_transfer": P("Convective heat transfer coefficient", "W/m2/K", least=0, most=1000),
    "wall_emissivity": P(
        "Emissivity of the wall, and the share of the flames' radiation that smoke absorbs",
        "",
        least=0,
        most=1,
    ),
    "wall_thermal_inertia": P(
        "Conductivity times density times specific heat of the lining; infinite keeps it cold",
        "J2/m4/K2/s",
        least=1,
        infinite=True,
    ),
}

_FIRE = {
    "fire_position": P("Position of the fire", "m", least=0),
    "fire_length": P("Length of the zone in which its heat and gases mix with the air", "m", least=1),
    "heat_release": P("Peak heat release rate", "W", least=0),
    "radiated_share": P("Share of the heat that the flames radiate", "", least=0, most=1),
    "ignition_time": P("Time of ignition", "s", least=0),
    "growth_time": P("Length of the linear growth from ignition to the peak", "s", least=0),
    "co2_rate": P("Carbon dioxide released at the peak", "kg/s", least=0, most=1000),
    "co_rate": P("Carbon monoxide released at the peak", "kg/s", least=0, most=1000),
    "hcn_rate": P("Hydrogen cyanide released at the peak", "kg/s", least=0, most=1000),
    "soot_rate": P("Soot released at the peak", "kg/s", least=0, most=1000),
    "soot_extinction": P("Mass extinction coefficient of soot", "m2/kg", positive=True, most=1e5),
}

_RADIATION = {
    "radiant_power": P("Power that the flames radiate towards people at the peak", "W", least=0, absent=0.0),
    "source_length": P(
        "Length of the flame at each end of the zone, and over which people_at_fire stand; infinite: "
        "fire_length",
        "m",
        least=1,
        infinite=True,
        absent=inf,
    ),
    "median_flux": P(
        "Radiant heat flux that gives a dose of 1 in a minute; infinite: none does",
        "W/m2",
        positive=True,
        infinite=True,
        absent=inf,
    ),
    "flux_exponent": P("Power of the heat flux in the dose", "", least=0.5, most=5, absent=1.0),
    "harmless_flux": P(
        "Heat flux from which people flee and take a dose; infinite: none",
        "W/m2",
        positive=True,
        infinite=True,
        absent=inf,
    ),
}

_VENTILATION = {
    "initial_air_speed": P(
        "Air speed at the start; infinite takes the steady flow under traffic and portal pressure",
        "m/s",
        infinite=True,
    ),
    "normal_air_speed": P(
        "Air speed that everyday ventilation sets if the air would start slower; 0 for none", "m/s"
    ),
    "detection_time": P(
        "Time at which fire ventilation starts; infinite: never", "s", least=0, infinite=True
    ),
    "startup_time": P("Time it then takes to reach full effect", "s", least=0),
    "fan_thrust": P(
        "Installed thrust of the working jet fans in still, cold air; 0: none; infinite: whatever it takes",
        "N",
        least=0,
        infinite=True,
    ),
    "fan_efficiency": P("Share of that thrust which reaches the air", "", positive=True, most=1, absent=1.0),
    "fan_loss_length": P("Length about the fire in which the fans are destroyed", "m", least=0, absent=0.0),
    "fan_jet_speed": P("Outlet speed of the jet fans", "m/s", least=5, infinite=True),
    "fan_zone_start": P("Start of the stretch that holds the jet fans", "m", least=0),
    "fan_zone_end": P("End of that stretch", "m", least=0),
    "target_air_speed": P(
        "Speed the fans aim at upwind of fire and extraction, positive forward; 0 draws equally from both "
        "sides; plus or minus infinity runs them flat out",
        "m/s",
        infinite=True,
    ),
    "extraction_flow": P("Extracted volume flow, at the temperature of the smoke", "m3/s", least=0),
    "extraction_position": P("Middle of the extraction zone", "m", least=0),
    "extraction_length": P("Length of the extraction zone; 0 for a point", "m", least=0),
    "supply_flow": P("Fresh air supplied during the fire", "m3/s", least=0),
    "supply_zone_start": P("Start of the stretch over which it is supplied", "m", least=0, absent=0.0),
    "supply_zone_end": P(
        "End of that stretch; infinite: the far portal", "m", least=0, infinite=True, absent=inf
    ),
}

_TRAFFIC = {
    "forward_flow": P("Traffic that enters at x = 0", "vehicles/s", least=0),
    "backward_flow": P("Traffic that enters at the far portal", "vehicles/s", least=0),
    "lanes": P("Lanes in which one direction queues", "", least=1, most=20),
    "vehicle_shares": P("Shares of the vehicle types", "", "vehicles", least=0, most=1),
    "vehicle_speeds": P("Their speeds", "m/s", "vehicles", least=0.1, most=70),
    "vehicle_lengths": P("Their lengths", "m", "vehicles", least=1, most=100),
    "vehicle_drag_areas": P(
        "Their frontal areas times drag coefficients", "m2", "vehicles", least=0, most=50
    ),
    "vehicle_occupancies": P("Their occupancies", "people/vehicle", "vehicles", least=0, most=1000),
    "vehicle_gap": P("Gap between vehicles that have stopped", "m", least=0, most=1000),
    "closure_time": P("Time at which vehicles stop entering; infinite: never", "s", least=0, infinite=True),
    "congestion_before": P(
        "Length already standing at the start, from the fire towards x = 0; infinite: to the portal",
        "m",
        least=0,
        infinite=True,
    ),
    "congestion_after": P("The same, from the fire towards the far portal", "m", least=0, infinite=True),
    "congestion_density": P("Density of that congestion, all lanes together", "vehicles/m", least=0, most=5),
}

_ESCAPE = {
    "people_at_fire": P("People in the vehicles of the incident itself", "people", least=0, most=1e4),
    "incident_people": P(
        "Whether some of those people stay in their vehicle, as in the queue",
        "",
        choices=("some-stay", "all-walk"),
        absent="some-stay",
    ),
    "exit_spacing": P("Spacing of the emergency exits; infinite: none", "m", least=10, infinite=True),
    "exit_offset": P(
        "Distance from the fire forward to the next exit, as a share of the spacing; 0 blocks an exit",
        "",
        least=0,
        most=1,
    ),
    "alarm_time": P(
        "Time at which an alarm has everybody walking; infinite: never", "s", least=0, infinite=True
    ),
    "noticed_extinction": P("Extinction at which people flee without an alarm", "1/m", positive=True),
    "stopping_extinction": P(
        "Extinction at which drivers stop; infinite: they drive on to the queue",
        "1/m",
        positive=True,
        infinite=True,
        absent=inf,
    ),
    "reaction_time": P("Time from noticing smoke to walking", "s", least=0),
    "staying_share": P("Share of people who stay in their vehicle", "", least=0, most=1),
    "people_shares": P("Shares of the classes among those who walk", "", "people", least=0, most=1),
    "walking_speeds": P("Their speeds in clear air", "m/s", "people", positive=True, most=10),
    "smoke_walking_speed": P("Walking speed in dense smoke", "m/s", positive=True, most=10),
    "dense_extinction": P("Extinction at which walking has slowed to that speed", "1/m", positive=True),
    "cyanide_law": P(
        "How the dose grows with hydrogen cyanide", "", choices=("exponential", "power"), absent="exponential"
    ),
    "lethal_dose": P(
        "Fractional effective dose, of gases or of heat, counted as death", "", least=0.01, most=100
    ),
}

_RUN = {
    "smoke_model": P(
        "Model of the smoke; worse runs both, and takes the one that harms more people",
        "",
        choices=(*MODELS, "worse"),
        absent="mixed",
    ),
    "duration": P("Time at which the run ends, and with it all exposure", "s", least=1),
    "cell_size": P("Length of a cell, which the grid may shorten", "m", positive=True, most=50),
    "layer_cell_size": P(
        "The same under two layers; infinite: cell_size", "m", positive=True, infinite=True, absent=inf
    ),
    "time_step": P("Step of the escape and the record; the airflow divides it", "s", positive=True, most=10),
}

PARAMETERS = _TUBE | _FIRE | _RADIATION | _VENTILATION | _TRAFFIC | _ESCAPE | _RUN

# These say whether the mixed model's clean air upwind can be trusted.
GUARD = {
    "critical_velocity": P(
        "Air speed that stops a back-layer at the fire's peak, by Li's correlation", "m/s"
    ),
    "backlayer_length": P("Longest back-layer, by the same correlation", "m"),
    "people_under_backlayer": P("People who are under that layer at some time", "people"),
    "mean_air_speed": P("Mean speed at which air reaches the burning fire", "m/s"),
}

OUTPUTS = GUARD | {
    "deaths": P("People who reach the lethal dose", "people"),
    "deaths_in_vehicles": P("Those of them who stayed in their vehicle", "people"),
    "exposed": P("People who meet noticeable smoke or reach the lethal dose", "people"),
    "exposed_in_vehicles": P("Those of them who stayed in their vehicle", "people"),
    "occupants": P("People who come to a stop in the tube", "people"),
    "still_walking": P("People alive and on their way out when the run ends", "people"),
    "peak_temperature": P("Highest mean temperature of a cross-section", "K"),
    "peak_cyanide": P("Highest volume fraction of hydrogen cyanide at head height", ""),
    "unreleased_heat": P("Share of the heat not released, for lack of air", ""),
    "thrust_needed": P("Installed thrust that the fans use, once they have started up", "N"),
}
