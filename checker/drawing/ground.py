"""The symbols of supports. Each stands at a point, and has its ground in the direction `way`."""

from checker.drawing.canvas import Canvas
from checker.drawing.plane import arc, placed, turned
from checker.drawing.svg import INK, MIDDLE, WHITE

JOINT = 3.6  # the radius of a pin


def wall(canvas: Canvas, at: complex, way: complex, half: float = 16, width: float = 1.3) -> None:
    canvas.line(placed([-half * 1j, half * 1j], at, way), INK, width)
    count = round(2 * half / 5.4)
    for step in range(count):
        foot = (2 * half * (step + 1) / count - half) * 1j
        canvas.line(placed([foot, foot + 6 - 5j], at, way), INK, 0.8)


def pin(canvas: Canvas, at: complex, way: complex, rolls: bool = False) -> None:
    """With a gap to the ground, it is a roller."""
    corners = placed([0, 18 + 10.5j, 18 - 10.5j], at, way)
    canvas.area([corners], WHITE, MIDDLE)
    canvas.line([*corners, at], INK, 1.3)
    if rolls:
        canvas.line(placed([18 - 14j, 18 + 14j], at, way), INK, 1.3)
    wall(canvas, at + way * (23 if rolls else 18), way)
    canvas.circle(at, JOINT)


def clamp(canvas: Canvas, at: complex, way: complex) -> None:
    wall(canvas, at, way, 19, 2.2)


def guide(canvas: Canvas, at: complex, way: complex) -> None:
    """A plate that slides along a wall."""
    canvas.line(placed([-14j, 14j], at, way), INK, 2.6)
    wall(canvas, at + 6 * way, way, 20)


def sleeve(canvas: Canvas, at: complex, way: complex) -> None:
    for side in (way, -way):
        wall(canvas, at + 5.5 * side, side, 13, 1.5)


def spring(canvas: Canvas, at: complex, way: complex, length: float = 48) -> complex:
    """Returns the middle of its coils."""
    coils = [length - 34 + 3.5 * (turn + 0.5) + (6j if turn % 2 else -6j) for turn in range(8)]
    canvas.line(placed([0, length - 34, *coils, length - 6, length], at, way), INK, 1.2)
    wall(canvas, at + length * way, way, 12)
    return at + (length - 20) * way


def spiral(canvas: Canvas, at: complex, way: complex) -> complex:
    """A spring against turning. Returns the point at which it is fixed."""
    turns = arc(0, turned(-630), 630)
    coil = [point * (3 + 13 * step / len(turns)) for step, point in enumerate(turns)]
    canvas.line(placed([*coil, 30], at, way), INK, 1.1)
    wall(canvas, at + 30 * way, way, 9)
    return at + 30 * way


def strut(canvas: Canvas, at: complex, way: complex, length: float = 30) -> None:
    """A short link, which holds along itself."""
    canvas.line([at, at + length * way], INK, 1.5)
    wall(canvas, at + (length + 3) * way, way, 8)
    for end in (at, at + length * way):
        canvas.circle(end, JOINT - 0.8)
