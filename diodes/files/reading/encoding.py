"""Bytes to text. Whatever had to be assumed comes back as a notice."""

import codecs
import re
from collections.abc import Collection

from diodes.model.errors import InputError, shown

WESTERN, CENTRAL = "cp1252", "cp1250"
CODE_PAGES = {
    WESTERN: "Windows-1252 (Western)",
    CENTRAL: "Windows-1250 (Central European)",
    "cp1251": "Windows-1251 (Cyrillic)",
    "cp1253": "Windows-1253 (Greek)",
    "cp1254": "Windows-1254 (Turkish)",
    "cp1255": "Windows-1255 (Hebrew)",
    "cp1256": "Windows-1256 (Arabic)",
    "cp1257": "Windows-1257 (Baltic)",
    "cp1258": "Windows-1258 (Vietnamese)",
    "cp874": "Windows-874 (Thai)",
    "cp932": "Windows-932 (Japanese)",
    "gbk": "Windows-936 (Simplified Chinese)",
    "cp949": "Windows-949 (Korean)",
    "cp950": "Windows-950 (Traditional Chinese)",
    "mac-roman": "Mac Roman",
    "cp850": "DOS 850 (Western)",
}
_OTHER_SCRIPTS = [
    *("cp1251", "cp1253", "cp1255", "cp1256", "cp874"),
    *("cp932", "gbk", "cp949", "cp950"),
]
# UTF-32's little-endian mark begins with UTF-16's, so it goes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]{0,80}encoding=["']([\w.-]{1,40})["']""")
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
# Letters in Windows-1250, which Windows-1252 would show as signs inside a word, or not at all.
_CENTRAL_LETTER = re.compile(
    rb"[\xa3\xa5\xaf\xb3][a-z\xe0-\xff]|[a-z][\xb9\xbe\xbf][a-z\xe0-\xff]|[\x8d\x8f\x9d]"
)
_SAMPLE = 200_000
_ENOUGH_LETTERS = 6


def checked_encoding(name: str) -> str:
    try:
        b"0000".decode(name, "ignore")
        return codecs.lookup(name).name
    except (LookupError, ValueError, TypeError):
        raise InputError(
            f"There is no encoding called {shown(name)}. Try utf-8, utf-16, cp1252 or cp1251."
        ) from None


def is_unicode(content: bytes) -> bool:
    return _marked(content) is not None or (b"\0" not in content and _fits(content, "utf-8"))


def decoded(
    content: bytes, chosen: str | None, names: Collection[str] = ()
) -> tuple[str, list[str]]:
    """The text and any notices. `names` are expected in it, which is evidence for a code page."""
    if encoding := _marked(content):
        overruled = chosen and not chosen.startswith(encoding)
        notice = f"The file is marked as {_title(encoding)}, so {chosen} was not used."
        return _text(content, encoding), [notice] if overruled else []
    if chosen:
        doubtful = not chosen.startswith("utf") and not content.isascii() and is_unicode(content)
        notice = f"It was read as {_title(chosen)}, as asked, but it looks like UTF-8."
        return _text(content, chosen), [notice] if doubtful else []
    if encoding := _unmarked_utf16(content):
        return _text(content, encoding), []
    if (declared := _DECLARATION.match(content)) and not declared[1].lower().startswith(b"utf"):
        return _text(content, checked_encoding(declared[1].decode())), []
    if _fits(content, "utf-8") or _is_mostly_utf8(content):
        return _text(content, "utf-8"), []
    encoding = _spelling(content, names) or _detected(content) or WESTERN
    notice = (
        f"This is not Unicode, so {_title(encoding)} was assumed. "
        "If a name looks wrong, choose the encoding."
    )
    return _text(content, encoding), [notice]


def _text(content: bytes, encoding: str) -> str:
    try:
        text = content.decode(encoding)
        text.encode()  # A few codecs let half a surrogate pair through.
    except UnicodeDecodeError as error:
        before = content[: error.start].decode(encoding, "replace")
        line = before.count("\n") + before.count("\r") - before.count("\r\n") + 1
        raise InputError(
            f"On line {line:,}, the byte 0x{content[error.start]:02X} is not {_title(encoding)}. "
            "Choose the encoding, or save the file again as UTF-8."
        ) from None
    except UnicodeError:
        raise InputError(f"This is not {_title(encoding)}. Choose another encoding.") from None
    return text.removeprefix("\ufeff")


def _title(encoding: str) -> str:
    return CODE_PAGES.get(encoding, encoding.upper())


def _fits(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeError:
        return False
    return True


def _marked(content: bytes) -> str | None:
    return next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)


def _unmarked_utf16(content: bytes) -> str | None:
    """Separators and line ends leave a zero in every other byte."""
    even, odd = content[:_SAMPLE:2].count(0), content[1:_SAMPLE:2].count(0)
    if max(even, odd) < max(3, min(len(content), _SAMPLE) / 16, 4 * min(even, odd)):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _is_mostly_utf8(content: bytes) -> bool:
    """Then it has a stray byte, and any code page would garble the rest."""
    text = content.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - damaged >= damaged


def _spelling(content: bytes, names: Collection[str]) -> str | None:
    """The code page in which the file has the most of these names."""
    telling, sample = [name for name in names if not name.isascii()], content[:_SAMPLE]

    def found(encoding: str) -> int:
        spelt = ((name, name.encode(encoding, "ignore")) for name in telling)
        return sum(word in sample for name, word in spelt if word.decode(encoding) == name)

    best = max(CODE_PAGES, key=found)
    return best if found(best) and _fits(content, best) else None


def _detected(content: bytes) -> str | None:
    """Detectors misread short Western files, so one is asked only about what cannot be Western."""
    words = [word for word in dict.fromkeys(_WORD.findall(content[:_SAMPLE])) if not word.isascii()]
    sample = b" ".join(words)
    high = len(re.findall(rb"[\x80-\xff]", sample))
    # Western words have an accent here and there. Other scripts have one high byte after another.
    in_runs = sum(map(len, re.findall(rb"(?:[\x80-\xff]{2}|[\x81-\x9f][@-~]){2,}", sample)))
    if in_runs >= max(_ENOUGH_LETTERS, high / 2):
        from charset_normalizer import from_bytes

        matches = from_bytes(sample, cp_isolation=_OTHER_SCRIPTS)
        found = (codecs.lookup(match.encoding).name for match in matches)
        return next((encoding for encoding in found if _fits(content, encoding)), None)
    return CENTRAL if _CENTRAL_LETTER.search(sample) and _fits(content, CENTRAL) else None
