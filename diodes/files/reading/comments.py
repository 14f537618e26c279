"""Comments in delimited text. A name can hold `#` or `%` too, so the other lines decide."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import chain, islice

from diodes.files import limits
from diodes.files.reading.marks import is_mark

CERTAIN = re.compile(r"\s*+#++(\s|$)")
_AT_START = re.compile(r"\s*+(?:#++|%++|//|/\*)")
# "Room #2" is a name.
_AT_END = re.compile(
    r"(?<=[\s,;])(?:#(?!\s?\d++\s*+(?:[,;\t|]|$))|%(?=\s|[^\W\d])|//(?=\s))"
    # So are C#, C#m and a web address.
    r"|(?<=\w)#(?= ?[^\W\d]{3})"
)
_SAMPLE = 200


class Doubtful:
    """The lines that start like a comment, and where others may have one at their end."""

    def __init__(self, lines: list[str]) -> None:
        self._lines = lines
        self._whole: set[int] = set()
        self._cuts: dict[int, int] = {}
        for i, line in enumerate(lines):
            if "#" not in line and "%" not in line and "/" not in line:
                continue
            if _AT_START.match(line):
                self._whole.add(i)
            elif (mark := _AT_END.search(line)) and line.count('"', 0, mark.start()) % 2 == 0:
                self._cuts[i] = mark.start()

    def bare(self) -> Iterator[str]:
        """The lines, as they are if all of these are comments."""
        numbered = enumerate(self._lines)
        return (
            line[: self._cuts.get(i)].rstrip() if i in self._cuts else line
            for i, line in numbered
            if i not in self._whole
        )

    def settle(
        self, split: Callable[[str], list[str]], at_spaces: bool
    ) -> tuple[dict[int, str], list[int]]:
        """Takes the comments out. Returns the whole ones, and the lines that ended in one."""
        if not self._whole and not self._cuts:
            return {}, []
        lines, width = self._lines, self._usual_width(split)
        # A comment leaves a whole row before it.
        self._cuts = {
            i: cut
            for i, cut in self._cuts.items()
            if len(split(lines[i][:cut])) >= width
            or len(split(lines[i])) == 1
            or (at_spaces and CERTAIN.match(lines[i], cut))
        }
        cells = Counter(islice(self._cells(split), limits.MOST_FILLED_CELLS))
        whole = {
            i: lines[i]
            for i in sorted(self._whole)
            if cells and _is_whole_comment(split(lines[i]), cells, None if at_spaces else width)
        }
        ended = [i for i in self._cuts if self._ends_in_comment(i, split, cells, at_spaces)]
        for i in ended:
            lines[i] = lines[i][: self._cuts[i]]
        for i in whole:
            lines[i] = ""
        return whole, ended

    def _usual_width(self, split: Callable[[str], list[str]]) -> int:
        plain = (line for i, line in enumerate(self._lines) if line and not self._is_doubtful(i))
        widths = Counter(len(split(line)) for line in islice(plain, _SAMPLE))
        return max(2, max(widths, key=widths.__getitem__, default=2))

    def _is_doubtful(self, i: int) -> bool:
        return i in self._whole or i in self._cuts

    def _cells(self, split: Callable[[str], list[str]]) -> Iterator[str]:
        """All that are surely data, and any name such as `#b` after one such as `#a`."""
        later = chain.from_iterable(split(self._lines[i])[1:] for i in self._whole)
        yield from (cell for cell in later if _AT_START.match(cell) and cell.strip("#%/"))
        yield from chain.from_iterable(map(split, self.bare()))

    def _ends_in_comment(
        self, i: int, split: Callable[[str], list[str]], cells: Counter[str], at_spaces: bool
    ) -> bool:
        line, cut = self._lines[i], self._cuts[i]
        before, row = split(line[:cut]), split(line)
        if line[cut - 1].isalnum():
            name = before[-1]
            is_known = cells[name] > 1 or name.isdigit()
            return is_known and "/" not in name and not cells[row[len(before) - 1]]
        has_own_cell = row[: len(before)] == before
        if has_own_cell:
            is_spaced = line[cut:].lstrip("#%/")[:1] in (" ", "")
            return is_spaced or (at_spaces and not cells["".join(row[len(before) :][:1])])
        is_name = cells["".join(row[len(before) - 1 :][:1])]
        return not is_name and (bool(CERTAIN.match(line, cut)) or cells[before[-1]] > 1)


def _is_whole_comment(row: list[str], cells: Counter[str], width: int | None) -> bool:
    """`width` is that of a row of data, or None if a comment's words would be cells too."""
    first, *others = row
    name = first.lstrip("#%/")
    if first in cells:
        return False
    if width is None or len(row) != width or name.startswith(" ") or name in cells:
        return True
    if width > 2 and all(map(is_mark, cells)):
        return not all(map(is_mark, others))  # The names above a matrix.
    # Otherwise it is a name such as #1, a wire from one such as #tag, or a column headed #.
    return bool(name) and not name.isdigit() and cells.keys().isdisjoint(others)
