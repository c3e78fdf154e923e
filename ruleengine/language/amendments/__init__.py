"""How an edition changes the entries that it inherits, down to one cell, case or branch."""
