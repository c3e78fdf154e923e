"""An inventory: a table of tunnels in, and a table of results out."""
