"""What `mechcheck verify` does: the audit of a sheet, and the check of a tutor's written solution."""
