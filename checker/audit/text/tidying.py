"""A formula without what only sets its type: boxes, colours, sizes, labels and the frames of aligned rows."""

import re

from checker.audit.text.cues import COMMON_UNIT
from checker.audit.text.tokens import blank, replace_command
from checker.notation.latex import plain_arguments

_END = r"(?![A-Za-z])"
_FRAMES = r"aligned|split|gathered|align|gather|equation|eqnarray|multline|multlined"
_WRAPPERS = "boxed|Aboxed|fbox|underline|uuline|uline|doubleunderline|ensuremath|lefteqn|mathclap|smash"
_BOLD = "mathbf|boldsymbol|bm|mathit|mathnormal"
_DROPPED = "label|tag\\*?|eqref|ref|color|[hv]?phantom|vspace\\*?"
_SILENT = "displaystyle|textstyle|scriptstyle|limits|nolimits|nonumber|notag|hline|allowbreak|qedhere|small"
_UNIT_IN_TEXT = rf"(\d(?:[ ~}}]|\\[,;: ]){{0,6}}\\text(?:rm)?\{{ *{COMMON_UNIT})"
_REMARK = r"[,;.] | +\(| +(?!per\b|pro\b)[A-Za-z]{3}"
_EQUALS = r"\s*(?:=|\\approx)\s*"


def tidy(tex: str) -> str:
    tex = blank(r"(?m)(?<!\\)%(?<![\d}] %)(?<![\d}]%).*$", tex)
    tex = blank(r"\\left\s*(?:\.|\\\{)\s*(?=\\begin\{(?:aligned|gathered))", tex)
    tex = blank(r"\\end\{(?:aligned|gathered)\}\s*\\right\s*(?:\.|\\\})", tex, r"\quad ")
    tex = re.sub(r"\\iint(?![A-Za-z_])", r"\\int\\int", tex)
    tex = blank(rf"\\(?:begin|end)\s*\{{(?:{_FRAMES})\*?\}}(?:\[[tbc]\])?", tex)
    if not re.search(r"(?:[(\[|]|\\\{)\s*\\begin\s*\{array\}", tex):
        tex = blank(r"\\begin\s*\{(?:array|alignedat|alignat\*?)\}\s*\{[^{}]*\}", tex)
        tex = blank(r"\\end\s*\{(?:array|alignedat|alignat\*?)\}", tex)
    tex = re.sub(r"\\left\s*\\\{\s*\\begin\s*\{array\}\{[^{}]*\}", r"\\begin{cases}", tex)
    tex = blank(r"\\end\s*\{array\}\s*\\right\s*\.", tex, r"\end{cases}")
    tex = blank(r"\\\\\*?\[[-\d. ]+[a-z]{2}\]", tex, r"\\")
    tex = blank(rf"\\(?:{_SILENT}|[Bb]igg?[lrm]?){_END}|\\!", tex, "")
    tex = replace_command(rf"\\(?:{_DROPPED}){_END}", 1, lambda _: " ", tex)
    tex = replace_command(rf"\\hspace\*?{_END}", 1, lambda _: r"\quad ", tex)
    tex = replace_command(rf"\\(?:short)?intertext{_END}", 1, lambda _: r"\\", tex)
    tex = replace_command(rf"\\(?:textcolor|colorbox){_END}", 2, lambda _, body: _unwrapped(body), tex)
    tex = replace_command(rf"\\(?:stackrel|overset|underset){_END}", 2, lambda _, body: f" {body} ", tex)
    tex = replace_command(rf"\\(?:{_WRAPPERS}){_END}", 1, _unwrapped, tex)
    tex = replace_command(rf"\\(?:{_BOLD}){_END}", 1, lambda body: _unwrapped(body, " {} "), tex)
    tex = replace_command(rf"\\x[Rr]ightarrow{_END}", 1, lambda _: r"\Rightarrow ", tex)
    tex = _without_braces(tex)
    tex = _with_units_apart(tex)
    tex = re.sub(r"\{\\rm\s", r"\\mathrm{", tex)
    tex = re.sub(rf"\\hat\s*\{{?=\}}?|\\widehat\{{=\}}|\\(?:triangleq|hateq){_END}|≙", r"\\propto ", tex)
    tex = re.sub(rf"\{{(?:\{{\}})?({_EQUALS})(?:\{{\}})?\}}|\{{\}}(?=\s*[-+=&])", lambda m: m[1] or "", tex)
    return "\n".join(map(plain_arguments, tex.replace("$", " ").replace(r"\_", "_").split("\n")))


def _unwrapped(body: str, form: str = " {{{}}} ") -> str:
    """A box may hold a whole equation, whose signs must then stand in the open."""
    return f" {body} " if re.search(r"=|\\approx", body) else form.format(body)


def _with_units_apart(tex: str) -> str:
    r"""In `8 \text{ kN (tension)}` and `8 \text{ kN.}`, only the unit belongs to the number."""
    tex = re.sub(rf"{_UNIT_IN_TEXT}([,;.]) *\}}", r"\1}\2", tex)
    return re.sub(rf"{_UNIT_IN_TEXT}(?={_REMARK})", r"\1}\\text{", tex)


def _without_braces(tex: str) -> str:
    r"""`\underbrace{a}_{remark}` as a."""
    tex = replace_command(rf"\\(?:under|over)brace{_END}", 1, lambda body: f"{{{body}}}\\remark", tex)
    return replace_command(r"\\remark\s*[_^]", 1, lambda _: "", tex).replace(r"\remark", "")
