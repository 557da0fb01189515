"""Antiderivatives of a power of x times a kernel that is no polynomial."""

from functools import lru_cache

import sympy as sp

from reference_solutions.errors import ModelError
from reference_solutions.structures.model import x

_PRIMITIVES = {
    sp.sin: lambda u: -sp.cos(u),
    sp.cos: sp.sin,
    sp.exp: sp.exp,
    sp.sinh: sp.cosh,
    sp.cosh: sp.sinh,
}


def substituted(kernel: sp.Expr, position: sp.Expr) -> sp.Expr:
    """The kernel at a position, with its arguments expanded so that like kernels look alike."""
    if kernel == x:
        return position
    if x not in kernel.free_symbols:
        return kernel
    arguments = [substituted(argument, position) for argument in kernel.args]
    if kernel.is_Add or kernel.is_Mul:
        return kernel.func(*arguments)
    return kernel.func(*(sp.expand_mul(a) if x in a.free_symbols else sp.cancel(a) for a in arguments))


@lru_cache(maxsize=1024)
def antiderivative(degree: int, kernel: sp.Expr) -> sp.Expr:
    """∫ x^degree kernel dx."""
    for rule in (_by_parts, _by_substitution, _by_sums_of_angles, _by_sympy):
        if (result := rule(degree, kernel)) is not None:
            return result
    raise ModelError(
        f"{x**degree * kernel} has no antiderivative in closed form; write the load or stiffness with "
        "powers, sines, cosines or exponentials of x"
    )


def _rate(inner: sp.Expr) -> sp.Expr | None:
    """The slope of an expression that is linear in x."""
    rate = inner.diff(x)
    return None if rate == 0 or x in rate.free_symbols else rate


def _by_parts(degree: int, kernel: sp.Expr) -> sp.Expr | None:
    """A sine, cosine or exponential of a linear argument."""
    if kernel.func not in _PRIMITIVES or (rate := _rate(kernel.args[0])) is None:
        return None
    factor, primitive = (_PRIMITIVES[kernel.func](kernel.args[0]) / rate).as_independent(x, as_Add=False)
    rest = degree * antiderivative(degree - 1, primitive) if degree else 0
    return factor * (x**degree * primitive - rest)


def _by_substitution(degree: int, kernel: sp.Expr) -> sp.Expr | None:
    """A power or the logarithm of a linear expression u, as a tapered member gives them."""
    is_log = isinstance(kernel, sp.log)
    u, exponent = (kernel.args[0], sp.S.Zero) if is_log else kernel.as_base_exp()
    if x in exponent.free_symbols or (rate := _rate(u)) is None:
        return None
    start = u.xreplace({x: sp.S.Zero})
    terms = []
    for k in range(degree + 1):  # x = (u - start) / rate
        raised = exponent + k + 1
        if raised == 0:
            primitive = sp.log(u)
        elif is_log:
            primitive = u**raised * (kernel - 1 / raised) / raised
        else:
            primitive = u**raised / raised
        terms.append(sp.binomial(degree, k) * (-start) ** (degree - k) * primitive)
    return sp.Add(*terms) / rate ** (degree + 1)


def _by_sums_of_angles(degree: int, kernel: sp.Expr) -> sp.Expr | None:
    """A product of sines and cosines."""
    from sympy.simplify.fu import TR8

    summed = sp.expand_mul(TR8(kernel))
    if summed == kernel:
        return None
    terms = (term.as_independent(x, as_Add=False) for term in sp.Add.make_args(summed))
    return sp.Add(
        *(
            factor * (x ** (degree + 1) / (degree + 1) if rest == 1 else antiderivative(degree, rest))
            for factor, rest in terms
        )
    )


def _by_sympy(degree: int, kernel: sp.Expr) -> sp.Expr | None:
    result = sp.integrate(x**degree * kernel, x, conds="none", meijerg=False, heurisch=False)
    unusable = (sp.Integral, sp.Piecewise, sp.RootSum, sp.I, sp.floor, sp.tan)  # a tangent may hide a jump
    return None if result.has(*unusable) else result
