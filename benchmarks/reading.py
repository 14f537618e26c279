"""Whether reading and verifying grow faster than the table does, from 10 nodes to 100.

Also whether reading is slower than in the release, which is measured in the same run.

python -m benchmarks.reading
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from time import process_time

import diodes

SMALL, LARGE, REPEATS, LEAST_SECONDS = 10, 100, 5, 0.1
# Two runs of the same code differ by about this much.
NOISE = 1.1


def tasks(nodes: int, folder: Path) -> dict[str, Callable[[], object]]:
    """On the paper's family, whose wires grow as the table does."""
    puzzle = diodes.generate("bipartite", nodes, hidden=0.5, seed=0)
    wires, matrix, rows = (folder / f"{name}.csv" for name in ("wires", "matrix", "rows"))
    book, graph, saved = folder / "all.xlsx", folder / "wires.graphml", folder / "puzzle.json"
    diodes.save(puzzle, saved)
    for path, part in ((wires, "wires"), (matrix, "table"), (book, None), (graph, "wires")):
        diodes.export(diodes.Puzzle(puzzle.network, puzzle.table), path, part=part)
    measured = puzzle.table.measurements.items()
    rows.write_text("from,to,result\n" + "".join(f"{s},{t},{now}\n" for (s, t), now in measured))
    return {
        "Puzzle file": lambda: diodes.load(saved),
        "Pairs and a matrix": lambda: diodes.convert(wires, matrix),
        "Pairs and rows": lambda: diodes.convert(wires, rows),
        "GraphML and a matrix": lambda: diodes.convert(graph, matrix),
        "Workbook": lambda: diodes.convert(book),
        "Verifying": lambda: diodes.verify(puzzle, puzzle.answer).ok,
    }


def seconds(task: Callable[[], object]) -> float:
    """Processor time, and the least of several tries, since other work only adds to it."""

    def one_try() -> float:
        started, calls = process_time(), 0
        while (spent := process_time() - started) < LEAST_SECONDS:
            task()
            calls += 1
        return spent / calls

    return min(one_try() for _ in range(REPEATS))


def timings(nodes: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        return {name: seconds(task) for name, task in tasks(nodes, Path(folder)).items()}


def timings_of(folder: Path) -> list[dict[str, float]]:
    """Those of the `diodes` in a folder, which runs this file's tasks in a process of its own."""
    from benchmarks.release import environment

    command = [sys.executable, "-P", __file__, "--timings"]
    return json.loads(subprocess.check_output(command, cwd=folder, env=environment(folder)))


def main() -> int:
    from benchmarks.release import released

    with released() as folder:
        before = timings_of(folder)[1]
    small, large = timings_of(Path(__file__).parent.parent)
    allowed = LARGE * (LARGE - 1) / (SMALL * (SMALL - 1))
    growth = {name: large[name] / small[name] for name in small}
    print(f"| Task | {SMALL} nodes | {LARGE} nodes | Growth | The release, {LARGE} nodes |")
    print("| --- " * 5 + "|")
    for name, times in growth.items():
        now, then = (f"{it[name] * 1e3:.3g} ms" for it in (large, before))
        print(f"| {name} | {small[name] * 1e3:.3g} ms | {now} | {times:.0f}× | {then} |")
    print(f"\nThe table grows {allowed:.0f}×.")
    is_slower = any(large[name] > NOISE * before[name] for name in large if name != "Verifying")
    return 0 if max(growth.values()) <= allowed and not is_slower else 1


if __name__ == "__main__":
    if "--timings" in sys.argv:
        print(json.dumps([timings(SMALL), timings(LARGE)]))
    else:
        sys.exit(main())
