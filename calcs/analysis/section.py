"""A reinforced section under axial load and bending, by strain compatibility (EN 1996-1-1, 6.6.1 and 6.6.2).

Newtons and millimetres. Compression is positive, and depths run from the face that the moment compresses.
"""

import math
from dataclasses import dataclass

STEEL_STRAIN = 0.01
LEVER_ARM = 0.95
"""The cap of (6.23), over d."""
_ALL_COMPRESSED = 3.0


@dataclass(frozen=True)
class Band:
    """A rectangle of masonry."""

    top: float
    bottom: float
    width: float


@dataclass(frozen=True)
class Layer:
    depth: float
    area: float


@dataclass(frozen=True)
class State:
    """A plane of strain at one of the limits, and what it resists."""

    stage: float
    x: float
    """Depth of the neutral axis. It is infinite where the strain is uniform."""
    N: float
    M: float


@dataclass(frozen=True)
class Section:
    bands: tuple[Band, ...]
    layers: tuple[Layer, ...]
    axis: float
    """Depth of the line about which moments are taken."""
    f_d: float
    f_yd: float
    E_s: float
    epsilon_mu: float
    epsilon_m1: float
    """The limiting strain in uniform compression."""
    block: float
    """λ: the depth of the stress block over that of the neutral axis."""
    bars_are_restrained: bool
    M_lim: float = math.inf

    @property
    def depth(self) -> float:
        return self.bands[-1].bottom

    @property
    def d(self) -> float:
        return max(layer.depth for layer in self.layers)

    def state(self, stage: float) -> State:
        """From 0 to 1 the steel is at its limit, to 2 the compressed face is, and to 3 nothing is in tension."""
        face, slope = self._plane(stage)
        x = face / slope if slope > 0 else math.copysign(math.inf, face)
        N = M = 0.0
        for band in self.bands:
            if (reach := min(self.block * x, band.bottom) - band.top) > 0:
                force = self.f_d * band.width * reach
                N += force
                M += force * (self.axis - max(band.top + reach / 2, (1 - LEVER_ARM) * self.d))
        greatest = self.f_yd if self.bars_are_restrained else 0
        for layer in self.layers:
            force = layer.area * max(min(self.E_s * (face - slope * layer.depth), greatest), -self.f_yd)
            N += force
            M += force * (self.axis - layer.depth)
        return State(stage, x, N, M)

    def _plane(self, stage: float) -> tuple[float, float]:
        """The strain at the compressed face, and its fall with depth."""
        ultimate, d, t = self.epsilon_mu, self.d, self.depth
        if stage <= 1:
            face = -STEEL_STRAIN + stage * (STEEL_STRAIN + ultimate)
            return face, (face + STEEL_STRAIN) / d
        if stage <= 2:
            x_both = d * ultimate / (ultimate + STEEL_STRAIN)
            return ultimate, ultimate / (x_both + (stage - 1) * (t - x_both))
        slope = (_ALL_COMPRESSED - stage) * ultimate / t
        return self.epsilon_m1 + slope * t * (1 - self.epsilon_m1 / ultimate), slope

    def under(self, N: float) -> State | None:
        """The state that balances an axial load. None where the load alone is at or past the section's limit."""
        low, high = 0.0, _ALL_COMPRESSED
        if not self.state(low).N < N < self.state(high).N:
            return None
        for _ in range(44):
            middle = (low + high) / 2
            low, high = (middle, high) if N > self.state(middle).N else (low, middle)
        return self.state(high)

    def M_Rd(self, state: State) -> float:
        """Within M_lim. That is a moment about the steel, so a load that acts beyond the steel adds to it."""
        return min(state.M, self.M_lim + state.N * max(self.axis - self.d, 0))

    def boundary(self, steps: int = 120) -> tuple[tuple[float, float], ...]:
        """(N, M_Rd) from pure tension to pure compression."""
        states = (self.state(_ALL_COMPRESSED * step / steps) for step in range(steps + 1))
        return tuple((state.N, self.M_Rd(state)) for state in states)


@dataclass(frozen=True)
class Interaction:
    """An N-M diagram. Each point is (N, M), and the moment is signed."""

    boundary: tuple[tuple[float, float], ...]
    cases: tuple[tuple[float, float], ...]
    governing: tuple[float, float]
