"""The best gamma and delta_alpha of a qubit run."""

from collections.abc import Sequence

from mpmath import exp, log, mpf
from scipy.optimize import minimize

from precise import Results, Row
from qubit_rate import rate


def optimum_row(case: Row) -> Results:
    def loss(x: Sequence[float]) -> float:
        # The minimum over Q is smooth here, so fewer steps still give a double's digits.
        return -float(rate(case, exp(x[0]), exp(x[1]), steps=60))

    # The start follows the scaling law.
    size = log(int(case["n"]))
    start = [float(1 - size / 3), float(3 - 2 * size / 3)]
    found = minimize(
        loss, start, method="Nelder-Mead", bounds=[(None, -0.01)] * 2, options={"xatol": 1e-7}
    )
    gamma, delta_alpha = (exp(mpf(x)) for x in found.x)
    return {"gamma": gamma, "delta_alpha": delta_alpha, "rate": rate(case, gamma, delta_alpha)}
