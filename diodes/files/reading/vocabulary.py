"""The words that people use for columns, directions and sheets."""

import re
from functools import lru_cache
from itertools import pairwise, permutations


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_PIECE = re.compile(r"\d+|[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*")
_ASIDE = re.compile(r"\(.*\)|(?<=\w)/\w+")
_LONGEST_WORD = 40

FROM = _words("from source src start origin tail sender von quelle de desde origen départ da van")
TO = _words(
    "to target dst dest destination end head sink receiver nach ziel à a vers hasta destino "
    "arrivée naar senke"
)
# What tells two headings for the ends apart, as in bus_i and bus_j. They could be names too.
_PAIRED = {
    tuple(pair.split("/"))
    for pair in _words(
        "u/v i/j x/y 0/1 1/2 a/b f/t first/second left/right init/term parent/child ego/alter "
        "in/out input/output tx/rx upstream/downstream anode/cathode cause/effect local/remote "
        "pre/post"
    )
}
RESULT = _words(
    "result results current value measured measurement reading reachable reaches reach flows "
    "flow conducts connected ergebnis strom résultat courant resultado"
)
# A 1 is current only under a heading that has no other words than these and the neutral ones.
_SUCCESS = RESULT | _words(
    "ok pass passed passes success successful lit light on continuity beep connectivity ping up "
    "connection reached reachability path conducting works outcome observed actual durchgang "
    "status state test v x"
)
_FAILURE = _words(
    "unreachable unreached unconnected disconnected loss lost blocked fail fails failed failure "
    "dropped denied timeout isolated broken"
)
_NEGATIONS = _words("no not non cannot without kein keine nicht pas sans")
_NEUTRAL = _words("is was has can does did the of if it any lamp led bulb buzzer signal data")
AMOUNTS = _words(
    "weight weights length distance cost capacity value count time year date resistance voltage"
)
TOTALS = _words(
    "total totals sum sums all grandtotal rowtotal columntotal rowsum rowsums colsum colsums count "
    "degree drivingpower driverpower dependence dependencepower summe gesamt somme suma totale "
    "\N{GREEK SMALL LETTER SIGMA}"
)
ROW_WORDS = _words("row rows zeile zeilen ligne lignes fila filas down")
COLUMN_WORDS = _words("col cols column columns spalte spalten colonne colonnes columna across")
PINS = _words("pin port terminal cavity interface")
# Sorts of thing, which head a column far more often than they name a node.
_SORTS = PINS | _words(
    "node vertex point name id person friend user follower followee contact partner neighbour "
    "neighbor actor author coauthor character employee manager student station stop city town "
    "airport country state gene protein regulator predator prey host peer one other plug socket "
    "connector device component bus junction end side site team player item col column var knoten "
    "colour color type nodes vertices edges wires links arcs rows size network graph"
)
# What Cytoscape's files call their links.
RELATIONS = _words(
    "pp pd pr rc cr gl pm mp links link linked wire edge interacts interaction interacts-with "
    "interacts_with connects connected connects_to activates inhibits binds"
) | {"interacts with", "connects to"}
PROSE = _words("the of for with and by in is matrix adjacency network graph nodes wires edges")
PRESENCE = RESULT | _words("weight wire wired edge link")
BLOCKED = _words("blocked diode diodes")
INDEX = _words("index unnamed0 unnamed01 no row") | {""}

FORWARD, BOTH, BACK = "forward", "both", "back"
ONE_WAY = _words("oneway directed unidirectional directional")
TWO_WAY = _words("twoway bothways bidirectional bidirected bidir undirected mutual reversible")
WAYS = {
    **dict.fromkeys(ONE_WAY | _words("forward forwards → > =>"), FORWARD),
    **dict.fromkeys(TWO_WAY | _words("both ↔ <>"), BOTH),
    **dict.fromkeys(_words("back backward backwards reverse reversed ← <"), BACK),
}

SHEETS = {
    "Wires": _words("wires wire wiring wirelist edges edgelist links network adjacency graph"),
    "Table": _words("table measurements measurement results readings currents"),
    "Placement": _words("placement diodes blocked"),
}
OTHER_SHEETS = _words("nodes vertices notes readme about info given diodes placement")


def pieces(text: str) -> list[str]:
    """The words of a heading, however they are joined: `FromNode_id2` has from, node, id and 2."""
    return [piece.casefold() for piece in _PIECE.findall(text[: 5 * _LONGEST_WORD])]


def keyword(text: str) -> str:
    """A heading without its trimmings: `From node`, `from_id` and `FROM:` are all `from`."""
    return _keyword(text[:_LONGEST_WORD])


@lru_cache(4096)
def _keyword(text: str) -> str:
    plain = re.sub(r"\(.*\)|[\W_]", "", text.casefold())
    return re.sub(r"^(node|knoten)|(node|knoten)?(id|name)?$", "", plain)


def are_paired(one: str, other: str) -> bool:
    """Whether two headings differ only as from and to do, in that order: gene1 and gene2."""
    first, second = pieces(one), pieces(other)
    if one[1:] == other[1:]:
        first, second = [one[:1].casefold()], [other[:1].casefold()]
    u = "".join(piece for piece in first if piece not in second)
    v = "".join(piece for piece in second if piece not in first)
    return (u, v) in _PAIRED or (u in FROM and v in TO)


def is_sort(heading: str) -> bool:
    """Such as Friend or user_id. `Station 4` and `City Hall` are names."""
    return _SORTS.issuperset(pieces(heading) or [""])


def are_headings(texts: list[str]) -> bool:
    """Such as u and v, or Person and Friend. Lamp1 and Lamp2 are more likely names."""
    for one, other in permutations(texts[:10], 2):
        stem = [piece for piece in pieces(one) if len(piece) > 1 and not piece.isdigit()]
        is_numbered = len(one) > 1 and pieces(one)[-1:] in (["0"], ["1"], ["a"])
        if are_paired(one, other) and (not is_numbered or one == "V1" or is_sort(" ".join(stem))):
            return True
    return all(map(is_sort, texts[:2])) or sum(map(is_sort, texts)) > 1


def means_success(heading: str) -> bool | None:
    """Whether a 1 under these words is current. None if they do not say."""
    # In "pass/fail" and in "0 = blocked", the second word is about the 0s.
    zero = re.compile(r"\b0 ?[=:] ?([^\W\d][^,;)\d]*)")
    if any(map(means_success, zero.findall(heading := heading[:200]))):
        return False
    words = pieces(re.sub(r"(?<=\w)/\w+", "", zero.sub("", heading)))
    negated = {word for before, word in pairwise(words) if before in _NEGATIONS}
    if negated & _SUCCESS or (_FAILURE - negated).intersection(words):
        return False
    known = (
        it in _SUCCESS or it in _NEUTRAL or it.isdigit() for it in pieces(_ASIDE.sub("", heading))
    )
    return True if all(known) and _NEGATIONS.isdisjoint(words) else None


def way_word(text: str) -> str:
    """`is_one_way` and `One-way?` are both `oneway`."""
    return re.sub(r"^is|[-_ ?]", "", text[:_LONGEST_WORD].casefold())
