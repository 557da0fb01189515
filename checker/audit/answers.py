"""Formulas in the x of the whole path, as an answer that marking takes."""

from collections.abc import Sequence

from checker.notation.formula import Formula, Name, call, substitute
from checker.sheet.questions import Question
from checker.submission.data import Expression, Items, Value


def as_answer(question: Question, formulas: Sequence[Formula]) -> Value:
    if question.local:
        pairs = zip(formulas, question.cuts, strict=False)
        formulas = [substitute(formula, {"x": call("add", Name("x"), cut)}) for formula, cut in pairs]
    return Items(tuple(map(Expression, formulas))) if formulas[1:] else Expression(formulas[0])
