"""The graph as live spreadsheet formulas."""
