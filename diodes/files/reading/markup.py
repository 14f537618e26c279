"""Markup is never a name. What only frames a table is taken off, and the rest is refused."""

import re
from collections.abc import Collection
from itertools import pairwise

from diodes.files.reading.grid import Grid, Row
from diodes.files.reading.headers import HEAD
from diodes.files.reading.numerals import WORD, is_number, kind_of
from diodes.files.reading.vocabulary import are_headings
from diodes.model.errors import InputError, shown

EXPORT = "Export the wires as CSV with the columns from and to, or as GraphML."
OTHERWISE = f"Otherwise this text is in none of the formats that Diodes reads. {EXPORT}"
_BARS = str.maketrans("│┃║", "|||")
_RULE = re.compile(r"[-=+:| \t\u2500-\u257f]++|[-=,; ]++")
_STROKE = re.compile(r"--|==|:-|-:|[\u2500\u2501\u2550]")
_BULLET = re.compile(r"\s*+([-*+•>]|\d{1,6}[.)](?! +[\d.]+( +[\d.]+)*+ *$)) ++(?=\S)")
_ROW_COUNT = re.compile(r"\s*+[(\[]?\d++ rows?\b( in set| x \d| affected|[)\]]).*")
_EMPHASIS = re.compile(r"(?<![^|]) *+(\*\*|`)([^|`*]++)\1 *+(?![^|])")
# A section, a command or a tag at the start of a line, or a block that opens at its end.
_STATEMENT = re.compile(r"\[\w[\w ]*+\]$|[.\\][a-zA-Z]{2}|</?[a-zA-Z]\w*+[ >]|.*(\{$|\w--?>)")
_IN_ANY_CELL = re.compile(r"(?!<?-*>?$).*(--?>|<--|[;{]$)|[-*•] |[\u2500-\u257f]")
# Names that nobody put in cells of their own may also have run into a label or a setting.
_IN_TYPED_NAME = re.compile(r'\S[\[({]\D|[|="]|:( |$)| & |^[\[.\\<]\D')
_SENTENCE = re.compile(r".*[a-z]{3}[.!?]$")


