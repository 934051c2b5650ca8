"""Draws time per value against n from the benchmark's table. Needs matplotlib.

    python3 benches/chart.py target/bench/results.md docs/performance.svg
"""

import sys
from pathlib import Path

from matplotlib import pyplot, ticker

LABELS: dict[str, str] = {
    "vdRngUniform": "MKL vdRngUniform",
    "own call loop": "RandU01 in a loop",
    "FillU01": "FillU01",
    "plain stores": "plain stores",
}


def read_curves(table: str) -> dict[str, dict[int, float]]:
    curves: dict[str, dict[int, float]] = {name: {} for name in LABELS}
    for line in table.splitlines():
        if line.startswith("| FillU01 |"):
            work, n, time, against, other_time, *_ = (cell.strip() for cell in line.strip("|").split("|"))
            curves[work][int(n)] = float(time)
            curves.get(against, {})[int(n)] = float(other_time)
    return curves


def draw(curves: dict[str, dict[int, float]], path: str) -> None:
    pyplot.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "fixed"})
    figure, axes = pyplot.subplots(figsize=(7, 3.8), layout="constrained")
    for name, curve in curves.items():
        if curve:
            axes.loglog(list(curve), list(curve.values()), marker=".", label=LABELS[name])
    axes.set(xlabel="values per call, n", ylabel="ns per value")
    axes.yaxis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
    axes.yaxis.set_major_formatter("{x:g}")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower left")
    figure.savefig(path, metadata={"Date": None, "Creator": None})


if len(sys.argv) != 3:
    sys.exit(__doc__)
draw(read_curves(Path(sys.argv[1]).read_text()), sys.argv[2])
