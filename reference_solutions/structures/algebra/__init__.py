"""Exact arithmetic for the solver: many times faster than SymPy expressions, and it cancels as it goes."""
