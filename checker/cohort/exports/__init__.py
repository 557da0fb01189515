"""The files that a run writes for the whole cohort. The same marks always give the same bytes."""
