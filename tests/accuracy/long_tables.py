"""On long tables, how well do strong models predict from the selected features?

Selection sees three quarters of the rows, at most 60,000, plain and with a fifth of the labels
drawn anew. The judges are trained on the right labels, so that only the choice of features counts.
Each of `first5`, `first10` and `first20` counts as the best of those up to its size, so that
padding a list earns nothing.
"""

import resource
import tempfile
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import lightgbm
import numpy as np
import pandas as pd

from folds import WRONG_SHARE, Array, has_numeric_target, table_name
from program import Program, Record, Selector
from quality import ALL_FEATURES, Cache

SIZES = (5, 10, 20)
MOST_ROWS = 60_000
MOST_TEST_ROWS = 20_000
GAIN = "gain"


@dataclass
class Split:
    x: pd.DataFrame
    y: Array
    seen_y: Array  # what selection is given
    test_x: pd.DataFrame
    test_y: Array
    classes: int  # 0 for a number

    def write(self, path: str) -> list[str]:
        """Writes the training rows, and returns the flags that read them."""
        label = [f"c{c}" for c in self.seen_y] if self.classes else self.seen_y.tolist()
        self.x.assign(label=label).to_csv(path, index=False)
        return ["--target", "class" if self.classes else "number"]

    def r_squared(self, predicted: Array) -> float:
        """Of the number, or of the classes' indicators."""
        truth = np.eye(self.classes)[self.test_y] if self.classes else self.test_y
        return float(1 - ((predicted - truth) ** 2).sum() / ((truth - truth.mean(0)) ** 2).sum())


def split(path: Path, noisy: bool) -> Split:
    rng = np.random.default_rng(1)
    frame = pd.read_csv(path, keep_default_na=False, na_values=[""], low_memory=False)
    numeric = has_numeric_target(path)
    label = frame.pop(frame.columns[-1])
    y: Array = label.to_numpy(float) if numeric else pd.factorize(label, sort=True)[0]
    columns: list[Any] = [
        frame[name] if frame[name].dtype.kind in "fiu" else frame[name].astype("category")
        for name in frame.columns
    ]
    frame = pd.DataFrame({f"f{a}": columns[b] for a, b in enumerate(rng.permutation(len(columns)))})
    order = rng.permutation(len(y))
    test, train = order[: len(y) // 4][:MOST_TEST_ROWS], order[len(y) // 4 :][:MOST_ROWS]
    seen = y[train]
    wrong = rng.choice(len(train), round(noisy * WRONG_SHARE * len(train)), replace=False)
    if numeric:
        low, high = np.quantile(seen, [0.001, 0.999])
        seen[wrong] = rng.uniform(low, high, len(wrong))
    else:  # by the classes' sizes, so that a rare class is not swamped
        seen[wrong] = rng.choice(seen, len(wrong))
    classes = 0 if numeric else int(y.max()) + 1
    return Split(frame.iloc[train], y[train], seen, frame.iloc[test], y[test], classes)


def boost(x: pd.DataFrame, y: Array, classes: int, checked: bool) -> Any:
    """With `checked` it runs longer, and a sixth of the rows tell when to stop."""
    settings: dict[str, object] = {
        "objective": "multiclass" if classes > 2 else "binary" if classes else "regression",
        "num_class": classes if classes > 2 else 1,
        "learning_rate": 0.15,
        "lambda_l2": 1,
        "max_bin": 127,
        "num_threads": 1,
        "verbose": -1,
        "force_col_wise": True,
        "early_stopping_round": 10 * checked,
    }
    rounds = (60 if checked else 15) if classes > 5 else (200 if checked else 60)
    held = len(y) // 6 * checked
    rows = lightgbm.Dataset(x.iloc[held:], y[held:])
    checks = [rows.create_valid(x.iloc[:held], y[:held])] if checked else []
    return lightgbm.train(settings, rows, rounds, valid_sets=checks)


def outputs_of(model: Any, x: pd.DataFrame, classes: int) -> Array:
    predicted: Array = model.predict(x)
    return np.column_stack([1 - predicted, predicted]) if classes == 2 else predicted


def by_boosting(rows: Split, kept: list[str]) -> list[float]:
    """R² for a number, and for classes 1 less the log-loss over that of their shares."""
    model = boost(rows.x[kept], rows.y, rows.classes, True)
    predicted = outputs_of(model, rows.test_x[kept], rows.classes)
    if not rows.classes:
        return [rows.r_squared(predicted)]
    shares = (np.bincount(rows.y, minlength=rows.classes) + 1) / (len(rows.y) + rows.classes)
    own = predicted[np.arange(len(predicted)), rows.test_y]
    return [float(1 - np.log(own).mean() / np.log(shares[rows.test_y]).mean())]


def by_kernel(rows: Split, kept: list[str]) -> list[float]:
    """The R² of a ridge regression on the ranks and on 400 Gaussian bumps."""
    both, n = pd.concat([rows.x[kept], rows.test_x[kept]]), len(rows.y)
    blocks: list[Array] = []
    for name in kept:
        column = both[name]
        if column.dtype == "category":
            levels = column.value_counts().index[:40]
            blocks += [(column == level).to_numpy(float) for level in levels]
            continue
        rank = column.rank()
        spread = max(1e-9, float(np.nan_to_num(rank.std())))
        blocks.append((rank - rank.mean()).fillna(0).to_numpy() / spread)
        blocks += [column.isna().to_numpy(float)] * bool(column.hasnans)
    z: Array = np.column_stack(blocks).astype(np.float32)
    squared = (z**2).sum(1)[:, None] + (z[:400] ** 2).sum(1) - 2 * z @ z[:400].T
    z = np.hstack([np.exp(-2 * squared / max(1e-9, squared.mean())), z]).astype(float)
    y: Array = np.concatenate([rows.y, rows.test_y])
    y = np.eye(rows.classes)[y] if rows.classes else y[:, None]
    z, y = z - z[:n].mean(0), y - y[:n].mean(0)
    weights = np.linalg.solve(z[:n].T @ z[:n] + np.eye(z.shape[1]), z[:n].T @ y[:n])
    return [float(1 - ((z[n:] @ weights - y[n:]) ** 2).sum() / (y[n:] ** 2).sum())]


JUDGES = {"boosting": by_boosting, "kernel": by_kernel}


def children_seconds() -> float:
    return float(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]))


