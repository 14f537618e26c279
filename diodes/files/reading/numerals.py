"""Names that are numbers: `2` is `2.0`, and `n2` comes before `n10`."""

import re
from collections.abc import Collection, Sequence
from string import ascii_lowercase, ascii_uppercase

WORD, NUMBER = "word", "0"
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_WHOLE = re.compile(r"0|-?[1-9]\d{0,17}", re.ASCII)
_AS_FLOAT = re.compile(
    r"-?(0|[1-9]\d{0,14})[.,]0{1,20}|-?\d(\.\d{1,20})?[eE]\+(0\d|1[0-4])", re.ASCII
)


def is_number(text: str) -> bool:
    return len(text) <= 40 and _NUMBER.fullmatch(text) is not None


def is_whole(text: str) -> bool:
    return _WHOLE.fullmatch(text) is not None


def plain(text: str) -> str:
    """A whole number without the decimals that pandas and NumPy give it. Other text is kept."""
    if _AS_FLOAT.fullmatch(text) and (value := float(text.replace(",", "."))).is_integer():
        return str(int(value))
    return text


def respellings(names: Collection[str]) -> dict[str, str]:
    """The plain spelling of each name that is only a float because its column was."""
    floats = {name: plain(name) for name in names if plain(name) != name}
    others = [name for name in names if name not in floats]
    if all(map(is_whole, others)):
        is_mixed = others or len(set(floats.values())) < len(floats)
        return {name: new for name, new in floats.items() if is_mixed or "+" in name}
    # Beside 2.1, a node can be 2.0.
    if any(is_number(name) and not name.isdigit() for name in others):
        return {}
    return {name: new for name, new in floats.items() if new in names}


def kind_of(name: str) -> str:
    """`Node 1` and `Node 7` are of one kind, and so are `u` and `w`, and all plain words."""
    if is_number(name):
        return NUMBER
    if len(name) == 1 and name.isascii() and name.isalpha():
        return "A" if name.isupper() else "a"
    pattern = re.sub(r"\b[A-Z]\b", "A", re.sub(r"\d+", "0", name[:100]))
    return pattern if re.search(r"0|\bA\b", pattern) else WORD


def are_numbered(names: Collection[str]) -> bool:
    """Such as 0, 1, 2 or n1, n2, n3, or A, B, C."""
    if any(set(names) <= set(letters) for letters in (ascii_uppercase, ascii_lowercase)):
        return True
    stems = {re.sub(r"\d+$", "#", plain(name)[-100:]) for name in names}
    return len(stems) == 1 and stems.pop().endswith("#")


def in_order(names: Collection[str]) -> Sequence[str]:
    def key(name: str) -> list[str]:
        pieces = re.split(r"(\d+)", plain(name).casefold())
        return [piece.zfill(20) if piece.isdigit() else piece for piece in pieces]

    return sorted(names, key=key)
