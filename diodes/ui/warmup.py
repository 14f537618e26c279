"""Compiling the methods in the background, so that no page freezes while Numba works."""

import threading

from diodes.solvers.methods import METHODS, ready

_compiled = {method: threading.Event() for method in ("paper", *METHODS)}
_begun = threading.Lock()


def begin() -> None:
    if _begun.acquire(blocking=False):
        threading.Thread(target=_compile_all, name="compile kernels", daemon=True).start()


def compiled(method: str, within: float) -> bool:
    begin()
    return _compiled[method].wait(within)


def _compile_all() -> None:
    try:
        for method, done in _compiled.items():
            ready(method)
            done.set()
    finally:
        # After a failure, a page should meet the error itself and not wait for ever.
        for done in _compiled.values():
            done.set()
