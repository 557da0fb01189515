"""Exact solvers for statics and strength of materials. They know nothing of files or marks."""
