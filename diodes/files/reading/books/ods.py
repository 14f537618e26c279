"""LibreOffice's workbook, read as a stream, since a few bytes can repeat a cell a billion times."""

from xml.sax.xmlreader import AttributesImpl

from diodes.files import limits
from diodes.files.reading.books.workbook import (
    UNCALCULATED,
    Workbook,
    covered,
    damage_reported,
    date_cell,
    error_cell,
    number_cell,
)
from diodes.files.reading.grid import Budget, Grid, Row
from diodes.files.reading.safe_xml import Walker
from diodes.files.spelling import unprotected

_CELLS = ("table-cell", "covered-table-cell")
_AXES, _MOST_SPACES = ("columns", "rows"), 100


class Ods(Workbook):
    def __init__(self, xml: bytes | str) -> None:
        reader = _Reader()
        with damage_reported():
            reader.walk(xml)
        self._sheets = reader.sheets
        super().__init__(list(self._sheets))

    def _grid(self, title: str) -> Grid:
        rows, spans = self._sheets[title]
        return Grid(rows, in_sheet=True, merged=covered(rows, spans))


class _Reader(Walker):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: dict[str, tuple[list[Row], list[tuple[int, ...]]]] = {}
        self._spans: list[tuple[int, ...]] = []
        self._budget = Budget()
        self._hidden_styles: set[str] = set()
        self._style = ""
        self._rows: list[Row] = []
        self._cells: dict[int, str] = {}
        self._cell: dict[str, str] = {}
        self._pieces: list[str] = []
        self._sheets = self._line = self._column = self._repeats = 0
        # How deep the open cell's paragraphs are. Those of a comment or a drawing are deeper.
        self._depth = 0

    def enter(self, tag: str, attributes: AttributesImpl) -> None:
        if self._depth:
            self._enter_text(tag, attributes)
        elif tag in _CELLS:
            self._cell, self._pieces = dict(attributes.items()), []
            self._depth = len(self.path) + 1
        elif tag == "table-row":
            self._cells, self._column = {}, 0
            self._repeats = max(1, int(attributes.get("table:number-rows-repeated") or 1))
        elif tag == "table" and self.path[-1:] == ["spreadsheet"]:
            self._begin_sheet(attributes)
        elif tag == "table":
            self._rows, self._spans = [], []
        elif tag == "style":
            self._style = attributes.get("style:name") or ""
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def characters(self, content: str) -> None:
        if self._is_in_paragraph():
            self._pieces.append(content)

    def leave(self, tag: str) -> None:
        if len(self.path) + 1 == self._depth:
            self._depth = 0
            self._end_cell()
        elif tag == "table-row" and not self._depth:
            self._end_row()

    def _begin_sheet(self, attributes: AttributesImpl) -> None:
        self._sheets += 1
        limits.check(self._sheets, limits.MOST_SHEETS, "sheets")
        self._rows, self._spans, self._line = [], [], 0
        if attributes.get("table:style-name") not in self._hidden_styles:
            title = attributes.get("table:name") or f"Sheet{self._sheets}"
            self.sheets[title] = self._rows, self._spans

    def _is_in_paragraph(self) -> bool:
        return bool(self._depth) and self.path[self._depth : self._depth + 1] == ["p"]

    def _enter_text(self, tag: str, attributes: AttributesImpl) -> None:
        if tag == "p" and len(self.path) == self._depth:
            self._pieces.append("\n" if self._pieces else "")
        elif tag == "s" and self._is_in_paragraph():
            self._pieces.append(" " * min(int(attributes.get("text:c") or 1), _MOST_SPACES))
        elif tag in ("tab", "line-break") and self._is_in_paragraph():
            self._pieces.append("\t" if tag == "tab" else "\n")

    def _end_cell(self) -> None:
        start = self._column
        self._column += max(1, int(self._cell.get("table:number-columns-repeated", 1)))
        if text := _text(self._cell, self._pieces):
            limits.check(self._column, limits.MOST_COLUMNS, "columns")
            self._cells.update(dict.fromkeys(range(start, self._column), text))
            wide, high = (int(self._cell.get(f"table:number-{it}-spanned", 1)) for it in _AXES)
            if wide * high > 1:
                self._spans.append((start, self._line + 1, start + wide - 1, self._line + high))

    def _end_row(self) -> None:
        start = self._line + 1
        self._line += self._repeats
        if self._cells:
            limits.check(self._line, limits.MOST_LINES, "rows, counting empty ones")
            width = max(self._cells) + 1
            for number in range(start, self._line + 1):
                self._budget.count_line(width)
                self._budget.count_filled(len(self._cells))
                self._rows.append(Row(number, self._cells, width))


def _text(cell: dict[str, str], pieces: list[str]) -> str:
    kind, shown = cell.get("office:value-type"), "".join(pieces)
    if cell.get("calcext:value-type") == "error":
        return error_cell(shown)
    if kind in ("float", "percentage", "currency"):
        is_padded = shown.isdigit() and shown.startswith("0")
        return number_cell(float(cell["office:value"]), "0" * len(shown) * is_padded)
    if kind == "boolean":
        return cell["office:boolean-value"].upper()
    if kind in ("date", "time"):
        return date_cell(cell.get("office:date-value", shown))
    if kind is None and "table:formula" in cell and not pieces:
        return UNCALCULATED
    return unprotected(shown or cell.get("office:string-value", ""))