def subsets_of(selector: Selector, rows: Split) -> tuple[dict[str, list[str]], float]:
    """Also the processor time for the ranking, which for a program includes reading the file."""
    names = list(rows.x.columns)
    if selector == ALL_FEATURES:
        return {"own": names}, np.nan
    own: dict[str, list[str]] = {}
    if isinstance(selector, Program):
        with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
            select = partial(selector.select, file.name, "label", *rows.write(file.name))
            start = children_seconds()
            order = select("--features", str(SIZES[-1]))
            seconds = children_seconds() - start
            own["own"] = [names[a] for a in select()]
    else:
        start = time.process_time()
        gains = boost(rows.x, rows.seen_y, rows.classes, False).feature_importance("gain")
        seconds = time.process_time() - start
        order = np.argsort(-gains, kind="stable").tolist()
    return {f"first{size}": [names[a] for a in order[:size]] for size in SIZES} | own, seconds


def run_case(selectors: list[Selector], path: Path, noisy: bool) -> list[Record]:
    cache, rows = Cache(path, False, 0), split(path, noisy)
    case: Record = {"table": table_name(path), "labels": "noisy" if noisy else "plain"}
    records: list[Record] = []
    for selector in selectors:
        subsets, seconds = subsets_of(selector, rows)
        for name, judge in JUDGES.items():
            best = -np.inf
            for budget, kept in subsets.items():
                score = cache.get(f"{name} {sorted(kept)}", partial(judge, rows, sorted(kept)))[0]
                best = score if budget == "own" else max(best, score)
                found: Record = {"selector": str(selector), "budget": budget, "judge": name}
                records.append(
                    case | found | {"score": best, "features": len(kept), "seconds": seconds}
                )
    cache.save()
    return records


def summarise_times(results: pd.DataFrame) -> pd.DataFrame:
    """Each program's time over that of LightGBM's gain."""
    seconds = results[results["labels"] == "plain"].pivot_table("seconds", "table", "selector")
    ratios = seconds.drop(columns=GAIN).div(seconds[GAIN], axis=0)
    return pd.concat([ratios, ratios.agg(["median", "max"])]).rename_axis("table")
