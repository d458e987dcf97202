"""The exact binomial quantile behind q_low, for up to 1e15 rounds."""

from statistics import NormalDist

from mpmath import exp, linspace, log, loggamma, mp, mpf, quad, sqrt


def at_least(n: int, p: mpf, j: int) -> mpf:
    """Returns P[Bin(n, p) >= j] as a beta integral, since the sum can have millions of terms."""
    if not 0 < j <= n:
        return mpf(j <= 0)
    norm = loggamma(n + 1) - loggamma(j) - loggamma(n - j + 1)

    def density(x: mpf) -> mpf:
        return exp(norm + (j - 1) * log(x) + (n - j) * log(1 - x))

    # The density is a narrow peak near j/n, with nothing left of it 40 widths away.
    start = max(0, min(p, mpf(j) / n) - 40 * sqrt(j) / n)
    with mp.workdps(35):
        return quad(density, linspace(start, p, 5), method="gauss-legendre", maxdegree=4)


def least_generation_rounds(n: int, gamma: mpf, eps_perp: mpf) -> int:
    """Returns the smallest k with P[Bin(n, 1 - gamma) <= k] >= eps_perp."""
    z = -NormalDist().inv_cdf(float(eps_perp))
    # This guess is within a few rounds, and the loops make it exact.
    tests = int(n * gamma + z * sqrt(n * gamma * (1 - gamma)) + (1 - 2 * gamma) * (z * z - 1) / 6)
    while at_least(n, gamma, tests + 1) >= eps_perp:
        tests += 1
    while at_least(n, gamma, tests) < eps_perp:
        tests -= 1
    return n - tests
