"""What is known of each student once their hand-in is marked."""

from dataclasses import dataclass, field
from typing import Any, Literal

from checker.cohort.intake.hand_in import HandIn
from checker.language import Message

Status = Literal["marked", "corrected", "look", "failed", "absent"]


@dataclass(frozen=True)
class Record:
    """The outcome of marking, as plain data that is stored between runs."""

    result: dict[str, Any]  # as `Result.to_dict` gives it
    fingerprints: list[str | None]  # for each answer
    looks: list[str] = field(default_factory=list)  # why a human should look
    marked_as: str = ""  # the student whose values applied
    unreadable: bool = False
    failure: str = ""  # what went wrong on this machine; such a record is never used again
    changes: list[str] = field(default_factory=list)  # what the tutor corrected
    comment: str = ""  # the tutor's, for the student
    by_hand: bool = False  # the tutor has set every point
    doubts: list[str] = field(default_factory=list)  # like looks, but a correction does not settle them


@dataclass(frozen=True)
class Row:
    hand_in: HandIn
    record: Record
    doubts: tuple[str, ...] = ()

    @property
    def student(self) -> str:
        return self.hand_in.student

    @property
    def result(self) -> dict[str, Any]:
        return self.record.result

    @property
    def answers(self) -> list[dict[str, Any]]:
        answers: list[dict[str, Any]] = self.result["answers"]
        return answers

    @property
    def points(self) -> float:
        return float(self.result["points"])

    @property
    def max_points(self) -> float:
        return float(self.result["max_points"])

    @property
    def looks(self) -> list[str]:
        """A correction settles what marking found, but no doubt about whose submission it is."""
        if self.has_failed:
            return [self.record.failure, *self.doubts]
        return [*(() if self.record.changes else self.record.looks), *self.doubts]

    @property
    def has_failed(self) -> bool:
        return bool(self.record.failure) and not self.record.by_hand

    @property
    def details(self) -> dict[str, Any]:
        """What a cohort run knows beyond the result."""
        hand_in = self.hand_in
        return {
            "status": self.status,
            "name": "" if hand_in.name == hand_in.student else hand_in.name,
            "platform_id": hand_in.platform_id,
            "team": hand_in.team,
            "late": hand_in.late,
            "timestamp": hand_in.timestamp,
            "looks": self.looks,
            "corrections": self.record.changes,
        }

    @property
    def status(self) -> Status:
        if self.has_failed:
            return "failed"
        if self.looks:
            return "look"
        return "corrected" if self.record.changes else "absent" if self.hand_in.absent else "marked"


def quoted(comment: str, language: str) -> str:
    return Message(f"Your tutor writes: “{comment}”", f"Die Übungsleitung schreibt: „{comment}“")(language)
