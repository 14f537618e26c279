"""Bytes to and from the disk, with failures as messages that name the file."""

import os
import secrets
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias, TypeVar

from diodes.model.errors import InputError

FilePath: TypeAlias = str | os.PathLike[str]
T = TypeVar("T")

MAX_BYTES = 20_000_000


def read(path: FilePath, parse: Callable[[bytes], T]) -> T:
    try:
        with Path(path).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: Cannot read it. {error.strerror}.") from error
    return parsed(str(path), content, parse)


def parsed(name: str, content: bytes, parse: Callable[[bytes], T]) -> T:
    if len(content) > MAX_BYTES:
        raise InputError(f"{name}: The file is over the limit of {MAX_BYTES // 10**6} MB.")
    try:
        return parse(content)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def write(path: FilePath, content: bytes) -> None:
    """Write beside the file and then swap, so that a failure leaves the old one whole."""
    target = Path(path).resolve()
    draft = target.parent / f".{secrets.token_hex(8)}.tmp"
    try:
        try:
            draft.write_bytes(content)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: Cannot write it. {error.strerror}.") from error
