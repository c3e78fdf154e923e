"""What every package needs: problems, numbers, units, and the reading of text and YAML."""