def unframed(lines: list[str], grid: Grid) -> list[str]:
    """Without the rules, boxes and bullets of Markdown and consoles. Lines keep their numbers."""
    filled = [i for i, line in enumerate(lines) if line and not line.isspace()]
    if filled[1:] and _ROW_COUNT.fullmatch(lines[filled[-1]]):
        grid.notices.append(f"Skipped line {filled[-1] + 1}, which counts the rows.")
        lines[filled.pop()] = ""
    rules = _rules(lines, filled)
    lines = _without_rules(lines, filled, rules, grid) if rules else _cut(lines, filled)
    if any("|" in line for line in lines[:HEAD]):
        lines = [_EMPHASIS.sub(r"\2", line).replace("\\_", "_") for line in lines]
    if filled and _BULLET.match(lines[filled[len(filled) // 2]]):
        bullets = {i: found.end() for i in filled if (found := _BULLET.match(lines[i]))}
        if 2 * len(bullets) > len(filled):
            lines = [line[bullets.get(i, 0) :] for i, line in enumerate(lines)]
    return lines


def _rules(lines: list[str], filled: list[int]) -> set[int]:
    """Single dashes could be cells, so they are a rule only below the first line of a table."""
    starts = {i for above, i in pairwise([-2, *filled[:HEAD]]) if above < i - 1}
    starts.update([i for i in filled[:HEAD] if "|" in lines[i]][:1])
    drawn = [i for i in filled if _RULE.fullmatch(lines[i])]
    return {i for i in drawn if _STROKE.search(lines[i]) or (i - 1 in starts and "-" in lines[i])}


def _underline(lines: list[str], inner: list[int], rules: set[int], grid: Grid) -> None:
    """`inner` are the rows with a rule below them. One below every row sets none apart."""
    if len(inner) == 1 or lines[inner[0] + 1] != lines[inner[1] + 1]:
        grid.underlined = inner[0] + 1
        # Below the headings of a box, a second line gives each column's type or unit.
        if inner[0] - 2 in rules and are_headings(re.findall(r"\w+", lines[inner[0] - 1][:500])):
            grid.notices.append(f"Took line {inner[0] + 1} as part of the header.")
            lines[inner[0]], grid.underlined = "", inner[0]


def _without_rules(lines: list[str], filled: list[int], rules: set[int], grid: Grid) -> list[str]:
    rows, rule, table = sorted(set(filled) - rules), "", []
    if inner := [i for i in rows[:-1] if i + 1 in rules]:
        rule, table = lines[inner[0] + 1], rows[rows.index(inner[0]) :]
        _underline(lines, inner, rules, grid)
    lines = ["" if i in rules else line.translate(_BARS) for i, line in enumerate(lines)]
    if not (barred := [i for i in table if "|" in lines[i]]):
        return _cut(lines, table, rule)
    if below := [i for i in table if i > barred[-1] + 1]:
        grid.notices.append(f"Skipped the text below the table, from line {below[0] + 1} on.")
    return [f"# {line}" if line and i > barred[-1] + 1 else line for i, line in enumerate(lines)]


def _cut(lines: list[str], table: list[int], rule: str = "") -> list[str]:
    """A console's names may have spaces in them, so its rule or its headings give the columns."""
    top = lines[table[0]][:2000] if table else ""
    if not rule and re.match(r"\S\S.*  \S", top) and are_headings(top.split()):
        rule = re.sub(r"\S( (?=\S))?", lambda it: "-" * len(it[0]), top)
    gaps = [range(*gap.span()) for gap in re.finditer(r"(?<=[-=]) +(?=[-=])", rule[:2000])]
    if not gaps or re.search(r"[;\t|]|\S,\S|, *$", top):
        return lines
    clear = (
        (x for x in gap[::-1] if all(lines[i][x : x + 1] in " " for i in table)) for gap in gaps
    )
    cuts = [next(places, 0) for places in clear]
    for i in table if all(cuts) else ():
        lines[i] = "\t".join(lines[i][a:b].strip() for a, b in pairwise([0, *cuts, None]))
    return lines


def check_lines(grid: Grid, advice: str) -> None:
    """For a text that could not be read, in case that is because it is in some other format."""
    is_cut = grid.separator in ",;\t|" and any(len(it.cells) > 1 for it in grid.rows[-2:])
    for row in [] if grid.in_sheet or is_cut else grid.rows[: 10 * HEAD]:
        if _STATEMENT.match(line := " ".join(row.texts)[:200]):
            raise _foreign(grid, row, line, advice)


def check_names(grid: Grid, rows: list[Row], nodes: Collection[str], is_headed: bool) -> None:
    """In a sheet, or in cells under from and to, any text is a name."""
    if grid.in_sheet or not grid.separator:
        return
    is_typed = grid.separator in (" ", " - ", "-")
    odd = _remarks(grid, {row.at(0) for row in rows if row.width == 1}, nodes, is_typed)
    if is_typed or not is_headed:
        odd |= _markup(grid, rows, nodes, is_typed)
    if grid.separator == " - " and not is_headed:  # A chain such as A - B - C is no pair.
        odd.update(text for row in grid.rows for text in row.texts[2:] if not is_number(text))
    if odd:
        spots = ((row, text) for row in grid.rows for text in row.texts if text in odd)
        raise _foreign(grid, *next(spots, (rows[0], min(odd))), EXPORT)


def _remarks(grid: Grid, alone: set[str], nodes: Collection[str], is_typed: bool) -> set[str]:
    """A line by itself that is unlike the names is a remark, or among arrows a keyword."""
    wired = set(nodes) - alone
    words = max(1 if is_typed else 2, *(name.count(" ") + 1 for name in wired))
    signs = {name[0] for name in wired}
    odd = {it for it in alone if it.count(" ") >= words or not (it[0].isalnum() or it[0] in signs)}
    return odd | {name for name in alone if grid.arrows and kind_of(name) == WORD}


def _markup(grid: Grid, rows: list[Row], nodes: Collection[str], is_typed: bool) -> set[str]:
    cells = {text for row in rows for text in row.cells.values()}
    odd = {text for text in cells if _IN_ANY_CELL.match(text[:200])}
    odd |= {text for text in cells if grid.separator == " " and _SENTENCE.match(text[:200])}
    odd |= {name for name in nodes if is_typed and _IN_TYPED_NAME.search(name)}
    return odd | {it for it in nodes for a, b in ("()", "[]", "{}") if it.count(a) != it.count(b)}


def _foreign(grid: Grid, row: Row, text: str, advice: str) -> InputError:
    return InputError(
        f"On {grid.lines(row)}, {shown(text)} looks like markup or a remark. If it cannot just be "
        f"deleted, this text is in none of the formats that Diodes reads. {advice}"
    )
