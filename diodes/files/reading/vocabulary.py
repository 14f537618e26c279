"""The words that people use for results, columns and sheets."""

import re
import unicodedata

from diodes.model.table import CURRENT, HIDDEN, NO_CURRENT


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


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
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_LONGEST_WORD = 40

FROM = _words("from source src start origin tail sender von quelle de desde origen départ da van")
TO = _words(
    "to target dst dest destination end head sink receiver nach ziel à a vers hasta destino "
    "arrivée naar"
)
# These could as well be the two ends of a wire.
DOUBTFUL_HEADERS = {
    tuple(pair.split("/"))
    for pair in _words("u/v i/j 0/1 1/2 a/b n1/n2 v1/v2 end1/end2 first/second left/right")
}
RESULT = _words(
    "result results current value measured measurement reading reachable reaches reach flows "
    "flow conducts connected ergebnis strom résultat courant resultado"
)
PRESENCE = RESULT | _words("weight wire wired edge link")
BLOCKED = _words("blocked diode diodes")
INDEX = _words("index unnamed0 unnamed01 no row") | {""}

WIRE_SHEETS = _words("wires wire wiring wirelist edges edgelist links network adjacency graph")
TABLE_SHEETS = _words("table measurements measurement results readings currents")
PLACEMENT_SHEETS = _words("placement diodes blocked")


def symbol_of(text: str) -> str | None:
    """The table's symbol for a result as someone wrote it, or None if it is not one."""
    if text in (CURRENT, NO_CURRENT, HIDDEN):
        return text
    if len(text) > _LONGEST_WORD:
        return None
    word = unicodedata.normalize("NFKC", text).casefold().removesuffix("\ufe0f")
    if is_number(word):
        return {1.0: CURRENT, 0.0: NO_CURRENT}.get(float(word.replace(",", ".")))
    return _RESULTS.get(word)


def is_dash(text: str) -> bool:
    return text in ("-", "–", "—", "−")


def is_mark(text: str) -> bool:
    """Whether this is the kind of thing that fills a matrix."""
    return symbol_of(text) is not None or is_dash(text)


def is_number(text: str) -> bool:
    return len(text) <= _LONGEST_WORD and _NUMBER.fullmatch(text) is not None


def keyword(text: str) -> str:
    """A heading without its trimmings: `From node`, `from_id` and `FROM:` are all `from`."""
    plain = re.sub(r"\(.*\)|[\W_]", "", text[:_LONGEST_WORD].casefold())
    return re.sub(r"^(node|knoten)|(node|knoten)?(id|name)?$", "", plain)
