"""The solvers `tunnel_fire` and `smoke_paths`, which join air, smoke and people."""
