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
    )


@kernel
def record(film: Film, iteration: int, concur: Floats, error: float, copy: Flags) -> None:
    if film.even == 0:
        return
    elapsed = iteration - 1
    ring = len(film.error) - film.even
    _expose(film, film.even + elapsed % ring, iteration, concur, error, copy)
    if elapsed == film.even * film.stride[0]:
        _drop_every_other_frame(film)
    if elapsed % film.stride[0] == 0:
        _expose(film, elapsed // film.stride[0], iteration, concur, error, copy)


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
        stride=int(film.stride[0]),
        copy=fixed.around(film.copy[slots]) if watched else None,
        settled=tuple(arcs[arc] for arc in np.flatnonzero(fixed.blocked | fixed.opened).tolist()),
    )


@kernel
def _drop_every_other_frame(film: Film) -> None:
    for slot in range(film.even // 2):
        kept = 2 * slot
        _expose(
            film, slot, film.iteration[kept], film.concur[kept], film.error[kept], film.copy[kept]
        )
    film.iteration[film.even // 2 : film.even] = 0
    film.stride[0] *= 2


@kernel
def _expose(
    film: Film, slot: int, iteration: int, concur: Floats, error: float, copy: Flags
) -> None:
    film.iteration[slot], film.error[slot] = iteration, error
    for arc in range(len(concur)):
        film.concur[slot, arc], film.copy[slot, arc] = concur[arc], copy[arc]
