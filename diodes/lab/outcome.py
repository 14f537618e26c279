"""What a run has found so far, and the curves that its points make."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from diodes.lab.experiments import EXPERIMENTS, Design
from diodes.lab.points import Point
from diodes.lab.records import Record
from diodes.lab.solvers import SOLVERS, method_of, unit_of
from diodes.lab.tally import Average, Summary
from diodes.model.reachability import Circuit

Curve: TypeAlias = list[Summary]

# The paper's count for a trivial puzzle: the time that the error takes to fall below its threshold.
TRIVIAL_ITERATIONS = 65
LABELS = {"method": "{}", "pruning": "{}", "nodes": "n = {}", "wires": "w = {}", "beta": "β = {}"}


@dataclass(frozen=True)
class Outcome:
    """`records` are the single trials, where those are kept."""

    design: Design
    summaries: Sequence[Summary]
    records: Sequence[Record] = ()

    @property
    def unit(self) -> str:
        """What effort is counted in. Only seconds compare unlike methods, or show SAT's effort."""
        units = set(
            map(unit_of, self.design.methods or EXPERIMENTS[self.design.experiment].methods)
        )
        return units.pop() if units in ({"iterations"}, {"placements"}) else "seconds"

    def efforts(self, curve: Iterable[Summary]) -> list[Average]:
        timed = self.unit == "seconds"
        return [summary.seconds if timed else summary.work for summary in curve]

    def rescaled(self, curve: Curve) -> list[Average]:
        """Effort less the trivial part, over the square of the number of arcs."""
        trivial, scale = self.trivial(curve[0].point), max(2 * curve[0].point.wires, 1) ** 2
        return [Average((m - trivial) / scale, error / scale) for m, error in self.efforts(curve)]

    def trivial(self, point: Point) -> int:
        """Only a method that waits for a small error, at the paper's β, has that part."""
        waits = point.method in SOLVERS and method_of(point.method) in ("paper", "per-path")
        waits = waits and point.beta in (None, 0.1)
        return TRIVIAL_ITERATIONS if waits and self.unit == "iterations" else 0

    def hardest_by_wires(self) -> dict[str, Curve]:
        """For each number of wires, the number of diodes that took most effort."""
        timed, groups = self.unit == "seconds", curves(solved(self.summaries), "wires").values()
        peaks = [
            max(group, key=lambda s: (s.seconds if timed else s.work).mean) for group in groups
        ]
        return curves(peaks)

    def connected(self, pruning: str) -> dict[str, Curve]:
        """A curve over diodes for each pruned network that is still in one piece."""
        pruned = [summary for summary in self.summaries if summary.point.pruning == pruning]
        return {
            label: curve
            for label, curve in reversed(curves(pruned, "wires").items())
            if "0" not in "".join(self._open_circuit(curve).rows)
        }

    def has_peninsula(self, curve: Curve) -> bool:
        """Whether some node of its network has just one wire."""
        network = self._open_circuit(curve).network
        ends = [node for wire in network.wires for node in wire]
        return any(ends.count(node) == 1 for node in network.nodes)

    def _open_circuit(self, curve: Curve) -> Circuit:
        return Circuit(curve[0].point.network_of(0, self.design.seed), ())


def solved(summaries: Iterable[Summary]) -> Curve:
    return [summary for summary in summaries if summary.solved]


def curves(summaries: Sequence[Summary], *also: str, along: str = "") -> dict[str, Curve]:
    """A curve for each method, pruning, size and β. Labels name only what differs."""
    fields = [f for f in LABELS if f != along and (f != "wires" or f in also)]
    differing = [f for f in fields if len({getattr(s.point, f) for s in summaries}) > 1]
    grouped: dict[str, Curve] = {}
    for summary in summaries:
        named = differing or ["method" if along == "nodes" else "nodes"]
        label = " at ".join(LABELS[f].format(getattr(summary.point, f)) for f in named)
        grouped.setdefault(label, []).append(summary)
    return grouped
