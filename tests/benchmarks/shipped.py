"""shipped.py PROGRAM EVERYDAY SHIPPED: compares two builds of the library by processor time.

PROGRAM is the command line, and the others are the folders that hold each libgbfrs.so.1. It runs on
one thread with either library in turn, and the fastest of several runs counts.
"""

import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = 5
# Rows, columns and the command. The time includes reading the file.
CASES = [
    (100_000, 100, "select"),
    (5_000, 500, "select"),
    (200, 20_000, "select"),
    (2_000, 50, "select --method paper"),
    (2_000, 50, "select --method frs"),
    (2_000, 50, "evaluate --methods robust"),
]


def write_table(path: Path, rows: int, columns: int) -> None:
    """The first three columns add up to the class, and a tenth of the labels are flipped."""
    rng = random.Random(1)
    values = [f"{rng.gauss(0, 1):.5f}" for _ in range(10_000)]
    with path.open("w") as file:
        print(*(f"x{a}" for a in range(columns)), "class", sep=",", file=file)
        for _ in range(rows):
            cells = rng.choices(values, k=columns)
            label = (sum(map(float, cells[:3])) > 0) != (rng.random() < 0.1)
            print(",".join(cells), "yes" if label else "no", sep=",", file=file)


def processor_seconds(command: list[str], library_folder: str) -> float:
    preload = {"LD_PRELOAD": f"{library_folder}/libgbfrs.so.1"}
    child = subprocess.Popen(command, env=os.environ | preload, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"error: {' '.join(command)} failed")
    return usage.ru_utime + usage.ru_stime


def main(program: str, everyday: str, shipped: str) -> None:
    print("| Table | Command | Everyday build | Shipped | Ratio |\n|---|---|---:|---:|---:|")
    with tempfile.TemporaryDirectory() as folder:
        for rows, columns, words in CASES:
            table = Path(folder) / "table.csv"
            write_table(table, rows, columns)
            command = [program, *words.split(), str(table), "--threads", "1"]
            runs = [
                [processor_seconds(command, f) for f in (everyday, shipped)] for _ in range(RUNS)
            ]
            ours, theirs = map(min, zip(*runs))
            print(
                f"| {rows:,} x {columns:,} | `{words}` | {ours:.3f} s | {theirs:.3f} s "
                f"| {theirs / ours:.2f} |",
                flush=True,
            )


if __name__ == "__main__":
    main(*sys.argv[1:])
