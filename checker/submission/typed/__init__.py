"""Typed answers: YAML as students write it. No parser that rejects a whole file for one line will do."""
