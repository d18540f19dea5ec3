"""Does a selector find the features that made the label, and no others?

`found` is the share of a design's causes that have a chosen column, and `false` the share of the
chosen columns that belong to no cause. Both are means over the seeds.
"""

import tempfile
import time
from collections.abc import Callable

import numpy as np
import pandas as pd

from designs import Design, Rng
from program import Program, Record, Selector, output_of

FLIPPED_SHARE = 0.1
BORUTA = "boruta"
BORUTA_SCRIPT = """d <- read.csv(commandArgs(TRUE)); d[is.na(d)] <- -9; set.seed(1)
fit <- Boruta::Boruta(d[-ncol(d)], factor(d$class), num.threads = 1)
cat(Boruta::getSelectedAttributes(fit))"""


def select(selector: Selector, table: str) -> set[int]:
    if isinstance(selector, Program):
        return set(selector.select(table, "class"))
    return {int(name[1:]) for name in output_of(["Rscript", "-e", BORUTA_SCRIPT, table]).split()}


def run_case(selectors: list[Selector], design: Callable[[Rng], Design], seed: int) -> list[Record]:
    rng = np.random.default_rng(seed)
    x, y, causes = design(rng)
    order = rng.permutation(x.shape[1])
    cells = np.c_[x[:, order], y.astype(int) ^ (rng.random(len(y)) < FLIPPED_SHARE)]
    header = ",".join([f"f{a}" for a in order] + ["class"])
    records: list[Record] = []
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        np.savetxt(file.name, cells, "%.4g", ",", comments="", header=header)
        for selector in selectors:
            start = time.perf_counter()
            chosen = select(selector, file.name)
            records.append(
                {
                    "design": design.__name__,
                    "selector": str(selector),
                    "seed": seed,
                    "found": np.mean([bool(c & chosen) for c in causes]) if causes else np.nan,
                    "false": len(chosen.difference(*causes)) / max(1, len(chosen)),
                    "chosen": len(chosen),
                    "seconds": time.perf_counter() - start,
                }
            )
    return records


def summarise(results: pd.DataFrame) -> pd.DataFrame:
    return results.drop(columns="seed").groupby(["design", "selector"], sort=False).mean()
