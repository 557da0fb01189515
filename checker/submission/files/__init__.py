"""A submission on disk: what kind each file is, which one to mark, and what lies beside it."""
