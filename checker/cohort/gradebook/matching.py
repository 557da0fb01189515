"""Which row of the gradebook is whose. Moodle numbers anew for each assignment, so the name must fit too."""

from collections import defaultdict
from dataclasses import replace

from checker.cohort.gradebook.reading import Gradebook, Participant
from checker.cohort.intake.hand_in import Download, HandIn
from checker.cohort.people import names_agree
from checker.errors import UsageError
from checker.language import Message
from checker.roster import Roster, Student

_NO_ROW = Message(
    "No row of the gradebook fits, so the mark is not in it.",
    "Keine Zeile der Bewertungstabelle passt; die Punkte stehen nicht darin.",
)
_TWICE = Message(
    "Another submission fits the same row of the gradebook, so neither mark is in it.",
    "Eine weitere Abgabe passt zur selben Zeile der Bewertungstabelle; keine von beiden steht darin.",
)


def matched(download: Download, book: Gradebook) -> Download:
    """With each hand-in's row. A team's hand-in becomes one for each member."""
    finder = _Finder(book, by_id=download.layout == book.platform)
    claims: dict[Participant, list[HandIn]] = defaultdict(list)
    teams: dict[str, HandIn] = {}
    hand_ins = []
    for hand_in in download.hand_ins:
        if own := finder.participant(hand_in):
            claims[own].append(hand_in)
        if (team := hand_in.team or ("" if own else hand_in.name)) and _words(team) in finder.groups:
            teams.setdefault(_words(team), replace(hand_in, team=team))
            if not own and not hand_in.team:
                continue
        if not own:
            hand_ins.append(replace(hand_in, doubts=(*hand_in.doubts, _NO_ROW)))
    for own in book.participants:
        if len(found := claims.get(own, [])) > 1:
            hand_ins += [replace(hand_in, doubts=(*hand_in.doubts, _TWICE)) for hand_in in found]
        elif found:
            name = found[0].name if own.anonymous else own.name
            hand_ins.append(replace(found[0], gradebook_row=own.row, name=name, doubts=()))
        elif shared := teams.get(_words(own.group)):
            member = replace(shared, student=own.name, name=own.name, platform_id=own.id)
            hand_ins.append(replace(member, gradebook_row=own.row))
    if not claims and not teams:
        raise UsageError(f"{book.path}: no row fits any submission. Is it the file of another assignment?")
    return replace(download, hand_ins=tuple(hand_ins))


def _words(group: str) -> str:
    return "".join(sign for sign in group.casefold() if sign.isalnum())


class _Finder:
    def __init__(self, book: Gradebook, by_id: bool) -> None:
        self._by_id = {one.id: one for one in book.participants} if by_id else {}
        self._canvas = book.platform == "canvas"
        self._named = {f"row{one.row}": one for one in book.participants if not one.anonymous}
        self._roster = Roster(Student(row, one.name) for row, one in self._named.items())
        self.groups = {_words(one.group) for one in book.participants} - {""}

    def participant(self, hand_in: HandIn) -> Participant | None:
        if self._by_id and hand_in.platform_id:
            own = self._by_id.get(hand_in.platform_id)
            if own is None or self._canvas:  # its ids hold for the whole site
                return own
            if own.anonymous:
                return None if _words(hand_in.name) in self.groups else own
            return own if names_agree(own.name, hand_in.name) else None
        found = self._roster.find(hand_in.name or hand_in.student)
        return self._named[found.id] if found else None
