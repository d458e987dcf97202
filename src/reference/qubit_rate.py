"""The qubit rates, by minimising over Eve's error rate directly, with no duality."""

from collections.abc import Callable

from mpmath import linspace, mpf, sqrt

from binomial import least_generation_rounds
from entropy import Curve
from precise import Results, Row, binary_entropy, log2, number, security_bits

DEFAULTS = {"epsilon": "1e-10", "ec_efficiency": "1.1"}


def minimum(f: Callable[[mpf], mpf], top: mpf, steps: int) -> mpf:
    """Searches (0, top) by golden sections, which need no slope and so pass over kinks."""
    ratio = (sqrt(5) - 1) / 2
    low, high = mpf(0), top
    left, right = top - ratio * top, ratio * top
    at_left, at_right = f(left), f(right)
    for _ in range(steps):
        if at_left < at_right:
            high, right, at_right = right, left, at_left
            left = high - ratio * (high - low)
            at_left = f(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + ratio * (high - low)
            at_right = f(right)
    return min(at_left, at_right)


def divergence(share: mpf, wrong: mpf, rest: mpf) -> mpf:
    """Returns the relative entropy of (share, 1 - share) against two weights."""
    return sum(p * log2(p / w) for p, w in ((share, wrong), (1 - share, rest)) if p > 0)


def tight(curve: Curve, gamma: mpf, threshold: mpf, steps: int) -> mpf:
    def objective(q: mpf) -> mpf:
        wrong = gamma * q
        rest = gamma * (1 - q) + (1 - gamma) * 2 ** (-curve.entropy(q) / curve.weight)
        # The best shares are in proportion to the weights, unless the test would then abort.
        share = min(gamma * threshold, wrong / (wrong + rest))
        return curve.weight * divergence(share, wrong, rest)

    return minimum(objective, curve.top, steps)


def tangent(curve: Curve, gamma: mpf, threshold: mpf, steps: int, case: Row) -> mpf:
    n = int(case["n"])
    q_low = min(mpf(least_generation_rounds(n, gamma, number(case["eps_perp"]))) / n, 1 - gamma)
    edge = mpf("1e-12")
    points = linspace(edge, curve.top - edge, int(case["tangents"]))
    lines = [(p, curve.entropy(p), curve.slope(p)) for p in points]

    def objective(q: mpf) -> mpf:
        envelope = max(height + slope * (q - p) for p, height, slope in lines)
        luck = divergence(gamma * min(q, threshold), gamma * q, 1 - gamma * q)
        return q_low * envelope + curve.weight * luck

    return minimum(objective, curve.top, steps)


def rate(case: Row, gamma: mpf, delta_alpha: mpf, steps: int = 140) -> mpf:
    """Returns the rate. The default steps place Eve's error rate to 1e-29."""
    case = DEFAULTS | case
    curve = Curve(case["bound"], 1 + delta_alpha)
    threshold = number(case["qber"])
    if case["method"] == "tight":
        secret = tight(curve, gamma, threshold, steps)
    else:
        secret = tangent(curve, gamma, threshold, steps, case)
    correction = number(case["ec_efficiency"]) * (1 - gamma) * binary_entropy(threshold)
    return (
        secret - correction - security_bits(number(case["epsilon"]), curve.alpha) / int(case["n"])
    )


def rate_row(case: Row) -> Results:
    return {"rate": rate(case, number(case["gamma"]), number(case["delta_alpha"]))}
