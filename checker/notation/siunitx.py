"""The commands of the LaTeX packages siunitx and units, as plain LaTeX."""

import re

NESTED = r"(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*"
"""A text whose braces close, up to three deep."""
BRACED = rf"\{{({NESTED})\}}"

_OPTIONS = r"\s*(?:\[[^\[\]]*\]\s*)?"
_PREFIXES = {"giga": "G", "mega": "M", "kilo": "k", "deci": "d", "centi": "c", "milli": "m", "micro": "μ"}
_UNITS = {
    **dict.fromkeys(("metre", "meter"), "m"),
    **dict.fromkeys(("degreeCelsius", "celsius", "kelvin"), "K"),
    "newton": "N",
    "pascal": "Pa",
    "gram": "g",
    "kilogram": "kg",
    "tonne": "t",
    "second": "s",
    "minute": "min",
    "hour": "h",
    "joule": "J",
    "watt": "W",
    "radian": "rad",
    "degree": "°",
    "percent": r"\%",
}
_POWERS_BEFORE = {"square": "2", "cubic": "3"}
_POWERS_AFTER = {"squared": "2", "cubed": "3"}
_PART = re.compile(r"\\(tothe|raiseto)\s*\{?(-?\d+)\}?|\^\s*\{?(-?\d+)\}?|\\([A-Za-z]+)|([^\W\d_]+|[/°]|\\%)")


def without_siunitx(text: str) -> str:
    text = re.sub(r"\\unit\[([^\[\]]*)\]\s*" + BRACED, r"\\SI{\1}{\2}", text)
    text = re.sub(r"\\unitfrac(?:\[([^\[\]]*)\])?" + BRACED + BRACED, r"\1 \\si{\2/\3}", text)
    text = re.sub(rf"\\(?:SI|qty){_OPTIONS}{BRACED}\s*{BRACED}", _quantity, text)
    text = re.sub(rf"\\(?:si|unit){_OPTIONS}{BRACED}", lambda match: _unit(match[1]), text)
    text = re.sub(rf"\\ang{_OPTIONS}\{{([^{{}};]*)\}}", r"\1°", text)
    return re.sub(rf"\\num{_OPTIONS}{BRACED}", lambda match: _number(match[1]), text)


def _quantity(match: re.Match[str]) -> str:
    number, unit = _number(match[1]), _unit(match[2])
    return f"{number} {unit}" if number.startswith(("-", "+")) else f"{{{number} {unit}}}"


def _number(text: str) -> str:
    return re.sub(r"^(-?)[eE]", r"\g<1>1e", text.strip())


def _unit(text: str) -> str:
    r"""`\kilo\newton\per\metre\squared` as kN m^-2."""
    if "frac" in text or "(" in text:
        return rf"\mathrm{{{text}}}"
    factors: list[tuple[str, int, str]] = []  # symbol, sign, power
    prefix, sign, power = "", 1, "1"
    for raising, raised, exponent, command, symbol in _PART.findall(text):
        if factors and (raising == "tothe" or exponent or command in _POWERS_AFTER):
            factors[-1] = (*factors[-1][:2], raised or exponent or _POWERS_AFTER[command])
        elif raising or command in _POWERS_BEFORE:
            power = raised or _POWERS_BEFORE[command]
        elif command == "per" or symbol == "/":
            sign = -1
        elif command in _PREFIXES:
            prefix = _PREFIXES[command]
        elif (command or symbol) and command != "cdot":
            factors.append((prefix + (_UNITS.get(command, command) or symbol), sign, power))
            prefix, sign, power = "", 1, "1"
    return " ".join(_raised(*factor) for factor in factors)


def _raised(symbol: str, sign: int, power: str) -> str:
    exponent = power if sign > 0 else f"-{power}".replace("--", "")
    return rf"\mathrm{{{symbol}}}" + (f"^{{{exponent}}}" if exponent != "1" else "")
