"""Reasons in a teacher's words, each with what to point at on the board."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TypeVar

from diodes.game.clashes import Barred, Clash, Gap, Leak
from diodes.game.position import Mark, Pair, named
from diodes.game.reasoning import Deduction, Refutation
from diodes.game.sentences import say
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
        words = self._words(assumed)
        followed = self._followed(refutation, say("suppose", **words), say("cannot_be", **words))
        return [self.about(assumed, say("what_if", **words)), *followed]

    def mistake(self, refutation: Refutation) -> list[Step]:
        look = self._look(refutation.reasons[0]).after(say("wrong"))
        start = say("you_have", mark=self.marked(refutation.assumed))
        return [look, *self._followed(refutation, start, say("so_wrong"))]

    def move(self, mark: Mark) -> Step:
        return self.about(mark, say("block" if mark.blocked else "mark_open", **self._words(mark)))

    def clearing(self, mark: Mark) -> Step:
        key = "clear_diode" if mark.blocked else "clear_open"
        return self.about(mark, say(key, **self._words(mark)))

    def look_near(self, mark: Mark) -> Step:
        return Step(say("look_at_wire", **self._words(mark)), nodes=self._nodes(mark.arc))

    def choosing(self, leak: Leak) -> Step:
        text = say("choose", **self._escape(leak))
        return Step(text, self._named([leak.cell]), route=self._named(leak.steps))

    def about(self, mark: Mark, text: str) -> Step:
        return Step(text, arcs=self._named([mark.arc]))

    def marked(self, mark: Mark) -> str:
        return say("marked", **self._words(mark))

    def _followed(self, refutation: Refutation, start: str, ending: str) -> list[Step]:
        """Each consequence in turn, and then the clash."""
        assumed = refutation.assumed
        steps = [step for deduction in refutation.consequences for step in self._because(deduction)]
        steps += [*self._detours(refutation.clash), self._broken(refutation.clash, assumed, ending)]
        openings = [start] + [say("still_with", mark=self.marked(assumed))] * (len(steps) - 1)
        return [
            replace(step, arcs=_once([*self._named([assumed.arc]), *step.arcs])).after(opening)
            for step, opening in zip(steps, openings, strict=True)
        ]

    def _look(self, clash: Clash) -> Step:
        span, cells = self._span(clash.cell), [clash.cell]
        if isinstance(clash, Gap):
            text = say("look_at_one", span=span)
        elif clash.measured:
            cells += clash.measured
            text = say("look_at_links", span=span, links=_few(map(self._span, clash.measured)))
        else:
            text = say("look_at_neighbours" if len(clash.steps) == 1 else "look_at_zero", span=span)
        return Step(text, cells=self._named(cells), nodes=self._nodes(clash.cell))

    def _because(self, deduction: Deduction) -> list[Step]:
        mark, reason = deduction
        words = self._words(mark)
        if isinstance(reason, Gap):
            sentences = self._obstacles(reason, mark)
            sentences.append(say("every_way_left" if len(sentences) > 1 else "every_way", **words))
        else:
            key = "would_leak_too" if len(reason.arcs) > 1 else "would_leak"
            sentences = self._links(reason, mark)
            sentences += [say(key, **words, **self._escape(reason)), say("so_blocked", **words)]
        step = self._drawn(" ".join(sentences), reason)
        (in_question,) = self._named([mark.arc])
        diodes = tuple(diode for diode in step.diodes if diode != in_question)
        return [*self._detours(reason), replace(step, diodes=diodes, arcs=(in_question,))]

    def _broken(self, clash: Clash, assumed: Mark, ending: str) -> Step:
        if isinstance(clash, Gap):
            sentences = [*self._obstacles(clash, assumed), say("no_way_left")]
        else:
            sentences = [*self._links(clash, assumed), say("then_leaks", **self._escape(clash))]
        return self._drawn(" ".join([*sentences, ending]), clash)

    def _links(self, leak: Leak, besides: Mark) -> list[str]:
        """What carries the current, apart from the arc in question."""
        sentences = []
        if leak.measured:
            sentences.append(say("somehow", links=_few(map(self._span, leak.measured))))
        if arcs := [arc for arc in leak.arcs if arc != besides.arc]:
            sentences.append(self._arcs_are(arcs, "open"))
        return sentences

    def _escape(self, leak: Leak) -> dict[str, str]:
        between = [self._names[head] for _, head in leak.steps[:-1]]
        way = say("through", nodes=_few(between, 6)) if between else say("along_wire")
        return {"span": self._span(leak.cell), "way": way}

    def _obstacles(self, gap: Gap, besides: Mark) -> list[str]:
        sentences = [say("must_get", span=self._span(gap.cell))]
        if arcs := [arc for arc in gap.diodes if arc != besides.arc]:
            sentences.append(self._arcs_are(arcs, "blocked"))
        if _is_plain(gap):
            return sentences + [self._why_barred(barred) for barred in gap.barred]
        nodes = _few(self._nodes(barred.node for barred in gap.barred), conjunction="or")
        return [*sentences, say("barred_as_seen", nodes=nodes)]

    def _detours(self, clash: Clash) -> list[Step]:
        """A step of its own for each node that a current must avoid, unless a phrase will do."""
        if isinstance(clash, Leak) or _is_plain(clash):
            return []
        start = say("must_get", span=self._span(clash.cell))
        return [
            self._drawn(f"{start} {self._why_barred(barred)}", Gap(clash.cell, (), (barred,)))
            for barred in clash.barred
        ]

    def _why_barred(self, barred: Barred) -> str:
        node, link, cell = self._names[barred.node], barred.link, barred.leak.cell
        if link == cell:
            return say("barred_by_table", node=node, span=self._span(cell))
        ends = ((cell[0], link[0]), (link[1], cell[1]))
        known = listed(self._span(pair) for pair in ends if pair[0] != pair[1])
        spans = {"link": self._span(link), "span": self._span(cell)}
        return say("barred_by_leak", node=node, known=known, **spans)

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

    def _arcs_are(self, arcs: list[Pair], state: str) -> str:
        key = "arcs_are" if len(arcs) > 1 else "arc_is"
        return say(key, arcs=_few(map(arrow, self._named(arcs))), state=say(state))

    def _words(self, mark: Mark) -> dict[str, str]:
        tail, head = self._nodes(mark.arc)
        state = say("blocked" if mark.blocked else "open")
        return {"arc": arrow((tail, head)), "tail": tail, "head": head, "state": state}

    def _span(self, cell: Pair) -> str:
        source, target = self._nodes(cell)
        return say("span", source=source, target=target)

    def _nodes(self, numbers: Iterable[int]) -> tuple[str, ...]:
        return tuple(self._names[node] for node in numbers)

    def _named(self, numbers: Iterable[Pair]) -> tuple[Cell, ...]:
        return named(self._network, numbers)


def _is_plain(gap: Gap) -> bool:
    """Whether a 0 in the table itself bars each of its few barred nodes."""
    return len(gap.barred) <= 2 and all(barred.link == barred.leak.cell for barred in gap.barred)


def _few(items: Iterable[str], most: int = LONGEST_LIST, conjunction: str = "and") -> str:
    """The board shows them all, and the caption only as many as it has room for."""
    words = list(items)
    if len(words) > most:
        words[most - 1 :] = [say("more", count=len(words) - most + 1)]
    return listed(words, conjunction)


def _once(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))
