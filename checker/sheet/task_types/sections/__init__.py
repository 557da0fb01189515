"""The task types for cross-sections."""
