"""The chosen features."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _library, _options
from ._described import Options, SelectionCounts, StepMeasures
from ._library import FEATURE_TYPES, Handle, array, number, text, texts
from ._run import Progress, Run
from ._tabular import FilePath, Format, Result, Tabular, columns_of_records

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True)
class SelectedFeature(StepMeasures):
    """One step of the search."""

    name: str
    index: int
    """Its place among the table's columns, from 0, the label not counted."""
    type: str
    """numeric, nominal or ordinal."""
    relevance: float
    """How much it tells by itself, from 0 to 1."""
    high_class: str
    """The class that its high values go with; empty if there is none."""
    high_level: str
    """For a yes/no column, the level that counts as high."""
    outcomes: list[str]
    """With several outcomes, those that it serves."""
    stand_ins: list[str]
    """The near-duplicates that could replace it, closest first."""


class Selection(Result, SelectionCounts):
    """What `select` returns. Its data frame has a row for each chosen feature.

    It holds no rows of the table, and can be pickled. `report("features")` is the CSV of every
    feature, chosen or not.
    """

    indices: NDArray[np.int64]
    """The chosen features' places, in order of choice. The label is not counted."""
    names: list[str]
    """Their names."""
    feature_count: int
    """How many features there were to choose from."""
    label: str
    target: str
    """class, number, survival or several."""
    classes: list[str]
    outcomes: list[str]
    """The names of several outcomes; empty for one."""
    stop_reason: str

    _formats = (*Result._formats, "features")

    def __init__(self, handle: Handle) -> None:
        self._handle = handle
        for name in SelectionCounts.__annotations__:
            setattr(self, name, number("selection_count", handle, name))
        self.indices = array("selection_indices", handle)
        self.names = self._names_of(self.indices)
        self.feature_count = number("selection_count", handle, "features")
        self.label = text("selection_label_name", handle)
        self.target = text("selection_target", handle)
        self.classes = texts(handle, "classes", "class_name")
        self.outcomes = texts(handle, "outcomes", "outcome_name")
        self.stop_reason = text("selection_stop_reason", handle)
        self.warnings = _library.warnings_of(handle)

    @cached_property
    def selected(self) -> list[SelectedFeature]:
        """The chosen features with their measures, in order of choice."""
        handle = self._handle
        measures = {
            name: array("selection_measure", handle, name)
            for name in ("relevance", *(field.name for field in fields(StepMeasures)))
        }
        for name, kind in StepMeasures.__annotations__.items():
            if kind == "int":
                measures[name] = np.nan_to_num(measures[name]).astype(int)
        return [
            SelectedFeature(
                name=self.names[step],
                index=index,
                type=FEATURE_TYPES[number("selection_feature_type", handle, index)],
                high_class=text("selection_step_text", handle, "high_class", step),
                high_level=text("selection_step_text", handle, "high_level", step),
                outcomes=[
                    self.outcomes[i] for i in array("selection_served_outcomes", handle, step)
                ],
                stand_ins=self._names_of(array("selection_stand_ins", handle, step)),
                **{name: values[step].item() for name, values in measures.items()},
            )
            for step, index in enumerate(self.indices.tolist())
        ]

    @cached_property
    def feature_names(self) -> list[str]:
        """Every feature's name, chosen or not."""
        return self._names_of(np.arange(self.feature_count))

    @property
    def relevance(self) -> NDArray[np.float64]:
        """How much each feature tells by itself, from 0 to 1."""
        return array("selection_relevance", self._handle)

    @property
    def frequencies(self) -> NDArray[np.float64] | None:
        """With `resamples`, the share of them that chose each feature."""
        return _unless_empty(array("selection_frequencies", self._handle))

    @property
    def p_values(self) -> NDArray[np.float64] | None:
        """With `fdr`, every feature's p-value; NaN for one that was not tested."""
        return _unless_empty(array("selection_feature_measure", self._handle, "p_value"))

    @property
    def adjusted_p_values(self) -> NDArray[np.float64] | None:
        """The same, adjusted for the number of tests."""
        return _unless_empty(array("selection_feature_measure", self._handle, "adjusted_p_value"))

    @property
    def all_features(self) -> Tabular:
        """A row for every feature, chosen or not."""
        columns = {
            "name": self.feature_names,
            "selected": np.isin(np.arange(self.feature_count), self.indices),
            "relevance": self.relevance,
            "frequency": self.frequencies,
            "p_value": self.p_values,
            "adjusted_p_value": self.adjusted_p_values,
        }
        return Tabular({name: values for name, values in columns.items() if values is not None})

    @property
    def options(self) -> dict[str, Any]:
        """The options that were in force, with tuned values filled in."""
        return _options.from_handle(_library.create("selection_options", self._handle))

    def to_dict(self) -> dict[str, Any]:
        first = ["name", "index", "type", "relevance"]
        rest = [field.name for field in fields(SelectedFeature) if field.name not in first]
        return columns_of_records(self.selected, first + rest)

    def save(self, path: FilePath) -> None:
        """Writes the JSON that the command line and every language read."""
        _library.call("selection_save", self._handle, path)

    @classmethod
    def load(cls, path: FilePath) -> Selection:
        return cls(_library.create("selection_load", path))

    @classmethod
    def from_json(cls, saved: str) -> Selection:
        """From what `report("json")` gives."""
        return cls(_library.from_bytes("selection_load_bytes", saved.encode()))

    def apply(
        self,
        source: FilePath,
        destination: FilePath,
        *,
        progress: Progress = False,
        **options: Unpack[Options],
    ) -> None:
        """Copies a table's file with only the chosen columns, and the label if it is there."""
        run = Run(_options.given(options), progress)
        run.call("selection_apply", self._handle, source, destination)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_json, (self.report("json"),)

    def _report(self, format: Format) -> str:
        return text("selection_report", self._handle, format)

    def _names_of(self, features: NDArray[np.int64]) -> list[str]:
        return [text("selection_feature_name", self._handle, i) for i in features.tolist()]


def _unless_empty(values: NDArray[np.float64]) -> NDArray[np.float64] | None:
    return values if len(values) else None
