"""How messages write arcs, routes, counts and lists."""

from collections.abc import Collection, Iterable, Sequence


def arrow(nodes: Iterable[str]) -> str:
    return "→".join(nodes)


def arrows(pairs: Iterable[Iterable[str]]) -> str:
    return ", ".join(map(arrow, pairs))


def diodes_against(arcs: Collection[Iterable[str]]) -> str:
    return counted(len(arcs), "diode") + (f", against {arrows(arcs)}" if arcs else "")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    *rest, last = items
    return f"{', '.join(rest)} {conjunction} {last}" if rest else last


def some_arrows(pairs: Sequence[Iterable[str]], most: int = 4) -> str:
    """As a list in a sentence. A long one is cut short."""
    named = pairs if len(pairs) <= most else pairs[: most - 1]
    rest = [f"{len(pairs) - len(named):,} more"] if len(pairs) > most else []
    return listed([*map(arrow, named), *rest])


def duration(seconds: float) -> str:
    return f"{seconds:.1f} s" if seconds >= 1 else f"{seconds * 1000:.{int(seconds < 0.01)}f} ms"
