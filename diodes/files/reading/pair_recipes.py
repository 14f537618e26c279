"""Where a list of wires could start, and which two of its columns could hold the ends."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from itertools import chain, combinations, pairwise, takewhile
from typing import TypeAlias

from diodes.files.reading import headers
from diodes.files.reading.choices import NO_HEADER, Choices, narrowed
from diodes.files.reading.grid import Grid, Row, is_counter, used_columns
from diodes.files.reading.marks import is_mark
from diodes.files.reading.numerals import NUMBER, WORD, is_number, is_whole, kind_of, plain
from diodes.files.reading.vocabulary import AMOUNTS, are_headings, is_sort, keyword
from diodes.model.errors import shown

InTable: TypeAlias = Callable[[], set[str]]
Verdict: TypeAlias = bool | None
"""True for a title or a header, False for a wire or a node, and None if it could be either."""
Ends: TypeAlias = tuple[int, int]
# Small numbers recur by chance, so one pair of columns must share far more than the others do.
CLEAR_LEAD = 0.5


def starts_of(grid: Grid, chosen: Choices, in_table: InTable) -> list[int]:
    """Each line that could be the last above the wires. A row is data unless it shows otherwise."""
    line = headers.header_line(grid, chosen)
    is_named = any(isinstance(column, str) for column in chosen.columns or ())
    if grid.has_keys or chosen.header or (line and is_named):
        return [line or NO_HEADER]
    starts = _at_headings(grid, line) if line else []
    starts = starts or _below_titles(grid, in_table)
    if chosen.header is None:
        return starts
    titles = takewhile(lambda row: len(row.cells) == 1 and row.number <= starts[-1], grid.rows)
    return [max((row.number for row in titles), default=NO_HEADER)]


def _below_titles(grid: Grid, in_table: InTable) -> list[int]:
    uses = Counter(chain.from_iterable(row.cells.values() for row in grid.rows))
    starts, sure, widest = [NO_HEADER], headers.BLANK, 0
    for place, row in enumerate(grid.rows[: headers.HEAD], 1):
        uses.subtract(row.texts)
        rest = [it for it in grid.rows[place:] if len(it.cells) > 1]
        is_headed, is_numbers = len(sure.cells) >= len(row.cells), all(map(is_whole, row.texts))
        # Only another line of headings can follow a header.
        is_data = are_headings(sure.texts) and (is_numbers or not are_headings(row.texts))
        if not rest or (is_headed and is_data):
            break
        verdict = (
            _is_counts(row, rest, in_table)
            if is_numbers
            else _is_heading(grid, row, rest, uses, in_table)
        )
        if verdict is False or (verdict is None and (is_headed or starts[3:])):
            break
        if verdict and widest < len(row.cells):  # Shorter rows above a header are titles.
            starts, sure, widest = [row.number], row, 0
        else:
            starts, widest = [row.number, *starts], max(widest, len(row.cells))
    return starts


def _at_headings(grid: Grid, line: int) -> list[int]:
    """A row that says from and to is the header, but nodes can be called `source` and `sink`."""
    header, body = headers.split(grid, line)
    words, below = set(header.texts), set(chain.from_iterable(r.cells.values() for r in body))
    above = [row for row in grid.rows[: headers.HEAD] if row.number < line]
    wide = [set(row.texts) for row in above if len(row.cells) >= len(header.cells)]
    if any(texts & words or texts <= below for texts in wide) or (wide and words & below):
        return []
    is_usual = set(map(keyword, words)) in ({"from", "to"}, {"source", "target"})
    if not is_usual and len(words) == 2 and (words & below or any(it & below for it in wide)):
        return [line, max((r.number for r in above if len(r.cells) == 1), default=NO_HEADER)]
    if words & below:
        name = shown(min(words & below))
        grid.notices.append(
            f"Took {grid.lines(header)} as the header, though {name} is also a node."
        )
    return [line]


def _is_heading(
    grid: Grid, row: Row, rest: list[Row], uses: Counter[str], in_table: InTable
) -> Verdict:
    texts, head = row.texts, row.texts[:2]
    if is_sort(texts[0]) and is_whole(" ".join(texts[1:])) and not uses[texts[0]]:
        return texts[0].endswith("s") or None  # Such as "nodes 4".
    if any(map(uses.get, head)) or any(map(is_number, texts[2:])) or row.number in grid.arrows:
        return False
    names = {text for it in rest for text in it.texts[:2]}
    # A row that goes on with the names' pattern, such as n1 above n2, is one of them.
    is_like = not set(map(kind_of, names)).isdisjoint(set(map(kind_of, head)) - {WORD})
    if row.number == grid.underlined:
        return not is_like or None
    if sum(not uses[text] for text in texts) > max(len(it.cells) for it in rest):
        return True
    if _heads_weights(row, rest):
        return not is_like or are_headings(texts) or None
    return False if is_like else _is_worded(row, rest, names, in_table)


def _heads_weights(row: Row, rest: list[Row]) -> bool:
    columns = [c for c in list(row.cells)[2 : headers.HEAD] if not is_mark(row.at(c))]
    return any(set(map(kind_of, {it.at(c) for it in rest} - {""})) == {NUMBER} for c in columns)


def _is_worded(row: Row, rest: list[Row], names: set[str], in_table: InTable) -> Verdict:
    """Codes such as VCC are names. Ordinary words may be either."""
    head, kinds = row.texts[:2], set(map(kind_of, names))
    if in_table().intersection(head):
        return False
    if are_headings(row.texts) and not any(map(is_sort, names)):
        return True
    if any(text.isupper() or is_number(text) for text in head):
        return None
    is_set_apart = len(head) == 1 or kinds == {NUMBER} or rest[0].number > row.number + 1
    is_unlike = WORD not in kinds or head[0].count(" ") > max(it.count(" ") for it in names)
    return (is_set_apart and is_unlike) or _are_measured(rest, in_table) or None


def _is_counts(row: Row, rest: list[Row], in_table: InTable) -> Verdict:
    """Whole numbers may count the nodes and wires, or be how pandas heads unnamed columns."""
    texts, width = row.texts, len(rest[0].cells)
    pairs = {frozenset(map(plain, it.texts[:2])) for it in rest}
    nodes, counts = set(chain.from_iterable(pairs)), {str(len(rest)), str(len(pairs))}
    if len(texts) == 1:
        return texts[0] in {*counts, *nodes, str(len(nodes))} or None
    if min(row.cells) > min(rest[0].cells) and width > len(texts):
        return True  # There is no heading over the index.
    if (set(texts[:2]) - nodes) & in_table():
        return False
    if texts == list(map(str, range(len(texts)))) and "0" not in nodes:
        if texts[2:] and is_counter([row, *rest], min(row.cells)):
            return False
        is_header = not any(map(is_number, nodes)) or _are_measured(rest, in_table)
        return is_header or (None if nodes.isdisjoint("12") and rest[1:] else False)
    return all(map(is_whole, nodes)) and _counts(texts, rest, pairs, in_table)


def _counts(
    texts: list[str], rest: list[Row], pairs: set[frozenset[str]], in_table: InTable
) -> Verdict:
    nodes, ends = set(chain.from_iterable(pairs)), frozenset(texts[:2])
    size, counts, highest = str(len(nodes)), {str(len(rest)), str(len(pairs))}, max(map(int, nodes))
    is_exact = size in ends and not counts.isdisjoint(texts[1:] if size == texts[0] else texts)
    is_roomy = texts[1] in counts and int(texts[0]) >= max(len(nodes) + 1, highest)
    if len(texts) != len(rest[0].cells):
        return is_exact or is_roomy
    # Or else the counts of a file that is cut short.
    is_near = is_exact or is_roomy or (texts[0] == size and ends.isdisjoint(nodes))
    if not is_near or len(rest) < 2 or len(ends) == 1 or texts[2:]:
        return is_near and len(ends) == 1
    is_no_wire = ends in pairs or max(map(int, ends)) > highest + 1
    return (
        is_exact and (is_no_wire or (not ends <= nodes and _are_measured(rest, in_table)))
    ) or None


def _are_measured(rows: list[Row], in_table: InTable) -> bool:
    """Whether the table has every name of two columns."""
    columns = ({plain(row.at(c)) for row in rows} for c in list(rows[0].cells)[: headers.HEAD])
    return sum(names <= in_table() for names in columns) > 1


def ends_of(header: Row, rows: list[Row], in_table: InTable) -> Sequence[Ends]:
    """The pairs of columns that the evidence leaves. None, if the rows are not a list of pairs."""
    used = used_columns(rows)
    is_over = header.cells.keys() >= set(used[1:]) or headers.says_ends(header)
    if not is_over or headers.is_short(header, rows):
        header = headers.BLANK  # It is a title, or it is not over the columns that it heads.
    if len(headed := headers.headed_ends(header)) == 1 or headers.says_ends(header):
        return headed
    if len(used) == 2:
        return [(used[0], used[1])]
    if not header.cells and any(row.width <= used[-1] for row in rows):
        return []
    # Only pandas and R leave a column without a heading, and it is their index.
    used = used[1:] if header.cells and used[0] not in header.cells else used
    columns = _Columns(header, rows, used[: headers.MOST_COMPARED])
    return columns.likeliest(headed or columns.pairs(), in_table)


class _Columns:
    def __init__(self, header: Row, rows: list[Row], used: list[int]) -> None:
        self.header, self.rows, self.used = header, rows, used
        self.values = values = {c: set(map(plain, {row.at(c) for row in rows})) for c in used}
        self.numeric = {
            c for c in used if 2 * sum(map(is_number, values[c])) > len(values[c] - {""})
        }
        self.names, self.linkage = list(filter(self._may_be_names, used))[:8], cache(self._linkage)

    def pairs(self) -> list[Ends]:
        """Nodes in a third column with no heading are neighbours too, and must not be dropped."""
        unheaded = set(self.used) - self.header.cells.keys() - self.numeric
        return [
            ends
            for ends in combinations(self.names if self.names[1:] else self.used[:2], 2)
            if all(self.values[c].isdisjoint(self._nodes(ends)) for c in unheaded - set(ends))
        ]

    def likeliest(self, pairs: Sequence[Ends], in_table: InTable) -> Sequence[Ends]:
        values, rows, first = self.values, self.rows, (self.used[0], self.used[1])
        is_index = len(values[first[0]]) in (1, len(rows)) and not self.linkage(first)
        is_weighted = self.numeric >= set(self.used[2:]) and not (
            is_index or is_counter(rows, first[0])
        )
        is_number_first = first[0] in self.numeric
        pairs = narrowed(
            pairs,
            lambda it: not all(map(is_number, values[it[0]] & values[it[1]])),
            lambda it: is_weighted and it == first and not (is_number_first and self.used[3:]),
            lambda it: in_table() and in_table() <= self._nodes(it),
            lambda it: set(map(kind_of, values[it[0]])) == set(map(kind_of, values[it[1]])),
            lambda it: it in pairwise(self.names) or self.numeric.isdisjoint(it),
            lambda it: is_weighted and it == first and self.linkage(it),
            lambda it: in_table() == self._nodes(it),
            lambda it: is_index and (not is_number_first or rows[5:]) and self.linkage(it),
        )
        second = min(sorted(map(self.linkage, pairs))[-2:], default=0)
        return narrowed(pairs, lambda it: rows[2:] and self.linkage(it) >= second + CLEAR_LEAD)

    def _may_be_names(self, column: int) -> bool:
        """Not fractions or other amounts, and not a word between two numbers, such as `feeds`."""
        if "" in self.values[column] or keyword(self.header.at(column)) in AMOUNTS:
            return False
        if column in self.numeric:
            return all(map(str.isdigit, self.values[column]))
        return column != self.used[1] or len(self.numeric.intersection(self.used[:3])) < 2

    def _nodes(self, ends: Ends) -> set[str]:
        return self.values[ends[0]] | self.values[ends[1]]

    def _linkage(self, ends: Ends) -> float:
        """The share of the names that are in both columns, as they are where wires meet."""
        wires = {(plain(row.at(ends[0])), plain(row.at(ends[1]))) for row in self.rows}
        sources, targets = ({it[side] for it in wires if it[0] != it[1]} for side in (0, 1))
        return len(sources & targets) / len(self._nodes(ends))
