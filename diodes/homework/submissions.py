"""What a teacher has downloaded, as passages of text that know where they came from."""

import io
import re
import zipfile
from dataclasses import dataclass, field
from email import message_from_bytes, policy
from html.parser import HTMLParser
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from diodes.files import disk, limits
from diodes.files.reading.encoding import decoded
from diodes.homework.tables import Row, csv_rows, sheets_of
from diodes.model.errors import InputError

MOST_FILES, MOST_BYTES, MOST_NESTED = 20_000, 500_000_000, 3
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
# The part that holds a document's text.
DOCUMENTS = {".docx": "word/document.xml", ".odt": "content.xml"}
_MARKUP = re.compile(r"<(?:!doctype|html|body|p|div|br|span|table|td|pre)\b[^<>]*>", re.IGNORECASE)
_BLOCKS = frozenset(("p", "div", "br", "li", "tr", "pre", "h1", "h2", "h3", "h4", "w:p", "text:p"))
_CLUTTER = re.compile(r"(^|/)(__MACOSX|\.[^/.][^/]*|Thumbs\.db)(/|$)")


class Passage(NamedTuple):
    """A row of a table, with tabs between its cells, or else a whole text with no `row`."""

    text: str
    row: str = ""


class Submission(NamedTuple):
    """One file. Its `path` starts at what the teacher gave, and may lead into a zip.

    `fault` says why it could not be read.
    """

    path: str
    passages: list[Passage]
    fault: str = ""


@dataclass
class Pile:
    """All that was handed in. A file that cannot be read is noted, and the rest are still read."""

    submissions: list[Submission] = field(default_factory=list)
    _size: int = 0

    def add_path(self, given: Path, leaving_out: Path | None = None) -> None:
        """A file, or every file in a folder but one, such as the marks of an earlier run."""
        if not given.is_dir():
            self.add(given.name, _whole(given))
            return
        for path in sorted(given.rglob("*")):
            name = path.relative_to(given).as_posix()
            is_left_out = leaving_out and path.resolve() == leaving_out.resolve()
            if path.is_file() and not is_left_out and not _CLUTTER.search(name):
                name = f"{given.resolve().name}/{name}"
                try:
                    content = _whole(path)
                except InputError as error:
                    self.submissions.append(Submission(name, [], str(error)))
                else:
                    self.add(name, content)

    def add(self, path: str, content: bytes, depth: int = 0) -> None:
        self._size += len(content)
        limits.check(len(self.submissions) + 1, MOST_FILES, "files")
        if self._size > MOST_BYTES:
            raise InputError(f"What was handed in is over the limit of {MOST_BYTES // 10**6} MB.")
        suffix = PurePosixPath(path).suffix.lower()
        is_zip = content.startswith(b"PK") and suffix not in (*WORKBOOKS, *DOCUMENTS)
        if suffix == ".zip" or (is_zip and zipfile.is_zipfile(io.BytesIO(content))):
            self._add_zip(path, content, depth)
            return
        try:
            self.submissions.append(Submission(path, _passages(content, suffix)))
        except InputError as error:
            self.submissions.append(Submission(path, [], str(error)))

    def _add_zip(self, path: str, content: bytes, depth: int) -> None:
        try:
            limits.check(depth + 1, MOST_NESTED, "zip files inside each other")
            archive = _archive(content)
        except InputError as error:
            self.submissions.append(Submission(path, [], str(error)))
            return
        for entry in archive.infolist():
            if entry.is_dir() or _CLUTTER.search(entry.filename):
                continue
            name = f"{path}/{entry.filename}"
            try:
                part = _unpacked(archive, entry.filename)
            except InputError as error:
                self.submissions.append(Submission(name, [], str(error)))
            else:
                self.add(name, part, depth + 1)


def _whole(path: Path) -> bytes:
    """A zip of a class's files may be larger than any other input."""
    try:
        with path.open("rb") as file:
            is_zip = path.suffix.lower() == ".zip"
            return file.read(MOST_BYTES + 1) if is_zip else disk.content_of(path)
    except OSError as error:
        raise InputError(f"{path}: Cannot read it. {error.strerror}.") from None


def _archive(content: bytes) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(io.BytesIO(content))
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise InputError("It is damaged or cut short. Download it again.") from None


def _unpacked(archive: zipfile.ZipFile, name: str) -> bytes:
    try:
        if archive.getinfo(name).file_size <= disk.MAX_BYTES:
            with archive.open(name) as part:
                return part.read(disk.MAX_BYTES)
    except Exception:  # Each way of packing has errors of its own.
        raise InputError("It is damaged, or needs a password.") from None
    raise InputError(f"It is over the limit of {disk.MAX_BYTES // 10**6} MB.")


def _passages(content: bytes, suffix: str) -> list[Passage]:
    disk.check_size(content)
    if suffix in WORKBOOKS and content.startswith((b"PK", b"\xd0\xcf")):
        sheets = sheets_of(content)
        return [
            _passage(row, f"{title}, " if len(sheets) > 1 else "")
            for title, rows in sheets.items()
            for row in rows
        ]
    if suffix in DOCUMENTS:
        markup = _unpacked(_archive(content), DOCUMENTS[suffix])
        return [Passage(_without_markup(markup.decode(errors="replace")))]
    text = _mail(content) if suffix == ".eml" else _text(content)
    if suffix in (".csv", ".tsv"):
        try:
            return [_passage(row) for row in csv_rows(text)]
        except InputError:
            pass  # Its codes can still be found line by line.
    is_markup = suffix in (".html", ".htm") or _MARKUP.search(text)
    return [Passage(_without_markup(text) if is_markup else text)]


def _text(content: bytes) -> str:
    try:
        text, _ = decoded(content, None)
    except InputError:
        # A code is plain ASCII, whatever else is wrong with the file.
        text = content.decode(errors="replace")
    if text.startswith("%PDF") or "\0" in text[:4096]:
        raise InputError("It is not text. A code cannot be read from a picture or a PDF.")
    return text


def _mail(content: bytes) -> str:
    message = message_from_bytes(content, policy=policy.compat32)
    parts = (part.get_payload(decode=True) for part in message.walk())
    bodies = (part.decode(errors="replace") for part in parts if isinstance(part, bytes))
    return "\n".join([str(message.get("From", "")), *bodies])


def _passage(row: Row, sheet: str = "") -> Passage:
    # Moodle's grading worksheet holds each answer as HTML.
    cells = (_without_markup(cell) if "<" in cell or "&" in cell else cell for cell in row.cells)
    return Passage("\t".join(" ".join(cell.split()) for cell in cells), f"{sheet}row {row.number}")


def _without_markup(markup: str) -> str:
    reader = _TextReader()
    reader.feed(markup)
    reader.close()
    return "".join(reader.pieces)


class _TextReader(HTMLParser):
    """A block becomes a line, and so does a table's row, with tabs between its cells."""

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self._in_cell = False
        if tag in ("td", "th"):
            self._in_cell = True
            self.pieces.append("\t")
        elif tag in _BLOCKS:
            self.pieces.append(" " if self._in_cell else "\n")
        elif tag == "input":
            self.pieces.append(dict(attrs).get("value") or "")
        elif tag == "w:nobreakhyphen":
            self.pieces.append("-")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "table"):
            self._in_cell = False
        if tag in _BLOCKS:
            self.pieces.append(" " if self._in_cell else "\n")

    def handle_data(self, data: str) -> None:
        if self.cdata_elem not in ("script", "style"):
            self.pieces.append(re.sub(r"\s+", " ", data) if self._in_cell else data)
