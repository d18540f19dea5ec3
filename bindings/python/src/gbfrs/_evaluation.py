"""How well the chosen features predict."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _library
from ._described import EntryMeasures, EvaluationCounts
from ._library import Handle, array, number, text
from ._tabular import Result, columns_of_records

_MEASURES = [measure.name for measure in fields(EntryMeasures)]


@dataclass(frozen=True)
class EvaluationEntry(EntryMeasures):
    """One method at one level of noise."""

    method: str
    """A method, "all" for all features, or "covariates" for the columns of `adjust` alone."""
    frequencies: NDArray[np.float64] = field(repr=False, compare=False)
    """For each feature, the share of the folds that chose it."""


class Evaluation(Result, EvaluationCounts):
    """What `evaluate` returns. Its data frame has a row for each entry."""

    entries: list[EvaluationEntry]
    feature_names: list[str]
    target: str
    """class, number, survival or several."""

    def __init__(self, handle: Handle) -> None:
        for name in EvaluationCounts.__annotations__:
            setattr(self, name, number("evaluation_count", handle, name))
        measures = {name: array("evaluation_measure", handle, name).tolist() for name in _MEASURES}
        self.entries = [
            EvaluationEntry(
                method=text("evaluation_method", handle, entry),
                frequencies=array("evaluation_frequencies", handle, entry),
                **{name: values[entry] for name, values in measures.items()},
            )
            for entry in range(number("evaluation_count", handle, "entries"))
        ]
        self.target = text("evaluation_target", handle)
        self.warnings = _library.warnings_of(handle)
        self._reports = {form: text("evaluation_report", handle, form) for form in self._formats}
        self.feature_names = json.loads(self._reports["json"])["feature_names"]

    def to_dict(self) -> dict[str, Any]:
        return columns_of_records(self.entries, ["method", *_MEASURES])

    def _notebook_columns(self) -> Mapping[str, Any]:
        columns = self.to_dict().items()
        return {name: cells for name, cells in columns if any(cells) and not name.endswith("_sd")}
