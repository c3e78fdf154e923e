"""One module for each construct of the rule language."""
