"""A room's clock. It runs only while the server does."""

import time

from diodes.room.replies import Record

# The server reads the clock every second, so after a longer gap the computer has been asleep.
LONGEST_GAP = 3.0


class Clock(Record, dict=True):
    """Only its reading is stored, so a room that is opened again goes on from there."""

    seconds: float = 0.0

    def __post_init__(self) -> None:
        self._since: float | None = None

    @property
    def is_running(self) -> bool:
        return self._since is not None and self._since <= time.monotonic()

    def read(self) -> float:
        if self._since is not None and (now := time.monotonic()) > self._since:
            self.seconds += min(now - self._since, LONGEST_GAP)
            self._since = now
        return self.seconds

    def run(self, running: bool, delay: float = 0) -> None:
        self.read()
        self._since = time.monotonic() + delay if running else None
