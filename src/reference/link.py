"""The model of an honest link in docs/link.md: what is sent, and what Bob is expected to see."""

from dataclasses import dataclass, fields
from functools import cached_property, lru_cache

from mpmath import exp, mpf

from precise import Row, binary_entropy, number, security_bits

FIBRE_DB_PER_KM = mpf("0.2")


@lru_cache(maxsize=64)
def mean_light(etas: tuple[mpf, ...], intensity: mpf) -> mpf:
    return 1 - sum(exp(-eta * intensity) for eta in etas) / len(etas)


@dataclass(frozen=True)
class Link:
    source: str
    # A photon's chance of detection, for each of some equally long spells.
    etas: tuple[mpf, ...]
    pulses: mpf
    dark_count: mpf
    misalignment: mpf
    epsilon: mpf
    ec_efficiency: mpf
    vacuum: mpf
    signal: mpf
    decoy: mpf
    p_signal: mpf
    p_decoy: mpf
    p_key_basis: mpf
    delta_alpha: mpf
    intensity_tolerance: mpf

    @property
    def alpha(self) -> mpf:
        return 1 + self.delta_alpha

    @property
    def weight(self) -> mpf:
        """K in the formulas."""
        return self.alpha / self.delta_alpha

    @property
    def bases(self) -> tuple[mpf, mpf]:
        """The chances s and t that both choose the key basis, and that both choose the other."""
        return self.p_key_basis**2, (1 - self.p_key_basis) ** 2

    @property
    def intensities(self) -> list[tuple[mpf, mpf]]:
        """Each intensity, with its probability."""
        if self.source != "decoy":
            return [(self.signal, mpf(1))]
        rest = 1 - self.p_signal - self.p_decoy
        return [(self.signal, self.p_signal), (self.decoy, self.p_decoy), (self.vacuum, rest)]

    @cached_property
    def chances(self) -> list[tuple[mpf, mpf, mpf]]:
        """The chances of key, pass and fail, for each intensity."""
        s, t = self.bases
        dark = 1 - (1 - self.dark_count) ** 2
        result = []
        for intensity, p in self.intensities:
            if self.source == "single-photon":
                light = sum(self.etas) / len(self.etas)
            else:
                light = mean_light(self.etas, intensity)
            detection = light + (1 - light) * dark
            error = light * self.misalignment + (1 - light) * dark / 2
            result.append((s * p * detection, t * p * (detection - error), t * p * error))
        return result

    @property
    def key_clicks(self) -> mpf:
        return sum(key for key, _, _ in self.chances)

    @property
    def correction(self) -> mpf:
        """The bits that error correction reveals, for each pulse."""
        _, right, wrong = map(sum, zip(*self.chances))
        return self.ec_efficiency * self.key_clicks * binary_entropy(wrong / (right + wrong))

    @property
    def costs(self) -> mpf:
        return self.correction + security_bits(self.epsilon, self.alpha) / self.pulses


def read_link(case: Row, losses: list[mpf] | None = None) -> Link:
    """Reads a link whose channel has these losses in dB, or else is the case's fibre."""
    losses = losses or [number(case["distance"]) * FIBRE_DB_PER_KM]
    extra = number(case.get("extra_loss", "0"))
    etas = tuple(number(case["detector_efficiency"]) * 10 ** (-(db + extra) / 10) for db in losses)
    numbers = {field.name: number(case.get(field.name) or "0") for field in fields(Link)[2:]}
    return Link(case.get("source", "decoy"), etas, **numbers)
