"""A player who does as hints say, and the puzzles and oracle that the game's tests share."""

from dataclasses import dataclass, field
from functools import cache
from random import Random

from diodes.game.hints import hint
from diodes.game.levels import LEVELS, graded_puzzle
from diodes.game.shapes import SHAPES
from tests.solvers.oracles import grounded

EVERY_SHAPE = [(level, seed) for level in LEVELS for seed in range(len(SHAPES[level]))]
_made = cache(graded_puzzle)


def graded(level, seed, edition=1):
    return _made(level, seed, edition)


@dataclass
class Player:
    blocked: set = field(default_factory=set)
    opened: set = field(default_factory=set)

    @classmethod
    def starting(cls, puzzle):
        """With the given marks, as the game starts."""
        return cls(set(puzzle.given_blocked), set(puzzle.given_open))

    def play(self, move):
        arc, action = move
        assert (arc in self.blocked | self.opened) == (action == "clear")
        self.blocked.discard(arc)
        self.opened.discard(arc)
        if action != "clear":
            (self.blocked if action == "block" else self.opened).add(arc)

    def following(self, puzzle):
        """Each hint, given before its move is played, up to the one that has no move."""
        for _ in range(2 * len(puzzle.network.arcs) + 1):
            advice = hint(puzzle, self.blocked, self.opened, time_limit=60)
            yield advice
            if advice.move is None:
                return
            self.play(advice.move)
        raise AssertionError("The hints go round in circles.")


def scribbler(puzzle, seed):
    """A player with random marks, right or wrong."""
    chance, player = Random(seed), Player.starting(puzzle)
    share = chance.choice([0, 0.2, 0.5])
    for arc in puzzle.network.arcs:
        if chance.random() < share and arc not in puzzle.given:
            player.play((arc, chance.choice(["block", "open"])))
    return player


def solutions_by_clingo(puzzle, blocked=(), opened=(), most=2):
    """The diodes of up to `most` solutions that keep these marks."""
    network, index = puzzle.network, puzzle.network.node_index
    marks = [f":- o({index[u]},{index[v]})." for u, v in blocked]
    marks += [f":- not o({index[u]},{index[v]})." for u, v in opened]
    control = grounded(puzzle, str(most), extra=" ".join(["#show o/2.", *marks]))
    with control.solve(yield_=True) as models:
        return [
            set(network.arcs)
            - {tuple(network.nodes[n.number] for n in o.arguments) for o in m.symbols(shown=True)}
            for m in models
        ]
