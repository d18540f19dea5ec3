"""The estimators for scikit-learn."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

try:
    from sklearn import get_config
    from sklearn.base import BaseEstimator, ClassifierMixin, RegressorMixin
    from sklearn.feature_selection import SelectorMixin
    from sklearn.utils.validation import check_array, check_is_fitted, validate_data
except ImportError as error:
    raise ImportError("the estimators need scikit-learn 1.6 or later") from error

from . import _cells, _frames, _memory, _options
from ._described import ClassifierParameters, RegressorParameters, SelectorParameters
from ._functions import Work
from ._memory import MemoryTable
from ._messages import DataError, OptionError
from ._model import Model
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
    every feature's own relevance, and `pvalues_` its p-value if `fdr` is set.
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
        p_values = self.selection_.p_values
        self.scores_ = self.selection_.relevance[:width]
        self.pvalues_ = None if p_values is None else p_values[:width]
        return self

    def transform(self, X: Any) -> Any:
        """The chosen columns, in the order that they have in X."""
        check_is_fitted(self)
        if not _frames.is_frame(X):
            return super().transform(X)
        # Only the chosen columns become an array, so a column of text elsewhere costs nothing.
        validate_data(self, X, reset=False, skip_check_array=True)
        places = self.get_support(indices=True).tolist()
        if not places:
            return np.empty((len(X), 0))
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


class _Predictor(_Estimator):
    model_: Model

    def _fit(self, X: Any, y: Any, **fixed: Any) -> None:
        if getattr(getattr(y, "dtype", None), "names", None):
            raise DataError("y is a survival time, whose risks gbfrs.fit predicts")
        work = self._work(X, y, **fixed)
        self.selection_ = work.select()
        self.model_ = work.fit(self.selection_)

    def _outputs(self, X: Any) -> list[NDArray[np.float64]]:
        check_is_fitted(self)
        options = {"threads": self.threads, "missing": self.missing}
        return self.model_._outputs(self._table(X, reset=False), options, False)


class GbfrsClassifier(ClassifierParameters, ClassifierMixin, _Predictor):  # type: ignore[misc]
    """Selects features, and predicts one class or several from them by the library's model.

    After fitting it has `classes_`, `selection_` and `model_`.
    """

    __module__ = "gbfrs"

    def fit(
        self, X: Any, y: Any, sample_weight: Any = None, groups: Any = None, counts: Any = None
    ) -> Self:
        """The arguments are those of `GbfrsSelector.fit`."""
        self._check_target(y)
        classes = [_classes_in(values) for _, values in _memory.outcomes_of(y)]
        self._fit(X, y, weights=sample_weight, group=groups, counts=counts, target="class")
        self.classes_ = classes[0] if len(classes) == 1 else classes
        return self

    def predict_proba(self, X: Any) -> Any:
        """Each row's probability of each of `classes_`, or a list of them for several outcomes."""
        shares = [share for _, share in self._shares(X)]
        return shares[0] if len(shares) == 1 else shares

    def predict(self, X: Any) -> NDArray[Any]:
        """Each row's likeliest class, with a column for each of several outcomes."""
        columns = [classes[share.argmax(axis=1)] for classes, share in self._shares(X)]
        return columns[0] if len(columns) == 1 else np.column_stack(columns)

    def _shares(self, X: Any) -> list[tuple[NDArray[Any], NDArray[np.float64]]]:
        """The model has its own order of the classes, and lacks those that stood for no row."""
        outputs = self._outputs(X)
        own = self.classes_ if isinstance(self.classes_, list) else [self.classes_]
        result = []
        for classes, names, output in zip(own, self.model_._class_names, outputs, strict=True):
            places = {_cells.text_of(label): place for place, label in enumerate(classes)}
            share = np.zeros((len(output), len(classes)))
            share[:, [places[name] for name in names]] = output
            result.append((classes, share))
        return result

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.classifier_tags.multi_label = True
        return tags


def _classes_in(values: Any) -> NDArray[Any]:
    """The sorted classes of one outcome, without its gaps."""
    labels = np.asarray(_frames.as_array(values))
    if labels.dtype.kind == "O":
        labels = np.array([label for label in set(labels.tolist()) if not _cells.is_gap(label)])
        labels = labels.astype(object) if labels.dtype.kind == "U" else labels
    if labels.dtype.kind in "Mm" or (
        labels.dtype.kind == "O" and not all(isinstance(label, str) for label in labels)
    ):
        raise DataError("Unknown label type: classes are texts, booleans or whole numbers")
    classes = np.unique(labels[labels == labels])
    if classes.dtype.kind == "f" and (classes != np.round(classes)).any():
        raise DataError("Unknown label type: continuous. GbfrsRegressor predicts numbers")
    return classes


class GbfrsRegressor(RegressorParameters, RegressorMixin, _Predictor):  # type: ignore[misc]
    """Selects features, and predicts one number or several from them by the library's model.

    After fitting it has `selection_` and `model_`.
    """

    __module__ = "gbfrs"

    def fit(
        self, X: Any, y: Any, sample_weight: Any = None, groups: Any = None, counts: Any = None
    ) -> Self:
        """The arguments are those of `GbfrsSelector.fit`."""
        self._check_target(y)
        self._fit(X, y, weights=sample_weight, group=groups, counts=counts, target="number")
        return self

    def predict(self, X: Any) -> NDArray[np.float64]:
        """Each row's number, with a column for each of several outcomes."""
        outputs = self._outputs(X)
        return outputs[0][:, 0] if len(outputs) == 1 else np.hstack(outputs)
