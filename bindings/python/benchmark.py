"""benchmark.py REFERENCE FILE: times Python against C on 100,000 x 100, in turns.

REFERENCE is the program of tests/benchmarks/bindings, which reads the same table from FILE.
Fails if a form takes over 10 % longer.
"""

import statistics
import subprocess
import sys
import time
import warnings
from collections.abc import Callable

import numpy as np
import pandas as pd

import gbfrs

ROWS, COLUMNS, ROUNDS = 100_000, 100, 21
LIMIT = 1.10


def compare(name: str, select: Callable[[], gbfrs.Selection], command: list[str]) -> bool:
    rounds = []
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as c:
        assert c.stdin and c.stdout
        for _ in range(ROUNDS):
            print(file=c.stdin, flush=True)
            c_seconds, *chosen = c.stdout.readline().split()
            start = time.perf_counter()
            selection = select()
            rounds.append((time.perf_counter() - start, float(c_seconds)))
            if selection.indices.tolist() != list(map(int, chosen)):
                sys.exit("Python and C chose different columns.")
    seconds = statistics.median(own for own, _ in rounds)
    ratio = statistics.median(own / of_c for own, of_c in rounds)
    print(f"{name:28} {seconds:7.3f} s {ratio:6.3f} x C{'  too slow' * (ratio > LIMIT)}")
    return ratio <= LIMIT


def main(reference: str, file: str) -> bool:
    warnings.simplefilter("ignore", gbfrs.GbfrsWarning)
    random = np.random.default_rng(1)
    X = random.uniform(-1, 1, (ROWS, COLUMNS))
    is_high = X[:, 0] + X[:, 1] + X[:, 2] ** 2 + X[:, 3] * X[:, 4] > 1 / 3
    y = (is_high != (random.random(ROWS) < 0.1)).astype(int)
    by_column, frame = np.asfortranarray(X), pd.DataFrame(X).add_prefix("column ")
    forms = [
        ("select, by row", lambda: gbfrs.select(X, y), "by-row"),
        ("GbfrsSelector, by row", lambda: gbfrs.GbfrsSelector().fit(X, y).selection_, "by-row"),
        ("select, by column", lambda: gbfrs.select(by_column, y), "by-column"),
        ("select, pandas", lambda: gbfrs.select(frame, y), "by-column"),
    ]
    print(f"{ROWS:,} x {COLUMNS}, medians of {ROUNDS} rounds")
    met = True
    for name, select, order in forms:
        np.concatenate([X.ravel("C" if order == "by-row" else "F"), y]).tofile(file)
        met &= compare(name, select, [reference, file, str(ROWS), str(COLUMNS), order])
    return met


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
