"""The Spark stage for PySpark, classic and Connect. Spark needs the two files of `jars()`."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pyspark.ml.util import JavaMLReadable, JavaMLWritable
from pyspark.ml.wrapper import JavaEstimator, JavaModel
from pyspark.sql import DataFrame, SparkSession

from . import __version__, _messages
from ._selection import Selection
from ._spark_params import ModelSetters, SelectorSetters

if TYPE_CHECKING:
    from py4j.java_gateway import JavaObject

__all__ = ["GbfrsSelector", "GbfrsSelectorModel", "jars"]

# PySpark takes a stage's module for its Java package, and the reverse when it loads one.
_PACKAGE = "org.gbfrs.spark"


def jars() -> list[str]:
    """The paths of the two jars, for `spark.jars` or `--jars`, joined by commas.

    They are in the folder that the environment variable GBFRS_JARS names, or else in the package.
    """
    folder = Path(os.environ.get("GBFRS_JARS") or Path(__file__).parent / "jars").resolve()
    paths = [folder / f"{name}-{__version__}.jar" for name in ("gbfrs", "gbfrs-spark")]
    for path in paths:
        if not path.is_file():
            raise FileNotFoundError(
                f"{path} is missing. The released wheels hold the jars, and a package that was "
                "built from source does not: set GBFRS_JARS to the folder that has them"
            )
    return [str(path) for path in paths]


class GbfrsSelectorModel(
    JavaModel, ModelSetters, JavaMLReadable["GbfrsSelectorModel"], JavaMLWritable
):
    """Keeps the features that a `GbfrsSelector` chose."""

    __module__ = _PACKAGE

    def __init__(self, java_model: JavaObject | None = None) -> None:
        super().__init__(java_model)
        self._selection: Selection | None = None

    @property
    def selection(self) -> Selection:
        """The features in order of choice, with their measures, warnings and reports."""
        if self._selection is None:
            # Connect lets a client call no method of the model but transform.
            nothing = SparkSession.active().range(1)
            described = self.transform(nothing, {self.selectionCol: "selection"})
            self._selection = Selection.from_json(described.collect()[0]["selection"])
        return self._selection

    @property
    def selectedFeatures(self) -> list[int]:
        """The chosen features' places in the input vector, ascending, as the output has them."""
        return sorted(self.selection.indices.tolist())


class GbfrsSelector(
    JavaEstimator[GbfrsSelectorModel],
    SelectorSetters,
    JavaMLReadable["GbfrsSelector"],
    JavaMLWritable,
):
    """Picks the few features that predict the label, without collecting the table.

    Each param is a keyword argument; `explainParams()` lists them.
    """

    __module__ = _PACKAGE

    def __init__(self, **params: Any) -> None:
        super().__init__()
        try:
            self._java_obj = self._new_java_obj(f"{_PACKAGE}.GbfrsSelector", self.uid)
        except TypeError as error:  # what py4j raises for a class that it cannot find
            raise RuntimeError(
                "Spark lacks the jars of gbfrs; start it with "
                '.config("spark.jars", ",".join(gbfrs.spark.jars()))'
            ) from error
        self.setParams(**params)

    def setParams(self, **params: Any) -> GbfrsSelector:
        for name in params:
            if not self.hasParam(name):
                raise TypeError(f"GbfrsSelector has no param {name!r}")
        return self._set(**{name: value for name, value in params.items() if value is not None})

    def _create_model(self, java_model: JavaObject) -> GbfrsSelectorModel:
        return GbfrsSelectorModel(java_model)

    def _fit(self, dataset: DataFrame) -> GbfrsSelectorModel:
        model: GbfrsSelectorModel = super()._fit(dataset)
        _messages.warn(model.selection.warnings)
        return model
