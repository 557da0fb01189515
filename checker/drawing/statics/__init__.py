"""Figures of systems of forces, and of bodies and bars in space."""
