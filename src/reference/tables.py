"""Says which columns of each table are results, and how closely each must be remade."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from curve_rate import curve_row
from entropy import entropy_row
from link_optimum import link_optimum_row
from link_rate import link_rate_row
from overhead_pass import pass_key_row, pass_row
from precise import Results, Row
from qubit_optimum import optimum_row
from qubit_rate import rate_row
from sample_key import sample_key_row


@dataclass(frozen=True)
class Column:
    digits: int
    # The largest difference allowed after rounding to those digits, as a multiple of the unit.
    limit: float = 0
    unit: Literal["|value|", "max(1, |value|)", "key_clicks"] = "|value|"


@dataclass(frozen=True)
class Table:
    compute: Callable[[Row], Results]
    results: dict[str, Column]


PRECISE = Column(22, 1e-20, "max(1, |value|)")
# A peak is flat, so a search fixes its place far less well than its height.
SETTINGS = dict.fromkeys(
    ("signal", "decoy", "p_signal", "p_decoy", "p_key_basis", "delta_alpha"), Column(6, 1e-2)
)

TABLES = {
    "entropies.csv": Table(entropy_row, {"entropy": PRECISE, "slope": PRECISE}),
    "rates.csv": Table(rate_row, {"rate": PRECISE}),
    "curve-rates.csv": Table(curve_row, {"rate": Column(15, 2e-15, "max(1, |value|)")}),
    "sample-keys.csv": Table(sample_key_row, {"key_length": Column(15)}),
    "optima.csv": Table(
        optimum_row,
        {
            "gamma": Column(4, 1e-3),
            "delta_alpha": Column(4, 1e-3),
            "rate": Column(12, 2e-12, "max(1, |value|)"),
        },
    ),
    "link-rates.csv": Table(
        link_rate_row,
        {
            "rate": Column(17, 1e-10, "key_clicks"),
            "key_clicks": Column(6),
            "standard_rate": Column(12),
        },
    ),
    "link-tolerances.csv": Table(
        link_rate_row, {"rate": Column(7, 2e-5, "key_clicks"), "key_clicks": Column(6)}
    ),
    "link-optima.csv": Table(
        link_optimum_row, SETTINGS | {"rate": Column(8, 1e-6), "standard_rate": Column(6)}
    ),
    "overhead-pass.csv": Table(pass_row, {"elevation": Column(4), "loss": Column(5)}),
    "overhead-pass-keys.csv": Table(
        pass_key_row,
        SETTINGS | {"max_loss": Column(5), "pulses": Column(15), "key_length": Column(15)},
    ),
}
