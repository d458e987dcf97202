"""The rates of the example curves, which are written out again here."""

from collections.abc import Callable
from dataclasses import dataclass

from mpmath import diff, linspace, mpf, sqrt

from binomial import least_generation_rounds
from precise import Results, Row, binary_entropy, log2, number, security_bits
from qubit_rate import DEFAULTS, divergence, minimum


@dataclass(frozen=True)
class Typed:
    entropy: Callable[[mpf], mpf]
    weight: mpf
    leak: Callable[[mpf], mpf] = binary_entropy
    bottom: mpf = mpf(0)
    top: mpf = mpf(1)
    test_cost: int = 0


def levels(d: int, alpha: mpf) -> Typed:
    beta = alpha / (2 * alpha - 1)
    return Typed(
        lambda q: log2(d) - log2((1 - q) ** beta + (d - 1) ** (1 - beta) * q**beta) / (1 - beta),
        alpha / (alpha - 1),
        lambda q: binary_entropy(q) + q * log2(d - 1),
    )


def six_state(alpha: mpf) -> Typed:
    k = 1 - 1 / alpha

    def entropy(q: mpf) -> mpf:
        rest = (q / 2) ** (1 / alpha) + (1 - 3 * q / 2) ** (1 / alpha)
        return 1 - log2(2**k * q + (1 - q) ** k * rest) / k

    return Typed(entropy, 1 / k, top=mpf(2) / 3)


def chsh(alpha: mpf) -> Typed:
    b = 2 - alpha

    def entropy(q: mpf) -> mpf:
        g = sqrt((2 - 4 * q) ** 2 - 1)
        return 1 - log2(((1 - g) / 2) ** b + ((1 + g) / 2) ** b) / (1 - b)

    def leak(q: mpf) -> mpf:
        return binary_entropy((1 - (4 - 8 * q) / sqrt(8)) / 2)

    return Typed(entropy, b / (alpha - 1), leak, (2 - sqrt(2)) / 4, mpf(1) / 4, 2)


CURVES: dict[str, Callable[[mpf], Typed]] = {
    "bb84.curve": lambda alpha: levels(2, alpha),
    "qudit.curve": lambda alpha: levels(4, alpha),
    "six-state.curve": six_state,
    "chsh.curve": chsh,
}


def curve_row(case: Row) -> Results:
    n = int(float(case["n"]))
    gamma, threshold = number(case["gamma"]), number(case["qber"])
    alpha = 1 + number(case["delta_alpha"])
    curve = CURVES[case["curve"]](alpha)
    kept = mpf(least_generation_rounds(n, gamma, number("0.01"))) / n
    edge = mpf("1e-12")
    points = linspace(curve.bottom + edge, curve.top - edge, int(case["tangents"]))
    lines = [(p, curve.entropy(p), diff(curve.entropy, p)) for p in points]

    def objective(past: mpf) -> mpf:
        q = curve.bottom + past
        envelope = max(height + slope * (q - p) for p, height, slope in lines)
        luck = divergence(gamma * min(q, threshold), gamma * q, 1 - gamma * q)
        return min(kept, 1 - gamma) * envelope + curve.weight * luck

    costs = (
        number(DEFAULTS["ec_efficiency"]) * (1 - gamma) * curve.leak(threshold)
        + curve.test_cost * (1 - kept)
        + security_bits(number(DEFAULTS["epsilon"]), alpha) / n
    )
    return {"rate": minimum(objective, curve.top - curve.bottom, 140) - costs}
