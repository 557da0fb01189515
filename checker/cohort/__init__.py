"""Grading a whole cohort: from a platform's download to its gradebook."""
