"""A run's history in bounded memory: evenly thinned frames, and the last ones in full."""

from typing import NamedTuple

import numpy as np

from diodes.model.network import Arc
from diodes.model.result import History
from diodes.solvers.arrays import Flags, Floats, Ints
from diodes.solvers.compiling import kernel
from diodes.solvers.projection.division import Fixed

EVEN_FRAMES, LAST_FRAMES = 2048, 256
MOST_VALUES = 1_000_000


class Film(NamedTuple):
    """Slots below `even` hold every `stride[0]`-th iteration. The rest are a ring of the latest."""

    even: int
    stride: Ints
    iteration: Ints
    concur: Floats
    error: Floats
    copy: Flags
    flips: Ints


def blank_film(fixed: Fixed, wanted: bool) -> Film:
    """Networks with many arcs get fewer frames. A film that is not wanted has none."""
    even, last = (EVEN_FRAMES, LAST_FRAMES) if wanted else (0, 0)
    while (even + last) * len(fixed.blocked) > MOST_VALUES and even > 16:
        even, last = even // 2, min(last, even // 4)
    slots, arcs = even + last, len(fixed.free)
    return Film(
        even,
        np.ones(1, np.int64),
        np.zeros(slots, np.int64),
        np.zeros((slots, arcs)),
        np.zeros(slots),
        np.zeros((slots, arcs), bool),
        np.zeros(slots, np.int64),
    )


@kernel
def record(film: Film, iteration: int, concur: Floats, error: float, copy: Flags) -> None:
    if film.even == 0:
        return
    elapsed = iteration - 1
    ring = len(film.error) - film.even
    slot, before = film.even + elapsed % ring, film.even + (elapsed - 1) % ring
    film.iteration[slot], film.error[slot], film.flips[slot] = iteration, error, film.flips[before]
    for arc in range(len(concur)):
        film.concur[slot, arc], film.copy[slot, arc] = concur[arc], copy[arc]
        film.flips[slot] += elapsed > 0 and (concur[arc] >= 0.5) != (
            film.concur[before, arc] >= 0.5
        )
    if elapsed == film.even * film.stride[0]:
        _drop_every_other_frame(film)
    if elapsed % film.stride[0] == 0:
        _reprint(film, slot, elapsed // film.stride[0])


def developed(film: Film, arcs: tuple[Arc, ...], fixed: Fixed, watched: bool) -> History:
    """The frames, with the fixed arcs put back among the free ones."""
    iterations, slots = np.unique(film.iteration, return_index=True)
    # With nothing left to iterate on, a blank slot serves as the one frame: iteration 0.
    slots = slots[iterations > 0] if len(fixed.free) else slots
    return History(
        arcs,
        iterations=film.iteration[slots],
        concur=fixed.around(film.concur[slots]),
        error=film.error[slots],
        flips=film.flips[slots],
        stride=int(film.stride[0]),
        copy=fixed.around(film.copy[slots]) if watched else None,
        settled=tuple(arcs[arc] for arc in np.flatnonzero(fixed.blocked | fixed.opened).tolist()),
    )


@kernel
def _drop_every_other_frame(film: Film) -> None:
    for slot in range(film.even // 2):
        _reprint(film, 2 * slot, slot)
    film.iteration[film.even // 2 : film.even] = 0
    film.stride[0] *= 2


@kernel
def _reprint(film: Film, old: int, new: int) -> None:
    film.iteration[new], film.error[new] = film.iteration[old], film.error[old]
    film.flips[new] = film.flips[old]
    for arc in range(film.concur.shape[1]):
        film.concur[new, arc], film.copy[new, arc] = film.concur[old, arc], film.copy[old, arc]
