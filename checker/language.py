"""Text for students, in English and German."""

from dataclasses import dataclass

LANGUAGES = ("en", "de")


@dataclass(frozen=True)
class Message:
    en: str
    de: str

    def __call__(self, language: str) -> str:
        return self.de if language == "de" else self.en

    def __add__(self, other: "Message") -> "Message":
        return Message(f"{self.en} {other.en}".strip(), f"{self.de} {other.de}".strip())

    def __str__(self) -> str:
        return self.en
