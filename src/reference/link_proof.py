"""The rate that given prices prove, by the bound in docs/link.md.

It shares no formula with the search for prices, so a fault there can only lower a rate.
"""

from collections.abc import Sequence

from mpmath import diff, exp, factorial, fdot, gammainc, mpf

from link import Link
from precise import log2

PHOTONS = 30


def photon_chances(link: Link, m: int) -> list[list[mpf]]:
    """Returns, for each intensity, values of P(k, m) that include the least and the greatest."""
    if link.source == "single-photon":
        return [[mpf(m == 1)]]
    result = []
    for intensity, p in link.intensities:
        low, high = (intensity * (1 + sign * link.intensity_tolerance) for sign in (-1, 1))
        peak = min(max(mpf(m), low), high)
        result.append([p * exp(-mu) * mu**m / factorial(m) for mu in (low, peak, high)])
    return result


def normalisation(link: Link, prices: Sequence[Sequence[mpf]], point: mpf) -> mpf:
    s, t = link.bases
    beta = link.alpha / (2 * link.alpha - 1)
    unknown = 2 ** (-1 / link.weight)
    weights = [[2 ** (f / link.weight) for f in three] for three in prices]

    def phi(e: mpf) -> mpf:
        return unknown * (e**beta + (1 - e) ** beta) ** (1 / beta)

    def gain(m: int, key: mpf, secrecy: mpf, right: mpf, wrong: mpf) -> mpf:
        """Returns the gain of a move that causes key, pass and fail with these chances."""
        return sum(
            max(p * (key * (a * secrecy - 1) + right * (b - 1) + wrong * (c - 1)) for p in ends)
            for ends, (a, b, c) in zip(photon_chances(link, m), weights)
        )

    at_0, at_1 = (phi(point) + diff(phi, point) * (e - point) for e in (0, 1))
    total = max(0, gain(0, s, unknown, t / 2, t / 2))
    total += max(0, gain(1, s, at_0, t, 0), gain(1, s, at_1, 0, t))
    for m in range(2, PHOTONS + 1):
        total += max(0, gain(m, s, 1, 0, 0)) + max(0, gain(m, 0, 1, t, 0), gain(m, 0, 1, 0, t))
    # Beyond that, Eve is told the intensity too.
    for (intensity, p), (a, b, c) in zip(link.intensities, weights):
        brightest = intensity * (1 + link.intensity_tolerance)
        tail = p * gammainc(PHOTONS + 1, 0, brightest, regularized=True)
        total += tail * (s * max(0, a - 1) + t * max(0, b - 1, c - 1))
    return link.weight * log2(1 + total)


def proved_rate(link: Link, prices: Sequence[Sequence[mpf]], point: mpf) -> mpf:
    earned = sum(fdot(q, f) for q, f in zip(link.chances, prices))
    return earned - normalisation(link, prices, point) - link.costs
