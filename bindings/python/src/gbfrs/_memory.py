"""A table in memory, with its target and the properties of its rows."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Collection
from typing import Any

import numpy as np

from . import _frames
from ._cells import Cells, Numbers
from ._dataset import DatasetBuilder, naming
from ._described import OPTIONS, ROW_PROPERTIES
from ._library import Handle
from ._messages import DataError, OptionError

# The lists whose items are values. All other lists of texts name columns.
_OF_VALUES = ("missing", "event_value", "class_weight")
NAMING_COLUMNS = (
    "label",
    *ROW_PROPERTIES,
    *(n for n, (_, *kind) in OPTIONS.items() if kind == ["Text", True] and n not in _OF_VALUES),
)


def names_column(value: object) -> bool:
    return isinstance(value, str | int | np.integer) and not isinstance(value, bool)


def place_name(place: int) -> str:
    """What the library calls a column without a name."""
    return f"x{place + 1}"


class MemoryTable:
    """A matrix or a frame, and the names that its columns go by."""

    def __init__(self, cells: Any) -> None:
        self.names: list[str] | None = None
        if isinstance(cells, dict) and not _frames.is_sparse(cells):
            self.names, cells = [str(name) for name in cells], list(cells.values())
        elif _frames.is_frame(cells):
            self.names, sparse = _frames.names_of(cells), _frames.sparse_matrix_of(cells)
            cells = _frames.columns_of(cells) if sparse is None else sparse
        else:
            self.names, cells = _from_matrix(cells)
        self._cells = cells
        """A matrix of numbers, or a list of columns."""
        is_list = isinstance(cells, list)
        self.rows: int = len(cells[0] if cells else ()) if is_list else cells.shape[0]
        self.width: int = len(cells) if is_list else cells.shape[1]
        self._nominal: Collection[str] = ()

    def narrow(self, columns: Collection[str], nominal: Collection[str]) -> None:
        """Drops all other columns, unless the library's own matching of names is needed."""
        self._nominal = nominal
        if not isinstance(self._cells, list) or not columns:
            return
        names = self.names or list(map(place_name, range(self.width)))
        places = [place for place, name in enumerate(names) if name in columns]
        if sorted(names[place] for place in places) == sorted(columns):
            self.names = [names[place] for place in places]
            self._cells = [self._cells[place] for place in places]
            self.width = len(places)

    def has_column(self, name: str) -> bool:
        if self.names is None:
            return re.fullmatch(r"x\d+", name) is not None
        return name in self.names

    def name_of(self, option: str, column: Any) -> Any:
        """A whole number is a column's place, unless a column has it for a name."""
        if isinstance(column, str) or not names_column(column) or str(column) in (self.names or ()):
            return column
        if not -self.width <= column < self.width:
            raise OptionError(f"option {option!r} names column {column} of only {self.width}")
        place = int(column) % self.width
        return place_name(place) if self.names is None else self.names[place]

    def add_to(self, builder: DatasetBuilder, options: dict[str, Any]) -> None:
        if isinstance(self._cells, list):
            for place, values in enumerate(self._cells):
                name = place_name(place) if self.names is None else self.names[place]
                builder.add_column(name, _column(name, values, name in self._nominal, options))
            return
        (builder.add_sparse if _frames.is_sparse(self._cells) else builder.add_matrix)(self._cells)
        if self.names is not None:
            builder.set_names(self.names)


def _from_matrix(cells: Any) -> tuple[list[str] | None, Any]:
    matrix = cells if _frames.is_sparse(cells) else _frames.as_array(cells)
    if matrix.ndim == 1 and matrix.dtype.names:
        return list(matrix.dtype.names), [matrix[name] for name in matrix.dtype.names]
    if matrix.ndim == 0:
        raise TypeError(
            f"X is a {type(cells).__name__}, but must be a matrix, a data frame, an Arrow stream "
            "or a path"
        )
    if matrix.ndim != 2:
        raise DataError(f"X needs rows and columns, but has the shape {matrix.shape}")
    return None, matrix if matrix.dtype.kind in "biufc" else list(matrix.T)


def _is_listed(name: str, items: list[Any]) -> bool:
    patterns = (str(item).casefold().replace("[", "[[]") for item in items)
    return any(fnmatch.fnmatchcase(name.casefold(), pattern) for pattern in patterns)


