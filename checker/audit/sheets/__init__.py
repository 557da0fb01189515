"""The audit of a sheet by itself."""
