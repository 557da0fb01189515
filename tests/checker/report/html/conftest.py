import pytest

from checker import check
from checker.sheet.reader import load_sheet
from tests.browser import browser, open_page  # noqa: F401

SHEET = """
format: 1
title: Bending
tasks:
  beam:
    title: {en: Cantilever, de: Kragträger}
    text: Find $M$ and the reaction.
    given: {F: 7 kN}
    structure:
      nodes: {A: [0, 0], C: [2 m, 0], B: [3.3 m, 0]}
      members: [{nodes: [A, C, B]}]
      supports: {A: clamp}
      loads: [{force: F, at: C, direction: down}, {force: 2*F, at: B, direction: down}]
    ask:
      A_v: {value: "reaction(A, up)", unit: kN}
      M: {value: "moment(A, B)", unit: kNm, x_unit: m}
      kind: determinacy()
"""
# By statics, A_v = 21 kN and M = 21 x - 60.2, then 14 x - 46.2. The second region here is wrong.
ANSWERS = """
beam:
  A_v: 12,5
  M: [21 x - 60.2, 3 x - 1]
  kind: determinate
"""


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("feedback")
    (folder / "sheet.yaml").write_text(SHEET, encoding="utf-8")
    (folder / "week3.yaml").write_text(ANSWERS, encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def sheet(folder):
    return load_sheet(folder / "sheet.yaml")


@pytest.fixture(scope="session")
def result(sheet, folder):
    """With its references, which a page must still hold back."""
    return check(sheet, folder / "week3.yaml", reveal=True)
