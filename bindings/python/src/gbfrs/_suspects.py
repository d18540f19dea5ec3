"""How doubtful each row's label is."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _cells, _library
from ._library import Handle, array, number, text, texts
from ._tabular import Result

_ROWS_IN_REPORT = 20


def _classes_of(codes: NDArray[np.int64], classes: NDArray[Any]) -> NDArray[Any]:
    """None where a code is negative."""
    known = classes if (codes >= 0).all() else np.array([*classes.tolist(), None], dtype=object)
    return known[codes]


class Suspects(Result):
    """What `suspects` returns: every row in its place, or only the worst, most suspect first.

    The reports list the worst, or else the 20 most suspect.
    """

    rows: NDArray[np.int64]
    """Each row's place in the table, from 0."""
    scores: NDArray[np.float64]
    """From 0 (the features agree with the label) to 1; NaN for a row without a label."""
    labels: NDArray[Any]
    """The class, number or time that was given."""
    suggested: NDArray[Any]
    """The one that the features suggest."""
    wrong_labels: float
    """An estimate of how many rows of the table have a wrong label."""
    target: str
    """class, number or survival."""

    _formats = ("text", "json", "csv")

    def __init__(self, handle: Handle, worst: int | None = None) -> None:
        scores = array("suspects_scores", handle)
        kept = np.arange(len(scores))
        if worst is not None:
            kept = np.argsort(-scores, kind="stable")[: min(worst, (~np.isnan(scores)).sum())]
        codes = array("suspects_labels", handle)[kept]
        self.target = text("suspects_target", handle)
        if self.target == "class":
            classes = _cells.values_of(texts(handle, "classes", "class_name"))
            self.labels = _classes_of(codes, classes)
            self.suggested = _classes_of(array("suspects_suggested", handle)[kept], classes)
        else:
            self.labels = array("suspects_values", handle)[kept]
            self.suggested = array("suspects_suggested_values", handle)[kept]
        self.rows = array("suspects_rows", handle)[kept]
        self.scores = scores[kept]
        self.wrong_labels = number("suspects_wrong_labels", handle)
        self.warnings = _library.warnings_of(handle)

        columns = {"row": self.rows}
        if len(lines := array("suspects_lines", handle)):
            columns["line"] = lines[kept]
        columns["label"] = self.labels
        if self.target == "survival":
            columns["event"] = codes == 1
        super().__init__({**columns, "suggested": self.suggested, "score": self.scores})
        listed = worst or _ROWS_IN_REPORT
        self._reports = {f: text("suspects_report", handle, listed, f) for f in self._formats}

    def _notebook_columns(self) -> Mapping[str, Any]:
        order = np.argsort(-self.scores, kind="stable")
        return {name: values[order] for name, values in self._columns.items()}
