"""Keys that read the same wherever they stand: texts, shares and marking rules."""

import re
from collections.abc import Mapping
from dataclasses import replace

from checker.language import LANGUAGES, Message
from checker.sheet.document import Node
from checker.sheet.questions import Rules

RULE_KEYS = ("tolerance", "rounding", "follow_through", "selfcheck")


def read_message(node: Node | None) -> Message | None:
    """One text, or one for each language."""
    if node is None or node.content == "":
        return None
    if not node.is_mapping:
        return Message(node.text(), node.text())
    texts = {language: text.text() for language, text in node.fields((), LANGUAGES).items()}
    first = next(iter(texts.values()), "")
    return Message(texts.get("en", first), texts.get("de", first))


def read_amount(node: Node, example: str) -> float:
    """A number that is not negative, or a percentage."""
    match = re.fullmatch(r"(\d+(?:[.,]\d*)?(?:e-?\d)?|[.,]\d+) *(%?)", node.text())
    if not match:
        raise node.error(f"`{node.text()}` is not a number such as {example}")
    return float(match[1].replace(",", ".")) / (100 if match[2] else 1)


def read_rules(fields: Mapping[str, Node], inherited: Rules) -> Rules:
    rules = inherited
    if node := fields.get("tolerance"):
        rules = replace(rules, tolerance=read_amount(node, "1%"))
        if rules.tolerance >= 0.5 and "%" not in node.text() or rules.tolerance >= 1:
            raise node.error(
                f"a tolerance of {rules.tolerance:.0%} is too wide. Write a percentage, such as 1%"
            )
    if node := fields.get("rounding"):
        rules = replace(rules, rounding=_share(node))
    if node := fields.get("follow_through"):
        rules = replace(rules, follow_through=_share(node))
    if node := fields.get("selfcheck"):
        rules = replace(rules, selfcheck=node.flag())
    return rules


def _share(node: Node) -> float:
    share = read_amount(node, "50%")
    if share > 1:
        raise node.error("a share of the points is between 0% and 100%")
    return share
