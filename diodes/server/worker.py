"""The process that does all long work, at a low priority, so that no page ever waits behind it.

Each job is one connection, and has a thread of its own. It moves only while its page asks for
turns, and it ends with its connection.
"""

import os
import pickle
import secrets
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import AuthenticationError
from multiprocessing.connection import Client, Connection, Listener
from typing import Any, NamedTuple

import psutil

from diodes.solvers.clock import Clocked
from diodes.solvers.methods import METHODS, ready, ready_to_measure
from diodes.solvers.search import LARGE, MEMORY_BUDGET, Progress, Slices, Undecided

STOP = None
UNREACHABLE = (EOFError, ConnectionError, FileNotFoundError)


class Task(NamedTuple):
    """`peek` reads what a page shows of unfinished work. After `patience` seconds with no request,
    the work is dropped. All of it must pickle."""

    begin: Callable[[], Clocked[Any, Any]]
    peek: Callable[[Any], Any] | None
    patience: float | None


class Status(NamedTuple):
    """`awaited` is the bytes of memory that the work is waiting for. It may await the compiler."""

    result: Any = None
    so_far: Any = None
    awaited: int = 0
    compiling: bool = False
    error: Exception | None = None


class Sliced(Clocked[Any, Any]):
    """Any generator of slices as work. It has no limit, and what it returns must not be None."""

    def __init__(self, slices: Callable[[Progress], Slices[Any]]) -> None:
        self.progress = Progress()
        super().__init__(slices(self.progress), None)

    def _judged(self, finding: Any) -> Any:
        assert not isinstance(finding, Undecided)
        return finding


class Memory:
    """Large arrays wait for room among each other. Small work never waits."""

    def __init__(self, budget: int) -> None:
        self._budget = budget
        self._claims: dict[object, int] = {}
        self._lock = threading.Lock()

    def claim(self, holder: object, size: int) -> bool:
        with self._lock:
            self._claims.pop(holder, None)
            if size < LARGE:
                return True
            if sum(self._claims.values()) + size > self._budget:
                return False
            self._claims[holder] = size
            return True


def serve(connection: Connection, memory: Memory) -> None:
    with connection, suppress(EOFError, OSError):
        try:
            last = _work(connection, memory)
        except Exception as error:
            error.add_note(traceback.format_exc())
            last = Status(error=error)
        memory.claim(connection, 0)
        if last:
            connection.send(last)


def _work(connection: Connection, memory: Memory) -> Status | None:
    """Each request is the seconds to work for, or STOP. None if no request came."""
    task: Task = connection.recv()
    work = task.begin()
    progress: Progress = getattr(work, "progress", Progress())
    connection.send(Status(compiling=work.awaits_compiler))
    while connection.poll(task.patience):
        if (seconds := connection.recv()) is STOP:
            return Status(work.stop())
        end = time.monotonic() + seconds
        while has_room := memory.claim(connection, progress.memory):
            if work.advance() is not None:
                return Status(work.result)
            if time.monotonic() >= end or work.awaits_compiler:
                break
        time.sleep(max(0, end - time.monotonic()))
        so_far = task.peek(work) if task.peek else None
        awaited = 0 if has_room else progress.memory
        connection.send(Status(so_far=so_far, awaited=awaited, compiling=work.awaits_compiler))
    return None


class Process:
    """The server's handle on it. It is started again if it has died."""

    def __init__(self) -> None:
        self._child: subprocess.Popen[bytes] | None = None
        self._address: str | None = None
        self._key = secrets.token_bytes()
        self._lock = threading.Lock()

    def start(self) -> subprocess.Popen[bytes]:
        if self._child is None or self._child.poll() is not None:
            # Not by `multiprocessing`, which would run Streamlit's script again in the child.
            command = [sys.executable, "-P", "-m", __name__]
            environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
            pipe = subprocess.PIPE
            self._child = subprocess.Popen(command, 0, stdin=pipe, stdout=pipe, env=environment)
            self._address = None
            assert self._child.stdin
            pickle.dump((self._key, os.getpid()), self._child.stdin)
        return self._child

    def connect(self) -> Connection:
        with self._lock:
            child = self.start()
            with suppress(*UNREACHABLE):
                return self._connection_to(child)
            # It is dying, which is no fault of the job that asks.
            child.kill()
            child.wait()
            return self._connection_to(self.start())

    def _connection_to(self, child: subprocess.Popen[bytes]) -> Connection:
        assert child.stdout
        self._address = self._address or pickle.load(child.stdout)
        return Client(self._address, authkey=self._key)


process = Process()


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(psutil.Error):
        psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 10))
    # Beside a job in pure Python, each return from a kernel waits this long for the interpreter.
    sys.setswitchinterval(0.0005)
    key, server_id = pickle.load(sys.stdin.buffer)
    listener = Listener(backlog=128, authkey=key)
    pickle.dump(listener.address, sys.stdout.buffer)
    sys.stdout.flush()
    sys.stdout = sys.stderr
    threading.Thread(target=_accept, args=(listener,), daemon=True).start()
    threading.Thread(target=_compile, daemon=True).start()
    _wait_for_the_end_of(server_id)


def _wait_for_the_end_of(process_id: int) -> None:
    """Not by reading a pipe from it: on Windows, that read would block the loading of SciPy."""
    with suppress(psutil.NoSuchProcess):
        server = psutil.Process(process_id)
        while server.is_running() and server.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.5)


def _accept(listener: Listener) -> None:
    memory = Memory(max(2 * MEMORY_BUDGET, psutil.virtual_memory().total // 4))
    while True:
        with suppress(AuthenticationError, EOFError, OSError):
            threading.Thread(target=serve, args=(listener.accept(), memory), daemon=True).start()


def _compile() -> None:
    for method in ("paper", *METHODS):
        ready(method)
    ready_to_measure()


if __name__ == "__main__":
    # By its own name, so that what it pickles means the same in the server.
    from diodes.server import worker

    worker.main()
