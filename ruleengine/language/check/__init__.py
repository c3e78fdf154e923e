"""What the constructs share while a method is checked: names, units, formulas and dependencies."""
