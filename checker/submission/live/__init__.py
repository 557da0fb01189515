"""What runs beside a student's code: executing its cells, and turning what they define into values."""
