"""Greek letters by their names, in the forms that textbooks print."""

from checker.notation.names import GREEK

LETTERS = {name: letter for letter, name in GREEK.items()} | {
    "varphi": "φ",
    "vartheta": "ϑ",
    "varepsilon": "ε",
    "varrho": "ϱ",
}
