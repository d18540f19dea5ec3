"""How well are wrong labels found? The average precision of a ranking of the rows.

A peer ranks a row by the probability that a model, trained on other rows, gives to the row's label.
That is cleanlab's default score.
"""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn import ensemble, linear_model, metrics, model_selection

from folds import Array, Fold, folds, table_name
from program import Program, Record, Selector

FLIPPED_SHARE = 0.1
PEERS = {
    "linear": partial(linear_model.LogisticRegression, C=0.1, max_iter=100),
    "forest": partial(ensemble.RandomForestClassifier, 100, min_samples_leaf=2, random_state=0),
}


def suspicion(selector: Selector, fold: Fold, y: Array) -> Array:
    """For each row, a score that is higher where its label is more likely wrong."""
    if not isinstance(selector, Program):
        shares = model_selection.cross_val_predict(
            PEERS[selector](), fold.x, y, cv=model_selection.KFold(5), method="predict_proba"
        )
        return np.asarray(1 - shares[np.arange(len(y)), y])
    scores = np.zeros(len(y))
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        fold.frame.assign(label=[f"c{c}" for c in y]).to_csv(file.name, index=False)
        for item in selector.report(file.name, "label", "--suspects", str(len(y)))["suspects"]:
            scores[item["row"]] = item["score"]
    return scores


def run_case(selectors: list[Selector], path: Path, seed: int) -> list[Record]:
    fold = next(folds(path, False, seed))
    rng = np.random.default_rng(seed + 1)
    y = np.unique(fold.y, return_inverse=True)[1]
    classes = int(y.max()) + 1
    wrong = rng.random(len(y)) < FLIPPED_SHARE
    y = (y + wrong * rng.integers(1, classes, len(y))) % classes
    y = np.unique(y, return_inverse=True)[1]  # a rare class may have lost its last row
    return [
        {
            "table": table_name(path),
            "selector": str(selector),
            "seed": seed,
            "score": metrics.average_precision_score(wrong, suspicion(selector, fold, y)),
        }
        for selector in selectors
    ]


def run_real_case(selectors: list[Selector], path: Path) -> list[Record]:
    """A numeric table whose column `class` has real wrong labels, and `truth` the right ones."""
    frame = pd.read_csv(path)
    label = frame.pop("class")
    wrong = (frame.pop("truth") != label).to_numpy()
    x, y = ((frame - frame.mean()) / frame.std()).fillna(0).to_numpy(), pd.factorize(label)[0]
    fold = Fold(frame, x, y, x[:0], y[:0], np.arange(x.shape[1]), False, frame[:0])
    return [
        {
            "table": table_name(path),
            "selector": str(selector),
            "score": metrics.average_precision_score(wrong, suspicion(selector, fold, y)),
        }
        for selector in selectors
    ]


def summarise(results: pd.DataFrame) -> pd.DataFrame:
    table = results.pivot_table("score", "table", "selector", sort=False)
    table.loc["mean"] = table.mean()
    return table
