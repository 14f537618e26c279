"""How kernels are compiled, and how they run until then.

A kernel is plain Python over NumPy arrays. Inside `interpreting` it runs as just that, some
hundreds of times more slowly but with the same results, and Numba is not even imported.

Counting references to arrays, and a way in from Python, are most of what Numba spends its time
on. So a kernel says which of them it can do without.
"""

import hashlib
import math
import os
import re
import stat
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, partial, update_wrapper
from pathlib import Path
from time import perf_counter, sleep, thread_time
from typing import Any, TypeVar, cast

import numpy as np

F = TypeVar("F", bound=Callable[..., Any])
T = TypeVar("T")

SLOWDOWN = 100
# A process interprets for about as long as it would otherwise have had to wait.
SECONDS_TO_COMPILE, SECONDS_TO_LOAD = 5.0, 0.4
SECONDS_OF_QUIET = 0.1

_interpreting = ContextVar("interpreting", default=False)
_seconds_interpreted, _last_interpreted = 0.0, -math.inf
_untold: list[Callable[[Any], object]] = []
"""What Numba has yet to be told of. Each is called with `numba.extending`."""
_telling = threading.RLock()


class Kernel:
    def __init__(self, function: Callable[..., Any], counting_references: bool) -> None:
        self._function, self._counting_references = function, counting_references
        self._dispatcher: Any = None
        update_wrapper(self, function)

    def __call__(self, *arguments: Any) -> Any:
        if not _interpreting.get():
            return (self._dispatcher or self._compiled())(*arguments)
        result = self._function(*arguments)
        return result.item() if isinstance(result, np.generic) else result

    @property
    def _numba_type_(self) -> Any:
        """What Numba takes this for when another kernel calls it."""
        return self._compiled()._numba_type_

    def _compiled(self) -> Any:
        with _telling:
            extending = _load_numba()
            while _untold:
                _untold.pop()(extending)
            if self._dispatcher is None:
                self._dispatcher = _cached(self._function, self._counting_references)
        return self._dispatcher


def kernel(function: F) -> F:
    """Compile on first use and cache on disk. No GIL, since each visitor is a thread."""
    return cast(F, Kernel(function, counting_references=True))


def in_place_kernel(function: F) -> F:
    """A kernel that makes no array, and is returned none."""
    return cast(F, Kernel(function, counting_references=False))


def kernel_part(function: F) -> F:
    """An in-place kernel that only kernels call. From Python it would run uncompiled."""
    _untold.append(lambda numba: numba.register_jitable(_nrt=False, error_model="numpy")(function))
    return function


def instruction(emit: Callable[[Any, Any], Any]) -> Callable[[F], F]:
    """For a function of one word. Compiled, it is what `emit` builds from LLVM's operations."""

    def tell(function: F, numba: Any) -> None:
        from numba.core.types import int64

        numba.type_callable(function)(lambda context: lambda word: int64(int64))
        numba.lower_builtin(function, int64)(lambda _, builder, __, words: emit(builder, *words))

    def decorate(function: F) -> F:
        _untold.append(partial(tell, function))
        return function

    return decorate


@contextmanager
def interpreting() -> Iterator[None]:
    """Kernels that this thread calls meanwhile run uncompiled."""
    global _seconds_interpreted, _last_interpreted
    token = _interpreting.set(True)
    # Processor time, since a busy machine would slow the compiler just as much.
    started, _last_interpreted = thread_time(), perf_counter()
    try:
        with np.errstate(all="ignore"):  # Words wrap round in silence, as they do when compiled.
            yield
    finally:
        _interpreting.reset(token)
        _last_interpreted = perf_counter()
        _seconds_interpreted += thread_time() - started


def on_lists(function: Callable[..., T], *bundles: Any) -> T:
    """Call a kernel with named tuples of arrays. Interpreted, it gets lists in their place.

    Python reads and changes those three times as quickly. The kernel must index one axis at a time.
    """
    if not _interpreting.get():
        return function(*bundles)
    copies: list[tuple[Any, list[Any]]] = []

    def listed(value: Any) -> Any:
        if isinstance(value, np.ndarray):
            copies.append((value, value.tolist()))
            return copies[-1][1]
        return type(value)(*map(listed, value)) if isinstance(value, tuple) else value

    result = function(*map(listed, bundles))
    for array, values in copies:
        array[...] = values
    return result


def is_worth_interpreting() -> bool:
    """Whether a small puzzle is still likely to be done sooner without the compiler."""
    if _seconds_interpreted < SECONDS_TO_LOAD and "numba" not in sys.modules:
        return True
    return _seconds_interpreted < SECONDS_TO_COMPILE and not was_cached()


def slice_of(work: int) -> int:
    """Less work when interpreting. Only for work whose result cannot depend on its slices."""
    return work // SLOWDOWN if _interpreting.get() else work


@cache
def was_cached() -> bool:
    """Whether an earlier process left compiled kernels in the usual place."""
    folder = Path(os.environ.get("NUMBA_CACHE_DIR") or Path(__file__).parent)
    return any(folder.rglob(f"*_{_fingerprint()}-*.nbi"))


@cache
def _load_numba() -> Any:
    was_cached()  # Settled before this process can add to the cache.
    from numba import extending
    from numba.core import event

    class GivingWay(event.Listener):  # type: ignore[misc]
        """The compiler is mostly Python, so in another thread it would halve the work's speed."""

        def on_start(self, _: object) -> None:
            while perf_counter() - _last_interpreted < SECONDS_OF_QUIET:
                sleep(SECONDS_OF_QUIET)

        def on_end(self, _: object) -> None:
            pass

    event.register("numba:run_pass", GivingWay())
    return extending


@cache
def _fingerprint() -> str:
    """Of the files with kernels, or with the tuples that kernels take."""
    sources = (path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py")))
    compiled = b"".join(source for source in sources if re.search(b"kernel|NamedTuple", source))
    return hashlib.sha256(compiled).hexdigest()[:8]


def _cached(function: Callable[..., Any], counting_references: bool) -> Any:
    from numba import config, njit

    # Numba's cache notices a change to a kernel's own file, but not to the files that it calls.
    function.__qualname__ += f"_{_fingerprint()}"
    compiler = partial(
        njit, nogil=True, _nrt=counting_references, error_model="numpy", no_cfunc_wrapper=True
    )
    with suppress(RuntimeError):  # Numba can write to none of its own places.
        return _saving(compiler, function)
    with suppress(RuntimeError, OSError):
        config.CACHE_DIR = str(_private_folder())
        return _saving(compiler, function)
    return compiler()(function)


def _saving(compiler: Callable[..., Any], function: F) -> Any:
    """Saved if there is room. Left to itself, Numba fails a call whose code it cannot save."""
    compiled = compiler(cache=True)(function)
    with suppress(AttributeError):  # These names are private to Numba, and may move.
        save = compiled._cache.save_overload

        def save_if_possible(*entry: object) -> None:
            with suppress(OSError):
                save(*entry)

        compiled._cache.save_overload = save_if_possible
    return compiled


def _private_folder() -> Path:
    """Among the temporary files. Numba runs what it finds there, so it must be ours alone."""
    user = os.getuid() if hasattr(os, "getuid") else None
    folder = Path(tempfile.gettempdir(), f"diodes-kernels-{user}")
    folder.mkdir(0o700, exist_ok=True)
    found = folder.lstat()
    if user is not None and (found.st_uid != user or found.st_mode != stat.S_IFDIR | 0o700):
        raise PermissionError(folder)
    return folder
