"""What the marks in a file mean: the usual ones, or the two that a recipe names."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import cache

from diodes.files.reading.deciding import Doubt
from diodes.files.reading.numerals import is_number
from diodes.files.reading.vocabulary import means_success
from diodes.model.table import CURRENT, HIDDEN, NO_CURRENT

USUAL, INVERTED, DASHES = ("1", "0"), ("0", "1"), ("-", "–", "—", "−")
# Left out because they can mean either of two things: x, -, none, open and closed.
_RESULTS = {
    word: symbol
    for symbol, words in {
        CURRENT: "yes y true current ✓ ✔ ☑ ✅ ja oui sí sì wahr vrai vero verdadero waar истина",
        NO_CURRENT: "no n false ✗ ✘ ✕ ❌ nein non nee falsch faux falso onwaar ложь",
        HIDDEN: "? n/a na nan <na> null hidden unknown",
    }.items()
    for word in words.split()
} | {"": HIDDEN, "no current": NO_CURRENT}
_STARRED = re.compile(r"[*∗†]{0,2}([01](?:[.,]0+)?) ?[*∗†]{0,2}")  # noqa: RUF001


def symbol_of(text: str) -> str | None:
    """The table's symbol for a result as someone wrote it, or None if it is not one."""
    if text in (CURRENT, NO_CURRENT, HIDDEN):
        return text
    word = unicodedata.normalize("NFKC", text[:50]).casefold().removesuffix("\ufe0f")
    # Papers star a 1 that follows from others.
    if starred := _STARRED.fullmatch(word):
        word = starred[1]
    if is_number(word):
        return {1.0: CURRENT, 0.0: NO_CURRENT}.get(float(word.replace(",", ".")))
    return _RESULTS.get(word)


def is_mark(text: str) -> bool:
    """Whether this is the kind of thing that fills a matrix."""
    return symbol_of(text) is not None or text in DASHES


def reader_of(marks: Sequence[str] | None) -> Callable[[str], str | None]:
    """From a cell to the table's symbol, or to None for what is no mark. 1 also stands for yes."""
    yes, no = map(_spelling, marks or USUAL)
    meanings = {HIDDEN: HIDDEN, "": HIDDEN, yes: CURRENT, no: NO_CURRENT}
    return cache(lambda text: meanings.get(_spelling(text)))


def _spelling(text: str) -> str:
    return (text and symbol_of(text)) or text.casefold()


def unknown_mark(question: str, texts: Iterable[str], marks: Sequence[str] | None) -> Doubt:
    """If there are only two marks among `texts`, a person can say which is which."""
    given = dict.fromkeys(texts)
    found = list({_spelling(text): text for text in given if symbol_of(text) != HIDDEN}.values())
    if marks or not 0 < len(found) <= 2 or any(re.search(r",|\d\.\d*[1-9]", it) for it in found):
        return Doubt(question)
    yes, *others = sorted(
        found, key=lambda it: symbol_of(it) == NO_CURRENT or not means_success(it)
    )
    # Beside a single mark, blanks are the other one, or they are hidden.
    pairs = [it for no in others or [""] * ("" in given) for it in ((yes, no), (no, yes))]
    pairs += [] if others else [(yes, "0"), ("1", yes)]
    return Doubt(f"{question} Or say what the marks mean.", *({"marks": pair} for pair in pairs))
