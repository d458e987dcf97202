"""The entropy bounds H(Q), as docs/maths.md and the paper print them."""

from dataclasses import dataclass

from mpmath import mpf

from precise import Results, Row, log2, number


def renyi(order: mpf, p: mpf) -> mpf:
    return log2(p**order + (1 - p) ** order) / (1 - order)


def six_state(kappa: mpf, order: mpf, q: mpf) -> mpf:
    inner = renyi(order, q / (2 - 2 * q))
    return 1 - log2(q * 2**kappa + (1 - q) * 2 ** (kappa * inner)) / kappa


def ansatz(alpha: mpf, q: mpf) -> mpf:
    """Returns the paper's third six-state bound, whose 1/alpha' is beta."""
    beta = alpha / (2 * alpha - 1)
    block = (q / 2) ** beta + (1 - 3 * q / 2) ** beta
    trace = 2 * q ** (alpha * beta) + 2 ** ((beta - 1) * alpha + 1) * block**alpha
    norm = 3 * q**beta + (2 - 3 * q) ** beta
    return (log2(trace) - alpha) / (1 - alpha) - log2(norm)


@dataclass(frozen=True)
class Curve:
    bound: str
    alpha: mpf

    @property
    def top(self) -> mpf:
        """The largest error rate."""
        return mpf(1) if self.bound in ("improved", "original") else mpf(2) / 3

    @property
    def weight(self) -> mpf:
        """K, the weight of the relative entropy."""
        return (2 - self.alpha if self.bound == "original" else self.alpha) / (self.alpha - 1)

    def entropy(self, q: mpf) -> mpf:
        alpha = self.alpha
        match self.bound:
            case "improved":
                return 1 - renyi(alpha / (2 * alpha - 1), q)
            case "original":
                return 1 - renyi(2 - alpha, q)
            case "petz":
                return six_state(1 / self.weight, 1 / alpha, q)
            case "sandwiched-down":
                return six_state(alpha - 1, 1 / alpha, q)
            case "exact":
                return six_state(1 / self.weight, alpha / (2 * alpha - 1), q)
            case "ansatz":
                return ansatz(alpha, q)
        raise ValueError(f"There is no bound called {self.bound}.")

    def slope(self, q: mpf) -> mpf:
        """Takes a central difference, so that no derivative has to be trusted."""
        step = min(q, self.top - q) * mpf("1e-12")
        return (self.entropy(q + step) - self.entropy(q - step)) / (2 * step)


def entropy_row(case: Row) -> Results:
    curve = Curve(case["bound"], 1 + number(case["delta_alpha"]))
    q = number(case["Q"])
    return {"entropy": curve.entropy(q), "slope": curve.slope(q)}
