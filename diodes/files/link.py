"""A whole puzzle as text for an address: a version, a dot, and deflated JSON with its CRC-32.

Version 2 adds the given arcs. Only a puzzle that has some is written in it, so that an older
release refuses just the links that it would get wrong.
"""

import base64
import json
import re
import zlib
from typing import Any

from diodes.files import limits
from diodes.files.disk import MAX_BYTES
from diodes.model.errors import InputError, text_of
from diodes.model.network import Network, Placement
from diodes.model.puzzle import DiodeCount, Puzzle
from diodes.model.table import Table

VERSION = 2
FIELDS_IN_VERSION = {1: 7, 2: 8}
GIVEN_SYMBOLS = {True: "1", False: "0", None: "?"}
MOST_UNPACKED = MAX_BYTES // 10
CHECK_BYTES = 4
RAW_DEFLATE = -15
# Text that most links hold, which deflate can then point at. Part of version 1: never change it.
PRIMER = (
    b'Easy Medium Hard Expert , no. ",["A","B","C","D","E","F","G","H","I","J","K","L"],[0,1,0,'
)
# nginx, Apache and most proxies stop at 8 KB for the line that holds the address.
LONGEST_ADDRESS = 8_000
# A QR code of version 20, 97 squares across. A phone struggles with finer ones on a screen.
LONGEST_IN_QR_CODE = 858
DAMAGED = "This link is damaged or cut short. Ask for it again, and copy all of it."


def encode(puzzle: Puzzle, with_answer: bool = False) -> str:
    """The text after `/?puzzle=`. It gives the answer away only if asked to."""
    content = json.dumps(_fields(puzzle, with_answer), separators=(",", ":"), ensure_ascii=False)
    if len(content.encode()) > MOST_UNPACKED:
        raise InputError("This puzzle is too large for a link. Share it as a file.")
    packer = zlib.compressobj(9, wbits=RAW_DEFLATE, zdict=PRIMER)
    packed = packer.compress(content.encode()) + packer.flush()
    return f"{VERSION if puzzle.given else 1}.{_letters(packed + _checksum(packed))}"


def fits_server(address: str) -> bool:
    return len(address.encode()) <= LONGEST_ADDRESS


def fits_qr_code(address: str) -> bool:
    return len(address.encode()) <= LONGEST_IN_QR_CODE


def decode(text: str) -> Puzzle:
    limits.check(len(text) if isinstance(text, str) else 0, 2 * MOST_UNPACKED, "letters in a link")
    # Chat programs take the punctuation after a link for part of it.
    parts = re.fullmatch(r"([1-9][0-9]{0,5})\.([\w-]*+)\W*", text_of(text, "A link").strip())
    if parts is None:
        raise InputError(DAMAGED)
    if int(parts[1]) > VERSION:
        raise InputError(
            f"This link is version {parts[1]}, newer than the version {VERSION} that this "
            "release reads. Upgrade Diodes to open it."
        )
    try:
        fields = json.loads(_unpacked(parts[2]))
        # The checksum does not cover the version.
        if len(fields) != FIELDS_IN_VERSION[int(parts[1])]:
            raise ValueError
        return _puzzle(*fields)
    except InputError as error:
        raise InputError(f"This link does not hold a valid puzzle. {error}") from None
    except (ValueError, TypeError, LookupError, RecursionError, zlib.error):
        raise InputError(DAMAGED) from None


def _fields(puzzle: Puzzle, with_answer: bool) -> list[object]:
    network, count, given = puzzle.network, puzzle.diode_count, puzzle.given
    points = (puzzle.positions.get(node, (None, None)) for node in network.nodes)
    answer = None
    if with_answer and puzzle.answer is not None:
        blocked = set(puzzle.answer)
        answer = "".join("01"[arc in blocked] for arc in network.arcs)
    return [
        puzzle.title,
        network.nodes,
        [network.node_index[node] for wire in network.wires for node in wire],
        "".join(puzzle.table.rows),
        [_brief(number) for point in points for number in point] if puzzle.positions else [],
        count and [count.min, count.max],
        answer,
        *(["".join(GIVEN_SYMBOLS[given.get(arc)] for arc in network.arcs)] if given else []),
    ]


def _puzzle(
    title: Any,
    nodes: Any,
    ends: Any,
    cells: Any,
    numbers: Any,
    count: Any,
    answer: Any,
    given: Any = None,
) -> Puzzle:
    name = dict(enumerate(Network(nodes).nodes))
    network, size = Network(nodes, ((name[u], name[v]) for u, v in _in_twos(ends))), len(name)
    limits.check_wires(network)
    if given is not None and set(text_of(given, "Its given arcs")) - set(GIVEN_SYMBOLS.values()):
        raise ValueError

    def arcs_marked(symbol: str, symbols: Any) -> Placement:
        return tuple(arc for arc, its in zip(network.arcs, symbols, strict=True) if its == symbol)

    return Puzzle(
        network,
        Table(nodes, (cells[start : start + size] for start in range(0, len(cells), size))),
        title=title,
        positions={name[i]: (x, y) for i, (x, y) in enumerate(_in_twos(numbers)) if x is not None},
        answer=None if answer is None else arcs_marked("1", answer),
        diode_count=None if count is None else DiodeCount(*count),
        given_blocked=() if given is None else arcs_marked("1", given),
        given_open=() if given is None else arcs_marked("0", given),
    )


def _unpacked(letters: str) -> bytes:
    # These two are punctuation as well as letters, so the checksum says where the link ends.
    bare = len(letters.rstrip("_-"))
    ends = range(bare, min(bare + CHECK_BYTES + 2, len(letters)) + 1)
    packed = next(filter(None, (_checked(letters[:end]) for end in ends)), None)
    if packed is None:
        raise ValueError
    unpacker = zlib.decompressobj(RAW_DEFLATE, zdict=PRIMER)
    text = unpacker.decompress(packed, MOST_UNPACKED + 1)
    if len(text) > MOST_UNPACKED:
        raise InputError(f"It unpacks to over the limit of {MOST_UNPACKED // 10**6} MB.")
    return text


def _checked(letters: str) -> bytes | None:
    if len(letters) % 4 == 1:
        return None
    content = base64.urlsafe_b64decode(letters + "==")
    packed, check = content[:-CHECK_BYTES], content[-CHECK_BYTES:]
    # The decoder skips strange letters and spare bits, so spell the bytes out again.
    return packed if _letters(content) == letters and check == _checksum(packed) else None


def _letters(content: bytes) -> str:
    return base64.urlsafe_b64encode(content).decode().rstrip("=")


def _checksum(packed: bytes) -> bytes:
    return zlib.crc32(packed).to_bytes(CHECK_BYTES)


def _brief(number: float | None) -> float | None:
    return int(number) if number is not None and number.is_integer() else number


def _in_twos(items: list[Any]) -> list[tuple[Any, Any]]:
    return list(zip(items[::2], items[1::2], strict=True))
