"""Self-contained HTML pages: formulas as MathML, figures as inline SVG, no script and no network."""

from checker.report.html.answers import verdict_table
from checker.report.html.feedback import feedback_page
from checker.report.html.mathml import math
from checker.report.html.pages import page
from checker.report.html.statements import statement
from checker.report.html.texts import latex_math, prose

__all__ = ["feedback_page", "latex_math", "math", "page", "prose", "statement", "verdict_table"]
