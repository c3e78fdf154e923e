"""The solver `tunnel_release`: a fire or a toxic gas, and its victims by a probit."""
