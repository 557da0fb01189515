"""What one student handed in, and who the platform says that is."""

from dataclasses import dataclass
from pathlib import Path

from checker.language import Message
from checker.submission.archives import Source

Files = tuple[tuple[str, Source], ...]


@dataclass(frozen=True)
class HandIn:
    student: str  # names the row, the feedback page and the corrections
    label: str  # its name in the download
    files: Files
    name: str = ""
    platform_id: str = ""
    variant_id: str | None = None  # whose values apply; None where only the file can say
    team: str = ""
    feedback_prefix: str = ""  # of a file's path in the platform's feedback zip
    late: bool = False
    timestamp: str = ""
    absent: bool = False  # on the roster, but not in the download
    gradebook_row: int | None = None
    doubts: tuple[Message, ...] = ()  # about whose it is


@dataclass(frozen=True)
class Download:
    layout: str
    hand_ins: tuple[HandIn, ...]
    notices: tuple[Message, ...] = ()  # for the tutor
    archive: Path | None = None  # the zip whose entries the files are
