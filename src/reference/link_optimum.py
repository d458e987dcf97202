"""The best settings of a link, for our analysis and for the standard one."""

from dataclasses import replace

import numpy as np
from mpmath import mpf
from scipy.optimize import minimize

from link import Link, read_link
from link_game import Array, build_game
from link_rate import best_rate
from link_solver import solve
from link_standard import standard_rate
from precise import Results, Row

LEAST_SHARE = 1e-4

# A search moves the logarithms of these, so that a box holds the allowed settings: the tangent
# point, delta_alpha, the test basis's chance, the signal, the decoy's place between vacuum and
# signal, and the odds of decoy and of vacuum against the signal.
BOX = np.log([(1e-4, 0.5), (1e-12, 0.9), (1e-4, 0.7), (2e-3, 1), (1e-4, 0.9), (1e-9, 9), (1e-9, 9)])
OPEN = {"single-photon": 3, "laser": 4, "decoy": 7}


def settle(link: Link, x: Array) -> Link:
    _, delta_alpha, test_basis, *light = map(mpf, np.exp(x))
    link = replace(link, delta_alpha=delta_alpha, p_key_basis=1 - test_basis)
    if link.source != "decoy":
        return replace(link, signal=light[0]) if light else link
    signal, place, decoys, vacua = light
    unit = (1 - 3 * LEAST_SHARE) / (1 + decoys + vacua)
    return replace(
        link,
        signal=signal,
        decoy=link.vacuum + place * (signal - link.vacuum),
        p_signal=LEAST_SHARE + unit,
        p_decoy=LEAST_SHARE + unit * decoys,
    )


def starts(link: Link) -> list[Array]:
    eta = float(sum(link.etas)) / len(link.etas)
    size = (float(link.pulses) * eta) ** (-1 / 3)
    first = [float(link.misalignment) + 0.01, 12 * size**2, min(0.25, 10 * size)]
    if link.source != "decoy":
        return [np.log(first + [eta])[: OPEN[link.source]]]
    # One peak has many decoys and tests, and another has few of both.
    many = [first[0], first[1] / 3, min(0.3, 5 * first[2]), 0.7, 0.1, 0.1, 0.001]
    return [np.log(first + [0.7, 0.1, 0.1, 0.01]), np.log(many)]


def climb(link: Link, start: Array) -> tuple[float, Array]:
    """Returns the rate and the place of the peak that a start leads to."""
    scale = float(settle(link, start).key_clicks)

    def loss(x: Array, d: Array, attack: Array) -> float:
        there = settle(link, x)
        return (float(there.costs) - build_game(there, np.exp(x[0])).value(d, attack)) / scale

    def loss_and_slope(x: Array) -> tuple[float, Array]:
        # At a saddle point the prices and the attack may stand still while the settings move.
        saddle = solve(build_game(settle(link, x), np.exp(x[0])))
        steps = 1e-5 * np.eye(len(x))
        slope = [(loss(x + h, *saddle) - loss(x - h, *saddle)) / 2e-5 for h in steps]
        return loss(x, *saddle), np.array(slope)

    options = {"ftol": 1e-12, "gtol": 1e-9, "maxcor": 30, "maxfun": 200}
    box = BOX[: len(start)]
    found = minimize(
        loss_and_slope, start, jac=True, method="L-BFGS-B", bounds=box, options=options
    )
    return -found.fun * scale, found.x


def best_standard_rate(link: Link) -> mpf:
    fixed = starts(link)[0][:2]
    scale = settle(link, starts(link)[0]).key_clicks

    def loss(x: Array) -> float:
        rate = standard_rate(settle(link, np.append(fixed, x)))
        return np.inf if rate is None else -float(rate / scale)

    # Where there is no key the rate gives no hint of the way, so one start is generous with tests.
    guesses = np.log([[0.3, 0.6, 0.3, 0.4, 0.1], [0.05, 0.7, 0.1, 0.05, 0.01]])
    options = {"xatol": 1e-4, "fatol": 1e-10, "maxfev": 3000}
    found = [
        minimize(loss, x, method="Nelder-Mead", bounds=BOX[2:], options=options) for x in guesses
    ]
    return max(mpf(0), -min(peak.fun for peak in found) * scale)


def settings(link: Link) -> Results:
    """Returns the settings that the source has, which are those that are not 0."""
    names = "signal", "decoy", "p_signal", "p_decoy", "p_key_basis", "delta_alpha"
    return {name: getattr(link, name) or None for name in names}


def link_optimum_row(case: Row) -> Results:
    link = read_link(case)
    peaks = [climb(link, start) for start in starts(link)]
    if link.vacuum > 0:
        # A third intensity with some light can serve as the decoy, which makes one more peak.
        swapped = np.log([0.1, 0.003, 0.01])
        peaks += [climb(link, np.append(x[:4], swapped)) for _, x in peaks]
    _, x = max(peaks, key=lambda peak: peak[0])
    best = settle(link, x)
    standard = best_standard_rate(link) if link.source == "decoy" else None
    return settings(best) | {"rate": best_rate(best), "standard_rate": standard}
