"""Why a step is wrong, and what it should be."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from checker.audit.answers import as_answer
from checker.audit.steps.calculus import has_call, is_zero
from checker.audit.steps.comparison import dimension, is_constant
from checker.audit.steps.inheritance import Inheritance, claim_of
from checker.audit.steps.knowledge import Knowledge, atoms, name_of, unknowns
from checker.audit.steps.rounding import exactly, is_result
from checker.audit.steps.trials import Outcome, Trial
from checker.audit.steps.wording import differing_terms, spelt, term, terms_of
from checker.language import Message
from checker.marking.attempts import SILENT, Diagnosis, Mark
from checker.marking.key import Key
from checker.marking.tasks import mark_task
from checker.notation.formula import Formula, Name, call, has_unit, names
from checker.notation.printing import brief
from checker.sheet.display import shown

NOT_EQUAL = Message("The two sides are not equal.", "Die beiden Seiten sind nicht gleich.")
_SIGN = Diagnosis("sign", Message("The sign is wrong.", "Das Vorzeichen ist falsch."))
_ROUNDING = Diagnosis(
    "rounding",
    Message(
        "It is off by more than its last digit allows.",
        "Die Abweichung ist größer als die letzte Stelle erlaubt.",
    ),
)
_POWER_OF_TEN = Message(
    "The digits are right, but the unit or the power of ten is not.",
    "Die Ziffern stimmen, die Einheit oder die Zehnerpotenz aber nicht.",
)


@dataclass(frozen=True)
class Explanation:
    message: Message
    expected: Formula | None = None
    code: str | None = None
    inherits: int | None = None


class Explainer:
    def __init__(self, knowledge: Knowledge, inheritance: Inheritance) -> None:
        self.knowledge, self.inheritance = knowledge, inheritance
        self.task = knowledge.vocabulary.task

    @cached_property
    def key(self) -> Key:
        from checker.diagnosis.key import TutorKey  # slow to load, and needed only for a mistake

        assert self.task
        return TutorKey(self.task)

    def explain(self, trial: Trial, stated: Trial, inherits: int | None = None) -> Explanation:
        """`stated` has the same right side, and on the left the head of the chain."""
        inherits = inherits or self.inheritance.origin(trial)
        message, expected = self._should_be(trial)
        if inherits:
            return Explanation(message, expected, None, inherits)
        mark = self._marked(stated) if stated.settings.certain or stated is trial else None
        if mark and mark.verdict == "follow_through" and (lines := self._lines_of_wrong_answers()):
            return Explanation(message, expected, None, min(lines))
        diagnosis = _on_the_surface(trial)
        if mark and mark.verdict in ("wrong", "partial") and mark.diagnosis.code not in (None, "dimension"):
            same = diagnosis.code == mark.diagnosis.code or mark.diagnosis.code == "rounding"
            detail = diagnosis.message if not is_result(trial.written[1]) else SILENT
            diagnosis = diagnosis if same else Diagnosis(mark.diagnosis.code, detail + mark.diagnosis.message)
        return Explanation(message + diagnosis.message + self._sources(trial), expected, diagnosis.code)

    def _should_be(self, trial: Trial) -> tuple[Message, Formula | None]:
        left, right = trial.sides
        expected = self._reference(trial) or spelt(left, trial)
        if trial.is_indefinite:
            return Message(
                "The derivative of the right side is not that of the left.",
                "Die Ableitung der rechten Seite ist nicht die der linken.",
            ), None
        if expected is None or trial.outcome is Outcome.OTHER_DIMENSION and is_zero(trial.written[1]):
            return NOT_EQUAL, None
        text = brief(expected, 200)
        if is_zero(trial.written[1]):
            return Message(
                f"The left side is {text}, not 0.", f"Die linke Seite ist {text}, nicht 0."
            ), expected
        if is_zero(trial.written[0]) and (other := spelt(right, trial)):
            text = brief(other, 200)
            return Message(
                f"The right side is {text}, not 0.", f"Die rechte Seite ist {text}, nicht 0."
            ), None
        return Message(f"The right side should be {text}.", f"Die rechte Seite müsste {text} sein."), expected

    def _reference(self, trial: Trial) -> Formula | None:
        """An asked result in its exact form, unless the solution gives a number with a unit."""
        name, _, region = (
            head.text.partition("#") if isinstance(head := trial.located[0], Name) else ("", "", "")
        )
        if not self.task or name not in self.task.values or has_unit(trial.written[1]) or trial.setting.at:
            return None
        if self.task.form.questions[name].constants or trial.setting.frame != "usual":
            return None
        line = shown(self.task, name)[int(region or 0)]
        return (
            line.decimal
            if line.decimal and (is_result(trial.written[1]) or not names(line.exact))
            else line.exact
        )

    def _sources(self, trial: Trial) -> Message:
        """The lines that gave the tutor's own names their values, for the mistake may be there."""
        definitions = self.knowledge.definitions
        used = {
            atom: definitions[atom].line
            for side in trial.located
            for atom in atoms(side)
            if atom in definitions
        }
        if not used:
            return SILENT
        en, de = (
            ", ".join(f"{name_of(atom)} {word} {{{line}}}" for atom, line in used.items())
            for word in ("from", "aus")
        )
        return Message(f"This takes {en}.", f"Verwendet: {de}.")

    def _marked(self, trial: Trial) -> Mark | None:
        """The mark that a student would get for this value, after the wrong values before it."""
        claim = claim_of(trial)
        if (
            not self.task
            or not claim
            or not self._is_answer(claim[0])
            or trial.outcome is Outcome.OTHER_DIMENSION
        ):
            return None
        stated = {**self.inheritance.beliefs, claim[0]: claim[1]}
        parts = {
            name: list(self.task.references[name].formulas)
            for name in self.task.values
            if self._is_answer(Name(name))
        }
        for atom in filter(self._is_answer, stated):
            name, _, region = name_of(atom).partition("#")
            value = exactly(self.knowledge.resolve(atom, stated))
            if unknowns(value) or has_call(value, "integral"):
                return None
            parts[name][int(region or 0)] = value
        values = {
            name: as_answer(self.task.form.questions[name], formulas) for name, formulas in parts.items()
        }
        return mark_task(self.key, values)[name_of(claim[0]).partition("#")[0]]

    def _is_answer(self, atom: Formula) -> bool:
        question = (
            self.task.form.questions.get(atom.text.partition("#")[0])
            if self.task and isinstance(atom, Name)
            else None
        )
        return question is not None and question.kind in ("value", "function")

    def _lines_of_wrong_answers(self) -> list[int]:
        return [line for atom, line in self.inheritance.lines.items() if self._is_answer(atom)]


