"""The downloads of Moodle, ILIAS and Canvas. Each reader takes its own entries out of the tree."""

import re
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import PurePosixPath

from checker.cohort.intake.hand_in import Download, HandIn
from checker.cohort.intake.tree import Tree, files_of, folders_of, may_hold_answers

_MOODLE = re.compile(
    # The first `_assignsubmission` ends the label, for the student chooses all that follows.
    r"(?P<label>(?:(?P<team>(?:(?!_assignsubmission).)+?)_\d+[-_ ](?!\d+_|assignsubmission))?"
    r"(?P<name>.+?)(?:_(?P<id>\d+))?_assignsubmission)"
    r"_(?P<kind>[a-z]+)(?:_(?P<file>.*))?",
    re.DOTALL,
)
_MOODLE_TEAM = re.compile(r"([^_]+)_\d+")
_ILIAS = re.compile(r"([^_]*_[^_]*_.+)_(\d+)")
_ILIAS_TEAM = re.compile(r"[^\W\d_]+ \d+")
_ILIAS_LATE = re.compile(r"(late|versp\w+|zu sp\w+)[\w ]* - ", re.IGNORECASE)
_CANVAS = re.compile(
    r"(?:(?P<early>LATE)_(?=anon))?(?P<name>[^_]*)(?:_(?P<late>LATE|late))?_(?P<id>\d+|(?<=anon_)[^\W_]+)"
    r"_(?:(?P<attachment>\d+)_(?P<file>.+)|(?P<typed>(?:text|link)\.html))"
)


def moodle(tree: Tree, sure: bool) -> Download | None:
    hand_ins = _moodle_hand_ins(tree, "")
    folders = folders_of(tree)
    if not hand_ins and len(folders) == 1 and len(_moodle_hand_ins(dict(*folders.values()), "")) > 1:
        return None  # a folder such as `sheet_3` around the whole download is no team
    for name, folder in folders.items():
        if (team := _MOODLE_TEAM.fullmatch(name)) and (members := _moodle_hand_ins(folder, team[1])):
            hand_ins += members
            if not folder:
                del tree[name]
    return Download("moodle", tuple(hand_ins)) if hand_ins else None


def _moodle_hand_ins(tree: Tree, team: str) -> list[HandIn]:
    """A student may have several entries: one for each file, or for each kind of submission."""
    found: dict[str, HandIn] = {}
    for entry in list(tree):
        if not (match := _MOODLE.fullmatch(entry)):
            continue
        node, name = tree.pop(entry), match["name"].replace("_", " ")
        prefix = f"{entry}/" if isinstance(node, dict) else f"{match['label']}_{match['kind']}_"
        new = HandIn(name, prefix.rstrip("/_"), (), name, match["id"] or "", feedback_prefix=prefix)
        own = found.get(match["label"], replace(new, team=match["team"] or team))
        found[match["label"]] = replace(own, files=(*own.files, *files_of(node, match["file"] or entry)))
    return list(found.values())


def ilias(tree: Tree, sure: bool) -> Download | None:
    groups: dict[str, dict[str, Tree]] = {}
    for name, folder in folders_of(tree).items():
        if _ILIAS.fullmatch(name):
            groups[name] = {name: folder}
        elif _ILIAS_TEAM.fullmatch(name) and folder and all(map(_ILIAS.fullmatch, folder)):
            groups[name] = folders_of(folder)
    ids = [member.rpartition("_")[2] for members in groups.values() for member in members]
    if not groups or not sure and (len(set(ids)) < len(ids) or not _are_most(len(groups), tree)):
        return None
    hand_ins = []
    for name, members in groups.items():
        del tree[name]
        handed = [file for folder in members.values() for file in files_of(folder)]
        late = any(_ILIAS_LATE.match(path) for path, _ in handed)
        files = tuple(
            (path[mark.end() :] if (mark := _ILIAS_LATE.match(path)) else path, s) for path, s in handed
        )
        team = "" if name in members else name
        hand_ins += [replace(_ilias_member(one), files=files, team=team, late=late) for one in members]
    return Download("ilias", tuple(hand_ins))


def _ilias_member(label: str) -> HandIn:
    """Names and logins may both hold underscores. The login is taken to be the lower-case end."""
    *words, number = label.split("_")
    start = len(words) - 1
    while start > 2 and not words[start - 1][:1].isupper():
        start -= 1
    login, name = "_".join(words[start:]), " ".join([words[start - 1], *words[: start - 1]]).strip()
    return HandIn(login, label, (), name, number, variant_id=login, feedback_prefix=f"{label}/")


def with_ilias_folder(download: Download, title: str, assignment: str | None) -> Download:
    """A feedback zip's top folder ends in the assignment's id, which the download does not give."""
    top = re.sub(r"[^\w -]", "_", f"multi_feedback_{title}_{assignment or 0}")
    hand_ins = (replace(one, feedback_prefix=f"{top}/{one.feedback_prefix}") for one in download.hand_ins)
    return replace(download, hand_ins=tuple(hand_ins))


def canvas(tree: Tree, sure: bool) -> Download | None:
    students = defaultdict(list)
    for entry, node in tree.items():
        if not isinstance(node, dict) and (match := _CANVAS.fullmatch(entry)):
            students[match["id"]].append(match)
    if not students or not sure and not _is_canvas(list(students.values()), tree):
        return None
    hand_ins = []
    for number, matches in students.items():
        first = matches[0]
        names = [match["file"] or match["typed"] for match in matches]
        files = tuple(
            file
            for name, match in zip(names, matches, strict=True)
            for file in files_of(tree.pop(match.string), _as_uploaded(name, names))
        )
        late = any(match["late"] or match["early"] for match in matches)
        student = f"anon_{number}" if first["name"] in ("anon", "") else first["name"]
        hand_ins.append(HandIn(student, first.string, files, student, number, late=late))
    return Download("canvas", tuple(hand_ins))


def _is_canvas(students: list[list[re.Match[str]]], tree: Tree) -> bool:
    """Files such as `sheet_3_1234567_ada.ipynb` fit the pattern too, and must not become one student's."""
    matches = [match for own in students for match in own]
    attachments = Counter(match["attachment"] for match in matches if match["attachment"])
    names = {match["name"] for match in matches}
    kinds = {PurePosixPath(match.string).suffix.lower() for match in matches}
    return (
        _are_most(len(matches), tree)
        and max(attachments.values(), default=1) == 1
        and all(len({match["name"] for match in own}) == 1 for own in students)
        and (len(names) > 1 or names == {"anon"} or len(kinds) == len(matches))
    )


def _as_uploaded(name: str, others: list[str]) -> str:
    """Canvas renames `helper.py` to `helper-1.py` when it is uploaded again, which would break its import."""
    plain = re.sub(r"-\d+(?=\.py$)", "", name)
    return name if plain in others else plain


def _are_most(entries: int, tree: Tree) -> bool:
    return 2 * entries > sum(may_hold_answers(name, node) for name, node in tree.items())
