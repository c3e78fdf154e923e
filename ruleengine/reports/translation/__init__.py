"""Reports in other languages: the files of translations, and what they lack."""
