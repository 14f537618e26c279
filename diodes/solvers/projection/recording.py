"""A run's history in bounded memory: evenly thinned frames, and the last ones in full."""

from typing import NamedTuple

import numpy as np

from diodes.model.network import Arc
from diodes.model.result import History
from diodes.solvers.arrays import Flags, Floats, Ints
from diodes.solvers.compiling import kernel_part
from diodes.solvers.projection.division import Fixed

EVEN_FRAMES, LAST_FRAMES = 2048, 256
MOST_VALUES = 1_000_000


class Frames(NamedTuple):
    """Slots below `even` hold every `stride[0]`-th iteration. The rest are a ring of the latest."""

    even: int
    stride: Ints
    iteration: Ints
    concur: Floats
    error: Floats
    copy: Flags
    flips: Ints


def blank_frames(fixed: Fixed, wanted: bool) -> Frames:
    """Networks with many arcs get fewer frames. A history that is not wanted gets none."""
    even, last = (EVEN_FRAMES, LAST_FRAMES) if wanted else (0, 0)
    while (even + last) * len(fixed.blocked) > MOST_VALUES and even > 16:
        even, last = even // 2, min(last, even // 4)
    slots, arcs = even + last, len(fixed.free)
    return Frames(
        even,
        np.ones(1, np.int64),
        np.zeros(slots, np.int64),
        np.zeros((slots, arcs)),
        np.zeros(slots),
        np.zeros((slots, arcs), bool),
        np.zeros(slots, np.int64),
    )


@kernel_part
def record(frames: Frames, iteration: int, concur: Floats, error: float, copy: Flags) -> None:
    if frames.even == 0:
        return
    elapsed = iteration - 1
    ring = len(frames.error) - frames.even
    slot, before = frames.even + elapsed % ring, frames.even + (elapsed - 1) % ring
    frames.iteration[slot], frames.error[slot] = iteration, error
    flips, last, kept = 0, frames.concur[before], frames.concur[slot]
    kept_copy = frames.copy[slot]
    for arc in range(len(concur)):
        if elapsed and (last[arc] < 0.5 if concur[arc] >= 0.5 else last[arc] >= 0.5):
            flips += 1
        kept[arc], kept_copy[arc] = concur[arc], copy[arc]
    frames.flips[slot] = frames.flips[before] + flips
    if elapsed == frames.even * frames.stride[0]:
        _drop_every_other_frame(frames)
    if elapsed % frames.stride[0] == 0:
        _copy_frame(frames, slot, elapsed // frames.stride[0])


def history_of(frames: Frames, arcs: tuple[Arc, ...], fixed: Fixed, watched: bool) -> History:
    """The frames, with the fixed arcs put back among the free ones."""
    iterations, slots = np.unique(frames.iteration, return_index=True)
    # With nothing left to iterate on, a blank slot serves as the one frame: iteration 0.
    slots = slots[iterations > 0] if len(fixed.free) else slots
    return History(
        arcs,
        iterations=frames.iteration[slots],
        concur=fixed.around(frames.concur[slots]),
        error=frames.error[slots],
        flips=frames.flips[slots],
        stride=int(frames.stride[0]),
        copy=fixed.around(frames.copy[slots]) if watched else None,
        settled=tuple(arcs[arc] for arc in np.flatnonzero(fixed.blocked | fixed.opened).tolist()),
    )


@kernel_part
def _drop_every_other_frame(frames: Frames) -> None:
    for slot in range(frames.even // 2):
        _copy_frame(frames, 2 * slot, slot)
    frames.iteration[frames.even // 2 : frames.even] = 0
    frames.stride[0] *= 2


@kernel_part
def _copy_frame(frames: Frames, old: int, new: int) -> None:
    frames.iteration[new], frames.error[new] = frames.iteration[old], frames.error[old]
    frames.flips[new] = frames.flips[old]
    for arc in range(frames.concur.shape[1]):
        frames.concur[new, arc] = frames.concur[old, arc]
        frames.copy[new, arc] = frames.copy[old, arc]
