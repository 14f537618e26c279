"""A full table pins a placement down exactly when no arc, open or blocked, has a way round."""

from collections.abc import Iterable

from diodes.game.position import Links, Pair, flood, has, links_of, members


def has_way_round(opened: Links, u: int, v: int) -> bool:
    """If so, no table could show whether this arc is blocked."""
    return bool(flood(opened, opened[u] & ~(1 << v), ~(1 << u)) >> v & 1)


def grown(size: int, arcs: list[Pair], one_way: Iterable[Pair] = ()) -> Links:
    """Open each arc in turn, unless some arc would then have a way round."""
    wired, opened, into = links_of(size, arcs), [0] * size, [0] * size
    single = {arc for u, v in one_way for arc in ((u, v), (v, u))}
    for u, v in arcs:
        if (u, v) in single and has(opened, (v, u)):
            continue
        # A new way round runs through u→v, so it starts above u and ends below v.
        above, below = flood(into, 1 << u), flood(opened, 1 << v)
        at_risk = ((a, b) for a in members(above) for b in members(wired[a] & below))
        opened[u] ^= 1 << v
        if any(has_way_round(opened, *arc) for arc in at_risk):
            opened[u] ^= 1 << v
        else:
            into[v] |= 1 << u
    return opened
