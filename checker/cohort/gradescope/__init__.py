"""The autograder for Gradescope: its zip, and the program that runs in it."""
