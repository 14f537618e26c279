"""Random lessons, with drops and restarts, against a plain model of the results and the turnout.

The model is a clerk who watches the screens. It judges by the answer, NetworkX and brute force.
"""

import pickle
import random
from functools import cache
from itertools import combinations

import networkx as nx
import pytest

from diodes.game.hunt.levels import graded_hunt
from diodes.model.errors import InputError
from diodes.room.activities.starting import copies_of, duel_on, hunt_of
from diodes.room.requests import Here, Mend, Position, Vote
from diodes.room.serving import store
from diodes.solvers.search import Progress, run_out
from tests.room.teaching import ANSWER, PUZZLE, Lesson, new_race
from tests.room.test_copies import mends_by_distance
from tests.room.test_duel import truth_of
from tests.support import SQUARE, open_graph

STUDENTS, STEPS = 5, 260
HUNT = graded_hunt("easy", 4)
PLAN = HUNT.network
CELLS = [[u, v] for u in range(len(PLAN.nodes)) for v in range(len(PLAN.nodes)) if u != v]
FAULTS = [PLAN.arc_index[arc] for arc in HUNT.faults]
ACTIONS = {
    "race": ["debate", "close", "close", "cancel", "again", "explain", "back", "finish", "finish"],
    "duel": ["pick", "call", "cancel", "show", "next"],
    "copies": ["concur", "next"],
    "hunt": ["measure", "ask", "back", "declare"],
}
RARE_ACTIONS = {"race": "answer", "duel": "next", "copies": "next", "hunt": "reveal"}


@cache
def pickled(kind):
    makers = {
        "race": new_race,
        "duel": lambda: run_out(duel_on(PUZZLE, 3, 1, Progress())),
        "copies": lambda: copies_of(SQUARE, 1),
        "hunt": lambda: hunt_of(HUNT),
    }
    return pickle.dumps(makers[kind]())


@cache
def table_with(*faults):
    graph = open_graph(PLAN, set(HUNT.plan) ^ {PLAN.arcs[arc] for arc in faults})
    return {(u, v): nx.has_path(graph, PLAN.nodes[u], PLAN.nodes[v]) for u, v in CELLS}


def would_tell(cell, turns):
    sets = (it for size in range(2) for it in combinations(range(len(PLAN.arcs)), size))
    tables = [table_with(*faults) for faults in sets]
    for turn in turns:
        if turn["cell"]:
            tables = [it for it in tables if it[tuple(turn["cell"])] == turn["current"]]
        else:
            tables = [it for it in tables if it != table_with(*turn["faults"])]
    return len({table[tuple(cell)] for table in tables}) == 2


class Notes:
    """What the clerk writes down of one activity. A question is a ballot or a round of mends."""

    def __init__(self, kind, id):
        self.kind, self.id = kind, id
        self.present, self.wins, self.questions = set(), {}, {}
        self.seconds, self.closed_at, self.was_revealed, self.has_won = 0, None, False, False

    def open_question(self):
        return next((it for it in self.questions.values() if it["is_open"]), None)

    def close(self, removed, cancelled=False):
        if question := self.open_question():
            answers = {} if cancelled else self.counted(question, removed)
            question |= {"is_open": False, "answers": answers, "cancelled": cancelled}

    def counted(self, question, removed):
        left_out = removed if question["is_open"] else ()
        return {who: it for who, it in question["answers"].items() if who not in left_out}

    def row(self, student, removed):
        asked = [it for it in self.questions.values() if not it.get("cancelled")]
        own = [(it, self.counted(it, removed).get(student)) for it in asked]
        given = [(question, answer) for question, answer in own if answer is not None]
        if self.kind == "race":
            at, in_time = self.wins.get(student, ("", None))
            late = "after the answer" if self.was_revealed else "after the end"
            right = [it["turn"] for it, vote in given if vote == [it["arc"] in ANSWER]]
            solved = {None: "no", True: "yes", False: late}[in_time]
            return [solved, at, right.count(0), right.count(1), len(given)]
        if self.kind == "copies":
            return [len(given), sum(is_cheapest for _, is_cheapest in given)]
        if self.kind == "duel":
            calls = [(it["wire"], call) for it, call in given if it["wire"] is not None]
            return [len(calls), sum(call == [truth_of(PUZZLE, wire)] for wire, call in calls)]
        cells = [(cell, it["turns"]) for it, cell in given if it["stage"] == "measure" and cell]
        guesses = [table_with(*guess) for it, guess in given if it["stage"] == "declare"]
        named = "yes" if table_with(*FAULTS) in guesses else "no"
        return [len(cells), sum(would_tell(*each) for each in cells), named]


