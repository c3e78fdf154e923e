"""Tables as people keep them. `files` gives a file's grids of cells, and `shape` finds the table in them."""
