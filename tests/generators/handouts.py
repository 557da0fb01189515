"""A small sheet with answers worked by hand, and hand-outs filled in as a student would."""

import json
import re
from pathlib import Path

import reference_solutions
from checker.notation.printing import PRODUCT, PlainPrinter

COURSE = Path(reference_solutions.__file__).parent / "course"
SHEETS = sorted(path.stem for path in COURSE.glob("*.yaml"))
TEMPLATES = Path(__file__).parents[2] / "student_templates"

BEAM = """\
format: 1
title: Week 3
tasks:
  beam:
    given: {F: force, a: length}
    structure:
      nodes: {A: [0, 0], C: [a, 0], B: [3*a, 0]}
      members: [{nodes: [A, C, B]}]
      supports: {A: pin, B: roller}
      loads: [{force: F, at: C, direction: down}]
    ask:
      A_v: reaction(A, up)
      Q: shear(A, B)
      M: moment(A, B)
  rod:
    given: {F: 6 kN, A: 300 mm^2}
    ask:
      sigma: {value: F/A, unit: MPa}
"""
RIGHT = "beam:\n  A_v: 2F/3\n  Q: [2F/3, -F/3]\n  M: [2F x/3, F a - F x/3]\nrod:\n  sigma: 20\n"

VARIANTS = """\
format: 1
seed: week 3
tasks:
  lever:
    given: {F: {range: [100 N, 900 N]}, a: [2 m, 3 m, 7 m]}
    ask:
      R: {value: F/2, unit: N}
      M: {value: F*a, unit: Nm}
"""


def lever_answers(folder):
    """For VARIANTS, worked out from the values that the hand-out in this folder states."""
    text = next(folder.glob("*.answers.yaml")).read_text(encoding="utf-8")
    force, arm = map(int, re.search(r"F = (\d+) N, a = (\d+) m", text).groups())
    return f"lever:\n  R: {force / 2}\n  M: {force * arm}\n"


class _Python(PlainPrinter):
    def unit(self, text):
        return "deg" if text == "°" else text

    def product(self, factors):
        return "*".join(self.text(factor, PRODUCT) for factor in factors)


def as_python(formula):
    return _Python().text(formula).replace("^", "**")


def filled(code, answers):
    """One task's code, with this Python in place of each answer's blank."""
    for name, source in answers.items():
        blank = rf'^{name} = (?:\[ .*\n(?:.+\n)*?\]|\[\n(?:.+\n)*?\]|"""\n...\n"""|\[\.\.\.\]|"?\.\.\."?)'
        code, count = re.subn(blank, lambda _, text=f"{name} = {source}": text, code, count=1, flags=re.M)
        assert count == 1, f"no blank for {name} in\n{code}"
    return code


def filled_notebook(text, answers):
    """`answers` holds each task's."""
    notebook = json.loads(text)
    for cell in notebook["cells"]:
        cell["source"] = "".join(cell["source"])
        task = re.search(r'self_check\(".*", "(\w+)"\)', cell["source"])
        if task and task[1] in answers:
            cell["source"] = filled(cell["source"], answers[task[1]])
    return notebook
