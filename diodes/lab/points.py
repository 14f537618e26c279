"""A point of a figure, and the puzzle behind each of its trials."""

from hashlib import sha256
from random import Random
from typing import NamedTuple

from diodes.lab.networks import pruned, whole_network
from diodes.model.families import shuffled
from diodes.model.generators import random_placement
from diodes.model.network import Network
from diodes.model.puzzle import Puzzle
from diodes.model.reachability import Circuit

SEEDS = 10**9


class Point(NamedTuple):
    """What its trials have in common. `wires`, `diodes` and `hidden` are counts."""

    family: str
    pruning: str
    nodes: int
    wires: int
    diodes: int
    hidden: int
    method: str
    beta: float | None
    cap: int

    @property
    def recipe(self) -> tuple[object, ...]:
        """What its puzzles depend on. The method is left out, so every method meets the same."""
        return self.family, self.pruning, self.nodes, self.wires, self.diodes, self.hidden

    def seed_of(self, trial: int, seed: int) -> int:
        digest = sha256(" ".join(map(str, (*self.recipe, trial, seed))).encode()).digest()
        return int.from_bytes(digest) % SEEDS

    def network_of(self, trial: int, seed: int) -> Network:
        return self._network(Random(self.seed_of(trial, seed)), seed)

    def puzzle_of(self, trial: int, seed: int) -> Puzzle:
        chance = Random(self.seed_of(trial, seed))
        network = self._network(chance, seed)
        answer = random_placement(network, self.diodes, chance)
        table = Circuit(network, answer).table()
        hidden = shuffled(table.cells(), chance)[: self.hidden]
        return Puzzle(network, table.hiding(hidden), answer=answer)

    def _network(self, chance: Random, seed: int) -> Network:
        if not self.pruning:
            return whole_network(self.family, self.nodes, chance)
        # Every trial prunes the same network, so that a curve over w follows one network.
        whole = whole_network(self.family, self.nodes, Random(seed))
        return pruned(whole, self.pruning, self.wires, seed)
