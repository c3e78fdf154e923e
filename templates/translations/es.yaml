# The text of reports and notes.
translator: a language model
texts:
