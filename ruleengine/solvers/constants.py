"""Physical constants, in SI units."""

GRAVITY = 9.80665
STEFAN_BOLTZMANN = 5.670374e-8
ZERO_CELSIUS = 273.15
AIR_SPECIFIC_HEAT = 1005.0
AIR_OXYGEN_FRACTION = 0.209  # by volume
HEAT_PER_OXYGEN = 13.1e6  # J per kg of oxygen consumed, nearly the same for all common fuels
TAYLOR_DISPERSION = 10.1  # along a pipe in turbulent flow, over the radius times the friction velocity

# kg/mol
AIR_MOLAR_MASS = 0.028965
O2_MOLAR_MASS = 0.031999
CO2_MOLAR_MASS = 0.044010
CO_MOLAR_MASS = 0.028010
HCN_MOLAR_MASS = 0.027025

OXYGEN_PER_AIR = AIR_OXYGEN_FRACTION * O2_MOLAR_MASS / AIR_MOLAR_MASS  # by mass
HEAT_PER_AIR = HEAT_PER_OXYGEN * OXYGEN_PER_AIR

# Burning in air cannot heat gas beyond the adiabatic flame temperature. The release fades between these.
FLAME_FADES_FROM = 1600.0
FLAME_TEMPERATURE = 2300.0

FASTEST_AIR = 60.0  # m/s; far above any tunnel's, and the air would soon stop being incompressible
HEAD_HEIGHT = 1.6  # m
