"""The processes in which code runs, and the plain data that passes between them."""
