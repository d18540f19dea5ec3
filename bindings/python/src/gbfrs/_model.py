"""Predicting from the chosen features."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _cells, _library, _options
from ._described import Options
from ._library import FEATURE_TYPES, Handle, array, number, text, texts
from ._memory import MemoryTable
from ._messages import DataError
from ._run import Progress, Run
from ._source import Source, Table
from ._tabular import FilePath

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Model:
    """What `fit` returns. It holds no rows, is safe on many threads, and can be pickled.

    It finds its columns in a table by their names, and needs no label there.
    """

    features: list[str]
    """The columns that it reads: the chosen ones, and those of `adjust`."""
    outcomes: list[str]
    """The name of the label, or of each outcome."""
    targets: list[str]
    """For each of those: class, number or survival."""

    def __init__(self, handle: Handle, unnamed_width: int | None = None) -> None:
        self._handle = handle
        self._unnamed_width = unnamed_width
        self.features = texts(handle, "features", "feature_name")
        self.outcomes = texts(handle, "outcomes", "outcome_name")
        outcomes = range(len(self.outcomes))
        self.targets = [text("model_target", handle, outcome) for outcome in outcomes]
        self._class_names = [
            [
                text("model_class_name", handle, outcome, index)
                for index in range(number("model_class_count", handle, outcome))
            ]
            for outcome in outcomes
        ]
        self._classes = [_cells.values_of(names) for names in self._class_names]

    @property
    def classes(self) -> Any:
        """The classes in ascending order, or a list of them for several outcomes.

        They are numbers or booleans if all their names spell such.
        """
        return _one_or_list([np.sort(classes) for classes in self._classes])

    def predict(
        self, X: Table, *, progress: Progress = False, **options: Unpack[Options]
    ) -> NDArray[Any]:
        """Each row's class, number or risk, with a column for each of several outcomes.

        A higher risk means an earlier event.
        """
        outputs = self._outputs(X, options, progress)
        columns = [
            classes[output.argmax(axis=1)] if len(classes) else output[:, 0]
            for classes, output in zip(self._classes, outputs, strict=True)
        ]
        if len({column.dtype for column in columns}) > 1:
            columns = [column.astype(object) for column in columns]
        return columns[0] if len(columns) == 1 else np.column_stack(columns)

    def predict_proba(
        self, X: Table, *, progress: Progress = False, **options: Unpack[Options]
    ) -> Any:
        """Each row's probability of each of `classes`, or a list of them for several outcomes.

        In that list, an outcome that is no class has no columns.
        """
        if "class" not in self.targets:
            raise ValueError("this model predicts no classes; use predict")
        outputs = self._outputs(X, options, progress)
        pairs = zip(self._classes, outputs, strict=True)
        return _one_or_list([output[:, np.argsort(classes)] for classes, output in pairs])

    def predict_file(
        self,
        source: FilePath,
        destination: FilePath,
        *,
        progress: Progress = False,
        **options: Unpack[Options],
    ) -> None:
        """Streams a table's file into a CSV file with a row of predictions for each of its rows."""
        run = Run(_options.given(options), progress)
        run.call("model_predict_file", self._handle, source, destination)

    def save(self, path: FilePath) -> None:
        """Writes the file that `gbfrs predict` and every language read."""
        _library.call("model_save", self._handle, path)

    @classmethod
    def load(cls, path: FilePath) -> Model:
        return cls(_library.create("model_load", path))

    def to_bytes(self) -> bytes:
        return array("model_to_bytes", self._handle).tobytes()

    @classmethod
    def from_bytes(cls, saved: bytes) -> Model:
        return cls(_library.from_bytes("model_from_bytes", saved))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_bytes, (self.to_bytes(),), {"_unnamed_width": self._unnamed_width}

    def __repr__(self) -> str:
        return f"<gbfrs.Model of {self.outcomes} from {self.features}>"

    def _narrow(self, table: MemoryTable) -> None:
        """The other columns may hold anything, and cost nothing."""
        if table.names is None and self._unnamed_width not in (None, table.width):
            raise DataError(
                f"X has {table.width} columns, but the model was fitted on {self._unnamed_width}, "
                "which it knows only by their places"
            )
        types = (number("model_feature_type", self._handle, i) for i in range(len(self.features)))
        pairs = zip(self.features, types, strict=True)
        coded = {name for name, kind in pairs if FEATURE_TYPES[kind] != "numeric"}
        table.narrow(set(self.features), coded)

    def _outputs(
        self, X: Table, options: Mapping[str, Any], progress: Progress
    ) -> list[NDArray[np.float64]]:
        """For each outcome, a column for each class in the library's order, or else one."""
        source = Source(X, None, options, progress, prepare=self._narrow)
        dataset = source.rows_for(self._handle)
        widths = [max(len(names), 1) for names in self._class_names]
        with source.run.step() as settings:
            outputs = array("model_predict", self._handle, dataset, settings)
        return np.hsplit(outputs.reshape(-1, sum(widths)), np.cumsum(widths)[:-1])


def _one_or_list(items: list[Any]) -> Any:
    return items[0] if len(items) == 1 else items
