"""A whole value or function from the form it was handed in: one formula, a list, pieces, or a table."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal

from checker.language import Message
from checker.marking.attempts import Attempt, Diagnosis, Part, Refusal
from checker.marking.branches import tests_of
from checker.marking.interpretation import Interpreter, X
from checker.marking.probes import Probes, local_coordinates
from checker.notation.alternatives import Readings
from checker.notation.evaluation import NAN, Column, arithmetic, evaluate
from checker.notation.formula import Call, Formula, call, integer, is_call, walk
from checker.notation.words import Scope
from checker.submission.data import Expression, Items, Missing, Record, Table, Value
from checker.submission.live.habits import DECIMAL_POINT

Entry = Readings | Record | Table
Slots = list[list[Part]]
Assemble = Callable[[Sequence[Part]], list[Part]]

_PIECE_KEYS = {"from": "from", "von": "from", "to": "to", "bis": "to", "value": "value", "wert": "value"}
_MOST_READINGS = 12
_MOST_ENTRIES = 200
_BLANK = Part(fault=Diagnosis(None, Message("An entry is blank.", "Ein Eintrag ist leer.")))


def entries_of(value: Value, interpreter: Interpreter, scope: Scope | None = None) -> list[Entry]:
    """The entries of a list, however it was written. Anything else is one entry."""
    entries: list[Entry] = []
    for item in value.items[: _MOST_ENTRIES + 1] if isinstance(value, Items) else [value]:
        if isinstance(item, Record | Table):
            entries.append(item)
            continue
        readings = interpreter.readings(item, scope)
        if not is_call(first := readings[0].formula, "list") or isinstance(value, Items):
            entries.append(readings)
            continue
        for index in range(len(first.arguments)):
            own = (
                r._replace(formula=r.formula.arguments[index]) for r in readings if is_call(r.formula, "list")
            )
            entries.append(list(dict.fromkeys(own)))
    if len(entries) > _MOST_ENTRIES:
        raise Refusal("The list is too long.", "Die Liste ist zu lang.")
    return entries


def attempts(value: Value, interpreter: Interpreter, probes: Probes) -> list[Attempt]:
    """Each reading of a value or function, the plainest first."""
    try:
        return _attempts(value, interpreter, probes)
    except Refusal as refusal:
        if _may_hold_decimal_comma(value, probes):
            refusal.message += DECIMAL_POINT
        raise


def _may_hold_decimal_comma(value: Value, probes: Probes) -> bool:
    """Python makes two entries of `3,94`."""
    items = value.items if isinstance(value, Items) else ()
    too_many = len(items) > (probes.question.regions if probes.is_function else 1)
    return too_many and any(isinstance(item, Expression) for item in items)


def _attempts(value: Value, interpreter: Interpreter, probes: Probes) -> list[Attempt]:
    items = value.items if probes.is_function and isinstance(value, Items) else ()
    blank = {index for index, item in enumerate(items) if isinstance(item, Missing)}
    if blank:  # the other regions still count
        value = Items(tuple(Expression(integer(0)) if isinstance(item, Missing) else item for item in items))
    entries = entries_of(value, interpreter)
    if not probes.is_function and (len(entries) != 1 or isinstance(entries[0], Record)):
        raise Refusal("One value is asked, not a list.", "Gefragt ist ein Wert, keine Liste.")
    if entries and all(isinstance(entry, Record) for entry in entries):
        slots, assemble = _pieces(entries, interpreter, probes)  # type: ignore[arg-type]
        return [
            attempt_of(assemble(choice), choice, probes, shown=choice[2::3]) for choice in _choices(slots)
        ]
    if any(isinstance(entry, Record) for entry in entries):
        raise Refusal(
            "Give every entry its from and to, or none.",
            "Geben Sie from und to bei allen Einträgen an oder bei keinem.",
        )
    owners = _owners(len(entries), probes, whole=not isinstance(value, Items) or _has_cases(entries))
    listed = len(entries) > 1 or isinstance(value, Items)
    slots = [
        [Part(inexact=True)]
        if isinstance(entry, Table)
        else interpreter.parts(entry, _starts(owners, index, listed, probes))  # type: ignore[arg-type]
        for index, entry in enumerate(entries)
    ]
    slots = [[_BLANK] if index in blank else slot for index, slot in enumerate(slots)]
    tables = {
        region: entry for region, owner in enumerate(owners) if isinstance(entry := entries[owner], Table)
    }
    columns = {region: _tabulated(table, region, probes) for region, table in tables.items()}
    return [
        attempt_of([choice[owner] for owner in owners], choice, probes, columns) for choice in _choices(slots)
    ]


def attempt_of(
    parts: Sequence[Part],
    choice: Sequence[Part],
    probes: Probes,
    tabulated: dict[int, Column] | None = None,
    shown: Sequence[Part] | None = None,
) -> Attempt:
    columns, reach = [], 0
    for region, part in enumerate(parts):
        unusable = (part.fault and part.fault.code == "unknown_name") or probes.question.kind == "general"
        if part.formula is None or unusable:
            columns.append((tabulated or {}).get(region) or [NAN] * probes.count)
            continue
        evaluator = probes.evaluator(region, part.tables)
        columns.append(evaluator.column(part.formula, probes.count))
        reach = max(reach, evaluator.reach)
    read_as = tuple(part.read_as for part in shown or choice if part.read_as)
    thousands, lenient = any(part.thousands for part in choice), any(part.lenient for part in choice)
    return Attempt(tuple(parts), tuple(columns), read_as, thousands, lenient, reach)


def _choices(slots: Slots) -> list[list[Part]]:
    """The first reading of every entry, and then each other reading of one entry."""
    first = [slot[0] for slot in slots]
    varied = [[*first[:i], other, *first[i + 1 :]] for i, slot in enumerate(slots) for other in slot[1:]]
    last = [[slot[-1] for slot in slots]] if sum(len(slot) > 1 for slot in slots) > 1 else []
    return [first, *varied[:_MOST_READINGS], *last]


def _has_cases(entries: Sequence[Entry]) -> bool:
    readings = (entry[0] for entry in entries if isinstance(entry, list))
    has_table = any(isinstance(entry, Table) for entry in entries)
    return has_table or any(tests_of(node) for reading in readings for node in walk(reading.formula))


def _owners(count: int, probes: Probes, whole: bool) -> list[int]:
    """For each region, the entry that holds its formula. A single one may stand for the `whole` function."""
    question = probes.question
    if count == question.regions:
        return list(range(count))
    if count == question.runs[-1] + 1:
        return list(question.runs)
    if count == 1 and whole and question.kind == "function":
        return [0] * question.regions
    regions = question.regions
    entries = (
        Message(f"{count} entries", f"{count} Einträge") if count != 1 else Message("1 entry", "1 Eintrag")
    )
    raise Refusal(
        f"The list has {entries.en}, but the function has {regions} region{'s' * (regions > 1)}. "
        "Give one formula for each region, or entries with from, to and value.",
        f"Die Liste hat {entries.de}, die Funktion aber {regions} Bereich{'e' * (regions > 1)}. "
        "Geben Sie je Bereich eine Formel an oder Einträge mit from, to und value.",
    )


def _starts(owners: list[int], entry: int, listed: bool, probes: Probes) -> dict[str, Formula]:
    question = probes.question
    if not question.local:
        return {}
    starts = {name: question.cuts[cut] for name, cut in local_coordinates(probes.form, question).items()}
    own = question.cuts[owners.index(entry)]
    return (
        {**starts, "x": own, **{name: own for name in starts if name == f"x{entry + 1}"}}
        if listed
        else starts
    )


def _tabulated(table: Table, region: int, probes: Probes) -> Column:
    if len(table.values) != len(probes.request.points) or all(value is None for value in table.values):
        failure = table.failure
        raise Refusal(
            *(
                (failure.en, failure.de)
                if failure
                else ("The function gave no number.", "Die Funktion lieferte keine Zahl.")
            )
        )
    unit = probes.question.unit
    scale = evaluate(unit, {})[0] if table.bare and unit else 1
    values = table.values[region * probes.like : (region + 1) * probes.like]
    with arithmetic():
        column = [NAN if value is None else Decimal(repr(value)) * scale for value in values]
    return column + [NAN] * (probes.count - len(column))


def _pieces(records: Sequence[Record], interpreter: Interpreter, probes: Probes) -> tuple[Slots, Assemble]:
    """Entries with cuts of their own. There are three slots to each: from, to and value."""
    slots: Slots = []
    for index, record in enumerate(records):
        fields = {_PIECE_KEYS.get(key.lower()): value for key, value in record.fields.items()}
        if fields.keys() != {"from", "to", "value"}:
            raise Refusal(
                "Each entry needs exactly from, to and value.",
                "Jeder Eintrag braucht genau from, to und value.",
            )
        start, end = interpreter.positions(fields["from"]), interpreter.positions(fields["to"])
        origin = start[0].formula or X
        starts = dict.fromkeys(("x", f"x{index + 1}"), origin) if probes.question.local else {}
        slots += [start, end, interpreter.parts(interpreter.readings(fields["value"]), starts)]
    _refuse_overlap([slot[0] for slot in slots], probes)

    def assemble(choice: Sequence[Part]) -> list[Part]:
        arguments: list[Formula] = []
        for start, end, value in zip(*(choice[offset::3] for offset in range(3)), strict=True):
            inside = call("and", call("le", start.formula or X, X), call("le", X, end.formula or X))
            arguments += [value.formula or X, inside]
        fault = next((part.fault for part in choice if part.fault), None)
        tables = {name: column for part in choice for name, column in part.tables.items()}
        whole = Part(written=Call("piecewise", tuple(arguments)), tables=tables, fault=fault)
        return [replace(whole, inexact=any(part.inexact for part in choice[2::3]))] * probes.question.regions

    return slots, assemble


def _refuse_overlap(choice: Sequence[Part], probes: Probes) -> None:
    point = probes.point(0)
    ends = [
        float(evaluate(part.formula or X, {**part.tables, **point})[0])
        for i, part in enumerate(choice)
        if i % 3 < 2
    ]
    spans = sorted(zip(ends[::2], ends[1::2], strict=True))
    slack = 1e-9 * max(map(abs, ends))
    if any(start >= end for start, end in spans) or any(
        b[0] < a[1] - slack for a, b in zip(spans, spans[1:], strict=False)
    ):
        raise Refusal(
            "Each entry must run from a smaller x to a larger one, and no two may overlap.",
            "Jeder Eintrag muss von kleinerem zu größerem x laufen, und keine zwei dürfen sich überlappen.",
        )
