"""installed.py VERSION: tries an installed package with NumPy alone."""

import importlib.metadata
import pickle
import sys
from pathlib import Path

import numpy as np

import gbfrs

assert Path(gbfrs.__file__).is_relative_to(sys.prefix), gbfrs.__file__
assert gbfrs.__version__ == importlib.metadata.version("gbfrs") == sys.argv[1]
assert (Path(gbfrs.__file__).parent / "py.typed").exists()
assert (Path(gbfrs.__file__).parents[1] / "org/gbfrs/spark.py").exists()
assert not {"pandas", "scipy", "sklearn"} & sys.modules.keys()

X = np.random.default_rng(0).normal(size=(200, 4))
y = np.where(X[:, 2] > 0, "high", "low")
selection = pickle.loads(pickle.dumps(gbfrs.select(X, y, features=1, progress=True)))
assert [(step.index, step.high_class) for step in selection.selected] == [(2, "high")]
assert "<svg" in selection._repr_html_()
assert (gbfrs.fit(X, y, selection=selection).predict(X) == y).mean() > 0.9
assert len(gbfrs.suspects(X, y, worst=3).rows) == 3
assert gbfrs.evaluate(X, y, folds=2).folds == 2
assert gbfrs.balls(X, y).sizes.sum() == len(X)
days = np.datetime64("2024-01-01") + np.argsort(np.argsort(X[:, 2]))
assert gbfrs.select({"noise": X[:, 0], "day": days}, y, features=1).names == ["day"]
