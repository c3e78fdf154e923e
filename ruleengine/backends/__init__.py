"""The three walkers of the term graph: one tunnel with its trace, many on arrays, and a spreadsheet."""
