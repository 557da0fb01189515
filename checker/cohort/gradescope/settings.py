"""What the tutor chose when the zip was made."""

import json
from dataclasses import asdict, dataclass
from typing import Self

from checker.result import FORMAT
from checker.submission.limits import Limits

SETTINGS, SHEET, ROSTER = "settings.json", "sheet.yaml", "roster.csv"


@dataclass(frozen=True)
class Settings:
    visibility: str
    language: str | None = None
    reveal: bool = False
    limits: Limits = Limits()
    confine: bool = True
    allow_unconfined: bool = False

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, **asdict(self)}, indent=2)

    @classmethod
    def from_json(cls, text: str) -> Self:
        fields = json.loads(text)
        del fields["format"]
        return cls(**{**fields, "limits": Limits(**fields["limits"])})
