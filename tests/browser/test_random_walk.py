"""Edits, imports, changes of page and reloads in a seeded order, against a plain model."""

import json
from copy import deepcopy
from itertools import permutations
from random import Random

import networkx as nx

from tests.support import puzzle_of

WIRES = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]
ARCS = [arc for u, v in WIRES for arc in ((u, v), (v, u))]
CELLS = list(permutations(range(4), 2))
START = puzzle_of("ABCD", "AB BC CD DA AC", ["-111", "1-11", "11-1", "111-"], answer=[])


class Walk:
    """Each step does one thing on a page, and the same to `work`."""

    def __init__(self, visitor, seed):
        self.visitor, self.chance, self.place, self.past = visitor, Random(seed), "Build", []
        self.work = {"title": "", "names": list("ABCD"), "diodes": set(), "hidden": set()}
        self.work |= {"typed": False, "readings": None, "hand": set(), "seed": 0, "shown": None}

    def on(self, place):
        if place != self.place:
            self.visitor.go(place)
            self.place = place
        return self.visitor

    def change(self, **changes):
        if self.work != self.work | changes:
            self.past.append(deepcopy(self.work))
            self.work |= changes

    def named(self, pair):
        return [self.work["names"][node] for node in pair]

    def table_of_diodes(self):
        graph = nx.DiGraph(set(ARCS) - self.work["diodes"])
        graph.add_nodes_from(range(4))
        return {cell: nx.has_path(graph, *cell) for cell in set(CELLS) - self.work["hidden"]}

    def place_a_diode(self):
        arc = self.chance.choice(ARCS)
        self.on("Build").half(*self.named(arc)).press("Enter")
        self.change(diodes=self.work["diodes"] ^ {arc})

    def edit_a_cell(self):
        cell, current = self.chance.choice(CELLS), self.chance.random() < 0.5
        if self.work["typed"]:
            self.on("Build").cell(*cell).press(str(int(current)))
            self.change(readings=self.work["readings"] | {cell: current})
        else:
            self.on("Build").cell(*cell).click()
            self.change(hidden=self.work["hidden"] ^ {cell})

    def switch_tables(self):
        self.on("Build").press("From diodes" if self.work["typed"] else "Typed in")
        readings = self.work["readings"] or self.table_of_diodes()
        self.change(typed=not self.work["typed"], readings=readings)

    def import_readings(self):
        readings = {cell: self.chance.random() < 0.7 for cell in self.chance.sample(CELLS, 3)}
        rows = [f"{','.join(self.named(cell))},{int(value)}" for cell, value in readings.items()]
        self.on("Build").upload("\n".join(["from,to,result", *rows]), "data.csv")
        self.visitor.settle().press("Use this puzzle")
        self.change(typed=True, readings=readings)

    def rename(self):
        names, node = list(self.work["names"]), self.chance.randrange(4)
        self.on("Build").node(names[node]).press("F2")
        names[node] += "x"
        self.visitor.page.keyboard.insert_text(names[node])
        self.visitor.page.keyboard.press("Enter")
        self.change(names=names)

    def retitle(self):
        field = self.visitor.page.get_by_label("Title")
        field.fill(title := f"Bench {self.chance.randrange(1000)}")
        field.press("Enter")
        self.change(title=title)

    def choose_a_seed(self):
        self.on("Solve").press("Settings").settle()
        self.visitor.set_number("Seed", seed := self.chance.randrange(1, 1000))
        self.visitor.close_popover()
        self.change(seed=seed)

    def try_by_hand(self):
        self.on("Verify").press("By hand").settle()
        self.change(shown="hand")
        number = self.chance.randrange(len(ARCS))
        self.visitor.page.locator(".switches button").nth(number).dispatch_event("click")
        self.change(hand=self.work["hand"] ^ {ARCS[number]})

    def undo(self):
        if self.past:
            self.visitor.press("Undo")
            self.work = self.past.pop()

    def reload(self):
        self.place = self.chance.choice(["Build", "Solve", "Verify"])
        self.visitor.open(self.place.lower())

    def saved(self):
        """Save's file, in the model's terms."""
        file = json.loads(self.visitor.download("Save"))
        work, names = file["work"], file["nodes"]

        def arcs(pairs):
            return {tuple(map(names.index, pair)) for pair in pairs}

        def cells(rows):
            return rows and {(u, v): rows[u][v] == "1" for u, v in CELLS if rows[u][v] != "?"}

        in_use, spare = cells(file["table"]), cells(work.get("spare"))
        readings, from_diodes = (in_use, spare) if work["typed"] else (spare, in_use)
        assert work["typed"] or from_diodes == self.table_of_diodes()
        return {
            "title": file.get("title", ""),
            "names": names,
            "diodes": arcs(file.get("answer", {}).get("blocked", ())),
            "hidden": set(CELLS) - from_diodes.keys(),
            "typed": work["typed"],
            "readings": readings,
            "hand": arcs(work.get("hand", ())),
            "seed": work["solver"].get("seed", 0),
            "shown": work.get("shown"),
        }


STEPS = [
    *[Walk.place_a_diode, Walk.edit_a_cell, Walk.reload, Walk.undo] * 3,
    *[Walk.switch_tables, Walk.try_by_hand] * 2,
    *[Walk.import_readings, Walk.rename, Walk.retitle, Walk.choose_a_seed] * 2,
]


def test_a_random_walk_loses_nothing(visitor):
    visitor.open("build").load(START)
    walk = Walk(visitor, seed=1)
    for number, step in enumerate(walk.chance.sample(STEPS, len(STEPS))):
        step(walk)
        assert walk.saved() == walk.work, f"After step {number}, {step.__name__}"
