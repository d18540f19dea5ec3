"""Cuts a table into training and test rows, the same for every selector."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt
import pandas as pd

Array = npt.NDArray[Any]

FOLDS = 4
# In a noisy table this share of the training labels is wrong.
WRONG_SHARE = 0.2
# Up to this width, a noisy table also gets two shuffled copies of each column.
WIDEST_WITH_COPIES = 100
# A table with more rows is a long one.
LONGEST_SHORT = 5000


@dataclass
class Fold:
    frame: pd.DataFrame  # the training rows as the file has them, in columns f0, f1 and so on
    x: Array  # the same, standardised, with gaps filled and nominal columns one-hot
    y: Array
    test_x: Array
    test_y: Array
    owner: Array  # the feature that each column of x belongs to
    numeric_target: bool
    test_frame: pd.DataFrame


def table_name(path: Path) -> str:
    return path.name.split(".")[0]


def has_numeric_target(path: Path) -> bool:
    return bool(pd.read_csv(path, nrows=0).columns[-1] == "target")


def kind_of(path: Path) -> str:
    """Which parts take a table: those for "several" outcomes, "grouped", "mislabelled", "long" or
    "short" ones, or "none"."""
    frame = pd.read_csv(path, nrows=LONGEST_SHORT + 1, low_memory=False)
    if any(name.startswith("y_") for name in frame.columns):
        return "several"
    if frame.columns[-1] not in ("class", "target", "truth"):
        return "none"
    if "group" in frame.columns:
        return "grouped"
    if "truth" in frame.columns:
        return "mislabelled"
    return "long" if len(frame) > LONGEST_SHORT else "short"


def with_wrong_labels(
    labels: Array, classes: int | None, share: float, rng: np.random.Generator
) -> Array:
    """Gives a share of the rows another class or, without classes, any value of the range."""
    labels = labels.copy()
    wrong = rng.choice(len(labels), round(share * len(labels)), replace=False)
    if classes is None:
        low, high = np.quantile(labels, [0.001, 0.999])
        labels[wrong] = rng.uniform(low, high, len(wrong))
    else:
        labels[wrong] = (labels[wrong] + rng.integers(1, classes, len(wrong))) % classes
    return labels


def folds(path: Path, noisy: bool, seed: int) -> Iterator[Fold]:
    """Stratified folds of the table, its columns in random order. Test labels are always true."""
    rng = np.random.default_rng(seed)
    frame = pd.read_csv(path, keep_default_na=False, na_values=[""])
    numeric_target = has_numeric_target(path)
    label = frame.pop(frame.columns[-1])
    y: Array = label.to_numpy(float) if numeric_target else pd.factorize(label, sort=True)[0]
    classes = None if numeric_target else int(y.max()) + 1

    columns: list[Array] = [frame[name].to_numpy() for name in frame.columns]
    if noisy and len(columns) <= WIDEST_WITH_COPIES:
        columns += [rng.permutation(column) for column in 2 * columns]
    columns = [columns[a] for a in rng.permutation(len(columns))]
    frame = pd.DataFrame({f"f{a}": column for a, column in enumerate(columns)})

    blocks = [
        pd.get_dummies(c).to_numpy(float) if c.dtype == object else c[:, None].astype(float)
        for c in columns
    ]
    x = np.hstack(blocks)
    owner = np.repeat(np.arange(len(blocks)), [block.shape[1] for block in blocks])
    nominal = np.array([column.dtype == object for column in columns])[owner]

    order = rng.permutation(len(y))
    fold_of = np.empty(len(y), int)
    fold_of[order[np.argsort(y[order], kind="stable")]] = np.arange(len(y)) % FOLDS
    for k in range(FOLDS):
        train, test = rng.permutation(np.flatnonzero(fold_of != k)), fold_of == k
        spread = np.nanstd(x[train], axis=0)
        scale = np.where(nominal | ~(spread > 1e-12), 1, spread)
        z = np.nan_to_num((x - np.nanmean(x[train], axis=0)) / scale)
        labels = with_wrong_labels(y[train], classes, noisy * WRONG_SHARE, rng)
        training, tested = frame.iloc[train], frame[test]
        yield Fold(training, z[train], labels, z[test], y[test], owner, numeric_target, tested)
