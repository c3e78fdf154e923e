"""Finds what is valid but may well be a slip. Format 2 refuses it, and format 1 warns of it."""
