"""How all visitors' work shares one server.

Work has a head start in which it waits for nobody. After that it takes turns, one job at a time,
so that however many there are they keep at most one core busy, and after each turn it gives way to
pages that are being drawn. A job that goes on for long, or needs much memory, also needs one of a
few seats.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from typing import Protocol
from weakref import WeakKeyDictionary

from diodes.solvers.search import LARGE, MEMORY_BUDGET

SEATS = 4
# Seconds of a job's own work.
BRIEF, LONG = 0.5, 6.0
# Seconds without a sign of life until a job is passed over, and until it is ended.
AWAY, GONE = 2.0, 10.0
# After a turn come rests of PROBE seconds, for up to twice its length.
PROBE, LONGEST_REST = 0.001, 0.2


class Guest(Protocol):
    head_start: float

    def abandon(self) -> None:
        """Let go of all that is unfinished. It may be called from any thread."""


@dataclass
class Ticket:
    seen: float = 0.0
    spent: float = 0.0
    memory: int = 0
    place: int | None = None
    seated: bool = False

    @property
    def heavy(self) -> bool:
        return self.spent >= LONG or self.memory >= LARGE


class Workroom:
    def __init__(self, seats: int = SEATS, memory: int = MEMORY_BUDGET, gone: float = GONE) -> None:
        self._seats, self._memory, self._gone = seats, memory, gone
        # Weak, so that a job that its page has dropped gives up its seat at once.
        self._tickets: WeakKeyDictionary[Guest, Ticket] = WeakKeyDictionary()
        self._lock = threading.RLock()
        self._seat_freed = threading.Condition(self._lock)
        self._numbers = count()
        # Each has a call of its own, so that a turn's end wakes one thread and not thirty.
        self._line: dict[tuple[float, int], threading.Condition] = {}
        self._busy = self._watched = False

    @contextmanager
    def turn(self, guest: Guest, memory: int, until: float) -> Iterator[bool]:
        """Whether the guest may work now. It waits for that, but not past `until`."""
        with self._lock:
            ticket = self._ticket(guest)
            ticket.memory = memory
            in_turn = ticket.spent >= guest.head_start or ticket.heavy
            granted = not in_turn or (self._seat(ticket, until) and self._floor(ticket, until))
        started, others = time.thread_time(), _others_time()
        try:
            yield granted
        finally:
            spent = time.thread_time() - started
            if granted and in_turn:
                _give_way(others, min(2 * spent, LONGEST_REST))
            with self._lock:
                ticket.seen = time.monotonic()
                ticket.spent += spent
                if granted and in_turn:
                    self._busy = False
                    if self._line:
                        self._line[min(self._line)].notify()

    def ahead_of(self, guest: Guest) -> int | None:
        """How many are before it in the queue for a seat. None if it is not in that queue."""
        with self._lock:
            ticket = self._tickets.get(guest)
            if ticket is None or ticket.place is None or ticket.seated:
                return None
            return sum((other.place or 0) < ticket.place for other in self._waiting())

    def leave(self, guest: Guest) -> None:
        with self._lock:
            if self._tickets.pop(guest, None):
                self._seat_freed.notify_all()

    def _ticket(self, guest: Guest) -> Ticket:
        ticket = self._tickets.setdefault(guest, Ticket())
        ticket.seen = time.monotonic()
        if not self._watched:
            self._watched = True
            threading.Thread(target=self._watch, name="end abandoned work", daemon=True).start()
        return ticket

    def _seat(self, ticket: Ticket, until: float) -> bool:
        if ticket.seated or not ticket.heavy:
            return True
        if ticket.place is None:
            ticket.place = next(self._numbers)
        ticket.seated = self._seat_freed.wait_for(
            lambda: self._next_to_sit() is ticket, until - time.monotonic()
        )
        return ticket.seated

    def _next_to_sit(self) -> Ticket | None:
        """The first in the queue for whom there is memory."""
        taken = [ticket.memory for ticket in self._tickets.values() if ticket.seated]
        if len(taken) >= self._seats:
            return None
        fitting = (
            ticket for ticket in self._waiting() if sum(taken, ticket.memory) <= self._memory
        )
        return min(fitting, key=lambda ticket: ticket.place or 0, default=None)

    def _waiting(self) -> list[Ticket]:
        lately = time.monotonic() - AWAY
        return [
            ticket
            for ticket in self._tickets.values()
            if ticket.place is not None and not ticket.seated and ticket.seen > lately
        ]

    def _floor(self, ticket: Ticket, until: float) -> bool:
        """Brief work goes first, the least advanced foremost. The rest go round, long work last."""
        rank = min(ticket.spent, BRIEF) + (ticket.spent >= LONG), next(self._numbers)
        call = self._line[rank] = threading.Condition(self._lock)
        granted = call.wait_for(
            lambda: not self._busy and rank == min(self._line), until - time.monotonic()
        )
        del self._line[rank]
        self._busy |= granted
        return granted

    def _watch(self) -> None:
        watching = True
        while watching:
            time.sleep(self._gone / 10)
            watching = self._end_abandoned()

    def _end_abandoned(self) -> bool:
        """Returns whether there is anything left to watch."""
        with self._lock:
            lately = time.monotonic() - self._gone
            gone = [guest for guest, ticket in self._tickets.items() if ticket.seen < lately]
            self._watched = watching = bool(self._tickets)
        for guest in gone:
            guest.abandon()
        return watching


def _others_time() -> float:
    return time.process_time() - time.thread_time()


def _give_way(before: float, longest: float) -> None:
    """Rest while other threads are at work.

    Beside busy Python code, the server's thread waits 5 ms for the GIL after each read or write.
    """
    end = time.monotonic() + longest
    while (now := _others_time()) - before > PROBE / 4 and time.monotonic() < end:
        before = now
        time.sleep(PROBE)
