"""What an outcome says about each claim. A measure gives None until it has the points it needs."""

import math
from collections.abc import Iterable, Mapping, Sequence
from statistics import StatisticsError, correlation, fmean
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from diodes.lab.outcome import TRIVIAL_ITERATIONS, Curve, Outcome, curves, solved
from diodes.lab.paper import TABLE_I
from diodes.lab.solvers import iterates, unit_of
from diodes.lab.tally import Average, Summary
from diodes.model.words import listed

Verdict: TypeAlias = Literal["agrees", "in part", "differs", "new"]

ALIKE = 0.8  # Two curves have one shape if they correlate this well.


class Finding(NamedTuple):
    verdict: Verdict
    text: str


def growth(outcome: Outcome) -> Finding | None:
    sentences, factors = [], {}
    for label, curve in curves(solved(outcome.summaries), along="nodes").items():
        first, last = curve[0], curve[-1]
        if first is not last:
            factors[label] = last.seconds.mean / first.seconds.mean
            sentences.append(
                f"{_rough(factors[label])} for `{label}` (n = {first.point.nodes} to "
                f"{last.point.nodes})"
            )
    printed = {m: times[max(times)].mean / times[min(times)].mean for m, times in TABLE_I.items()}
    tests = [0.1 < factors.get(method, 0) / printed[method] < 10 for method in printed]
    tests.append(factors.get("exhaustive", 0) > factors.get("paper", math.inf))
    return _finding(tests, f"Time is multiplied by {listed(sentences)}.") if sentences else None