def _column(name: str, values: Any, is_nominal: bool, options: dict[str, Any]) -> Cells:
    exact = is_nominal or _is_listed(name, [*options.get("nominal", []), options.get("group", "")])
    try:
        with naming(f"column {name!r}", f"; convert it, or leave it out with ignore={[name]}"):
            return _frames.cells_of(values, exact)
    except (TypeError, ValueError):
        if not _is_listed(name, options.get("ignore", [])):
            raise
    return Numbers(np.full(len(values), np.nan))  # it only keeps its place


def build(
    table: MemoryTable, y: Any, options: dict[str, Any], copy: bool, is_batch: bool
) -> Handle:
    """An unfinished dataset. Leaves in `options` what the library is to be told."""
    for name in options.keys() & NAMING_COLUMNS:
        value = options[name]
        is_list = OPTIONS[name][2]
        options[name] = (
            [table.name_of(name, item) for item in value] if is_list else table.name_of(name, value)
        )
    properties = {
        name: options.pop(name)
        for name in ROW_PROPERTIES
        if name in options and not names_column(options[name])
    }
    builder = DatasetBuilder(copy)
    table.add_to(builder, options)
    if "label" in options and y is None and "event" in properties:
        options["event"] = _add_beside(builder, table, "event", properties.pop("event"))
    if y is not None:
        _set_target(builder, table, y, options, properties, is_batch)
    for name, values in properties.items():
        with naming(name):
            cells = _frames.cells_of(values, exact=name == "group")
        builder.set_row_property(name, cells)
    return builder.handle


def _add_beside(builder: DatasetBuilder, table: MemoryTable, name: str, values: Any) -> str:
    """Adds a column that is no feature, and returns the name that it got."""
    while table.has_column(name):
        name += "_"
    with naming(name):
        cells = _frames.cells_of(values)
    builder.add_column(name, cells)
    return name


def _set_target(
    builder: DatasetBuilder,
    table: MemoryTable,
    y: Any,
    options: dict[str, Any],
    properties: dict[str, Any],
    is_batch: bool,
) -> None:
    is_short_list = isinstance(y, list) and 0 < len(y) < table.rows
    if is_short_list and all(isinstance(name, str) and table.has_column(name) for name in y):
        raise OptionError(f"y needs a value for each row; to name columns, give outcomes={y}")
    outcomes = outcomes_of(y)
    if getattr(y, "dtype", None) is not None and getattr(y.dtype, "names", None):
        outcomes = [_survival_time(y, options, properties)]
    if not outcomes:
        raise DataError("y has no columns")
    target = options.get("target", "auto")
    if len(outcomes) == 1:
        name, values = outcomes[0]
        with naming("y"):
            cells = _frames.cells_of(values, exact=target == "class")
        is_time = "event" in properties or "event" in options
        target = "class" if is_batch and target == "auto" else target
        builder.set_label(name, cells, "number" if is_time else target)
        return
    names = [
        _add_beside(builder, table, name or f"y{place + 1}", values)
        for place, (name, values) in enumerate(outcomes)
    ]
    if len(set(names)) < len(names):
        raise DataError(f"the columns of y need different names, but have {names}")
    options["outcomes"] = names
    if target in ("class", "number"):
        settled = "nominal" if options.pop("target") == "class" else "numeric"
        options[settled] = [*options.get(settled, []), *names]


def outcomes_of(y: Any) -> list[tuple[str | None, Any]]:
    """Each column of `y`, with its name if it has one."""
    if isinstance(y, dict) and not _frames.is_sparse(y):
        return [(str(name), values) for name, values in y.items()]
    if _frames.is_frame(y):
        return list(zip(_frames.names_of(y), _frames.columns_of(y), strict=True))
    if _frames.is_sparse(y):
        y = y.toarray()
    if isinstance(y, list | tuple) or not hasattr(y, "__len__"):
        y = _frames.as_array(y)
    if getattr(y, "ndim", 1) == 2:
        return [(None, column) for column in np.asarray(y).T]
    name = getattr(y, "name", None)
    return [(name if isinstance(name, str) and name else None, y)]


def _survival_time(y: Any, options: dict[str, Any], properties: dict[str, Any]) -> tuple[str, Any]:
    """From scikit-survival's records, whose first field is the event and whose second the time."""
    fields = y.dtype.names
    if len(fields) != 2 or y.dtype[1].kind == "b":
        raise DataError(f"y needs the fields of an event and then a time, but has {y.dtype}")
    if "event" in properties or "event" in options:
        raise OptionError("y has the events already, so leave event=... out")
    properties["event"] = y[fields[0]]
    return fields[1], y[fields[1]]
