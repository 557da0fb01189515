import json
from decimal import Decimal

import pytest

from checker.language import Message
from checker.notation.formula import Name, Number, Unit, call
from checker.submission.data import Expression, Failed, Items, Missing, Record, Table, Text
from checker.submission.protocol.report import read_report
from checker.submission.protocol.wire import read_value, write_value

ONE = ["number", "1", True]


def nested(depth):
    formula = ONE
    for _ in range(depth):
        formula = ["call", "neg", [formula]]
    return formula


def test_every_kind_of_value_arrives_unchanged():
    why = Message("why", "warum")
    formula = call("mul", Number(Decimal("-1.5E-7"), exact=False), Name("α"), Unit("kN"), call("pi"))
    value = Items(
        (
            Missing(),
            Failed(why, True),
            Record({"to": Text("a")}),
            Expression(formula),
            Table((1.0, None), True, why),
        )
    )
    assert read_value(json.loads(json.dumps(write_value(value))), points=2) == value


@pytest.mark.parametrize(
    "data",
    [
        None,
        ["text", 3],
        ["text", "F" * 200_000],
        ["table", [1.0], False, None],
        ["table", [1.0, float("nan")], False, None],
        ["items", [["text", ""]] * 5000],
        ["expression", ["number", "NaN", True]],
        ["expression", ["number", "1E+999999999", True]],
        ["expression", ["name", "\x1b"]],
        ["expression", ["call", "reaction", [ONE]]],
        ["expression", ["call", "div", [ONE]]],
        ["expression", ["call", "piecewise", [ONE] * 3]],
        ["expression", ["call", "add", [ONE] * 20_000]],
        ["expression", nested(100)],
    ],
    ids=lambda data: str(data)[:40],
)
def test_anything_else_is_refused(data):
    with pytest.raises(ValueError):
        read_value(data, points=2)


def test_a_damaged_report_keeps_its_sound_lines(tmp_path, asked):
    lines = [
        b"\xff",
        b"[" * 100_000,
        b'["answer", "beam", "M", ["text", "F"]]',
        b'["answer", "no", "M", 1]',
        b'["do',
    ]
    (tmp_path / "report").write_bytes(b"\n".join(lines))
    report = read_report(tmp_path / "report", asked)
    assert (report.answers, report.done) == ({("beam", "M"): Text("F")}, False)
