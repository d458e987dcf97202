"""The rate of a link at given settings: prices are found in doubles, and then proved."""

import numpy as np
from mpmath import mpf
from scipy.optimize import minimize_scalar

from link import Link, read_link
from link_game import build_game
from link_proof import proved_rate
from link_solver import solve
from link_standard import standard_rate
from precise import Results, Row, log2


def best_rate(link: Link) -> mpf:
    def loss(log_point: float) -> float:
        game = build_game(link, np.exp(log_point))
        return -game.value(*solve(game))

    found = minimize_scalar(loss, bounds=(-10, -0.1), method="bounded", options={"xatol": 1e-9})
    point = np.exp(found.x)
    game = build_game(link, point)
    *weights, nothing = (1 + mpf(x) / game.k for x in solve(game)[0])
    prices = [link.weight * log2(w / nothing) for w in weights]
    return proved_rate(link, [prices[i : i + 3] for i in range(0, len(prices), 3)], mpf(point))


def link_rate_row(case: Row) -> Results:
    link = read_link(case)
    standard = standard_rate(link)
    return {"rate": best_rate(link), "key_clicks": link.key_clicks, "standard_rate": standard}
