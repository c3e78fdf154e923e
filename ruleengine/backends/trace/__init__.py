"""One tunnel, value by value, with a record of what each value used."""
