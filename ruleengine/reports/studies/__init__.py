"""The studies as words, tables, charts and JSON."""
