"""The granular balls, and the paper's measures on them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _cells, _library
from ._library import Handle, array, number, text, texts
from ._messages import OptionError
from ._tabular import Format, Result


class Balls(Result):
    """What `balls` returns. Its data frame has a row for each ball.

    Centres and radii are in the space where each feature is scaled to [0, 1]. The measures take
    features by name or place, and give a value for each ball. They divide distances by the square
    root of `distance_parameter`, the paper's C, for which 0 takes the number of features.
    """

    labels: NDArray[Any]
    """Each ball's class, or its range of a numeric target."""
    sizes: NDArray[np.int64]
    purities: NDArray[np.float64]
    """The share of each ball's rows that carry its label."""
    radii: NDArray[np.float64]
    values: NDArray[np.float64]
    """Each ball's mean number or time; NaN for classes."""
    centers: NDArray[np.float64]
    """A row for each ball, and a column for each coordinate."""
    coordinates: list[str]
    """A feature's name, or "name=level" for each level of a nominal one."""
    target: str

    def __init__(self, handle: Handle, dataset: Handle, options: dict[str, Any]) -> None:
        self._handle = handle
        self._dataset = dataset
        self._options = options
        self._classes = texts(handle, "classes", "class_name")
        self.labels = _cells.values_of(self._classes)[array("balls_labels", handle)]
        self.sizes = array("balls_sizes", handle)
        self.purities = array("balls_purities", handle)
        self.radii = array("balls_radii", handle)
        self.values = array("balls_values", handle)
        self.coordinates = texts(handle, "coordinates", "coordinate_name")
        self.centers = array("balls_centers", handle).reshape(len(self.sizes), -1)
        self.target = text("balls_target", handle)
        self.warnings = _library.warnings_of(handle)
        super().__init__(
            {
                "label": self.labels,
                "size": self.sizes,
                "purity": self.purities,
                "radius": self.radii,
                "value": self.values,
            }
        )

    def rows(self, ball: int) -> NDArray[np.int64]:
        """The rows of one ball, ascending."""
        return array("balls_rows", self._handle, ball)

    def plot(self, x: str | int | None = None, y: str | int | None = None) -> str:
        """An SVG of the balls and the rows on two features. It picks those that are not given."""
        axes = [-1 if feature is None else self._place(feature) for feature in (x, y)]
        return text("balls_plot", self._handle, self._dataset, *axes)

    def dependency(self, features: Sequence[str | int], distance_parameter: float = 0) -> float:
        """The mean of the positive region, weighted by ball size."""
        return float(number("balls_dependency", *self._subset(features), distance_parameter))

    def significance(self, features: Sequence[str | int], feature: str | int) -> float:
        """What `feature` adds to the dependency of `features`."""
        return float(number("balls_significance", *self._subset(features), self._place(feature)))

    def positive_region(
        self, features: Sequence[str | int], distance_parameter: float = 0
    ) -> NDArray[np.float64]:
        """Each ball's lower approximation of its own class."""
        return array("balls_positive_region", *self._subset(features), distance_parameter)

    def similarity(
        self, features: Sequence[str | int], ball: int, distance_parameter: float = 0
    ) -> NDArray[np.float64]:
        """The fuzzy similarity of `ball` to each ball."""
        return array("balls_similarity", *self._subset(features), distance_parameter, ball)

    def lower_approximation(
        self, features: Sequence[str | int], label: object, distance_parameter: float = 0
    ) -> NDArray[np.float64]:
        """How surely each ball belongs to the class `label`."""
        subset = self._subset(features)
        return array("balls_lower_approximation", *subset, distance_parameter, self._code(label))

    def upper_approximation(
        self, features: Sequence[str | int], label: object, distance_parameter: float = 0
    ) -> NDArray[np.float64]:
        """How possibly each ball belongs to the class `label`."""
        subset = self._subset(features)
        return array("balls_upper_approximation", *subset, distance_parameter, self._code(label))

    def _report(self, format: Format) -> str:
        return self.plot() if format == "svg" else text("balls_report", self._handle, format)

    def _place(self, feature: str | int) -> int:
        if not isinstance(feature, str):
            return int(feature)
        names = texts(self._dataset, "features", "feature_name")
        if feature not in names:
            raise OptionError(f"no feature is named {feature!r}")
        return names.index(feature)

    def _subset(self, features: Sequence[str | int]) -> tuple[Any, ...]:
        listed = [features] if isinstance(features, str) else features
        return self._handle, np.array([*map(self._place, listed)], np.int64), len(listed)

    def _code(self, label: object) -> int:
        if _cells.text_of(label) not in self._classes:
            raise OptionError(f"there is no class {label!r}; the classes are {self._classes}")
        return self._classes.index(_cells.text_of(label))
