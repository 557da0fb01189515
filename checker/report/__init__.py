"""Results and references for people to read."""
