"""The estimators for scikit-learn."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

try:
    from sklearn import get_config
    from sklearn.base import BaseEstimator
    from sklearn.feature_selection import SelectorMixin
    from sklearn.utils.validation import check_array, check_is_fitted, validate_data
except ImportError as error:
    raise ImportError("the estimators need scikit-learn 1.6 or later") from error

from . import _cells, _frames, _memory, _options
from ._described import SelectorParameters
from ._functions import Work
from ._memory import MemoryTable
from ._messages import DataError, OptionError
from ._selection import Selection
from ._source import Source

if TYPE_CHECKING:
    from typing_extensions import Self


class _Estimator(BaseEstimator):  # type: ignore[misc]
    selection_: Selection

    def __init_subclass__(cls, **keywords: Any) -> None:
        """The library's own estimators document the parameters that they were generated with."""
        super().__init_subclass__(**keywords)
        if cls.__module__ == "gbfrs" and cls.__doc__ and cls.__init__.__doc__:
            cls.__doc__ += cls.__init__.__doc__.replace("\n" + " " * 8, "\n" + " " * 4)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = tags.input_tags.sparse = True
        tags.target_tags.required = tags.target_tags.multi_output = True
        return tags

    def _table(self, X: Any, reset: bool) -> MemoryTable:
        """Columns go by their places, under the names that they had in fitting."""
        if not _frames.is_frame(X):
            X = _frames.as_array(X) if isinstance(X, list) else X
            X = check_array(
                _cells.as_floats(X) if np.ma.isMaskedArray(X) else X,
                accept_sparse=True,
                dtype=None,
                ensure_all_finite=False,
                ensure_min_samples=2 if reset else 1,
                estimator=self,
            )
        validate_data(self, X, reset=reset, skip_check_array=True)
        table = MemoryTable(X)
        table.names = list(self.feature_names_in_) if hasattr(self, "feature_names_in_") else None
        return table

    def _work(self, X: Any, y: Any, **fixed: Any) -> Work:
        """`fixed` holds options that come from the call, or from the kind of estimator."""
        table = self._table(X, reset=True)
        options = self.get_params(deep=False)
        progress = options.pop("progress")
        if table.names is None:
            _refuse_default_names(options)
        for name, value in fixed.items():
            if value is None:
                continue
            if name != "target" and _memory.names_column(value):
                raise TypeError(f"fit needs a value for each row, not {value!r}")
            if options.get(name) is not None:
                raise OptionError(f"the estimator has {name}={options[name]!r}, and fit got others")
            options[name] = value
        if _weighs_nothing(options["weights"]):
            raise DataError("every row's weight is zero")
        return Work(Source(table, y, options, progress))

    def _check_target(self, y: Any) -> None:
        if y is None:
            name = type(self).__name__
            raise ValueError(f"{name} requires y to be passed, but the target y is None")
        if _memory.names_column(y):
            raise TypeError("y must hold the values to predict; gbfrs.select also takes a name")


def _weighs_nothing(weights: Any) -> bool:
    return not (weights is None or _memory.names_column(weights) or np.asarray(weights).any())


def _refuse_default_names(options: dict[str, Any]) -> None:
    """x1 is the second column to scikit-learn, and the first to gbfrs."""
    for name, value in _options.given(options).items():
        if name not in _memory.NAMING_COLUMNS:
            continue
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, str) and re.search(r"x\d", item, re.IGNORECASE):
                raise OptionError(
                    f"option {name!r} names {item!r}, but X has no column names; "
                    "give the column's place, counted from 0"
                )


class GbfrsSelector(SelectorParameters, SelectorMixin, _Estimator):  # type: ignore[misc]
    """Keeps the few features that predict classes, a number, a survival time or several outcomes.

    After fitting, `selection_` has the order of choice, the measures and the reports. `scores_` is
    every feature's own relevance.
    """

    __module__ = "gbfrs"

    def fit(
        self,
        X: Any,
        y: Any,
        sample_weight: Any = None,
        groups: Any = None,
        counts: Any = None,
        entry: Any = None,
    ) -> Self:
        """Selects. Each further argument has a value for each row.

        `sample_weight` says how much a row matters, and `counts` how many rows it stands for. Rows
        of one of the `groups` are one unit. `entry` is the time from which a row was at risk.
        """
        self._check_target(y)
        work = self._work(X, y, weights=sample_weight, group=groups, counts=counts, entry=entry)
        self.selection_ = work.select(share=1)
        width = self.n_features_in_
        self.scores_ = self.selection_.relevance[:width]
        return self

    def transform(self, X: Any) -> Any:
        """The chosen columns, in the order that they have in X."""
        check_is_fitted(self)
        if not _frames.is_frame(X) or not self.selection_.names:
            return super().transform(X)
        # Only the chosen columns become an array, so a column of text elsewhere costs nothing.
        validate_data(self, X, reset=False, skip_check_array=True)
        places = self.get_support(indices=True).tolist()
        if _frames.is_a(X, "pandas", "DataFrame"):
            chosen, library = X.iloc[:, places], "pandas"
        elif _frames.is_a(X, "polars", "DataFrame"):
            chosen, library = X[:, places], "polars"
        else:
            chosen, library = X.select(places), "pyarrow"
        return chosen if library == _output_of(self) else np.asarray(chosen)

    def _get_support_mask(self) -> NDArray[np.bool_]:
        check_is_fitted(self)
        return np.isin(np.arange(self.n_features_in_), self.selection_.indices)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.transformer_tags.preserves_dtype = ["float64", "float32"]
        return tags


def _output_of(transformer: Any) -> str:
    """What set_output or set_config asked for. Such a frame keeps its columns' types."""
    own = getattr(transformer, "_sklearn_output_config", {})
    return str(own.get("transform", get_config()["transform_output"]))
