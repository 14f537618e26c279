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
_PREFIXED = r"D[I1L][O0][1IL]"
_CODE = re.compile(
    rf"{_PREFIXED}(?={_GAP}*+[0-9A-Z]{{3}})"
    # Or any word before three groups, which may be a code with a slip in its prefix.
    rf"|(?<![0-9A-Z])(?P<other>[0-9A-Z]{{0,5}})(?=(?:-[0-9A-Z]{{4}}){{3}})",
    re.IGNORECASE | re.ASCII,
)
_SYMBOL = re.compile(rf"{_GAP}*+([0-9A-Za-z])")
_WORD = re.compile(r"[0-9A-Za-z-]*")


class Code(NamedTuple):
    """`bits` is None if the code fails its check, and then the tag may be wrong too."""

    tag: str
    bits: str | None


class Found(NamedTuple):
    """A code at `text[start:end]`. Without its prefix it may be just a serial number."""

    code: Code
    start: int
    end: int
    has_prefix: bool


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
    while match := _CODE.search(text, position):
        code, position = _read(text, match.end())
        has_prefix = match["other"] is None
        yield Found(
            code if has_prefix else Code(code.tag, None), match.start(), position, has_prefix
        )
        if not has_prefix:
            # A real code may follow a serial number, joined to it by a hyphen.
            inner = re.compile(_PREFIXED, re.IGNORECASE).search(text, match.end(), position)
            position = inner.start() if inner else position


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
