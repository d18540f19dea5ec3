"""Tables whose causes are known."""

import subprocess
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gbfrs._library import NATIVE

ROOT = Path(__file__).resolve().parents[3]
WINE = ROOT / "examples/data/wine.csv"
CAUSES = {1, 4}


def planted(rows: int = 300, seed: int = 0) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """Six columns, a number that rises with column 1 and falls with column 4, and its sign."""
    random = np.random.default_rng(seed)
    X = random.normal(size=(rows, 6))
    amount = X[:, 1] - X[:, 4] + 0.1 * random.normal(size=rows)
    return X, amount, (amount > 0).astype(int)


def planted_frame(rows: int = 300, seed: int = 0) -> pd.DataFrame:
    """The same with the columns a to f, and "kind", which is high or low."""
    X, _, sign = planted(rows, seed)
    return pd.DataFrame(X, columns=list("abcdef")).assign(kind=np.where(sign, "high", "low"))


def survival(rows: int = 400) -> tuple[NDArray[Any], NDArray[Any]]:
    """scikit-survival's records, with a hazard that rises with the number of `planted`."""
    X, amount, _ = planted(rows)
    random = np.random.default_rng(1)
    until_event, until_end = random.exponential(np.exp(-amount)), random.exponential(3, rows)
    y = np.empty(rows, [("died", bool), ("days", float)])
    y["died"], y["days"] = until_event < until_end, np.minimum(until_event, until_end)
    return X, y


def program(*arguments: object) -> str:
    """What the command line prints."""
    command = [NATIVE / "bin/gbfrs", *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def outline(selection: Any) -> tuple[Any, ...]:
    """What two selections of the same table have in common, whatever its columns' names."""
    scores = [round(step.score, 9) for step in selection.selected]
    return selection.indices.tolist(), scores, selection.relevance.round(9).tolist()
