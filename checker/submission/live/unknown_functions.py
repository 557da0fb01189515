"""Unknown functions in plain notation: `Eq(w1(x).diff(x).subs(x, 0), 0)` is w1'(0) = 0."""

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.str import StrPrinter


def plain_notation(expression: sp.Basic) -> str:
    return str(_Printer({"full_prec": False}).doprint(expression))


class _Printer(StrPrinter):
    def _print_Relational(self, relation: sp.Basic) -> str:
        sign = "=" if relation.rel_op == "==" else relation.rel_op
        return f"{self._print(relation.lhs)} {sign} {self._print(relation.rhs)}"

    def _print_Derivative(self, derivative: sp.Derivative) -> str:
        return self._primed(derivative, {}) or str(super()._print_Derivative(derivative))

    def _print_Subs(self, substitution: sp.Subs) -> str:
        values = dict(zip(substitution.variables, substitution.point, strict=True))
        return self._primed(substitution.expr, values) or str(super()._print_Subs(substitution))

    def _primed(self, derivative: sp.Basic, values: dict[sp.Basic, sp.Basic]) -> str | None:
        if not isinstance(derivative, sp.Derivative):
            return None
        function = derivative.expr
        if not isinstance(function, AppliedUndef) or len(function.args) != 1:
            return None
        primes = "'" * int(derivative.derivative_count)
        return f"{function.func.__name__}{primes}({self._print(function.args[0].xreplace(values))})"
