#!/usr/bin/env python3
"""The second baseline: the paper's own route, with its programme in CVXPY and the free conic solver Clarabel in place of MOSEK.

It solves the same cells as slsqp_baseline.py. Prints the median microseconds for one: in the solver alone, and with CVXPY's own work.
"""
import itertools
import math
import statistics
import time
import warnings

from slsqp_baseline import T, Cell  # This also limits NumPy to one thread, so it comes first.

import cvxpy
import numpy as np


def seconds(cell: Cell) -> tuple[float, float]:
    began = time.perf_counter()
    right, wrong, kept, q, height = (cvxpy.Variable() for _ in range(5))
    observed_and_true = ((right, cell.gamma * (1 - q)), (wrong, cell.gamma * q), (kept, 1 - cell.gamma))
    penalty = cell.price * sum(cvxpy.rel_entr(seen, true) for seen, true in observed_and_true)
    rules = [right + wrong + kept == 1, wrong <= cell.gamma * T, kept >= cell.q_low, cell.rows[:, 2] * q + height >= cell.floors]
    programme = cvxpy.Problem(cvxpy.Minimize(cell.q_low * height + penalty), rules)
    programme.solve(solver="CLARABEL")
    return programme.solver_stats.solve_time, time.perf_counter() - began


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    solved = []
    for n, gamma, scaled in itertools.product((10**4, 10**6, 10**8), np.logspace(-2.5, -0.1, 8), np.logspace(-2, 1.9, 8)):
        try:
            solved.append(seconds(Cell(n, gamma, scaled / math.sqrt(n))))
        except cvxpy.SolverError:
            pass  # A cell that it cannot solve is not held against it.
    print(*(1e6 * statistics.median(times) for times in zip(*solved)))
