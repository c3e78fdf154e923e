"""The rule language: finding rule files, checking them, and compiling them to a program."""
