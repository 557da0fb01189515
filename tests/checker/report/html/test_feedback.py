import math
import re
from dataclasses import replace

import pytest

from checker.notation.formula import Name, Unit, call, integer
from checker.report.html import feedback_page, verdict_table
from checker.result import Evidence
from checker.sheet.reader import load_sheet
from tests.figures import GREEN, RED, Figure

MARKUP = '</title></math><img src="x.png"><script>alert(1)</script><b>&amp;'


def text_of(html):
    return re.sub(r"<style>.*?</style>|<[^>]*>", "", html, flags=re.S)


def diagram(html):
    return Figure(re.search(r"<svg[^>]*><title>(Diagram|Verlauf).*?</svg>", html)[0])


def with_answer(result, **changes):
    return replace(result, answers=(replace(result["M"], **changes),))


def with_markup(result):
    evidence = Evidence((Name(MARKUP), call("mul", integer(2), Unit(MARKUP)), call(MARKUP, Name("x"))))
    changed = with_answer(result, verdict="error", message=MARKUP, reference=MARKUP, evidence=evidence)
    return replace(changed, student=MARKUP, submission=MARKUP, notes=(MARKUP,))


def test_a_page_has_the_statement_and_each_answer_as_read(result, sheet):
    text = text_of(feedback_page(result, sheet))
    expected = ("Cantilever", "F=7kN", "12.5", "in kN", "3x−1", "statically determinate", "1.5 of 3 points")
    assert [
        part for part in (*expected, result["A_v"].message) if part not in text.replace("&#39;", "'")
    ] == []


def test_a_page_in_german(result, sheet):
    page = feedback_page(replace(result, language="de"), sheet)
    assert '<html lang="de">' in page
    assert all(
        part in text_of(page) for part in ("Kragträger", "12,5", "statisch bestimmt", "1,5 von 3 Punkten")
    )


def test_the_faulty_region_and_place_are_marked(result, sheet):
    marked = with_answer(result, evidence=replace(result["M"].evidence, faulty_position=3.3))
    figure = diagram(feedback_page(marked, sheet))
    faulty, place = figure.paths(stroke=RED)
    assert faulty[0].real / faulty[-1].real == pytest.approx(2 / 3.3, abs=0.001)
    assert place[0].real == pytest.approx(faulty[-1].real)
    assert figure.place("−60.2 kN m").imag > 0  # a hogging moment is drawn above


def test_only_reveal_shows_the_reference(result, sheet):
    hidden, shown = feedback_page(result, sheet), feedback_page(result, sheet, reveal=True)
    assert "46.2" not in text_of(hidden) and not diagram(hidden).paths(stroke=GREEN)
    assert "46.2" in text_of(shown) and "21kN" in text_of(shown)
    (overlay,) = diagram(shown).paths(stroke=GREEN)
    assert overlay[-1].imag == pytest.approx(0, abs=0.1)  # M is 0 at the free end


def test_without_reveal_a_page_is_the_same_whatever_the_reference(result, sheet, tmp_path):
    other = tmp_path / "sheet.yaml"
    other.write_text(sheet.path.read_text("utf-8").replace('"moment(A, B)"', '"50*moment(A, B)"'), "utf-8")
    assert feedback_page(result, load_sheet(other)) == feedback_page(result, sheet)
    assert feedback_page(result, load_sheet(other), True) != feedback_page(result, sheet, True)


def test_without_a_sheet_there_are_answers_and_diagrams(result):
    page = feedback_page(result, None)
    assert "Cantilever" not in page and "46.2" not in text_of(page) and "3x−1" in text_of(page)
    assert diagram(page).paths(stroke=RED)
    assert "46.2" in text_of(feedback_page(result, None, reveal=True))


def test_another_variant_is_not_shown_as_the_statement(result, sheet):
    assert "Given" not in feedback_page(replace(result, variant={"beam": {"F": "9 kN"}}), sheet)


@pytest.mark.parametrize(
    "values", [(0, 0, 0), (math.nan, 1, math.inf), (1e308, -1e308, 1e308), (1e-320, 0, 0)]
)
def test_any_curve_can_be_drawn(result, sheet, values):
    curve = (tuple(zip((0, 1, 2), values, strict=True)),)
    page = feedback_page(with_answer(result, evidence=Evidence(curve=curve)), sheet)
    assert float(diagram(page).root.get("height")) < 200 and not re.search(r"\b(nan|inf)\b", page)


def test_a_huge_formula_is_left_out(result):
    huge = Evidence((call("add", *[Name("x")] * 5000),))
    assert "too long" in feedback_page(with_answer(result, evidence=huge), None)


def test_a_name_that_is_no_unicode_can_be_saved(result):
    assert b"Ann" in feedback_page(replace(result, student="Ann\udcff\u202e"), None).encode()


def test_the_table_holds_no_markup_of_a_student(result):
    table = verdict_table(with_markup(result))
    assert "<img" not in table and "<script" not in table and table.count("&lt;script&gt;") == 5
    assert "46.2" not in verdict_table(result)


@pytest.mark.parametrize("width", [320, 1000])
def test_a_page_fits_its_window_and_needs_no_network(result, sheet, open_page, width):
    long = call("div", call("add", *[Name("F")] * 60), integer(3))
    wide = replace(result["A_v"], message="x" * 300, evidence=Evidence((long, long.arguments[0])))
    page = open_page(
        feedback_page(replace(result, student="N" * 90, answers=(wide, *result.answers)), sheet, True), width
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.locator("mfrac").first.bounding_box()["height"] > 25  # it is typeset
    assert page.trouble == []


def test_markup_shows_as_text(result, open_page):
    page = open_page(feedback_page(with_markup(result), None, reveal=True))
    assert page.locator("img, script").count() == 0 and page.trouble == []
    assert page.title() == f"Feedback: {MARKUP}"
    assert page.text_content("main").count(MARKUP) == 8