def _on_the_surface(trial: Trial) -> Diagnosis:
    if trial.outcome is Outcome.OTHER_DIMENSION and trial.misfit:
        return Diagnosis("dimension", trial.misfit)
    if trial.misfit or trial.unknowns:
        return Diagnosis(None, SILENT)
    ratios = trial.grid.of(call("div", *trial.sides))
    ratio = ratios[0]
    if ratio.is_finite() and ratio and is_constant(ratios, Decimal("0.01")):
        power = (2 * abs(ratio)).adjusted()
        if abs(abs(ratio).scaleb(-power) - 1) < Decimal("0.01") and (
            power or ratio < 0 or is_result(trial.written[1])
        ):
            code = "unit" if has_unit(trial.written[1]) else "power_of_ten"
            return Diagnosis(code, _POWER_OF_TEN) if power else _SIGN if ratio < 0 else _ROUNDING
    return _in_one_term(trial)


def _in_one_term(trial: Trial) -> Diagnosis:
    found = differing_terms(trial) or []
    if len(found) != 1 or not all(found[0][1:]) or len(terms_of(trial.sides[1], trial) or ()) < 2:
        return Diagnosis(None, SILENT)
    monomial, right, own = found[0]
    text = brief(term(monomial, own, dimension(exactly(trial.sides[0]), trial.knowledge.vocabulary), trial))
    if abs(right + own) < abs(right) / 100:
        return Diagnosis(
            "sign",
            Message(f"The term {text} has the wrong sign.", f"Der Term {text} hat das falsche Vorzeichen."),
        )
    return Diagnosis(None, Message(f"The term {text} is wrong.", f"Der Term {text} ist falsch."))
