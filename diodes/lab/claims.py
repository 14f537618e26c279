"""The paper's claims in our words, each with the measure that tests it."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from diodes.lab import measures
from diodes.lab.measures import Finding
from diodes.lab.outcome import Outcome


class Claim(NamedTuple):
    title: str
    paper: str
    measure: Callable[[Outcome], Finding | None]


GROWTH = Claim(
    "Growth with n",
    "Projection's time grows 20,000-fold from n = 4 to 10. Exhaustive search grows far faster: "
    "by eight orders of magnitude from n = 4 to 8.",
    measures.growth,
)
TWICE = Claim(
    "Half hidden is twice as hard",
    "With half the cells hidden, a run takes about twice the iterations that it takes with none.",
    measures.half_against_none,
)
TRIVIAL = Claim(
    "The trivial case",
    "With every cell hidden, a run takes about 65 iterations, whatever n is.",
    measures.all_hidden,
)
PEAK = Claim(
    "The peak moves right",
    "Very few and very many diodes are easy. The hardest number rises with n.",
    measures.peaks,
)
SENSITIVITY = Claim(
    "Difficulty follows sensitivity",
    "Rescaled iterations trace the current sensitivity, in shape and even in size.",
    measures.sensitivity,
)
ONE_PENINSULA = Claim(
    "One node with one wire",
    "Under recursive pruning the likeness holds, except perhaps at w = 11, where one node hangs "
    "by a single wire.",
    partial(measures.peninsulas, "recursive"),
)
PENINSULAS = Claim(
    "One-wire nodes break the likeness",
    "Under star pruning, iterations and sensitivity part ways from w = 8 down, where nodes hang "
    "by a single wire.",
    partial(measures.peninsulas, "star"),
)
MORE_WIRES = Claim(
    "More wires are harder",
    "At the hardest d, iterations almost always rise with w.",
    measures.rise_with_wires,
)
PRUNING = Claim(
    "The pruning order matters little",
    "The orders differ little. Recursive and star pruning differ most at w = 5.",
    measures.pruning_gap,
)
BUMPS = Claim(
    "Two bumps",
    "Under recursive pruning w = 10 is harder than 11, and 6 than 7: a node has just been cut off.",
    measures.bumps,
)
LARGE_STEPS = Claim(
    "A large β is quicker but cycles",
    "β near 1 can be quicker, but falls into limit cycles. At 0.1, a few runs in a hundred do.",
    measures.large_steps,
)
MEASURED_ONLY = Claim(
    "Fewer copies, more cycles",
    "Copies for measured cells only cycle more, above all with two or three measurements.",
    measures.measured_only_cycles,
)
VARIANTS = Claim(
    "The variants keep the patterns",
    "The variants change the speed, but mostly not the main patterns.",
    measures.same_patterns,
)
EXACT = Claim(
    "Are the same puzzles hard for SAT?",
    "The paper leaves this open.",
    measures.hard_for_sat,
)

BY_FIGURE = {
    "scaling": (GROWTH,),
    "hidden": (TWICE, TRIVIAL),
    "diodes": (PEAK,),
    "diodes-panels": (SENSITIVITY,),
    "wires": (MORE_WIRES, PRUNING, BUMPS),
    "wires-recursive": (ONE_PENINSULA,),
    "wires-star": (PENINSULAS,),
    "beta": (LARGE_STEPS,),
}
