"""From a student's file to plain data. Importing this loads neither SymPy nor IPython."""

from checker.submission.limits import Limits
from checker.submission.runner import Runner, needs_process, read_submission

__all__ = ["Limits", "Runner", "needs_process", "read_submission"]
