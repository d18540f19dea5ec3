"""Other selectors. Each ranks a fold's features, best first, and returns the first LONGEST."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
from sklearn import ensemble, linear_model

from folds import Array, Fold

LONGEST = 20
# For mutual information, numbers are cut into this many bins of equal frequency.
BINS = 5
# A nominal column keeps this many levels; the rarest share the last.
LEVELS = 12


def by_best_column(fold: Fold, weight: Array) -> list[int]:
    features = fold.owner[np.argsort(-weight, kind="stable")]
    return list(dict.fromkeys(features.tolist()))[:LONGEST]


def by_sum_of_columns(fold: Fold, weight: Array) -> list[int]:
    order = np.argsort(-np.bincount(fold.owner, weight), kind="stable")
    return [int(feature) for feature in order[:LONGEST]]


def centred_targets(fold: Fold) -> Array:
    """One column for a number, and one for each class."""
    targets = fold.y[:, None] if fold.numeric_target else np.eye(fold.y.max() + 1)[fold.y]
    return np.asarray(targets - targets.mean(0))


def anova(fold: Fold) -> list[int]:
    """By the share of each column's variance that the target explains."""
    basis, singular_values, _ = np.linalg.svd(centred_targets(fold), full_matrices=False)
    explained = ((basis[:, singular_values > 1e-9].T @ fold.x) ** 2).sum(0)
    return by_best_column(fold, explained / ((fold.x**2).sum(0) + 1e-12))


def binned(column: Array) -> Array:
    codes: Array = pd.factorize(column, sort=True)[0] + 1
    if column.dtype.kind not in "fiu":
        rank = np.argsort(np.argsort(-np.bincount(codes), kind="stable"))
        return np.asarray(rank[codes].clip(max=LEVELS - 1))
    if codes.max() <= BINS:
        return codes
    return np.searchsorted(np.quantile(codes, np.arange(1, BINS) / BINS), codes)


def information(codes: Array, other: Array) -> Array:
    """The mutual information of each column of `codes` with `other`."""
    shape = (codes.shape[1], codes.max() + 1, other.max() + 1)
    cells = (np.arange(shape[0]) * shape[1] + codes) * shape[2] + other[:, None]
    p = np.bincount(cells.ravel(), minlength=int(np.prod(shape))).reshape(shape) / len(other)
    independent = p.sum(1, keepdims=True) * p.sum(2, keepdims=True)
    return np.asarray((p * np.log((p + 1e-30) / (independent + 1e-30))).sum((1, 2)))


def information_search(fold: Fold, joint: bool) -> list[int]:
    """Joint mutual information (JMI), or else minimum redundancy and maximum relevance (mRMR)."""
    codes = np.column_stack([binned(fold.frame[name].to_numpy()) for name in fold.frame.columns])
    y = binned(fold.y) if fold.numeric_target else fold.y
    alone = information(codes, y)
    chosen, total = [int(alone.argmax())], np.zeros(len(alone))
    while len(chosen) < min(LONGEST, len(alone)):
        last = codes[:, chosen[-1]]
        if joint:
            total += information(codes * (last.max() + 1) + last[:, None], y)
            score = total.copy()
        else:
            total += information(codes, last)
            score = alone - total / len(chosen)
        score[chosen] = -np.inf
        chosen.append(int(score.argmax()))
    return chosen


def forest(fold: Fold) -> list[int]:
    """By a random forest's decrease of impurity."""
    if fold.numeric_target:
        kind = partial(ensemble.RandomForestRegressor, max_features=0.33)
    else:
        kind = partial(ensemble.RandomForestClassifier, max_features="sqrt")
    model = kind(200, min_samples_leaf=3, random_state=0)
    return by_sum_of_columns(fold, model.fit(fold.x, fold.y).feature_importances_)


def lasso(fold: Fold) -> list[int]:
    """By the order in which columns enter a multi-task lasso path."""
    x, targets = np.asfortranarray(fold.x), centred_targets(fold)
    largest_penalty = np.linalg.norm(x.T @ targets, axis=1).max() / len(targets)
    entered, weights = np.zeros(x.shape[1]), None
    for penalty in largest_penalty * 0.88 ** np.arange(1, 50):
        path = linear_model.lasso_path(
            x, targets, alphas=[penalty], coef_init=weights, max_iter=30, tol=1e-3
        )
        weights = path[1][..., 0].copy("F")
        size = np.linalg.norm(weights, axis=0)
        entered += (size > 0) + 1e-3 * size  # the size breaks ties
        if len(set(fold.owner[entered > 0])) >= LONGEST:
            break
    return by_best_column(fold, entered)


def boosting(fold: Fold) -> list[int]:
    """By LightGBM's gain."""
    import lightgbm  # here, so that the other peers run without it

    kind = lightgbm.LGBMRegressor if fold.numeric_target else lightgbm.LGBMClassifier
    model = kind(
        n_estimators=40,
        num_leaves=15,
        min_child_samples=max(3, min(20, len(fold.y) // 20)),
        max_bin=31,
        colsample_bytree=0.5,
        importance_type="gain",
        n_jobs=1,
        verbose=-1,
    )
    return by_sum_of_columns(fold, model.fit(fold.x, fold.y).feature_importances_)


RANKERS: dict[str, Callable[[Fold], list[int]]] = {
    "anova": anova,
    "mrmr": partial(information_search, joint=False),
    "jmi": partial(information_search, joint=True),
    "forest": forest,
    "lasso": lasso,
    "boosting": boosting,
}
