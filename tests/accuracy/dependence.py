"""Is the false discovery rate kept where rows are not independent, and what is still found?

Each design is drawn without a cause, and with some. The peer is a regression of the label on each
column that knows the design: it has the true covariates, and cluster-robust errors by the true
groups or by blocks of 50 rows. Both lists are by Benjamini and Hochberg's procedure at 0.1.
"""

import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

from designs import Rng
from folds import Array, table_name
from program import Program, Record

RATE = 0.1
CAUSES = 4
COLUMNS = 60


@dataclass
class Study:
    x: Array  # the first CAUSES columns are the causes, if there are any
    y: Array
    flags: list[str]
    units: Array  # for the peer's errors
    covariates: list[Array] = field(default_factory=list)  # the true ones, for the peer
    columns: dict[str, Array] = field(default_factory=dict)  # those that the flags name


def grouped_columns(rng: Rng, groups: int) -> tuple[Array, Array]:
    """Groups of 1 to about 100 rows, most of them small."""
    units = np.repeat(np.arange(groups), np.ceil(rng.lognormal(1.5, 1, groups)).astype(int))
    between = rng.normal(size=(groups, COLUMNS))[units]
    return between + 0.6 * rng.normal(size=between.shape), units


def label_of_the_group(rng: Rng, effect: float) -> Study:
    x, units = grouped_columns(rng, 120)
    means = np.bincount(units, x[:, :CAUSES].sum(1)) / np.bincount(units)
    y = (0.8 * effect * means + rng.normal(size=len(means)) > 0)[units]
    return Study(x, y.astype(int), ["--group", "unit"], units, columns={"unit": units})


def number_within_groups(rng: Rng, effect: float) -> Study:
    x, units = grouped_columns(rng, 50)
    noise = rng.normal(size=50)[units] + rng.normal(size=len(units))
    y = 0.4 * effect * x[:, :CAUSES].sum(1) + noise
    return Study(x, y, ["--group", "unit"], units, columns={"unit": units})


def series(rng: Rng, effect: float) -> Study:
    """Every column and the noise have an autocorrelation of 0.9."""
    x = rng.normal(size=(1000, COLUMNS + 1))
    for t in range(1, len(x)):
        x[t] = 0.9 * x[t - 1] + np.sqrt(0.19) * x[t]
    y = 0.5 * effect * x[:, :CAUSES].sum(1) + x[:, -1]
    return Study(x[:, :-1], y, ["--ordered"], np.arange(len(y)) // 50)


def curved_confounder(rng: Rng, effect: float) -> Study:
    """A curve in the age drives the class and 40 of the columns."""
    x, age = rng.normal(size=(600, COLUMNS)), rng.normal(size=600)
    curve = np.sin(2 * age) + 0.5 * age**2
    y = 1.5 * curve + 0.35 * effect * x[:, :CAUSES].sum(1) + rng.normal(size=600) > 0.7
    x[:, 2:42] += 1.5 * curve[:, None]
    return Study(x, y.astype(int), ["--adjust", "age"], np.arange(600), [curve], {"age": age})


DESIGNS: list[Callable[[Rng, float], Study]] = [
    label_of_the_group,
    number_within_groups,
    series,
    curved_confounder,
]


def by_regression(study: Study) -> set[int]:
    known = np.column_stack([np.ones(len(study.y)), *study.covariates])
    x, y = (v - known @ np.linalg.lstsq(known, v)[0] for v in (study.x, study.y[:, None]))
    slopes = (x * y).sum(0) / (x * x).sum(0)
    sums = pd.DataFrame(x * (y - slopes * x)).groupby(study.units).sum().to_numpy()
    errors = np.sqrt((sums**2).sum(0) * len(sums) / (len(sums) - 1)) / (x * x).sum(0)
    p_values = 2 * stats.t.sf(np.abs(slopes / errors), len(sums) - 1)
    return set(np.flatnonzero(stats.false_discovery_control(p_values) <= RATE).tolist())


def lists_of(program: Program, study: Study) -> dict[str, set[int]]:
    frame = pd.DataFrame(study.x).add_prefix("f").assign(**study.columns, label=study.y)
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        frame.to_csv(file.name, index=False, float_format="%.6g")
        return {
            program.name: set(program.select(file.name, "label", "--fdr", str(RATE), *study.flags)),
            "regression": by_regression(study),
        }


def run_case(program: Program, design: Callable[[Rng, float], Study], seed: int) -> list[Record]:
    rng = np.random.default_rng(seed)
    without, with_causes = (lists_of(program, design(rng, effect)) for effect in (0, 1))
    causes = set(range(CAUSES))
    return [
        {
            "design": design.__name__,
            "selector": name,
            "false without causes": float(bool(without[name])),
            "false with causes": len(listed - causes) / max(1, len(listed)),
            "found": len(listed & causes) / CAUSES,
        }
        for name, listed in with_causes.items()
    ]


def run_shuffled_case(program: Program, path: Path, seed: int) -> list[Record]:
    """A real table whose groups trade their labels, or the means of their numbers."""
    frame = pd.read_csv(path)
    label = frame.pop(frame.columns[-1])
    units = pd.factorize(frame.pop("group"))[0]
    other = np.random.default_rng(seed).permutation(units.max() + 1)[units]
    numeric = label.name == "target"
    y: Array = label.to_numpy(float) if numeric else pd.factorize(label)[0]
    y = (np.bincount(units, y) / np.bincount(units))[other]
    x = frame.fillna(frame.mean()).to_numpy(float)
    flags = ["--group", "unit", "--target", "number" if numeric else "class"]
    lists = lists_of(program, Study(x, y, flags, units, columns={"unit": units}))
    return [
        {"design": table_name(path), "selector": name, "false without causes": float(bool(listed))}
        for name, listed in lists.items()
    ]


def summarise(results: pd.DataFrame) -> pd.DataFrame:
    return results.groupby(["design", "selector"], sort=False).mean()
