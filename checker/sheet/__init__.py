"""Reading a sheet, and solving what it asks."""