class Walk:
    def __init__(self, seed):
        self.dice, self.notes = random.Random(seed), []
        self.removed, self.paused = set(), False
        self.lesson = Lesson(new_race(), STUDENTS)
        self.lesson.room.activities.clear()
        # What each phone last saw, and the moves that it has not been able to send.
        self.screens, self.outboxes = {}, {student: [] for student in range(STUDENTS)}
        self.start()

    def start(self):
        kind = self.dice.choice([*ACTIONS])
        activity = pickle.loads(pickled(kind))
        activity.id = f"activity {len(self.notes)}"
        if self.notes:
            self.notes[-1].close(self.removed)
            self.close_race()
        self.lesson.room.begin(activity)
        self.lesson.room.clock.seconds, self.paused = 0, False
        self.notes.append(Notes(kind, activity.id))

    def close_race(self):
        if self.notes[-1].closed_at is None:
            self.notes[-1].closed_at = self.notes[-1].seconds

    def teach(self):
        notes, dice, shown = self.notes[-1], self.dice, self.lesson.projected()
        action = (
            dice.choice(ACTIONS[notes.kind]) if dice.random() < 0.97 else RARE_ACTIONS[notes.kind]
        )
        on = {
            "debate": [dice.randrange(12)],
            "pick": [dice.randrange(6)],
            "measure": dice.choice(CELLS),
        }
        try:
            self.lesson.step(action, *on.get(action, []))
        except InputError:
            assert self.lesson.projected() == shown
            return
        notes.close(self.removed, cancelled=action == "cancel")
        if action == "answer":
            notes.was_revealed = True
            self.close_race()

    def note_question(self):
        notes, shown = self.notes[-1], self.lesson.room.activity
        view = self.lesson.projected()
        if notes.kind == "copies":
            number, about = view["round"], None if view["concurred"] else {}
        else:
            number, about = len(shown.ballots) - 1, None
            if notes.kind == "race" and (debate := view["debate"]):
                turn = {"vote": 0, "revote": 1}.get(debate["stage"])
                about = None if turn is None else {"arc": debate["arc"], "turn": turn}
            elif notes.kind != "race" and view["course"]["stage"] in (
                "pick",
                "vote",
                "measure",
                "declare",
            ):
                about = view["course"]
        if about is not None:
            assert notes.questions.setdefault(number, about | {"is_open": True, "answers": {}})[
                "is_open"
            ]

    def choose_a_move(self, student):
        """From what the phone shows, which is stale if it is cut off."""
        dice, screen = self.dice, self.screens.get(student)
        if screen is None:
            return None
        if screen["kind"] == "copies":
            if not screen["hand"] or not screen["isOpen"]:
                return None
            cheapest, dearest = mends_by_distance(SQUARE, screen["hand"])
            blocked = dice.choice([cheapest, dearest])
            return Mend(screen["id"], screen["round"], blocked), (blocked, blocked == cheapest)
        if screen["kind"] == "race" and not screen["debate"]:
            at = int(screen["seconds"])
            return Position(screen["id"], ANSWER, [], 9, won=True, at=at), at
        ballot = screen["debate"]["votes"][-1] if screen["kind"] == "race" else screen["vote"]
        choices = {
            None: [[0], [1]],
            "pick": [[wire] for wire in screen.get("course", {}).get("hidden", [])],
            "measure": [[], *CELLS[:6]],
            "declare": [FAULTS, [0], [1]],
        }.get(screen.get("course", {}).get("stage"), [[0], [1], [2], [3]])
        choice = dice.choice(choices)
        return Vote(screen["id"], ballot["number"], choice), choice

    def deliver(self, student, move, meaning):
        notes = next(it for it in self.notes if it.id == move.activity)
        try:
            self.lesson.room.take(student, move)
        except InputError:
            return
        if student in self.removed or student not in notes.present:
            return
        if isinstance(move, Position):
            in_time = notes.closed_at is None or meaning < notes.closed_at
            notes.wins.setdefault(student, (meaning, in_time))
            ends = self.lesson.room.activities[self.notes.index(notes)].rival.stops_at
            ahead = sum(in_time and at < ends for at, in_time in notes.wins.values())
            notes.has_won |= in_time and meaning < ends and 2 * ahead >= len(notes.present)
        else:
            question = notes.questions[move.round if isinstance(move, Mend) else move.ballot]
            if question["is_open"] and not self.paused:
                question["answers"][student] = meaning[1] if isinstance(move, Mend) else meaning

    def act(self):
        dice, lesson, student = self.dice, self.lesson, self.dice.randrange(STUDENTS)
        kinds = {
            "move": 40,
            "teach": 24,
            "drop": 10,
            "wait": 8,
            "pause": 3,
            "remove": 4,
            "restart": 4,
        }
        match dice.choices([*kinds, "start"], [*kinds.values(), 1.5])[0]:
            case "move" if move := self.choose_a_move(student):
                self.outboxes[student].append(move)
            case "teach":
                self.teach()
            case "drop":
                lesson.connected ^= {student}
            case "wait":
                seconds = dice.randrange(1, 40)
                lesson.wait(seconds)
                if not self.paused and not lesson.projected().get("debate"):
                    self.notes[-1].seconds += seconds * (self.notes[-1].kind == "race")
            case "pause":
                self.paused = not self.paused and dice.random() < 0.5
                lesson.room.switch("paused", self.paused)
            case "remove":
                self.removed = self.removed ^ {student} if dice.random() < 0.5 else set()
                for each in range(STUDENTS):
                    lesson.room.roster.remove(each, each in self.removed)
            case "restart":
                lesson.room = store.decoded(store.encoded(lesson.room))
                lesson.room.set_clock()
            case "start":
                self.start()

    def sync(self):
        notes = self.notes[-1]
        self.note_question()
        is_over = self.lesson.projected().get("course", {}).get("stage") == "over"
        for student in sorted(self.lesson.connected):
            self.lesson.move(student, Here)
            if student not in self.removed and not is_over:
                notes.present.add(student)
            while self.outboxes[student]:
                self.deliver(student, *self.outboxes[student].pop(0))
            self.screens[student] = self.lesson.on_phone(student)

    def check(self):
        header, *rows = self.lesson.room.results()
        for place, notes in enumerate(self.notes, 1):
            unmodelled = (": moves", ": hints", ": round ")
            columns = [
                column
                for column, name in enumerate(header)
                if name.startswith(f"{place}. ") and not any(it in name for it in unmodelled)
            ]
            for student, row in enumerate(rows):
                took_part = student in notes.present
                expected = notes.row(student, self.removed) if took_part else [""] * len(columns)
                assert [row[column] for column in columns] == expected, (notes.kind, student)
        notes, shown = self.notes[-1], self.lesson.projected()
        if question := notes.open_question():
            count = shown.get("debate") or shown
            keys = ("handedIn", "students") if notes.kind == "copies" else ("cast", "voters")
            expected = len(notes.counted(question, self.removed)), len(notes.present - self.removed)
            assert tuple(count[key] for key in keys) == expected
        if notes.kind == "race":
            standing = shown["standing"]
            assert (standing["students"], standing["done"]) == (len(notes.present), len(notes.wins))
            assert standing["winner"] == "class" or not notes.has_won
            assert (
                standing["winner"] != "class"
                or 2 * standing["ahead"] >= standing["victory"]["students"]
            )


@pytest.mark.parametrize("seed", range(12))
def test_the_results_and_the_turnout_are_what_happened(seed, monkeypatch):
    # Time passes only when the walk waits.
    monkeypatch.setattr("diodes.room.clock.time", type("Still", (), {"monotonic": lambda: 0}))
    walk = Walk(seed)
    for _ in range(STEPS):
        walk.sync()
        walk.check()
        walk.act()
    assert any(it["answers"] for notes in walk.notes for it in notes.questions.values())
