"""A tunnel's fields, and the readers of tunnel files, tables and events."""
