"""Formulas as people type them: plain text and LaTeX, names and units."""