def half_against_none(outcome: Outcome) -> Finding | None:
    ratios = {}
    for label, curve in _curves(outcome).items():
        nodes, efforts = curve[0].point.nodes, _by(outcome, curve, "hidden")
        half, none = efforts.get(nodes * (nodes - 1) // 2), efforts.get(0)
        if half and none and none.mean:
            ratios[label] = half.over(none)
    text = "The ratio is {}."
    return _each(text, ratios, [1.5 <= ratio.mean <= 2.5 for ratio in ratios.values()])


def all_hidden(outcome: Outcome) -> Finding | None:
    ends = [s for s in outcome.summaries if s.point.hidden == s.point.nodes * (s.point.nodes - 1)]
    ends = [summary for summary in ends if iterates(summary.point.method)]
    means = {label: curve[0].work for label, curve in curves(solved(ends)).items()}
    text = f"In iterations, {{}}. The cap stops {_capped(ends)} of those runs."
    return _each(text, means, [abs(m.mean / TRIVIAL_ITERATIONS - 1) < 0.1 for m in means.values()])


def peaks(outcome: Outcome) -> Finding | None:
    tops = {label: _peak(outcome, curve).point for label, curve in _curves(outcome).items()}
    places = [f"{top.diodes} of {2 * top.wires} for {label}" for label, top in tops.items()]
    rising = np.diff([top.diodes for top in tops.values()]) > 0
    return _finding(rising, f"The hardest number is {listed(places)}.") if tops else None


def sensitivity(outcome: Outcome) -> Finding | None:
    lines = _curves(outcome)
    alike = {label: r for label, c in lines.items() if (r := _follows(outcome, c)) is not None}
    if not alike:
        return None
    text = f"The two correlate at {_listing(alike)}."
    heights = [_height_ratio(outcome, lines[label]) for label in alike]
    if outcome.unit == "iterations":
        text += f" The iterations' peak is {_span(heights, '.1f')} times the sensitivity's."
    return _finding([r >= ALIKE for r in alike.values()] + [0.5 < h < 2 for h in heights], text)


def peninsulas(pruning: str, outcome: Outcome) -> Finding | None:
    hanging, firm = {}, []
    for label, curve in outcome.connected(pruning).items():
        if (r := _follows(outcome, solved(curve))) is None:
            continue
        if outcome.has_peninsula(curve):
            hanging[label] = r
        else:
            firm.append(r)
    if not (hanging and firm):
        return None
    return _finding(
        [min(firm) >= ALIKE, *(r < min(firm) for r in hanging.values())],
        f"They correlate at {_span(firm)} while every node has two wires or more. With a one-wire "
        f"node it is {_listing(hanging)}.",
    )


def rise_with_wires(outcome: Outcome) -> Finding | None:
    rises = [
        rise
        for curve in outcome.hardest_by_wires().values()
        for rise in np.diff([effort.mean for effort in outcome.efforts(curve)]) > 0
    ]
    text = f"Over all the orders, {sum(rises)} of {len(rises)} added wires make it harder."
    return _finding([fmean(rises) >= 0.8], text) if rises else None


def pruning_gap(outcome: Outcome) -> Finding | None:
    recursive, star = (_hardest_efforts(outcome, pruning) for pruning in ("recursive", "star"))
    means = {w: (recursive[w].mean, star[w].mean) for w in recursive if w in star}
    gaps = {w: max(pair) / min(pair) for w, pair in means.items() if min(pair) > 0}
    if not gaps:
        return None
    widest = max(gaps, key=gaps.__getitem__)
    return _finding(
        [np.median(list(gaps.values())) < 1.25, widest == 5],
        f"Recursive and star pruning differ by a median of {np.median(list(gaps.values())) - 1:.0%}"
        f", and most at w = {widest}, by {gaps[widest] - 1:.0%}.",
    )


def bumps(outcome: Outcome) -> Finding | None:
    """At the two largest numbers of wires that leave the connected nodes all joined in pairs."""
    efforts, tests, pairs = _hardest_efforts(outcome, "recursive"), [], []
    nodes = outcome.summaries[0].point.nodes if outcome.summaries else 0
    for w in (math.comb(max(nodes - lost, 0), 2) for lost in (1, 2)):
        if w in efforts and w + 1 in efforts:
            bump, after = efforts[w], efforts[w + 1]
            tests.append(bump.mean - after.mean > 2 * math.hypot(bump.error, after.error))
            pairs.append(f"w = {w} takes {bump.rounded()} against {after.rounded()} at {w + 1}")
    return _finding(tests, f"In {outcome.unit}, {'; '.join(pairs)}.") if pairs else None


def large_steps(outcome: Outcome) -> Finding | None:
    tests, sentences = [], []
    for label, curve in curves(solved(outcome.summaries), along="beta").items():
        by_beta = {summary.point.beta: summary for summary in curve}
        steps = [by_beta[beta] for beta in (0.1, 0.5, 0.9) if beta in by_beta]
        if len(steps) > 1:
            tests.append(steps[-1].work.mean < steps[0].work.mean)
            tests.append(_share(steps[-1:]) > _share(steps[:1]))
            sentences.append(
                f"For {label} and β = {listed(str(step.point.beta) for step in steps)}, runs that "
                f"finish take {listed(step.work.rounded() for step in steps)} iterations. The cap "
                f"stops {listed(_capped([step]) for step in steps)}."
            )
    return _finding(tests, " ".join(sentences)) if tests else None


def measured_only_cycles(outcome: Outcome) -> Finding | None:
    pair = [_of_method(outcome, method) for method in ("paper+measured-only", "paper")]
    few = [
        [s for s in curve if s.point.nodes * (s.point.nodes - 1) - s.point.hidden in (2, 3)]
        for curve in pair
    ]
    if not all(few):
        return None
    return _finding(
        [_share(variant) > _share(plain) for variant, plain in (pair, few)],
        f"The cap stops {_capped(pair[0])} of its runs, against {_capped(pair[1])}. With two or "
        f"three measurements it stops {_capped(few[0])}, against {_capped(few[1])}.",
    )


def same_patterns(outcome: Outcome) -> Finding | None:
    methods = dict.fromkeys(summary.point.method for summary in outcome.summaries)
    alike = {
        method.removeprefix("paper+"): r
        for method in methods
        if method != "paper" and (r := _likeness(outcome, method)) is not None
    }
    text = f"Their curves correlate with the plain method's at {_listing(alike)}." if alike else ""
    return _finding([r >= ALIKE for r in alike.values()], text) if alike else None


def hard_for_sat(outcome: Outcome) -> Finding | None:
    solvers = (r.point.method for r in outcome.records if unit_of(r.point.method) == "conflicts")
    sat, paper = next(solvers, None), solved(_of_method(outcome, "paper"))
    if sat is None or not paper or (over_all := _likeness(outcome, sat)) is None:
        return None
    top, exact = _peak(outcome, paper).point, [r for r in outcome.records if r.point.method == sat]
    runs = (r for r in outcome.records if r.point == top and r.ending == "solved")
    iterations = {record.seed: record.work for record in runs}
    pairs = [(iterations[r.seed], r.seconds) for r in exact if r.seed in iterations]
    within = _correlation(*(np.argsort(np.argsort(side)) for side in np.reshape(pairs, (-1, 2)).T))
    spreads = [_spread(solved(_of_method(outcome, method))) for method in (sat, "paper")]
    text = (
        f"`{sat}` meets no conflict in {fmean(r.work == 0 for r in exact):.1%} of its runs. Over d "
        f"its time varies {_rough(spreads[0])}-fold and projection's {_rough(spreads[1])}-fold, "
        f"and the curves correlate at {over_all:.2f}."
    )
    if within is not None:
        text += f" At the hardest d, their rankings of the puzzles correlate at {within:.2f}."
    return Finding("new", text)


def _finding(tests: Iterable[object], text: str) -> Finding:
    passed = [bool(test) for test in tests]
    return Finding("agrees" if all(passed) else "in part" if any(passed) else "differs", text)


def _each(text: str, values: Mapping[str, Average], tests: list[bool]) -> Finding | None:
    parts = [f"{value.rounded()} for {label}" for label, value in values.items()]
    return _finding(tests, text.format(listed(parts))) if parts else None


def _curves(outcome: Outcome) -> dict[str, Curve]:
    return curves(solved(outcome.summaries))


def _of_method(outcome: Outcome, method: str) -> Curve:
    return [summary for summary in outcome.summaries if summary.point.method == method]


def _by(outcome: Outcome, curve: Curve, count: str) -> dict[int, Average]:
    return dict(zip((getattr(s.point, count) for s in curve), outcome.efforts(curve), strict=True))


def _hardest_efforts(outcome: Outcome, pruning: str) -> dict[int, Average]:
    lines = outcome.hardest_by_wires().values()
    return _by(outcome, next((c for c in lines if c[0].point.pruning == pruning), []), "wires")


def _peak(outcome: Outcome, curve: Curve) -> Summary:
    return curve[int(np.argmax([effort.mean for effort in outcome.efforts(curve)]))]


def _follows(outcome: Outcome, curve: Curve) -> float | None:
    efforts = [effort.mean for effort in outcome.efforts(curve)]
    return _correlation([summary.sensitivity.mean for summary in curve], efforts)


def _height_ratio(outcome: Outcome, curve: Curve) -> float:
    steepest = max(summary.cells_changed.mean for summary in curve)
    return max(effort.mean for effort in outcome.rescaled(curve)) / steepest


def _likeness(outcome: Outcome, method: str) -> float | None:
    """How well a method's mean effort goes with `paper`'s, over the points that both solved."""
    ours, papers = (
        {s.point.recipe: outcome.efforts([s])[0].mean for s in solved(_of_method(outcome, name))}
        for name in (method, "paper")
    )
    shared = [puzzles for puzzles in ours if puzzles in papers]
    return _correlation([ours[key] for key in shared], [papers[key] for key in shared])


def _correlation(xs: Iterable[float], ys: Iterable[float]) -> float | None:
    try:
        return correlation([float(x) for x in xs], [float(y) for y in ys])
    except StatisticsError:
        return None


def _spread(curve: Curve) -> float:
    return max(s.seconds.mean for s in curve) / min(s.seconds.mean for s in curve)


def _share(summaries: Sequence[Summary]) -> float:
    return sum(s.capped for s in summaries) / max(sum(s.runs for s in summaries), 1)


def _capped(summaries: Sequence[Summary]) -> str:
    return f"{_share(summaries):.1%}"


def _listing(values: Mapping[str, float]) -> str:
    return listed(f"{value:.2f} for {label}" for label, value in values.items())


def _span(values: Sequence[float], form: str = ".2f") -> str:
    return " to ".join(dict.fromkeys(format(end(values), form) for end in (min, max)))


def _rough(value: float) -> str:
    """To two significant figures."""
    return f"{float(f'{value:.2g}'):,f}".rstrip("0").rstrip(".")
