"""How well do other models predict from the selected features?

Each table is run `plain` and `noisy` (see folds.py). Selection and training see the training rows
alone. Three judges are scored on the test rows, by accuracy or R². The budgets `first5` and
`first20` judge that many features, and `own` the subset that a selector chooses by itself.
"""

import json
import tempfile
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import sklearn
from sklearn import ensemble, linear_model, metrics, neighbors

from folds import Fold, folds, table_name
from peers import LONGEST, RANKERS
from program import Program, Record, Selector

# The peer that keeps every feature.
ALL_FEATURES = "all"
JUDGES = ("5-NN", "linear", "forest")


class Cache:
    """The peers' rankings and the judges' scores for one case, which no build of gbfrs changes.

    After a change to the folds, the peers or the judges, delete the folder.
    """

    folder = Path(tempfile.gettempdir()) / f"gbfrs-quality-{sklearn.__version__}"

    def __init__(self, table: Path, noisy: bool, seed: int) -> None:
        checksum = zlib.crc32(table.read_bytes())
        self.file = self.folder / f"{table.name}-{checksum}-{noisy}-{seed}.json"
        self.values = self.stored()

    def stored(self) -> dict[str, list[Any]]:
        return dict(json.loads(self.file.read_text())) if self.file.exists() else {}

    def get(self, key: str, compute: Callable[[], list[Any]]) -> list[Any]:
        if key not in self.values:
            self.values[key] = compute()
        return self.values[key]

    def save(self) -> None:
        """Keeps what another run has stored meanwhile."""
        self.folder.mkdir(exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=self.folder, delete=False) as written:
            json.dump(self.stored() | self.values, written)
        Path(written.name).replace(self.file)


def judge(fold: Fold, kept: list[int]) -> list[float]:
    """The scores of JUDGES. An R² below 0 counts as 0."""
    if fold.numeric_target:
        score = metrics.r2_score
        models = [
            neighbors.KNeighborsRegressor(5, algorithm="brute"),
            linear_model.Ridge(),
            ensemble.RandomForestRegressor(
                30, min_samples_leaf=5, max_features=0.5, random_state=0
            ),
        ]
    else:
        score = metrics.accuracy_score
        models = [
            neighbors.KNeighborsClassifier(5, algorithm="brute"),
            linear_model.LogisticRegression(max_iter=60),
            ensemble.RandomForestClassifier(40, min_samples_leaf=2, random_state=0),
        ]
    # A model needs a column; the first is a random one.
    columns = np.isin(fold.owner, kept or [0])
    x, test_x = fold.x[:, columns], fold.test_x[:, columns]
    return [max(0, score(fold.test_y, model.fit(x, fold.y).predict(test_x))) for model in models]


def subsets_of_program(program: Program, fold: Fold) -> dict[str, list[int]]:
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        label = fold.y.tolist() if fold.numeric_target else [f"c{c}" for c in fold.y]
        fold.frame.assign(label=label).to_csv(file.name, index=False)
        target = ["--target", "number"] if fold.numeric_target else []
        select = partial(program.select, file.name, "label", *target)
        return {
            "own": select(),
            "first5": select("--features", "5"),
            "first20": select("--features", str(LONGEST)),
        }


def run_case(selectors: list[Selector], path: Path, noisy: bool, seed: int) -> list[Record]:
    cache = Cache(path, noisy, seed)
    case: Record = {"table": table_name(path), "labels": "noisy" if noisy else "plain"}
    records: list[Record] = []
    for k, fold in enumerate(folds(path, noisy, seed)):
        for selector in selectors:
            if isinstance(selector, Program):
                subsets = subsets_of_program(selector, fold)
            elif selector == ALL_FEATURES:
                subsets = {"own": list(range(fold.frame.shape[1]))}
            else:
                order = cache.get(f"{k} {selector}", partial(RANKERS[selector], fold))
                subsets = {"first5": order[:5], "first20": order}
            for budget, kept in subsets.items():
                scores = cache.get(f"{k} {sorted(kept)}", partial(judge, fold, kept))
                subset: Record = {"selector": str(selector), "budget": budget, "seed": seed}
                records += [
                    case | subset | {"judge": name, "score": score, "features": len(kept)}
                    for name, score in zip(JUDGES, scores, strict=True)
                ]
    cache.save()
    return records


def summarise(results: pd.DataFrame, by: str) -> pd.DataFrame:
    """The mean score of each selector under each budget, for each value of the column `by`."""
    groups = results.groupby(["budget", "selector"])
    table = results.pivot_table("score", ["budget", "selector"], by)
    table = table.assign(mean=groups["score"].mean(), features=groups["features"].mean())
    if by != "table":
        return table
    # There are more tables than selectors, so the tables become the rows.
    return table.set_axis([f"{selector}, {budget}" for budget, selector in table.index]).T
