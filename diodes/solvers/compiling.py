"""How kernels are compiled."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import njit

F = TypeVar("F", bound=Callable[..., Any])

_SOURCES = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py")))
_FINGERPRINT = hashlib.sha256(_SOURCES).hexdigest()[:8]


def kernel(function: F) -> F:
    """Compile on first use and cache on disk. No GIL, since each visitor is a thread."""
    # Numba's cache notices a change to a kernel's own file, but not to the files that it calls.
    function.__qualname__ += f"_{_FINGERPRINT}"
    try:
        return cast(F, njit(nogil=True, cache=True)(function))
    except RuntimeError:  # There is nowhere to write a cache.
        return cast(F, njit(nogil=True)(function))
