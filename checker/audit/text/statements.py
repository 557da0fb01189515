"""The equations of a text, each with its sides, their lines, and what is said around it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.audit.text import cues
from checker.audit.text.cues import Cue
from checker.audit.text.passages import Passage
from checker.audit.text.pieces import ENDS_OPEN, EQUALS, STARTS_OPEN, UNEQUAL, Piece, holds, pieces_of, split
from checker.audit.text.tidying import tidy

ROW = re.compile(r"\\\\|\\newline\b|\\cr\b")
_CASES = re.compile(r"\\begin\s*\{d?cases\*?\}(.*?)\\end\s*\{d?cases\*?\}", re.DOTALL)
_DOTS = re.compile(r"[-+]?\s*(?:\\[lc]?dots\w?|\.\.\.?|…)\s*$")
_COORDINATE = re.compile(r"\s*x(?:_\s*\{?\s*(?:\\\w+\{)?(\d|[IVX]+)\}*)?\s*")
_BALANCE = re.compile(
    r"[\s+]*(?:\\sum|\\Sigma|[Σ∑])(?:_\{?\w\}?)?\s*\{?\s*(?:\\\w+\s*\{?)?[FMHVXYZ]\}?"
    r"(?:\s*[_^]\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\\w+\{[^{}]*\}|\\?\w+)|\s*\(\w\))*[\s}]*"
)
_CONSTANT = re.compile(r"\s*(?:\\\w+\s*\{)?\s*[ck]onst\w*\.?\s*\}?\s*")


@dataclass(frozen=True)
class Side:
    text: str
    line: int
    relation: str = "="  # the sign before it

    @property
    def approximate(self) -> bool:
        return "=" not in self.relation and self.relation not in (r"\equiv", r"\coloneqq")

    @property
    def last_line(self) -> int:
        return self.line + self.text.count("\n")


@dataclass(frozen=True)
class Stretch:
    """Where along x something is said to hold: between bounds, or in the region of a number."""

    start: str | None = None
    end: str | None = None
    region: int | None = None  # from 1
    firm: bool = True  # it surely belongs to the statement


@dataclass(frozen=True)
class Statement:
    sides: tuple[Side, ...]
    implied: bool = False  # by the statement before, through an arrow
    stretch: Stretch | None = None
    position: str | None = None  # an `x = ...` beside it
    cues: frozenset[Cue] = frozenset()
    passage: int = 0  # the number of the one that it starts in
    paragraph: int = 0  # the same for statements with no words between them

    @property
    def line(self) -> int:
        return self.sides[0].line


@dataclass
class _Row:
    pieces: list[Piece]
    passage: int
    paragraph: int
    words: str = ""  # the prose that leads up to it
    after: str = ""
    line_key: int = 0  # the same for rows in one line of running text
    caption: Stretch | None = None
    cues: frozenset[Cue] = field(default_factory=frozenset)


def statements_of(passages: Sequence[Passage]) -> list[Statement]:
    rows = _joined(list(_rows(passages)))
    beside: dict[int, list[Piece]] = {}
    for row in rows:
        beside.setdefault(row.line_key, []).extend(row.pieces)
    statements: list[Statement] = []
    caption: Stretch | None = None
    used_in = position = None
    for row in rows:
        if row.caption or Cue.NEW_SECTION in row.cues:
            caption, used_in, position = row.caption, None, None
        stretches = [found for piece in beside[row.line_key][:40] if (found := _stretch(piece))]
        own = stretches[0] if len(stretches) == 1 else None
        if own and caption and used_in is None:
            own = replace(own, region=own.region or caption.region)
        positions = [found for piece in beside[row.line_key][:40] if (found := _position(piece))]
        position = positions[0] if positions else position
        if caption and used_in not in (None, row.paragraph):
            caption = replace(caption, firm=False)
        found = list(_statements(row, own or caption, position))
        if own and not any(holds(EQUALS, piece) for piece in beside[row.line_key][:40]):
            caption, used_in, position = own, None, None
        elif found:
            used_in, caption = row.paragraph, replace(own, firm=False) if own else caption
        statements += found
    return statements


def _rows(passages: Sequence[Passage]) -> Iterator[_Row]:
    paragraph, words, heading, fresh = 0, "", "", frozenset[Cue]()
    for index, passage in enumerate(passages):
        if passage.kind == "heading":
            heading, fresh, words = passage.text, frozenset({Cue.NEW_SECTION}), ""
        elif passage.kind == "prose":
            if re.search(r"[^\W\d_]{3}", re.sub(r"\\\w+(?:\{[^{}]*\})?", "", passage.text)):
                paragraph += 1
                words = (words + passage.text)[-400:]
        else:
            after = passages[index + 1].text[:40] if index + 1 < len(passages) else ""
            region = cues.region_named(words)
            for number, pieces in enumerate(_cut_rows(Piece(tidy(passage.text), passage.line))):
                key = passage.line if passage.kind == "inline" and not number else -1000 * index - number
                said = cues.region_named(" ".join(piece.words for piece in pieces)) or region
                caption = Stretch(region=said) if said else None
                yield _Row(
                    pieces,
                    passage.number,
                    paragraph,
                    words,
                    after,
                    key,
                    caption,
                    fresh | cues.of_section(heading, words),
                )
                region, fresh = None, frozenset()
            words = (
                "" if passage.kind == "display" or "=" in passage.text else cues.without_region(words) + " § "
            )


def _cut_rows(block: Piece) -> Iterator[list[Piece]]:
    """Each row of a `cases` becomes an equation of its own."""
    for row in split(block, ROW)[0]:
        cases = _CASES.search(row.text)
        if not cases or not holds(EQUALS, head := pieces_of(row.part(0, cases.start()))[-1]):
            rows = split(row.part(*cases.span(1)), ROW)[0] if cases and not head.text.strip() else [row]
            yield from map(pieces_of, rows)
            continue
        sides, _ = split(head, EQUALS)
        opening = f"{sides[0].text} = {sides[-1].text}".replace("\n", " ")
        rest = pieces_of(row.part(cases.end()))[0]
        closing = "" if rest.before else rest.text.replace("\n", " ")
        for case in split(row.part(*cases.span(1)), ROW)[0]:
            value, *conditions = pieces_of(case)
            if value.text.strip() and not value.before:
                body = f"({value.text.strip()})" if (sides[-1].text + closing).strip() else value.text.strip()
                yield [Piece(opening + body + closing, value.first_line, "case"), *conditions]


def _joined(rows: list[_Row]) -> list[_Row]:
    """A row that goes on with the equation before it becomes a part of that."""
    open_row: _Row | None = None
    place = 0
    for row in rows:
        first = next((piece for piece in row.pieces if piece.text.strip()), None)
        if (
            open_row
            and first
            and _goes_on(open_row.pieces[place], first, open_row.paragraph == row.paragraph)
        ):
            earlier = open_row.pieces[place]
            text = _DOTS.sub("", earlier.text)
            if (sign := ENDS_OPEN.search(text[-30:])) and first.text.strip().startswith(sign[0].strip()):
                text = text.rstrip().removesuffix(sign[0].strip())
            open_row.pieces[place] = replace(earlier, text=text).joined(first)
            open_row.paragraph = row.paragraph
            row.pieces.remove(first)
        equations = [index for index, piece in enumerate(row.pieces) if holds(EQUALS, piece)]
        if equations:
            open_row, place = row, equations[-1]
        elif first in row.pieces and len(row.pieces) == 1 and row.line_key < 0:
            open_row, place = row, 0
        elif first in row.pieces:
            open_row = None
    return rows


def _goes_on(earlier: Piece, piece: Piece, adjacent: bool) -> bool:
    if piece.before in ("implies", "arrow", "colon", "case") or earlier.before == "case":
        return False
    if not adjacent or len(earlier.text) > 5000:
        return False
    if EQUALS.match(piece.text.lstrip()) or ENDS_OPEN.search(earlier.text[-30:]):
        return True
    if not STARTS_OPEN.match(piece.text):
        return False
    if not holds(EQUALS, piece) or not holds(EQUALS, earlier) or _DOTS.search(earlier.text[-30:]):
        return True
    balance = any(re.search(r"=\s*0\s*$", text[-30:]) for text in (earlier.text, piece.text))
    return not balance and (piece.before == "gap" or piece.text.lstrip().startswith("+"))


def _statements(row: _Row, stretch: Stretch | None, position: str | None) -> Iterator[Statement]:
    for index, piece in enumerate(row.pieces):
        following = row.pieces[index + 1].words if index + 1 < len(row.pieces) else row.after
        said = cues.of_formula(piece.words or ("" if index else row.words), following)
        said |= {Cue.CASE} if piece.before == "case" else set()
        for chain in split(piece, UNEQUAL)[0]:
            if sides := _sides(chain):
                implied = piece.before == "implies"
                yield Statement(
                    sides, implied, stretch, position, row.cues | said, row.passage, row.paragraph
                )


def _sides(chain: Piece) -> tuple[Side, ...]:
    """`ΣF` and `const.` only label an equation."""
    parts, relations = split(chain, EQUALS)
    sides = tuple(
        Side(part.text.strip(), part.first_line, relation)
        for part, relation in zip(parts, ["=", *relations], strict=True)
        if part.text.strip() and not _CONSTANT.fullmatch(part.text)
    )
    if any(side.text == "0" for side in sides):
        sides = tuple(side for side in sides if not _BALANCE.fullmatch(side.text))
    return sides if len(sides) > 1 else ()


def _stretch(piece: Piece) -> Stretch | None:
    parts, signs = split(piece, UNEQUAL)
    texts = [part.text.strip() for part in parts]
    if signs == [r"\in"] and (
        bounds := re.fullmatch(
            r"(?:\\left)?[\[(](.+?)(?:;|, |,(?!\d)|(?<=^.0),)(.+?)(?:\\right)?[\])]", texts[1]
        )
    ):
        texts, signs = [bounds[1], texts[0], bounds[2]], ["<", "<"]
    if signs and all(re.match(r">|≥|\\g[et]", sign) for sign in signs):
        texts.reverse()
    elif not signs or not all(re.match(r"<|≤|\\l[et]", sign) for sign in signs):
        return None
    for index, text in enumerate(texts):
        if (coordinate := _COORDINATE.fullmatch(text)) and len(texts) <= 3:
            start, end = texts[index - 1] if index else None, next(iter(texts[index + 1 :]), None)
            return Stretch(start, end, cues.region_number(coordinate[1] or ""))
    return None


def _position(piece: Piece) -> str | None:
    parts, _ = split(piece, EQUALS)
    return parts[-1].text if len(parts) > 1 and parts[0].text.strip() == "x" else None
