"""Solves a Game by a primal-dual predictor-corrector method."""

import numpy as np
from scipy.linalg import qr, solve_triangular

from link_game import Array, Game

STEPS = 200
# The search ends at this duality gap, in bits for each key detection.
GAP = 1e-12


def reach(values: Array, changes: Array) -> float:
    """Returns the part of a step, at most all of it, that keeps the values positive."""
    return 1 / max(1.0, float(np.max(-changes / values)) / 0.99)


def solve(game: Game) -> tuple[Array, Array]:
    """Returns the best d, and the share that Eve gives each move in reply."""
    moves, k = game.moves, game.k
    size = moves.shape[1]
    member = np.eye(game.groups[-1] + 1)[game.groups]
    # Each group has one more unknown, its gain, which lies above each move's by a slack.
    to_slack = np.hstack([-moves, member])
    x = np.append(np.zeros(size), np.full(member.shape[1], 1 + game.offsets.max()))
    slack = to_slack @ x - game.offsets
    attack = 1 / (member @ member.sum(axis=0))
    # The last chance is stored less 1, so that it keeps its digits on a long link.
    expected = np.append(game.chances, -game.chances.sum())
    last = np.eye(size)[-1]
    for _ in range(STEPS):
        d, caused = x[:size], moves.T @ attack
        w, nu = 1 + d / k, caused + last
        # At the optimum w * nu = q for each outcome, and attack * slack = 0 for each move.
        residual = k * (expected - caused) - d * nu
        gap = attack @ slack
        if gap + np.sum(residual**2 / (k * w * nu)) < GAP * game.chances[::3].sum():
            break
        # The first steps are long, and their rounding would otherwise stay in the slacks.
        drift = to_slack @ x - game.offsets - slack
        # Normal equations would square a condition number that is already huge.
        top = np.eye(size, to_slack.shape[1]) * np.sqrt(nu / (k * w))[:, None]
        matrix = np.vstack([top, to_slack * np.sqrt(attack / slack)[:, None]])
        q, r = qr(matrix, mode="economic", check_finite=False)

        def newton(target: float, correction: Array) -> tuple[Array, Array, Array, float]:
            aim = (target - correction - attack * drift) / np.sqrt(attack * slack)
            # A tiny chance is raised by the target, so its weight does not reach 0 too early.
            pull = (residual + target) / np.sqrt(k * w * nu)
            side = np.append(pull, aim - np.sqrt(attack * slack))
            step = solve_triangular(r, q.T @ side, check_finite=False)
            by_slack = to_slack @ step + drift
            by_attack = (side - q @ (q.T @ side))[size:] * np.sqrt(attack / slack)
            values = np.concatenate([k * w, nu, slack, attack])
            changes = np.concatenate([step[:size], moves.T @ by_attack, by_slack, by_attack])
            return step, by_slack, by_attack, reach(values, changes)

        _, by_slack, by_attack, part = newton(0, np.zeros(len(attack)))
        left = (attack + part * by_attack) @ (slack + part * by_slack) / gap
        target = max(left**2, 0.01) * gap / len(attack)
        step, by_slack, by_attack, part = newton(target, part * by_slack * by_attack)
        x, slack, attack = x + part * step, slack + part * by_slack, attack + part * by_attack
        attack /= member @ (attack @ member)
    else:
        raise ArithmeticError("The search for prices did not converge.")
    return d, attack
