"""Finding the formulas, their lines and their tasks in Markdown, TeX and notebooks."""

import json
from pathlib import Path

import pytest

from checker.audit.solutions import review
from checker.audit.text.documents import read_solution
from checker.sheet.reader import load_sheet

HERE = Path(__file__).parent
COURSE = HERE.parents[2] / "reference_solutions/course"


@pytest.mark.parametrize("name", ["internal_forces.tex", "deflection.md", "stresses.md"])
def test_a_right_solution_gives_no_alarm_and_is_mostly_checked(name):
    path = HERE / "solutions" / name
    found = review(read_solution(path), load_sheet(COURSE / f"{path.stem}.yaml"))
    assert [finding for finding in found.findings if finding.verdict == "fails"] == []
    assert found.counts["holds"] >= 0.75 * len(found.findings) > 20


def test_tex_comments_macros_and_verbatim_keep_the_lines(failures):
    text = r"""
        \newcommand{\third}[1]{%
          \frac{#1}{3}}
        \newcommand{\of}[2][F]{#2\,#1}
        \def\be{\begin{equation}} \def\ee{\end{equation}}
        \begin{document}
        % $A = F$
        \begin{verbatim} $A = F$ \end{verbatim}
        \be A = \third{2F} % = F
        \ee
        It costs 5\$, or 100\%: $B = \of{\third{2}}$
        \end{document}
        $A = F$
        """
    assert failures(text, "beam", "a.tex") == {10: None}


def test_markdown_code_comments_and_prices_are_no_formulas(findings):
    text = """
        ---
        title: $A = F$
        ---
        <!-- $A = F$ -->
        `$A = F$` costs $5.

        ~~~
        $A = F$
        ~~~
        > $$
        > A = 2F/3
        > $$
        ```math
        B = F/3
        ```
        """
    assert [(finding.line, finding.verdict) for finding in findings(text, "beam")] == [
        (11, "holds"),
        (14, "holds"),
    ]


@pytest.mark.parametrize(
    ("heading", "task"),
    [
        ("## beam", "beam"),
        ("# Task 2: Part load", "part_load"),
        ("### Lösung zu `part_load`", "part_load"),
        ("**Traeger mit Teillast**", "part_load"),
        ("Aufgabe 7\n---", "aufgabe_7"),
        ("## Exercise 7 (12 points)", "aufgabe_7"),
        ("## Aufgabe 71", None),
        (r"\subsection*{Aufgabe 1: Tr\"ager mit Teillast}", "part_load"),
        (r"\begin{aufgabe}[Kraft im Drittelspunkt]", "beam"),
        (r"\section{\texttt{part\_load}}", "part_load"),
    ],
)
def test_a_heading_starts_its_task(findings, heading, task):
    (found,) = findings(f"{heading}\n$1 + 1 = 2$", None, "a.tex" if heading[0] == "\\" else "a.md")
    assert found.task == task


def test_a_subheading_that_mentions_a_task_does_not_start_it(findings):
    text = "# Problem 1: part_load\n## Moment in the beam\n$A = 1.5 kN$\n# Problem 2\n$A = 9 kN$"
    assert [(own.task, own.verdict) for own in findings(text)] == [
        ("part_load", "holds"),
        (None, "unchecked"),
    ]


def test_one_task_is_picked_from_several(findings):
    text = "# beam\n$A = F$\n# part_load\n$A = 1.5 kN$"
    assert [(own.line, own.verdict) for own in findings(text, "part_load")] == [(4, "holds")]


def test_an_included_file_keeps_its_own_lines(sheet, tmp_path):
    (tmp_path / "main.tex").write_text("\\section{beam}\n\\input{part}\n\\input{main}\n$B = F$")
    (tmp_path / "part.tex").write_text("\n\n\\[A = F\\]")
    found = review(read_solution(tmp_path / "main.tex"), sheet)
    places = [found.document.place(finding.line) for finding in found.findings]
    assert [(Path(place.file).name, place.line) for place in places] == [("part.tex", 3), ("main.tex", 4)]


def test_a_notebook_s_formula_is_placed_in_its_cell(sheet, tmp_path):
    cells = [("markdown", "# beam"), ("code", "# $A = F$"), ("markdown", ["Hence\n", "$$A = F$$"])]
    notebook = {"cells": [{"cell_type": kind, "source": source} for kind, source in cells]}
    (tmp_path / "a.ipynb").write_text(json.dumps(notebook))
    found = review(read_solution(tmp_path / "a.ipynb"), sheet)
    assert [str(found.document.place(own.line)).rpartition("a.ipynb")[2] for own in found.findings] == [
        ":cell 3:2"
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_does_not_matter(sheet, tmp_path, encoding):
    (tmp_path / "a.md").write_bytes("# Träger mit Teillast\r\n\r\n$A = 3 kN · 2/3$\r\n".encode(encoding))
    (found,) = review(read_solution(tmp_path / "a.md"), sheet).findings
    assert (found.task, found.line, found.verdict) == ("part_load", 3, "fails")
