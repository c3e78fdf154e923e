"""Many tunnels at once: the graph as straight-line steps with no branch, run on NumPy arrays."""
