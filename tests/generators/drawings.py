"""Random sheets with a plane structure, which use all that a figure can show."""

import json
import random

import yaml

GIVENS = {
    "F": "force",
    "q0": "force/length",
    "M0": "force*length",
    "a": "length",
    "alpha": "35 deg",
    "EI": "force*length^2",
    "c": "EI/a^3",
    "k": "EI/a",
}
_STEPS = ((1, 0), (2, 0), (2, 0), (0, 1), (0, -1), (0, 2), (4, 3), (4, -3))
_SUPPORTS = (
    "pin",
    "roller",
    "clamp",
    "guide",
    "sleeve",
    {"holds": ["60 deg"]},
    {"springs": {"up": "c", "cw": "k"}},
)
_DIRECTIONS = ("down", "down", "up", "left", "right", "-alpha", "180 deg + alpha", [3, -4])
_INTENSITIES = ("q0", "2*q0", [0, "q0"], ["2*q0", "q0"], ["-q0", "q0"], "q0*(x/a)^2")


def random_sheet(seed: int) -> str:
    """A chain of pieces that is clamped at A, and so carries any load."""
    rng = random.Random(seed)
    points = _chain(rng)
    names = list("ABCDE"[: len(points)])
    supports = {"A": "clamp", names[-1]: rng.choice(_SUPPORTS)}
    structure = {
        "nodes": {name: [f"{right}*a", f"{up}*a"] for name, (right, up) in zip(names, points, strict=True)},
        "members": [{"nodes": names, "EI": "EI", "EA": "100*EI/a^2"}],
        "supports": supports,
        "loads": [_load(rng, names) for _ in range(rng.randint(1, 4))],
    }
    asks = [
        *(
            f"reaction({node}, {way})"
            for node in supports
            for way in ("up", "left", "ccw")[: 1 + 2 * (node == "A")]
        ),
        f"displacement({rng.choice(names[1:])}, {rng.choice(('down', 'right', 'cw'))})",
        "moment({}, {})".format(*rng.sample(names, 2)),
    ]
    ask = {f"R_{number}": value for number, value in enumerate(asks, 1) if number == 1 or rng.random() < 0.7}
    task = {"given": GIVENS, "structure": structure, "ask": ask}
    return yaml.safe_dump(json.loads(json.dumps({"format": 1, "tasks": {"frame": task}})), sort_keys=False)


def _chain(rng: random.Random) -> list[tuple[int, int]]:
    """It only ever goes on to the right, or straight on up or down, so it never meets itself."""
    points, last = [(0, 0)], (1, 0)
    for _ in range(rng.randint(1, 4)):
        step = rng.choice(
            [step for step in _STEPS if step[0] > 0 or step[1] and (last[0] or step[1] * last[1] > 0)]
        )
        points.append((points[-1][0] + step[0], points[-1][1] + step[1]))
        last = step
    return points


def _load(rng: random.Random, names: list[str]) -> dict:
    kind = rng.choice(("force", "force", "moment", "line", "line"))
    if kind == "line":
        way = rng.choice(("down", "down", "normal", "axial", "right"))
        per = {"per": "projection"} if way == "down" and rng.random() < 0.3 else {}
        return {"line": rng.choice(_INTENSITIES), "over": rng.sample(names, 2), "direction": way, **per}
    if kind == "moment":
        return {"moment": "M0", "at": rng.choice(names[1:]), "direction": rng.choice(("cw", "ccw"))}
    return {
        "force": rng.choice(("F", "3*F/2")),
        "at": rng.choice(names[1:]),
        "direction": rng.choice(_DIRECTIONS),
    }
