"""Where a list of wires could start, and which two of its columns could hold the ends."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from itertools import chain, combinations, pairwise
from typing import TypeAlias

from diodes.files.reading import headers
from diodes.files.reading.choices import NO_HEADER, Choices, narrowed
from diodes.files.reading.grid import Grid, Row, is_counter, used_columns
from diodes.files.reading.marks import is_mark
from diodes.files.reading.numerals import NUMBER, WORD, is_number, is_whole, kind_of, plain
from diodes.files.reading.vocabulary import AMOUNTS, are_headings, is_sort, keyword
from diodes.model.errors import shown

InTable: TypeAlias = Callable[[], set[str]]
Ends: TypeAlias = tuple[int, int]
# Small numbers recur by chance, so one pair of columns must share far more than the others do.
CLEAR_LEAD = 0.5


def starts_of(grid: Grid, chosen: Choices, in_table: InTable) -> list[int]:
    """Each line that could be the last above the wires. A row is data unless it shows otherwise."""
    if (line := headers.header_line(grid, chosen)) or grid.has_keys:
        is_chosen = chosen.header or any(isinstance(it, str) for it in chosen.columns or ())
        if found := _at_headings(grid, line) if line and not is_chosen else [line or NO_HEADER]:
            return found
    uses = Counter(chain.from_iterable(row.cells.values() for row in grid.rows))
    starts, widest = [NO_HEADER], 0
    for place, row in enumerate(grid.rows[: headers.HEAD], 1):
        uses.subtract(row.texts)
        rest = [it for it in grid.rows[place:] if len(it.cells) > 1]
        above = headers.split(grid, starts[0])[0]
        is_headed = len(above.cells) >= len(row.cells) and not widest
        if not rest or (chosen.header == NO_HEADER and len(row.cells) > 1):
            break
        if (
            is_headed
            and are_headings(above.texts)
            and (is_whole(row.texts[0]) or not are_headings(row.texts))
        ):
            break
        if all(map(is_whole, row.texts)):
            verdict = _is_counts(row, rest, in_table)
        else:
            verdict = _is_heading(grid, row, rest, uses, in_table)
        is_open = chosen.header is None and not is_headed and len(starts) < 4
        if verdict is False or (verdict is None and not is_open):
            break
        # Shorter rows above a header are titles.
        is_sure = verdict and widest < len(row.cells)
        starts = [row.number] if is_sure else [row.number, *starts]
        widest = 0 if is_sure else max(widest, len(row.cells))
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
) -> bool | None:
    """True for a title or a header, False for a wire or a node, and None if it could be either."""
    texts, head = row.texts, row.texts[:2]
    names = {text for it in rest for text in it.texts[:2]}
    kinds = set(map(kind_of, names))
    if len(texts) == 2 and is_sort(texts[0]) and is_whole(texts[1]) and not uses[texts[0]]:
        return True if texts[0].endswith("s") else None  # Such as "nodes 4".
    if any(map(uses.get, head)) or any(map(is_number, texts[2:])) or row.number in grid.arrows:
        return False
    if row.number == grid.underlined:
        return all(kind_of(text) not in kinds - {WORD} for text in head) or None
    if sum(not uses[t] for t in texts) > max(len(it.cells) for it in rest):
        return True
    columns = list(row.cells)[: headers.HEAD]
    below = {c: set(map(kind_of, {it.at(c) for it in rest} - {""})) for c in columns}
    heads_weights = any(below[c] == {NUMBER} and not is_mark(row.at(c)) for c in columns[2:])
    # A row that goes on with the names' pattern, such as n1 above n2, is one of them.
    if any(kind_of(text) in kinds - {WORD} for text in head):
        return (are_headings(texts) or None) if heads_weights else False
    if heads_weights or (are_headings(texts) and not any(map(is_sort, names))):
        return not in_table().intersection(head)
    # Codes such as VCC are names. Ordinary words may be either.
    is_prose = not any(text.isupper() or is_number(text) for text in head)
    is_set_apart = len(texts) == 1 or kinds == {NUMBER} or rest[0].number > row.number + 1
    is_unlike = WORD not in kinds or head[0].count(" ") > max(it.count(" ") for it in names)
    if in_table().intersection(head):
        return False
    return (is_prose and ((is_set_apart and is_unlike) or _are_measured(rest, in_table))) or None


def _is_counts(row: Row, rest: list[Row], in_table: InTable) -> bool | None:
    """Whole numbers may count the nodes and wires, or be how pandas heads unnamed columns."""
    texts, ends, width = row.texts, frozenset(row.texts[:2]), len(rest[0].cells)
    if min(row.cells) > min(rest[0].cells) and width > max(2, len(texts)):
        return True  # There is no heading over the index.
    pairs = {frozenset(map(plain, it.texts[:2])) for it in rest}
    nodes, counts = set(chain.from_iterable(pairs)), {str(len(rest)), str(len(pairs))}
    is_index = len(texts) > 2 and is_counter([row, *rest], min(row.cells))
    if (
        texts[1:]
        and texts == list(map(str, range(len(texts))))
        and "0" not in nodes
        and not is_index
    ):
        is_header = not any(map(is_number, nodes)) or _are_measured(rest, in_table)
        is_apart = nodes.isdisjoint("12") and len(rest) > 1
        return False if "0" in in_table() else is_header or (None if is_apart else False)
    if not all(map(is_whole, nodes)) or len(texts) == 1:
        return texts[0] in {*counts, *nodes, str(len(nodes))} or None if len(texts) == 1 else False
    size, highest = str(len(nodes)), max(map(int, nodes))
    is_exact = size in texts[:2] and not counts.isdisjoint(texts[1:] if size == texts[0] else texts)
    is_roomy = texts[1] in counts and int(texts[0]) >= max(len(nodes) + 1, highest)
    if len(texts) != width or len(rest) < 2 or (len(texts) > 2 and len(ends) > 1):
        return len(texts) != width and (is_exact or is_roomy)
    if not is_exact or (ends - nodes) & in_table():
        # The counts of a file that is cut short, perhaps.
        is_near = is_roomy or (texts[0] == size and ends.isdisjoint(nodes))
        return len(ends) == 1 or None if is_near and not (ends - nodes) & in_table() else False
    is_no_wire = len(ends) == 1 or ends in pairs or max(map(int, ends)) > highest + 1
    return is_no_wire or (bool(ends - nodes) and _are_measured(rest, in_table)) or None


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
    if len(used) == 2 or (not header.cells and any(row.width <= used[-1] for row in rows)):
        return [(used[0], used[1])] if len(used) == 2 else []
    used = used[bool(header.cells) and used[0] not in header.cells :][: headers.MOST_COMPARED]
    values = {c: set(map(plain, {row.at(c) for row in rows})) for c in used}
    numeric = {c for c in used if 2 * sum(map(is_number, values[c])) > len(values[c] - {""})}

    def may_be_names(column: int) -> bool:
        is_fractional = column in numeric and not all(map(str.isdigit, values[column]))
        is_relation = used[2:] and column == used[1] and column not in numeric
        is_relation = is_relation and numeric >= {used[0], used[2]}
        is_amount = keyword(header.at(column)) in AMOUNTS
        return not (is_fractional or is_relation or is_amount or "" in values[column])

    def nodes(ends: Ends) -> set[str]:
        return values[ends[0]] | values[ends[1]]

    @cache
    def linkage(ends: Ends) -> float:
        """The share of the names that are in both columns, as they are where wires meet."""
        wires = {(plain(row.at(ends[0])), plain(row.at(ends[1]))) for row in rows}
        sources, targets = ({it[side] for it in wires if it[0] != it[1]} for side in (0, 1))
        return len(sources & targets) / len(nodes(ends))

    names, first = list(filter(may_be_names, used))[:8], (used[0], used[1])
    # Nodes in a third column with no heading are neighbours too, and must not be dropped.
    unheaded = set(used) - header.cells.keys() - numeric
    pairs = headed or [
        ends
        for ends in (combinations(names, 2) if names[1:] else [first])
        if all(values[c].isdisjoint(nodes(ends)) for c in unheaded - set(ends))
    ]
    is_index = len(values[used[0]]) in (1, len(rows)) and not linkage(first)
    is_weighted = numeric >= set(used[2:]) and not (is_index or is_counter(rows, used[0]))
    pairs = narrowed(
        pairs,
        lambda ends: not all(map(is_number, values[ends[0]] & values[ends[1]])),
        lambda ends: is_weighted and ends == first and (used[0] not in numeric or len(used) == 3),
        lambda ends: in_table() and in_table() <= nodes(ends),
        lambda ends: set(map(kind_of, values[ends[0]])) == set(map(kind_of, values[ends[1]])),
        lambda ends: ends in pairwise(names) or numeric.isdisjoint(ends),
        lambda ends: is_weighted and ends == first and linkage(ends),
        lambda ends: in_table() == nodes(ends),
        lambda ends: is_index and (used[0] not in numeric or rows[5:]) and linkage(ends),
    )
    second = min(sorted(map(linkage, pairs))[-2:], default=0)
    return narrowed(pairs, lambda ends: rows[2:] and linkage(ends) >= second + CLEAR_LEAD)
