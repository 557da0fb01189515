"""Judging the equations of one task, step by step."""
