"""How kernels are compiled."""

import hashlib
import os
import stat
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import config, njit

F = TypeVar("F", bound=Callable[..., Any])

_SOURCES = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py")))
_FINGERPRINT = hashlib.sha256(_SOURCES).hexdigest()[:8]


def kernel(function: F) -> F:
    """Compile on first use and cache on disk. No GIL, since each visitor is a thread."""
    # Numba's cache notices a change to a kernel's own file, but not to the files that it calls.
    function.__qualname__ += f"_{_FINGERPRINT}"
    with suppress(RuntimeError):  # Numba can write to none of its own places.
        return cast(F, njit(nogil=True, cache=True)(function))
    with suppress(RuntimeError, OSError):
        config.CACHE_DIR = str(_private_folder())
        return cast(F, njit(nogil=True, cache=True)(function))
    return cast(F, njit(nogil=True)(function))


def _private_folder() -> Path:
    """Among the temporary files. Numba runs what it finds there, so it must be ours alone."""
    user = os.getuid() if hasattr(os, "getuid") else None
    folder = Path(tempfile.gettempdir(), f"diodes-kernels-{user}")
    folder.mkdir(0o700, exist_ok=True)
    found = folder.lstat()
    if user is not None and (found.st_uid != user or found.st_mode != stat.S_IFDIR | 0o700):
        raise PermissionError(folder)
    return folder
