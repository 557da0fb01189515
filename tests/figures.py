"""Reads an SVG figure back as a student would: by its texts, and by where its arrowheads point."""

import re
from xml.etree import ElementTree

_SVG = "{http://www.w3.org/2000/svg}"
RED, BLUE, GREEN = "#c22f21", "#1558a8", "#17703a"


class Figure:
    """Points are complex numbers, to the right and up."""

    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.labels = [
            (
                "".join(text.itertext()).replace("\u2009", ""),
                complex(float(text.get("x")), 5 - float(text.get("y"))),
                text.get("fill"),
            )
            for text in self.root.iter(f"{_SVG}text")
        ]
        self.texts = [text for text, _, _ in self.labels]
        self.caption = " ".join(self.texts)

    def place(self, text, colour=None):
        return next(at for own, at, fill in self.labels if own == text and colour in (None, fill))

    def paths(self, **attributes):
        wanted = {key.replace("_", "-"): value for key, value in attributes.items()}.items()
        return [
            [complex(float(x), -float(y)) for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", path.get("d"))]
            for path in self.root.iter(f"{_SVG}path")
            if all(path.get(key) == value for key, value in wanted)
        ]

    def heads(self, colour):
        """The tip and the direction of each arrowhead."""
        triangles = (corners for corners in self.paths(fill=colour) if len(corners) == 3)
        return [(tip, (way := tip - (left + right) / 2) / abs(way)) for tip, left, right in triangles]

    def shaft(self, text, colour):
        """The points of the arrow that is nearest to a label, from its tail to its head."""
        at, tips = self.place(text, colour), [tip for tip, _ in self.heads(colour)]
        shafts = (
            line for line in self.paths(stroke=colour) if any(3 < abs(line[-1] - tip) < 9 for tip in tips)
        )
        return min(shafts, key=lambda line: min(abs(point - at) for point in line))

    def direction(self, text, colour):
        line = self.shaft(text, colour)
        return (line[-1] - line[0]) / abs(line[-1] - line[0])

    def sense(self, text, colour):
        first, *_, last = line = self.shaft(text, colour)
        middle = line[len(line) // 2]
        return "ccw" if ((middle - first).conjugate() * (last - middle)).imag > 0 else "cw"
