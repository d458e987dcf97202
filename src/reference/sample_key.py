"""The key of a finished run from its three counts, as docs/rounds.md prints it."""

from mpmath import ceil, floor, mp, mpf, sqrt

from entropy import Curve
from precise import Results, Row, log2, number, security_bits, verification_bits


def sample_key_row(case: Row) -> Results:
    raw, tests, errors, sent = (
        number(case[name]) for name in ("raw_bits", "tests", "test_errors", "ec_bits")
    )
    epsilon = number("1e-10") / (8192 * sqrt(8 * raw * tests / (raw + tests)))
    best = mpf(0)
    for i in range(1, 65):
        alpha = 1 + 2 ** (-mpf(i) / 2)
        curve = Curve("improved" if case["protocol"] == "bb84" else "petz", alpha)
        hashed = verification_bits(epsilon, alpha)
        costs = sent + security_bits(epsilon, alpha) - hashed + ceil(hashed)
        for j in range(9, 137):
            point = 2 ** (-mpf(j) / 8)
            b = -curve.slope(point) * mp.ln2 / curve.weight * raw / tests
            if b * (1 - point) < 1:
                earned = (tests - errors) * log2(1 + b * point) + errors * log2(1 - b * (1 - point))
                best = max(best, raw * curve.entropy(point) + curve.weight * earned - costs)
    return {"key_length": floor(best)}
