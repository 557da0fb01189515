"""LaTeX's many spellings, reduced to the few signs of the grammar."""

import re

from checker.notation.names import GREEK
from checker.notation.siunitx import BRACED, NESTED, without_siunitx

_COMMANDS = {
    **{name: letter for letter, name in GREEK.items()},
    "varphi": "φ",
    "vartheta": "θ",
    "varepsilon": "ε",
    "varrho": "ρ",
    "ell": "l",
    "cdot": "*",
    "times": "*",
    "ast": "*",
    "div": "/",
    "degree": "°",
    "prime": "'",
    "percent": "%",
    "le": "≤",
    "leq": "≤",
    "leqslant": "≤",
    "ge": "≥",
    "geq": "≥",
    "geqslant": "≥",
    "lt": "<",
    "gt": ">",
    "ne": "≠",
    "neq": "≠",
    "approx": "≈",
    "simeq": "≈",
    "equiv": "=",
    "land": "∧",
    "lor": "∨",
    "wedge": "∧",
    "vee": "∨",
    "langle": "⟨",
    "rangle": "⟩",
    "lvert": "⌈",
    "rvert": "⌉",
    "vert": "|",
    "lbrack": "[",
    "rbrack": "]",
    "lbrace": "(",
    "rbrace": ")",
    "quad": " ",
    "qquad": " ",
    **dict.fromkeys("displaystyle textstyle limits nolimits nonumber notag mathit boxed rm".split(), ""),
    **dict.fromkeys(["mathbf", "boldsymbol", "bm", "mathnormal", "ensuremath", "underline"], ""),
    **dict.fromkeys(["frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac"], "\\frac"),
    "root": "\\root",
}
_ESCAPES = {"{": "(", "}": ")", "%": "%", "!": "", "_": "_", "\\": " ", "|": "|"}
UPRIGHT = r"\\(?:text|textrm|textnormal|textup|textit|textbf|textsf|mathrm|mathsf|mbox|operatorname)\s*"
_ARGUMENT = r"\s*(\d|[A-Za-z]|\\[A-Za-z]+)"
_FRACTION = r"\\[dt]?frac(?![A-Za-z])"
_SIZES = r"\\(?:left|right|[Bb]igg?[lr]?)(?![A-Za-z])\s*"


def is_known_command(name: str) -> bool:
    return name in _COMMANDS or name in ("left", "right", "circ", "sqrt")


def plain_arguments(text: str) -> str:
    """With braces around each argument, and with numbers and units as plain LaTeX has them."""
    text = re.sub(r"\{([,.])\}", r"\1", without_siunitx(text))
    if "\\over" in text:
        text = re.sub(rf"\{{({NESTED}?)\\over(?![A-Za-z])({NESTED})\}}", r"\\frac{\1}{\2}", text)
    text = re.sub(rf"({_FRACTION}|\\(?:sqrt|mathrm)(?![A-Za-z])){_ARGUMENT}", r"\1{\2}", text)
    return re.sub(rf"({_FRACTION}\s*\{{{NESTED}\}}){_ARGUMENT}", r"\1{\2}", text)


def from_latex(text: str) -> str:
    text = re.sub(r"^\\[(\[]|\\[)\]]$", "", text.strip("$ "))
    text = plain_arguments(re.sub(r"\s*(\{[,.]\})\s*", r"\1", text))
    text = re.sub(r"\\begin\{d?cases\}(.*?)\\end\{d?cases\}", _cases, text)
    text = re.sub(r"(?:\{\})?\^\s*(?:\{\s*\\circ\s*\}|\\circ(?![A-Za-z]))", "°", text)
    text = re.sub(r"\^\s*(?:\{((?:\s*\\prime)+)\s*\}|(\\prime))", lambda m: "'" * m[0].count("prime"), text)
    text = re.sub(r"\\left\s*<", "⟨", re.sub(r"\\right\s*>", "⟩", text))
    text = re.sub(r"\\left\s*\|", "⌈", re.sub(r"\\right\s*\|", "⌉", text))
    text = re.sub(_SIZES + r"\.?", "", text)
    text = re.sub(r"\\(?:stackrel|overset)\s*\{[^{}]*\}\s*\{([^{}]*)\}", r"\1", text)
    text = re.sub(r"\s*_\s*(?:" + UPRIGHT + r")?" + BRACED, _index, text)
    text = re.sub(r"_\s*\\([A-Za-z]+)", r"_{\1}", text)
    text = re.sub(r"\\log_(\d+|\{[^{}]*\})", r"\\log_\1 ", text)
    text = re.sub(UPRIGHT + BRACED, _upright, text)
    text = re.sub(r"\\sqrt\s*\[([^\[\]]*)\]", r"\\root{\1}", text)
    text = re.sub(r"\\([A-Za-z]+|.)", _command, text)
    return text.replace("~", " ").replace("{}", "")


def _command(match: re.Match[str]) -> str:
    name = match[1]
    if not name.isalpha():
        return _ESCAPES.get(name, " ")
    return _COMMANDS.get(name, f" {name}")


def _index(match: re.Match[str]) -> str:
    return "_{" + re.sub(r"[\s_{}\\]", "", re.sub(UPRIGHT, "", match[1])) + "}"


def _upright(match: re.Match[str]) -> str:
    """Words in upright type are marked with §, for they are units before they are names."""
    keywords = r"(?:for|für|if|wenn|falls|and|und|or|oder|else|otherwise|sonst)\b"
    return " " + re.sub(rf"(?<![\w\\])(?!{keywords})([^\W\d_]+)", r"§\1", match[1]).strip()


def _cases(match: re.Match[str]) -> str:
    pieces = []
    for row in filter(str.strip, match[1].split("\\\\")):
        value, _, condition = row.partition("&")
        condition = re.sub(UPRIGHT + r"\{\s*(?:for|für|if|wenn|falls)\s*\}", "", condition)
        if re.search(r"otherwise|else|sonst", condition):
            condition = "True"
        value, condition = (re.sub(r"^[\s,;:]+|(?<!\\)[\s,;.]+$", "", part) for part in (value, condition))
        pieces.append(f"({value}; {condition.replace('&', ' ')})")
    return f" Piecewise({'; '.join(pieces)})"
