"""Readying the server at the first visit. Methods compile in the background, so no page freezes."""

import gc
import threading

from streamlit import net_util

from diodes.solvers.methods import METHODS, ready

_compiled = {method: threading.Event() for method in ("paper", *METHODS)}
_begun = threading.Lock()


def begin() -> None:
    if _begun.acquire(blocking=False):
        # To judge a connection from another origin, Streamlit would ask hosts on the internet for
        # this computer's addresses. `diodes app` prevents that sooner; this is for `streamlit run`.
        vars(net_util).update(get_internal_ip=lambda: None, get_external_ip=lambda: None)
        threading.Thread(target=_compile_all, name="compile kernels", daemon=True).start()


def compiled(method: str, within: float) -> bool:
    begin()
    return _compiled[method].wait(within)


def _compile_all() -> None:
    try:
        for method, done in _compiled.items():
            ready(method)
            done.set()
        # A full collection halts every visitor, and would walk all of Numba's objects each time.
        gc.collect()
        gc.freeze()
    finally:
        # After a failure, a page should meet the error itself and not wait for ever.
        for done in _compiled.values():
            done.set()
