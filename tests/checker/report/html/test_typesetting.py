import re
from xml.etree import ElementTree

import pytest

from checker.notation.dimensions import NUMBER
from checker.notation.reading import read
from checker.notation.words import Scope
from checker.report.html import latex_math, math, page, prose

_SCOPE = Scope(dict.fromkeys(("a", "b", "x", "q0", "sigma_max", "EI"), NUMBER))
_FORMS = {"mfrac": "[{}]/[{}]", "msup": "{}^[{}]", "msub": "{}_[{}]", "msqrt": "√[{}]"}


def outline(element):
    parts = [outline(child) for child in element]
    return (
        _FORMS[element.tag].format(*parts) if element.tag in _FORMS else (element.text or "") + "".join(parts)
    )


@pytest.mark.parametrize(
    ("written", "typeset"),
    [
        ("a - (b - x)", "a−(b−x)"),
        ("a*(-b)", "a(−b)"),
        ("-(a + b)^2", "−(a+b)^[2]"),
        ("(a/b)^2", "([a]/[b])^[2]"),
        ("2*3^a", "2·3^[a]"),
        ("2*(1/3)", "2·[1]/[3]"),
        ("q0*x^4/(24*EI)", "[q_[0]x^[4]]/[24EI]"),
        ("sqrt(3)*sigma_max", "√[3]σ_[max]"),
        ("1.5e-9", "1.5·10^[−9]"),
        ("sin(30 deg)", "sin(30°)"),
        ("2.5 kN/m", "2.5kN/m"),
        ("a/(2.5 kN/m)", "[a]/[2.5kN/m]"),
        ("<x - a>^2", "⟨x−a⟩^[2]"),
    ],
)
def test_a_formula_keeps_its_meaning(written, typeset):
    assert outline(ElementTree.fromstring(math(read(written, _SCOPE)[0].formula))) == typeset


def test_german_has_the_decimal_comma():
    assert "<mn>2,5</mn>" in math(read("2.5", _SCOPE)[0].formula, "de")


@pytest.mark.parametrize(
    "tex", [r"\text{<b>a</b>}", r"\href{page.html}{a}", r"\style{color:red}{a}", "a<b", r"\frac{"]
)
def test_latex_brings_no_markup(tex):
    root = ElementTree.fromstring(latex_math(tex))
    assert all(
        re.fullmatch("m.*|code", part.tag) and not {"href", "style"} & set(part.keys())
        for part in root.iter()
    )
    assert "a" in "".join(root.itertext())


def test_prose_is_markdown_with_formulas_and_without_html():
    html = prose("**Find** $M_y$ for 2*a and 3*a. <i>x</i> ![figure](beam.png)")
    assert "<strong>Find</strong>" in html and "<msub>" in html and "2*a and 3*a" in html
    assert "<i>" not in html and "<img" not in html


def test_a_page_forbids_scripts_and_the_network():
    html = page("a < b", prose("Text"), "en")
    assert "default-src 'none'" in html and "<title>a &lt; b</title>" in html
