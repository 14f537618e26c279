"""The `paper` kernel beside the plain reference, and its iteration counts beside the paper's.

python -m benchmarks.kernel
"""

import sys
from statistics import mean, median
from time import perf_counter

import numpy as np

import diodes
from tests.solvers.reference import Reference

STEPS, TARGET, CAP = 200, 100, 200_000
CASES = [(6, 1.0, 400), (4, 0.5, 400), (6, 0.5, 400), (6, 0.0, 400), (8, 0.5, 100), (10, 0.5, 60)]


def seconds_per_step(seed: int) -> tuple[float, float]:
    """The reference's and the kernel's, over the same steps. Listing the paths is not timed."""
    puzzle = diodes.generate(nodes=10, seed=seed)
    reference, x = Reference(puzzle), np.random.default_rng(seed).random((90, 50)).tolist()
    started = perf_counter()
    for _ in range(STEPS):
        x, *_ = reference.step(x)
    plain = perf_counter() - started
    compiled = diodes.solve(puzzle, "paper", seed=seed, max_iterations=STEPS)
    return plain / STEPS, compiled.seconds / STEPS


def print_iterations() -> None:
    print("| Nodes | Hidden | Runs | Capped | Mean | Median |\n" + "| --- " * 6 + "|")
    for nodes, hidden, runs in CASES:
        results = [
            diodes.solve(
                diodes.generate(nodes=nodes, hidden=hidden, seed=seed),
                "paper",
                seed=seed,
                max_iterations=CAP,
            )
            for seed in range(runs)
        ]
        counts = [result.iterations for result in results if result.status == "solved"]
        print(
            f"| {nodes} | {hidden:.0%} | {runs} | {runs - len(counts)} "
            f"| {mean(counts):,.0f} | {median(counts):,.0f} |"
        )


def main() -> int:
    print_iterations()
    plain, compiled = map(mean, zip(*map(seconds_per_step, range(3)), strict=True))
    print(
        f"\nOne step at n = 10: reference {plain * 1e3:.1f} ms, kernel {compiled * 1e6:.1f} µs, "
        f"{plain / compiled:,.0f} times faster (target {TARGET})."
    )
    return 0 if plain / compiled >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
