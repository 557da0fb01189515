"""The error that ends a command with exit status 2."""


class UsageError(ValueError):
    """A command or a tutor's file cannot be used. The text names the place and the cause."""
