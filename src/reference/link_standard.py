"""The standard decoy analysis: Lim, Curty, Walenta, Xu and Zbinden, PRA 89, 022307 (2014).

Its Hoeffding bounds are replaced by the Chernoff bounds that SatQuMA uses.
"""

from collections.abc import Sequence

from mpmath import exp, log, mp, mpf, sqrt

from link import Link
from precise import binary_entropy, log2


def standard_rate(link: Link) -> mpf | None:
    """Returns the rate, which may be negative, or None where the analysis does not apply."""
    mu1, mu2, mu3 = link.signal, link.decoy, link.vacuum
    if link.source != "decoy" or mu1 <= mu2 + mu3:
        return None
    delta = link.epsilon / 2
    b = log(21 / delta)
    scales = [exp(mu) / p for mu, p in link.intensities]
    tau0 = sum(1 / scale for scale in scales)
    tau1 = sum(mu / scale for mu, scale in zip((mu1, mu2, mu3), scales))

    def bounds(counts: Sequence[mpf]) -> tuple[list[mpf], list[mpf]]:
        low = [max(0, x - b / 2 - sqrt(2 * b * x + b * b / 4)) for x in counts]
        high = [x + b + sqrt(2 * b * x + b * b) for x in counts]
        return [s * x for s, x in zip(scales, low)], [s * x for s, x in zip(scales, high)]

    def empty_and_single(counts: Sequence[mpf]) -> tuple[mpf, mpf]:
        low, high = bounds(counts)
        empty = max(0, tau0 * (mu2 * low[2] - mu3 * high[1]) / (mu2 - mu3))
        squares = mu2**2 - mu3**2
        excess = low[1] - high[2] - squares / mu1**2 * (high[0] - empty / tau0)
        return empty, tau1 * mu1 * excess / (mu1 * (mu2 - mu3) - squares)

    key, right, wrong = ([link.pulses * q for q in column] for column in zip(*link.chances))
    secret, singles = empty_and_single(key)
    _, tested = empty_and_single([x + y for x, y in zip(right, wrong)])
    low, high = bounds(wrong)
    errors = min(tau1 * (high[1] - low[2]) / (mu2 - mu3), sum(wrong))
    if singles > 0 and 0 < errors < tested / 2:
        e, r = errors / tested, 1 / singles + 1 / tested
        spread = sqrt(r * e * (1 - e) / mp.ln2 * log2(r / (e * (1 - e)) * (21 / delta) ** 2))
        secret += singles * (1 - binary_entropy(min(0.5, e + spread)))
    return (secret - 6 * log2(21 / delta) - log2(2 / delta)) / link.pulses - link.correction
