"""How well do ten features predict several outcomes at once?

The outcomes are the columns whose names begin with `y_`. The score is the mean R² over them, of a
class's indicator or of a number, in four folds.
"""

import json
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn import ensemble, linear_model, metrics

from folds import FOLDS, Array, table_name
from program import Program, Record, Selector, output_of

PREFIX = "y_"
SIZE = 10


def by_lasso(x: Array, y: Array) -> Array:
    """The order in which columns enter the path of a multi-task lasso."""
    highest = np.linalg.norm(x.T @ y, axis=1).max() / len(y)
    entered, weights = np.zeros(x.shape[1]), None
    for alpha in highest * 0.92 ** np.arange(1, 80):
        path = linear_model.lasso_path(x, y, alphas=[alpha], coef_init=weights, max_iter=100)
        weights = path[1][..., 0].copy("F")
        size = np.linalg.norm(weights, axis=0)
        entered += (size > 0) + 1e-3 * size
        if np.count_nonzero(entered) >= SIZE:
            break
    return np.argsort(-entered, kind="stable")


def forest(trees: int) -> ensemble.RandomForestRegressor:
    return ensemble.RandomForestRegressor(
        trees, min_samples_leaf=3, max_features=0.33, random_state=0
    )


def by_forest(x: Array, y: Array) -> Array:
    return np.argsort(-forest(100).fit(x, y).feature_importances_, kind="stable")


PEERS = {"lasso": by_lasso, "forest": by_forest}


def by_program(program: Program, frame: pd.DataFrame) -> list[int]:
    executable, *own_flags = program.command
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        frame.to_csv(file.name, index=False)
        flags = ["--outcomes", f"{PREFIX}*", "--features", str(SIZE), "--format", "json"]
        report = output_of([executable, "select", file.name, "--threads", "1", *flags, *own_flags])
    return [int(feature["name"][1:]) for feature in json.loads(report)["selected"]]


def run_case(selectors: list[Selector], path: Path, seed: int) -> list[Record]:
    frame = pd.read_csv(path)
    outcomes = frame.filter(regex=f"^{PREFIX}").astype(float)
    frame = frame.drop(columns=outcomes.columns).astype(float)
    frame = frame.set_axis([f"f{a}" for a in range(frame.shape[1])], axis=1)
    x, y = (((t - t.mean()) / t.std()).fillna(0).to_numpy() for t in (frame, outcomes))
    fold_of = np.random.default_rng(seed).permutation(len(y)) % FOLDS
    records: list[Record] = []
    for k in range(FOLDS):
        train = fold_of != k
        for selector in selectors:
            if isinstance(selector, Program):
                kept = by_program(selector, frame.join(outcomes)[train])
            else:
                centred = np.asfortranarray(x[train] - x[train].mean(0))
                kept = PEERS[selector](centred, y[train] - y[train].mean(0))[:SIZE].tolist()
            for name, judge in {"ridge": linear_model.Ridge(), "forest": forest(40)}.items():
                predicted = judge.fit(x[train][:, kept], y[train]).predict(x[~train][:, kept])
                case: Record = {"table": table_name(path), "selector": str(selector), "judge": name}
                records.append(case | {"score": metrics.r2_score(y[~train], predicted)})
    return records


def summarise(results: pd.DataFrame) -> pd.DataFrame:
    table = results.pivot_table("score", ["judge", "selector"], "table")
    return table.assign(mean=table.mean(axis=1))
