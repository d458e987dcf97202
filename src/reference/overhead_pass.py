"""The satellite pass of docs/lab.md, and its best key."""

from dataclasses import replace

from mpmath import asin, ceil, cos, degrees, floor, log10, mpf, nint, sqrt

from link import Link, read_link
from link_optimum import climb, settings, settle, starts
from link_rate import best_rate
from precise import Results, Row, number, verification_bits

# The orbit is a circle, and the Earth is a sphere that does not turn. Lengths are in km.
EARTH_RADIUS = 6371
EARTH_GM = mpf(398600)
HEIGHT = 500
ZENITH_DB = 28
AIR_MASS_DB = mpf("0.6")
SECONDS = range(-270, 271, 2)


def sky(time: mpf) -> dict[str, mpf]:
    orbit = EARTH_RADIUS + HEIGHT
    cosine = cos(time * sqrt(EARTH_GM / orbit**3))
    distance = sqrt(orbit**2 + EARTH_RADIUS**2 - 2 * orbit * EARTH_RADIUS * cosine)
    sine = min(1, (orbit * cosine - EARTH_RADIUS) / distance)
    loss = ZENITH_DB + 20 * log10(distance / HEIGHT) + AIR_MASS_DB * (1 / sine - 1)
    # The keys are those of the profile as it is written, so it is rounded here.
    return {"elevation": nint(100 * degrees(asin(sine))) / 100, "loss": nint(1000 * loss) / 1000}


def pass_row(case: Row) -> Results:
    return sky(number(case["time"]))


def pass_key_row(case: Row) -> Results:
    losses = [sky(mpf(time))["loss"] for time in SECONDS]
    cuts = sorted(set(losses))

    def kept(cut: int) -> Link:
        rows = [loss for loss in losses if loss <= cuts[cut]]
        return replace(
            read_link(case, rows), pulses=number(case["clock"]) * SECONDS.step * len(rows)
        )

    # The key rises and then falls with the cut, so shrinking strides find its peak.
    best = len(cuts) // 2
    peaks = {best: climb(kept(best), starts(kept(best))[0])}
    for stride in (36, 18, 9, 5, 3, 2, 1):
        for cut in (min(best + stride, len(cuts) - 1), max(best - stride, 0)):
            if cut not in peaks:
                peaks[cut] = climb(kept(cut), peaks[best][1])
        best = max(peaks, key=lambda cut: peaks[cut][0] * float(kept(cut).pulses))
    link = settle(kept(best), peaks[best][1])
    hash_bits = verification_bits(link.epsilon, link.alpha)
    key = floor(link.pulses * best_rate(link) - (ceil(hash_bits) - hash_bits))
    return settings(link) | {"max_loss": cuts[best], "pulses": link.pulses, "key_length": key}
