"""A workbook is a zip of XML. This checks what it expands to, before any of it is read."""

import io
import posixpath
import re
import zipfile
from collections import defaultdict
from xml.sax.xmlreader import AttributesImpl

from diodes.files import limits
from diodes.files.reading.safe_xml import Walker
from diodes.model.errors import InputError

XLSX_PART, ODS_PART = "[Content_Types].xml", "content.xml"
_CELL_TAGS = frozenset(("row", "c", "v", "f", "is", "si", "t"))
# Each of the rest, such as a style, costs openpyxl many times what a cell does.
MOST_OTHER_TAGS = 100_000
MOST_OTHER_LETTERS = 5_000_000
_XML_STARTS = (b"<", b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff", b"\0<")
# Strict xlsx differs in its namespaces, and openpyxl knows only the usual ones.
_STRICT = re.compile(rb'"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument)/')
_USUAL = rb'"http://schemas.openxmlformats.org/\1/2006/'


class Unpacked(io.BytesIO):
    """The workbook's XML in a zip without compression.

    `uncalculated` has, for each sheet's title, the cells whose formula was saved without its value.
    `doubtful` has the sheets with formulas, if the workbook asks to have them calculated again.
    `merged` has each sheet's merged ranges, such as A1:B2.
    """

    def __init__(self, parts: dict[str, bytes]) -> None:
        super().__init__()
        inspector = _Inspector()
        with zipfile.ZipFile(self, "w") as plain:
            for name, part in parts.items():
                is_xml = part.lstrip().startswith(_XML_STARTS) and not name.endswith(".svg")
                if is_xml and not name.endswith(".vml"):
                    inspector.inspect(name, part)
                    plain.writestr(name, _STRICT.sub(_USUAL, part))
        sheets = inspector.sheets()
        self.uncalculated = {title: inspector.uncalculated[part] for title, part in sheets.items()}
        self.merged = {title: inspector.merged[part] for title, part in sheets.items()}
        doubtful = inspector.with_formulas if inspector.recalculate else set()
        self.doubtful = {title for title, part in sheets.items() if part in doubtful}
        self._allowance = 3 * self.tell() + 10**6

    def read(self, size: int | None = -1, /) -> bytes:
        # Many sheets can name one part, and each would have it parsed again.
        piece = super().read(size)
        self._allowance -= len(piece)
        if self._allowance < 0:
            raise InputError("This workbook uses the same part over and over.")
        return piece


def parts_in(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as packed:
        return _parts(packed)


def _parts(packed: zipfile.ZipFile) -> dict[str, bytes]:
    entries = packed.infolist()
    limits.check(len(entries), limits.MOST_PARTS, "parts in a workbook")
    if sum(entry.file_size for entry in entries) > limits.MOST_UNPACKED:
        raise InputError(f"It unpacks to over the limit of {limits.MOST_UNPACKED // 10**6} MB.")
    if {XLSX_PART, ODS_PART}.isdisjoint(packed.namelist()):
        raise InputError("This is a zip file, but not a workbook. Unpack it, or save it as xlsx.")
    parts = {}
    for entry in entries:
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError("This is packed in a way that no workbook is. Save it again as xlsx.")
        with packed.open(entry) as part:
            # With no size given, a part that understates its own would be unpacked whole.
            parts[entry.filename] = part.read(entry.file_size)
    return parts


class _Inspector(Walker):
    def __init__(self) -> None:
        super().__init__()
        self.uncalculated: defaultdict[str, set[str]] = defaultdict(set)
        self.merged: defaultdict[str, list[str]] = defaultdict(list)
        self.with_formulas: set[str] = set()
        self.recalculate = False
        self._part = self._cell = ""
        self._others = self._letters = self._sheets = self._in_row = 0
        self._has_formula = self._has_value = False
        # A link is the part that has it, and an id.
        self._links: dict[str, tuple[str, str]] = {}
        self._targets: dict[tuple[str, str], str] = {}

    def sheets(self) -> dict[str, str]:
        """The part that holds each sheet, by title."""
        return {title: self._targets.get(link, "") for title, link in self._links.items()}

    def inspect(self, name: str, part: bytes) -> None:
        self._part = name
        self.walk(part)

    def enter(self, tag: str, attributes: AttributesImpl) -> None:
        if tag not in _CELL_TAGS:
            self._others += 1
            self._sheets += tag == "sheet"
            self.recalculate |= attributes.get("fullCalcOnLoad") in ("1", "true")
            self._letters += sum(map(len, attributes.values()))
            limits.check(self._others, MOST_OTHER_TAGS, "styles and the like in a workbook")
            limits.check(self._letters, MOST_OTHER_LETTERS, "letters of styles and the like")
            limits.check(self._sheets, limits.MOST_SHEETS, "sheets")
            self._note(tag, attributes)
        elif tag == "f":
            self._has_formula = True
            self.with_formulas.add(self._part)
        if self.path and self.path[-1] == "row":
            self._in_row += 1
            limits.check(self._in_row, limits.MOST_COLUMNS, "columns")
            # A formula's empty text is a value too.
            self._has_formula, self._has_value = False, attributes.get("t") == "str"
            self._cell = attributes.get("r") or ""

    def _note(self, tag: str, attributes: AttributesImpl) -> None:
        if tag == "sheet":
            link = next((value for key, value in attributes.items() if key.endswith(":id")), "")
            self._links[attributes.get("name") or ""] = self._part, link
        elif tag == "mergeCell":
            self.merged[self._part].append(attributes.get("ref") or "")
        elif tag == "Relationship":
            owner = self._part.replace("_rels/", "").removesuffix(".rels")
            target = posixpath.join(posixpath.dirname(owner), attributes.get("Target") or "")
            self._targets[owner, attributes.get("Id") or ""] = posixpath.normpath(target).lstrip(
                "/"
            )

    def characters(self, content: str) -> None:
        self._has_value |= self.path[-1] in ("v", "t")

    def leave(self, tag: str) -> None:
        if tag == "row" and "row" not in self.path:
            self._in_row = 0
        elif tag == "c" and self._has_formula and not self._has_value:
            self.uncalculated[self._part].add(self._cell)
            self._has_formula = False
