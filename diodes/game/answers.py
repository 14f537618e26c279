"""Answers for graded puzzles: placements that their full table pins down."""

from collections.abc import Iterable
from itertools import count, islice
from random import Random

from diodes.game import pinning
from diodes.game.position import Links, Pair, closed, has, named, numbered
from diodes.model.families import shuffled
from diodes.model.network import Network, Placement

PLACEMENTS_TRIED = 4
TWO_WAY_CHANCE = 0.3


def any_answer(network: Network, chance: Random) -> Placement:
    """Every arc gets its chance to open, in random order."""
    arcs = _arcs_of(network)
    tries = (
        pinning.grown(len(network.nodes), shuffled(arcs, chance)) for _ in range(PLACEMENTS_TRIED)
    )
    return _furthest_reaching(network, tries)


def mostly_one_way_answer(network: Network, chance: Random) -> Placement:
    """At least half the wires are one-way, and at most a third are dead."""
    arcs = _arcs_of(network)
    wires = arcs[::2]

    def grown() -> Links:
        # Some wires must conduct both ways, or one diode would tell of the other arc too.
        one_way = [wire for wire in wires if chance.random() >= TWO_WAY_CHANCE]
        return pinning.grown(len(network.nodes), shuffled(arcs, chance), one_way)

    def fits(opened: Links) -> bool:
        ways = [has(opened, (u, v)) + has(opened, (v, u)) for u, v in wires]
        return 2 * ways.count(1) >= len(ways) >= 3 * ways.count(0)

    tries = filter(fits, (grown() for _ in count()))
    return _furthest_reaching(network, islice(tries, len(network.nodes)))


def _furthest_reaching(network: Network, tries: Iterable[Links]) -> Placement:
    """The best of a few, since long routes are what there is to reason about."""
    best = max(tries, key=lambda opened: sum(reach.bit_count() for reach in closed(opened)))
    return named(network, (arc for arc in _arcs_of(network) if not has(best, arc)))


def _arcs_of(network: Network) -> list[Pair]:
    return [numbered(network, arc) for arc in network.arcs]
