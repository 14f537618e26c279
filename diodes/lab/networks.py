"""The networks that experiments run on: a family's own, or what pruning leaves of it."""

from functools import lru_cache
from itertools import combinations
from random import Random

from diodes.model.families import FIXED_SHAPES, random_network, shuffled
from diodes.model.network import Network

RANDOM_PRUNINGS = ("random-1", "random-2", "random-3")
PRUNINGS = ("recursive", "star", *RANDOM_PRUNINGS)


def whole_network(family: str, nodes: int, chance: Random) -> Network:
    """Only the random family differs from trial to trial, and its wire count does not."""
    return _fixed(family, nodes) if family in FIXED_SHAPES else random_network(nodes, None, chance)


@lru_cache(maxsize=256)
def pruned(network: Network, pruning: str, wires: int, seed: int) -> Network:
    """The last `wires` wires to go. A node that loses all of them stays, alone."""
    index, turn = network.node_index, _turns(pruning, len(network.nodes), seed)
    doomed = sorted(network.wires, key=lambda wire: turn[frozenset(index[end] for end in wire)])
    return Network(network.nodes, doomed[len(doomed) - wires :])


def _turns(pruning: str, nodes: int, seed: int) -> dict[frozenset[int], int]:
    """Recursive pruning cuts off one node at a time. Star pruning spares the last node longest."""
    pairs = list(combinations(range(nodes), 2))
    if pruning == "star":
        pairs.sort(key=lambda pair: pair[::-1])
    elif pruning != "recursive":
        pairs = shuffled(pairs, Random(f"{pruning} {seed}"))
    return {frozenset(pair): turn for turn, pair in enumerate(pairs)}


@lru_cache(maxsize=16)
def _fixed(family: str, nodes: int) -> Network:
    return FIXED_SHAPES[family](nodes).network
