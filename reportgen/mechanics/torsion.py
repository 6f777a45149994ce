"""Free torsional vibration of an undamped chain of inertias and springs, which may fork.

Equal branches either swing together, like one chain of their sums, or against each other, with
the fork standing still. So a forked train takes one plain chain for each of the two.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate


@dataclass(frozen=True)
class Spring:
    stiffness: float
    """In N·m/rad, of all its branches together."""
    branches: int = 1


@dataclass(frozen=True)
class Mode:
    frequency: float
    """In Hz."""
    shape: tuple[float, ...]
    """The swing of each inertia, the largest being 1."""
    opposed: bool = False
    """Whether branches swing against each other. The shape is then that of one of them."""
    count: int = 1
    """How many modes have this frequency and shape, each with other branches."""


def natural_modes(inertias: Sequence[float], springs: Sequence[Spring]) -> list[Mode]:
    """By rising frequency, without the turning of the whole.

    A spring lies between each two inertias, in kg·m². Those at the ends must not be zero.
    """
    stiffnesses = [spring.stiffness for spring in springs]
    modes = [Mode(*found) for found in _of_chain(inertias, stiffnesses)]
    branches = 1
    for at, spring in enumerate(springs):
        if spring.branches > branches:
            held = _of_chain((math.inf, *inertias[at + 1 :]), stiffnesses[at:])
            modes += (
                Mode(frequency, (0.0,) * at + shape, True, spring.branches - branches)
                for frequency, shape in held
            )
        branches = spring.branches
    return sorted(modes, key=lambda mode: mode.frequency)


def _of_chain(
    inertias: Sequence[float], stiffnesses: Sequence[float]
) -> Iterator[tuple[float, tuple[float, ...]]]:
    import numpy as np  # only a train pays for importing it

    # Springs with no inertia between them act as one, and twist in proportion to their compliance.
    places = np.array([0, *accumulate(1 / stiffness for stiffness in stiffnesses)])
    heavy = np.flatnonzero(inertias)
    compliances = np.add.reduceat(1 / np.array(stiffnesses), heavy[:-1])
    lightness = np.array(inertias)[heavy] ** -0.5
    # The singular values of √K·D·√M⁻¹, with D the springs' twists, are the circular frequencies.
    # Unlike eigenvalues they are not squared, so a very stiff part does not drown a soft one.
    twists = np.diff(np.eye(len(heavy)), axis=0)
    _, omegas, vectors = np.linalg.svd(twists * lightness / np.sqrt(compliances)[:, None])
    for omega, vector in zip(omegas, vectors, strict=False):
        shape = np.interp(places, places[heavy], vector * lightness)
        largest = max(shape, key=abs)
        yield float(omega) / (2 * math.pi), tuple(float(swing / largest) for swing in shape)
