"""A downloaded Moodle grading worksheet or Canvas gradebook: reading it, matching its rows, filling it in."""
