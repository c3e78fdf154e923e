"""How heat and smoke spread along the tube, mixed or in two layers."""
