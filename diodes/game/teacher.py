"""Reasons in a teacher's words, each with what to point at on the board."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TypeVar

from diodes.game.clashes import Barred, Clash, Gap, Leak
from diodes.game.position import Mark, Pair, named
from diodes.game.reasoning import Deduction, Refutation
from diodes.model.network import Arc, Network
from diodes.model.table import Cell
from diodes.model.words import arrow, listed

T = TypeVar("T")

LONGEST_LIST = 5


@dataclass(frozen=True)
class Step:
    """A caption, with table `cells` and `nodes` to light up.

    Current flows along `route`, and by unknown ways across the cells in `links`. It is stopped by
    `diodes` and must keep out of `barred` nodes. `arcs` are the ones in question.
    """

    text: str
    cells: tuple[Cell, ...] = ()
    nodes: tuple[str, ...] = ()
    route: tuple[Arc, ...] = ()
    diodes: tuple[Arc, ...] = ()
    arcs: tuple[Arc, ...] = ()
    links: tuple[Cell, ...] = ()
    barred: tuple[str, ...] = ()

    def after(self, words: str) -> "Step":
        return replace(self, text=f"{words} {self.text}")


class Teacher:
    def __init__(self, network: Network) -> None:
        self._network, self._names = network, network.nodes

    def rule(self, deduction: Deduction) -> list[Step]:
        """Where to look, and why."""
        return [self._look(deduction.reason), *self._because(deduction)]

    def what_if(self, refutation: Refutation) -> list[Step]:
        assumed = refutation.assumed
        question = f"What if {self._arc(assumed)} were {_state(assumed)}? Follow it in your head."
        start = self.about(assumed, f"No single rule gives a move here. {question}")
        ending = f"So {self._arc(assumed)} cannot be {_state(assumed)}."
        return [start, *self._followed(refutation, f"Suppose {self._stated(assumed)}.", ending)]

    def mistake(self, refutation: Refutation) -> list[Step]:
        assumed = refutation.assumed
        look = self._look(refutation.clash).after("One of your marks is wrong.")
        start = f"You have {self.marked(assumed)}."
        return [look, *self._followed(refutation, start, "So that mark is wrong.")]

    def move(self, mark: Mark) -> Step:
        tail, head = (self._names[node] for node in mark.arc)
        if mark.blocked:
            place = f"next to {tail}, on its wire to {head}"
            return self.about(mark, f"Block {self._arc(mark)}: put a diode {place}.")
        return self.about(mark, f"Mark {self._arc(mark)} as open, so that you can build on it.")

    def clearing(self, mark: Mark) -> Step:
        what = "diode against" if mark.blocked else "open mark on"
        return self.about(mark, f"Take away the {what} {self._arc(mark)}.")

    def look_near(self, mark: Mark) -> Step:
        tail, head = (self._names[node] for node in mark.arc)
        return Step(f"Look at the wire between {tail} and {head}.", nodes=(tail, head))

    def about(self, mark: Mark, text: str) -> Step:
        return Step(text, arcs=self._named([mark.arc]))

    def marked(self, mark: Mark) -> str:
        return f"{self._arc(mark)} {_state(mark)}"

    def _followed(self, refutation: Refutation, start: str, ending: str) -> list[Step]:
        """Each consequence in turn, and then the clash."""
        assumed = refutation.assumed
        steps = [step for deduction in refutation.consequences for step in self._because(deduction)]
        steps += [*self._detours(refutation.clash), self._broken(refutation.clash, assumed, ending)]
        openings = [start] + [f"Still with {self.marked(assumed)}:"] * (len(steps) - 1)
        return [
            replace(step, arcs=_once([*self._named([assumed.arc]), *step.arcs])).after(opening)
            for step, opening in zip(steps, openings, strict=True)
        ]

    def _look(self, clash: Clash) -> Step:
        cell, cells = self._span(clash.cell), [clash.cell]
        if isinstance(clash, Gap):
            text = f"Look at the 1 {cell}. Which ways are left for that current?"
        elif clash.measured:
            cells += clash.measured
            ones = "the 1s" if len(clash.measured) > 1 else "the 1"
            text = f"Look at the 0 {cell}, and {ones} {_few(map(self._span, clash.measured))}."
        elif len(clash.steps) == 1:
            text = f"Look at the 0 {cell}. Those two share a wire."
        else:
            text = f"Look at the 0 {cell}. How far can current already get?"
        return Step(text, cells=self._named(cells), nodes=self._nodes(clash.cell))

    def _because(self, deduction: Deduction) -> list[Step]:
        mark, reason = deduction
        arc = self._arc(mark)
        if isinstance(reason, Gap):
            sentences = self._obstacles(reason, mark)
            left = "that is left " if len(sentences) > 1 else ""
            sentences.append(f"Every way {left}uses {arc}, so it is open.")
        else:
            sentences = self._links(reason, mark)
            too = " too" if len(reason.arcs) > 1 else ""
            sentences.append(f"If {arc} were open{too}, current would {self._escape(reason)}.")
            sentences.append(f"The table says 0, so {arc} is blocked.")
        step = self._drawn(" ".join(sentences), reason)
        (in_question,) = self._named([mark.arc])
        diodes = tuple(diode for diode in step.diodes if diode != in_question)
        return [*self._detours(reason), replace(step, diodes=diodes, arcs=(in_question,))]

    def _broken(self, clash: Clash, assumed: Mark, ending: str) -> Step:
        if isinstance(clash, Gap):
            sentences = [*self._obstacles(clash, assumed), "No way is left for it."]
        else:
            leaks = f"Then current would {self._escape(clash)}, but the table says 0."
            sentences = [*self._links(clash, assumed), leaks]
        return self._drawn(" ".join([*sentences, ending]), clash)

    def _links(self, leak: Leak, besides: Mark) -> list[str]:
        """What carries the current, apart from the arc in question."""
        sentences = []
        if leak.measured:
            sentences.append(f"Current somehow gets {_few(map(self._span, leak.measured))}.")
        if arcs := [arc for arc in leak.arcs if arc != besides.arc]:
            sentences.append(f"{self._arcs_are(arcs)} open.")
        return sentences

    def _escape(self, leak: Leak) -> str:
        between = [self._names[head] for _, head in leak.steps[:-1]]
        way = f"through {_few(between, 6)}" if between else "along their wire"
        return f"leak {self._span(leak.cell)} {way}"

    def _obstacles(self, gap: Gap, besides: Mark) -> list[str]:
        sentences = [f"Current must get {self._span(gap.cell)}."]
        if arcs := [arc for arc in gap.diodes if arc != besides.arc]:
            sentences.append(f"{self._arcs_are(arcs)} blocked.")
        if _is_plain(gap):
            return sentences + [self._why_barred(barred) for barred in gap.barred]
        nodes = _few(self._nodes(barred.node for barred in gap.barred), conjunction="or")
        return [*sentences, f"As we saw, it cannot pass {nodes}."]

    def _detours(self, clash: Clash) -> list[Step]:
        """A step of its own for each node that a current must avoid, unless a phrase will do."""
        if isinstance(clash, Leak) or _is_plain(clash):
            return []
        start = f"Current must get {self._span(clash.cell)}."
        return [
            self._drawn(f"{start} {self._why_barred(barred)}", Gap(clash.cell, (), (barred,)))
            for barred in clash.barred
        ]

    def _why_barred(self, barred: Barred) -> str:
        node, link, leak = self._names[barred.node], self._span(barred.link), barred.leak
        if barred.link == leak.cell:
            return f"It cannot pass {node}: the table has 0 {link}."
        ends = ((leak.cell[0], barred.link[0]), (barred.link[1], leak.cell[1]))
        known = listed(self._span(pair) for pair in ends if pair[0] != pair[1])
        return (
            f"If it passed {node}, current would get {link}. It already gets {known}, so it "
            f"would leak {self._span(leak.cell)}, where the table says 0."
        )

    def _drawn(self, text: str, clash: Clash) -> Step:
        leaks = [clash] if isinstance(clash, Leak) else [barred.leak for barred in clash.barred]
        step = Step(
            text,
            cells=self._named(_once(clash.cells)),
            nodes=self._nodes(clash.cell),
            route=self._named(_once(arc for leak in leaks for arc in leak.arcs)),
            links=self._named(_once(cell for leak in leaks for cell in leak.measured)),
        )
        if isinstance(clash, Leak):
            return step
        barred = self._nodes(barred.node for barred in clash.barred)
        return replace(step, diodes=self._named(clash.diodes), barred=barred)

    def _arcs_are(self, arcs: list[Pair]) -> str:
        return f"{_few(map(arrow, self._named(arcs)))} {'are' if len(arcs) > 1 else 'is'}"

    def _stated(self, mark: Mark) -> str:
        return f"{self._arc(mark)} is {_state(mark)}"

    def _arc(self, mark: Mark) -> str:
        return arrow(self._nodes(mark.arc))

    def _span(self, cell: Pair) -> str:
        return "from {} to {}".format(*self._nodes(cell))

    def _nodes(self, numbers: Iterable[int]) -> tuple[str, ...]:
        return tuple(self._names[node] for node in numbers)

    def _named(self, numbers: Iterable[Pair]) -> tuple[Cell, ...]:
        return named(self._network, numbers)


def _is_plain(gap: Gap) -> bool:
    """Whether a 0 in the table itself bars each of its few barred nodes."""
    return len(gap.barred) <= 2 and all(barred.link == barred.leak.cell for barred in gap.barred)


def _state(mark: Mark) -> str:
    return "blocked" if mark.blocked else "open"


def _few(items: Iterable[str], most: int = LONGEST_LIST, conjunction: str = "and") -> str:
    """The board shows them all, and the caption only as many as it has room for."""
    words = list(items)
    if len(words) > most:
        words[most - 1 :] = [f"{len(words) - most + 1} more"]
    return listed(words, conjunction)


def _once(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))
