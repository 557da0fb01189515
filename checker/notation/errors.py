"""Why a formula cannot be used."""

from checker.language import Message


class NotationError(ValueError):
    """A formula that cannot be read or computed."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


TOO_LARGE = Message(
    "This formula is too long or too deeply nested.", "Diese Formel ist zu lang oder zu tief geschachtelt."
)
OUT_OF_RANGE = Message(
    "This formula holds a number that is too large or too small.",
    "Diese Formel enthält eine zu große oder zu kleine Zahl.",
)
