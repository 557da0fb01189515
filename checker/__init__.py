"""The homework checker."""
