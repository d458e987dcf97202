"""The choice of prices at one tangent point, as a concave programme in doubles.

Each outcome has a weight w, and so has "nothing counted", which comes last. With k = K/ln 2,
the unknowns are d = k(w - 1), since w itself is too near 1 for doubles. The programme is

    maximise  k sum(q ln w) - d[-1] - sum over groups of max(moves @ d + offsets)

A group holds moves between which Eve must choose, and blocking is always one of them.
"""

from dataclasses import dataclass
from itertools import product
from math import factorial

import numpy as np
from mpmath import mp, mpf
from numpy.typing import NDArray

from link import Link

Array = NDArray[np.float64]

# More photons than this are too rare to move a price. The proof still charges for them.
PHOTONS = 20


@dataclass(frozen=True)
class Game:
    k: float
    chances: Array
    moves: Array
    offsets: Array
    groups: NDArray[np.int64]

    def value(self, d: Array, attack: Array) -> float:
        """Returns the secret bits for each pulse, when Eve mixes her moves as the attack says."""
        logs = self.k * np.log1p(d / self.k)
        earned = self.chances @ (logs[:-1] - logs[-1]) + (logs[-1] - d[-1])
        return float(earned - attack @ (self.moves @ d + self.offsets))


def corners(link: Link) -> Array:
    """Returns P(k, m) at each corner of its range, indexed by m, corner and k."""
    if link.source == "single-photon":
        return np.array([[[0.0]], [[1.0]]])
    intensity, p = np.array(link.intensities, dtype=float).T
    m = np.arange(PHOTONS + 1)[:, None]
    tolerance = float(link.intensity_tolerance)
    low, high = intensity * (1 - tolerance), intensity * (1 + tolerance)
    factorials = np.array([[float(factorial(i))] for i in range(PHOTONS + 1)])
    values = [p * np.exp(-mu) * mu**m / factorials for mu in (low, high, np.clip(m, low, high))]
    sides = np.array(list(product((False, True) if tolerance else (False,), repeat=len(p))))
    return np.where(sides, np.max(values, axis=0)[:, None], np.min(values, axis=0)[:, None])


def shortfalls(link: Link, point: float) -> list[float]:
    """Returns 1 - 2^(-1/K), 1 - L(0) and 1 - L(1), which doubles could not subtract."""
    beta = link.alpha / (2 * link.alpha - 1)
    unknown = 2 ** (-1 / link.weight)
    e = mpf(point)
    common = unknown * (e**beta + (1 - e) ** beta) ** (1 / beta - 1)
    return [
        float(1 - x) for x in (unknown, common * (1 - e) ** (beta - 1), common * e ** (beta - 1))
    ]


def build_game(link: Link, point: float) -> Game:
    k = float(link.weight / mp.ln2)
    s, t = map(float, link.bases)
    empty, right, wrong = shortfalls(link, point)
    # A move has the chances of key, pass and fail, and the shortfall of its key outcome.
    choices = [(0, [(s, t / 2, t / 2, empty)]), (1, [(s, t, 0, right), (s, 0, t, wrong)])]
    sent = corners(link)
    for m in range(2, len(sent)):
        choices += [(m, [(s, 0, 0, 0)]), (m, [(0, t, 0, 0), (0, 0, t, 0)])]
    block = (np.zeros(sent.shape[2]), (0.0, 0.0, 0.0, 0.0))
    rows = [
        (group, *row)
        for group, (m, moves) in enumerate(choices)
        for row in [block, *product(sent[m], moves)]
    ]
    groups, photons, kinds = (np.array(column) for column in zip(*rows))
    caused = photons[:, :, None] * kinds[:, None, :3]
    nothing = -caused.sum(axis=(1, 2))
    offsets = -k * kinds[:, 3] * caused[:, :, 0].sum(axis=1)
    caused[:, :, 0] *= 1 - kinds[:, 3:]
    matrix = np.column_stack([caused.reshape(len(rows), -1), nothing])
    return Game(k, np.array(link.chances, dtype=float).ravel(), matrix, offsets, groups)
