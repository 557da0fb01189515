"""The task types for stresses."""
