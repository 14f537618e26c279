"""A run's history in bounded memory: evenly thinned frames, and the last ones in full."""

from typing import NamedTuple

import numpy as np

from diodes.model.network import Arc
from diodes.model.result import History
from diodes.solvers.arrays import Flags, Floats, Ints
from diodes.solvers.compiling import kernel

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


def blank_film(arcs: int, wanted: bool) -> Film:
    """Networks with many arcs get fewer frames. A film that is not wanted has none."""
    even, last = (EVEN_FRAMES, LAST_FRAMES) if wanted else (0, 0)
    while (even + last) * arcs > MOST_VALUES and even > 16:
        even, last = even // 2, min(last, even // 4)
    slots = even + last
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


def developed(film: Film, arcs: tuple[Arc, ...], watched: bool) -> History:
    iterations, slots = np.unique(film.iteration, return_index=True)
    slots = slots[iterations > 0]
    return History(
        arcs,
        iterations=film.iteration[slots],
        concur=film.concur[slots],
        error=film.error[slots],
        stride=int(film.stride[0]),
        copy=film.copy[slots] if watched else None,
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
