"""Checks a saved result or a report against the rules at hand."""
