"""A homework checker for statics and strength of materials.

The names in `__all__` are the public API. They load on first use, so that importing this package is free.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from checker.checking import check
    from checker.result import AnswerResult, Result
    from checker.selfcheck import self_check
    from checker.sheet.document import SheetError
    from checker.sheet.reader import Sheet, load_sheet

__all__ = ["AnswerResult", "Result", "Sheet", "SheetError", "check", "load_sheet", "self_check"]

_HOMES = {
    "check": "checking",
    "self_check": "selfcheck",
    "AnswerResult": "result",
    "Result": "result",
    "SheetError": "sheet.document",
    "Sheet": "sheet.reader",
    "load_sheet": "sheet.reader",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
    return getattr(import_module(f"checker.{_HOMES[name]}"), name)
