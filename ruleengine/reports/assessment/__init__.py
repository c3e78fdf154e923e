"""The report of one tunnel under one method, and its annex."""
