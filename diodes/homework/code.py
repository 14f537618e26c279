"""The hand-in code, which `web/homework/code.js` writes.

After the prefix come groups of four symbols: the student's tag, a bit for each arc of each
puzzle, and a check. The check needs no assignment, so a damaged code is told from a foreign one.
"""

import hashlib
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle

PREFIX = "DIO1"
# Crockford's base 32. It leaves out I, L and O, so those can be read as the digits they resemble.
SYMBOLS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
BITS, GROUP, TAG_LENGTH, LONGEST = 5, 4, 8, 240
_LOOKALIKES = str.maketrans("ILO", "110")
# What an editor, a mail program or a quoted reply may make of a hyphen or put beside it.
_GAP = r"[\s>\-\u00ad\u200b-\u200d\u2010-\u2015\u2060\u2212]"
_PREFIX = re.compile(r"D[I1L][O0][1IL]", re.IGNORECASE | re.ASCII)
_PLAIN_PREFIX = re.compile(rf"(?<![A-Z])DI[O0]1{_GAP}", re.IGNORECASE)
# Any word before three groups may be a prefix with a slip in it.
_START = re.compile(
    rf"({_PREFIX.pattern})|(?<![0-9A-Z])[0-9A-Z]{{0,5}}(?=(?:-[0-9A-Z]{{4}}){{3}})", _PREFIX.flags
)
_SYMBOL = re.compile(rf"{_GAP}*+([0-9A-Za-z])")
_WORD = re.compile(r"[0-9A-Za-z-]*+")


class Code(NamedTuple):
    """`bits` is None if the code fails its check, and then the tag may be wrong too."""

    tag: str
    bits: str | None


class Found(NamedTuple):
    """A code at `text[start:end]`. A doubtful one may be a serial number, or "radiology"."""

    code: Code
    start: int
    end: int
    is_doubtful: bool


def digest(text: str, length: int) -> str:
    """The first symbols of its SHA-256."""
    number = int.from_bytes(hashlib.sha256(text.encode()).digest())
    return _symbols(f"{number:0256b}"[: BITS * length])


def written(tag: str, puzzles: Sequence[Puzzle], placements: Sequence[Placement]) -> str:
    bits = "".join(
        "01"[arc in blocked]
        for puzzle, blocked in zip(puzzles, placements, strict=True)
        for arc in puzzle.network.arcs
    )
    body = tag + _symbols(bits.ljust(_padded_length(puzzles), "0"))
    return "-".join([PREFIX, *re.findall("." * GROUP, body + digest(body, GROUP))])


def placements_in(code: Code, puzzles: Sequence[Puzzle]) -> list[Placement] | None:
    """None if the code is damaged."""
    if code.bits is None or len(code.bits) != _padded_length(puzzles):
        return None
    bits = iter(code.bits)
    return [tuple(arc for arc in puzzle.network.arcs if next(bits) == "1") for puzzle in puzzles]


def codes_in(text: str) -> Iterator[Found]:
    position = 0
    while match := _START.search(text, position):
        code, position = _read(text, match.end())
        if match[1] and code.bits is not None:
            yield Found(code, match.start(), position, is_doubtful=False)
            continue
        # A sound code may follow with no space before it.
        if following := _PREFIX.search(text, match.end(), position):
            position = following.start()
        is_doubtful = not _PLAIN_PREFIX.match(text, match.start())
        yield Found(Code(code.tag, None), match.start(), position, is_doubtful)


def _read(text: str, start: int) -> tuple[Code, int]:
    """The code and its end. Words may follow it, so it ends at the first group that checks."""
    symbols, position = "", start
    while len(symbols) < LONGEST and (match := _SYMBOL.match(text, position)):
        symbols, position = symbols + match[1].upper().translate(_LOOKALIKES), match.end()
        if symbols[-1] not in SYMBOLS:
            break
        body, check = symbols[:-GROUP], symbols[-GROUP:]
        if len(body) > TAG_LENGTH and not len(body) % GROUP and check == digest(body, GROUP):
            bits = "".join(f"{SYMBOLS.index(symbol):05b}" for symbol in body[TAG_LENGTH:])
            return Code(body[:TAG_LENGTH], bits), position
    word = _WORD.match(text, start)
    return Code(symbols[:TAG_LENGTH], None), word.end() if word else start


def _padded_length(puzzles: Sequence[Puzzle]) -> int:
    arcs = sum(len(puzzle.network.arcs) for puzzle in puzzles)
    return arcs + -arcs % (BITS * GROUP)


def _symbols(bits: str) -> str:
    return "".join(SYMBOLS[int(bits[i : i + BITS], 2)] for i in range(0, len(bits), BITS))
