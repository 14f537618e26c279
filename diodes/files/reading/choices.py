"""The recipe for reading a file, and the refusal that asks a person to complete it."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias, TypeVar

from diodes.model.errors import InputError, items_of, shown, text_of, whole_number
from diodes.model.words import listed

T = TypeVar("T")
Part: TypeAlias = Literal["wires", "table"]
Mentioned: TypeAlias = Callable[[Collection[str]], set[str]]
"""Which of these names the table uses for nodes. It is empty if the table gives no evidence."""

NO_HEADER, MOST_READINGS = 0, 4
PAIRS, MATRIX, ADJACENCY_LIST, SIF = "pairs", "matrix", "adjacency-list", "sif"
ROWS, SORTED, LISTED = "rows", "sorted-matrix", "listed-matrix"
ROWS_FROM, COLUMNS_FROM = ORIENTATIONS = "rows-from", "columns-from"
HIDE = "hide"
WORKBOOK_STARTS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
GRID_FORMATS = {
    PAIRS: "Pairs",
    MATRIX: "Adjacency matrix",
    ADJACENCY_LIST: "Adjacency list",
    SIF: "SIF",
}
TEXT_FORMATS = {
    "dimacs": "DIMACS",
    "dot": "Graphviz DOT",
    "gexf": "GEXF",
    "gml": "GML",
    "graphml": "GraphML",
    "konect": "KONECT",
    "matrix-market": "Matrix Market",
    "multiline-adjacency-list": "Multiline adjacency list",
    "node-link-names": "Node-link JSON, by name",
    "node-link-positions": "Node-link JSON, by position",
    "pajek": "Pajek",
    "tgf": "TGF",
    "tntp": "TNTP",
}
FORMATS: dict[Part, dict[str, str]] = {
    "wires": GRID_FORMATS | TEXT_FORMATS,
    "table": {
        ROWS: "Rows of from, to and result",
        MATRIX: "Matrix",
        SORTED: "Matrix without names, in sorted order",
        LISTED: "Matrix without names, in the wires' order",
    },
}
SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|", "dash": " - ", "space": " "}
ROLES: dict[Part, tuple[str, ...]] = {"wires": ("from", "to"), "table": ("from", "to", "result")}


@dataclass(frozen=True)
class Choices:
    """How to read one file. A person gives any of it, and detection fills in the rest.

    `header` is the last line above the data, or NO_HEADER. A column is a heading, a number from 1,
    or two of those joined, as in "2+3". A list has a column for each of the ROLES, and wires may
    have a third for their directions. A matrix has one, which names its rows. `marks` are what
    stands for yes and for no: current, a wire in a matrix, or a one-way wire in a list.
    """

    format: str | None = None
    header: int | None = None
    columns: Sequence[int | str] | None = None
    separator: str | None = None
    orientation: str | None = None
    marks: Sequence[str] | None = None
    directed: bool | None = None
    repeats: str | None = None

    def check(self, part: Part) -> None:
        allowed: dict[str, Collection[object]] = {
            "format": FORMATS[part],
            "separator": SEPARATORS,
            "orientation": ORIENTATIONS,
            "directed": (True, False),
            "repeats": (HIDE,),
        }
        for name, values in allowed.items():
            if (value := getattr(self, name)) not in (None, *values):
                raise InputError(
                    f"There is no {part} {name} {shown(value)}. "
                    f"Choose {listed(map(str, values), 'or')}."
                )
        if self.header is not None:
            whole_number(self.header, f"The line of the {part} header")
        if self.marks is not None:
            marks = [text_of(mark, "A mark") for mark in items_of(self.marks, f"The {part} marks")]
            if len(marks) != 2 or marks[0].casefold() == marks[1].casefold():
                raise InputError(f"The {part} need two different marks, for yes and then for no.")
        if self.columns is not None:
            count = len(items_of(self.columns, f"The {part} columns"))
            if self.format in (None, PAIRS, ROWS):
                if count not in (len(ROLES[part]), 3):
                    raise InputError(f"The {part} need a column for each of {listed(ROLES[part])}.")
            elif count != 1 or not self.format.endswith(MATRIX):
                raise InputError(f"The format {self.format} has no columns to choose.")
        if self.format in TEXT_FORMATS and self.for_grids():
            raise InputError(f"The format {self.format} has no {self.for_grids()} to choose.")

    def for_grids(self) -> str | None:
        """The name of a choice that only rows and columns have a use for."""
        names = ("header", "columns", "separator", "orientation", "marks")
        return next((name for name in names if getattr(self, name) is not None), None)

    def flags(self, part: Part) -> str:
        values = vars(self) | {
            "header": "none" if self.header == NO_HEADER else self.header,
            "columns": self.columns and ",".join(map(str, self.columns)),
            "marks": self.marks and ",".join(self.marks),
            "directed": None,
        }
        flags = [f"--{part}-{name} {_quoted(str(it))}" for name, it in values.items() if it]
        if self.directed is not None:
            flags.append("--directed" if self.directed else "--undirected")
        return " ".join(flags)


def number_or_text(text: str) -> int | str:
    return int(text) if re.fullmatch(r"[0-9]{1,9}", text) else text


def _quoted(value: str) -> str:
    return value if re.fullmatch(r"[\w.,+-]+", value) else f'"{value}"'


UNDECIDED = Choices()


class Reading(NamedTuple):
    """`words` finish the sentence "Read it ...", and `choices` give that reading."""

    words: str
    choices: Choices


class Ambiguous(InputError):
    """The evidence leaves several readings of the wires or of the table, or one that is unsure."""

    def __init__(self, question: str, part: Part, readings: Sequence[Reading]) -> None:
        self.part, self.readings = part, tuple(readings[:MOST_READINGS])
        ways = (f"{words}, with {choices.flags(part)}" for words, choices in self.readings)
        self._ways = " Read it " + "; or ".join(ways)
        super().__init__(question + self._ways)

    @property
    def question(self) -> str:
        """The message without the readings, for a page that shows those its own way."""
        return str(self).removesuffix(self._ways)

    def __reduce__(self) -> tuple[type["Ambiguous"], tuple[object, ...]]:
        return Ambiguous, (self.question, self.part, self.readings)


def narrowed(candidates: Sequence[T], *tests: Callable[[T], object]) -> Sequence[T]:
    """Those that pass each test in turn. A test that none passes is no evidence."""
    for test in tests:
        if len(candidates) > 1:
            candidates = list(filter(test, candidates)) or candidates
    return candidates
