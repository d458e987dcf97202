#!/usr/bin/env python3
"""The baseline for speed: the paper's programme, handed to SciPy's general solver SLSQP.

It is BB84 with the improved parameters and 100 tangents, on one thread and with exact gradients.
Only the call to the solver is timed. Prints the median microseconds for one grid cell.
"""
import itertools
import math
import os
import statistics
import time

os.environ["OMP_NUM_THREADS"] = "1"

import numpy as np  # noqa: E402  (the thread count must be set first)
from scipy import optimize, stats  # noqa: E402

T = 0.025
EDGE = 1e-12


class Cell:
    """One grid cell. The variables are q(0)/γ, q(1)/γ, Q, and the height of the envelope."""

    def __init__(self, n: int, gamma: float, delta: float) -> None:
        self.gamma = gamma
        self.price = (1 + 1 / delta) / math.log(2)
        self.q_low = stats.binom.ppf(0.01, n, 1 - gamma) / n
        b = (1 + delta) / (1 + 2 * delta)
        p = np.linspace(EDGE, 1 - EDGE, 100)
        norm = p**b + (1 - p) ** b
        slope = -b * (p ** (b - 1) - (1 - p) ** (b - 1)) / (norm * (1 - b) * math.log(2))
        self.floors = 1 - np.log2(norm) / (1 - b) - slope * p
        self.rows = np.zeros((len(p), 4))
        self.rows[:, 2], self.rows[:, 3] = -slope, 1

    def cost(self, x: np.ndarray) -> tuple[float, np.ndarray]:
        g, (right, wrong, q, height) = self.gamma, x
        kept = 1 - g * (right + wrong)
        a, b, c = np.log((right / (1 - q), wrong / q, kept / (1 - g)))
        divergence = g * right * a + g * wrong * b + kept * c
        unit = self.price * g
        gradient = np.array((unit * (a - c), unit * (b - c), unit * (right / (1 - q) - wrong / q), self.q_low))
        return self.q_low * height + self.price * divergence, gradient

    def seconds(self) -> float:
        box = ((EDGE, (1 - 1e-9) / self.gamma - T), (EDGE, T), (EDGE, 1 - EDGE), (None, None))
        above_tangents = dict(type="ineq", fun=lambda x: self.rows @ x - self.floors, jac=lambda x: self.rows)
        began = time.perf_counter()
        optimize.minimize(self.cost, (1 - T, T, T, 1), method="SLSQP", jac=True, bounds=box,
                          constraints=above_tangents, options=dict(ftol=1e-12, maxiter=200))
        return time.perf_counter() - began


if __name__ == "__main__":
    grid = itertools.product((10**4, 10**6, 10**8), np.logspace(-2.5, -0.1, 16), np.logspace(-2, 1.9, 16))
    print(1e6 * statistics.median(Cell(n, gamma, scaled / math.sqrt(n)).seconds() for n, gamma, scaled in grid))
