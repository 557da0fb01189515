import pytest

from checker.submission.live.habits import DECIMAL_POINT, DEGREES, POWER, PRODUCT


def advice_in(message):
    found = [one for one in (DECIMAL_POINT, PRODUCT, POWER, DEGREES) if one.en in message.en]
    assert all(one.de in message.de for one in found)
    return found


@pytest.mark.parametrize(
    ("formula", "advice"),
    [
        ("F*x^2/2", [POWER]),
        ("F*x²", [POWER]),
        ("3a", [PRODUCT]),
        ("2 F", [PRODUCT]),
        ("2(a + x)", [PRODUCT]),
        ("Fa/2", [PRODUCT]),
        ("8,06", [DECIMAL_POINT]),
        ("3,94 F", [DECIMAL_POINT, PRODUCT]),
        ("F/(1,5)", [DECIMAL_POINT]),
        ("sp.sin(30°)", [DEGREES]),
        ("(1e3*F if a else 0  # 2 F, x^2", []),
        ("[1,2][5]", []),
    ],
)
def test_an_error_says_what_to_write(run, formula, advice):
    reason = run(f"M = {formula}").answers["beam", "M"].reason
    assert "Error" in reason.en and advice_in(reason) == advice


@pytest.mark.parametrize(
    ("formula", "advice"),
    [
        ("12*2^3", POWER),
        ("-3,94", DECIMAL_POINT),
        ("[5,83 - 3*x, 3,46]", DECIMAL_POINT),
        ("46*(5,7 - x)", DECIMAL_POINT),
    ],
)
def test_what_python_accepts_in_another_sense_gets_a_note(run, formula, advice):
    (note,) = run(f"M = {formula}").notes
    assert formula in note.message.en and advice_in(note.message) == [advice]


def test_lists_that_are_meant_get_no_note(run):
    assert not run("M = [0,2*x]\nQ = 1, 2\nb, h = 1,2\nnodes = [(0,0), (1,2)]\nsize = (8,4)\nno = ()").notes
