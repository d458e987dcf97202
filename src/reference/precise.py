"""Sets the working precision, and holds the small formulas that qubits and links share."""

from mpmath import log, mp, mpf

# The formulas as printed lose 12 digits at the least delta_alpha, and a numerical slope loses more.
mp.dps = 60

Row = dict[str, str]
# None stands for an empty cell.
Results = dict[str, mpf | None]


def number(cell: str) -> mpf:
    """Reads a cell as the nearest double, which is what the program is given."""
    return mpf(float(cell))


def log2(x: mpf) -> mpf:
    return log(x) / mp.ln2


def binary_entropy(p: mpf) -> mpf:
    return -sum(x * log2(x) for x in (p, 1 - p) if x > 0)


def verification_bits(epsilon: mpf, alpha: mpf) -> mpf:
    return -log2(epsilon * (alpha - 1) / (2 * alpha - 1))


def security_bits(epsilon: mpf, alpha: mpf) -> mpf:
    """Returns the bits that verification and privacy amplification cost together."""
    amplification = -alpha / (alpha - 1) * log2(epsilon * alpha / (2 * alpha - 1))
    return verification_bits(epsilon, alpha) + amplification - 2
