"""Picks the few columns of a table that predict a class, a number or a survival time.

`select`, `fit`, `suspects`, `evaluate` and `balls` need only NumPy. `GbfrsSelector`,
`GbfrsClassifier` and `GbfrsRegressor` need scikit-learn, and `gbfrs.spark` needs PySpark.
"""

from importlib.util import find_spec
from typing import TYPE_CHECKING

from . import _library
from ._balls import Balls
from ._described import Options
from ._evaluation import Evaluation, EvaluationEntry
from ._functions import balls, evaluate, fit, select, suspects
from ._messages import DataError, GbfrsWarning, OptionError
from ._model import Model
from ._selection import SelectedFeature, Selection
from ._summary import Scorer, Summary
from ._suspects import Suspects
from ._tabular import Tabular

__all__ = [
    "Balls",
    "DataError",
    "Evaluation",
    "EvaluationEntry",
    "GbfrsWarning",
    "Model",
    "OptionError",
    "Options",
    "Scorer",
    "SelectedFeature",
    "Selection",
    "Summary",
    "Suspects",
    "Tabular",
    "balls",
    "build_info",
    "evaluate",
    "fit",
    "select",
    "suspects",
]
__version__: str = _library.version()

# Tracebacks and pickles name the classes by where users find them.
for _name in __all__:
    if _name[0].isupper():
        globals()[_name].__module__ = __name__


def build_info() -> str:
    """The library's version, compiler and instruction sets, as one line."""
    return _library.text("build_info")


if TYPE_CHECKING:
    from ._estimators import GbfrsClassifier as GbfrsClassifier
    from ._estimators import GbfrsRegressor as GbfrsRegressor
    from ._estimators import GbfrsSelector as GbfrsSelector
else:
    _ESTIMATORS = ("GbfrsClassifier", "GbfrsRegressor", "GbfrsSelector")

    def __getattr__(name: str) -> type:
        """scikit-learn is optional and slow to import, so the estimators load on first use."""
        if name not in _ESTIMATORS:
            raise AttributeError(f"module 'gbfrs' has no attribute {name!r}")
        from . import _estimators

        return getattr(_estimators, name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__", *(_ESTIMATORS if find_spec("sklearn") else ())]
