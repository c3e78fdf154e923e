"""One module for each page: what it shows, and the work behind it."""
