"""The error that ends a command with exit status 2."""

from pathlib import Path


class UsageError(ValueError):
    """A command or a tutor's file cannot be used. The text names the place and the cause."""


def require_file(path: Path) -> Path:
    if not path.exists():
        raise UsageError(f"{path}: there is no such file.")
    return path
