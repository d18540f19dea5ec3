"""A call's X, y and options, and the door of the library that they go through."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from . import _frames, _memory, _options
from ._described import ROW_PROPERTIES
from ._library import Handle
from ._memory import MemoryTable, names_column
from ._messages import OptionError
from ._run import Progress, Run

Table: TypeAlias = Any
"""A matrix, dense or sparse; a data frame; a dict of columns; an Arrow stream; or a path."""
Target: TypeAlias = Any
"""A column's name or place, a value for each row, survival records, or several outcomes."""

# Rough shares of a call's time, for its progress.
_READING = 0.4
_CHECKING = 0.05

_capsule_pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)


def _opened(table: Table) -> Any:
    """The tables that give an Arrow stream only when they are asked in their own way."""
    if isinstance(table, str | os.PathLike) and os.fsdecode(table).lower().endswith(".parquet"):
        try:
            import pyarrow.dataset
        except ImportError as error:
            raise ImportError("reading Parquet needs pyarrow: pip install pyarrow") from error
        table = pyarrow.dataset.dataset(table)
    if _frames.is_a(table, "pyarrow.dataset", "Dataset"):
        table = table.scanner()
    if _frames.is_a(table, "pyarrow.dataset", "Scanner"):
        return table.to_reader()
    return table.collect_batches() if _frames.is_a(table, "polars", "LazyFrame") else table


class Source:
    """Each of `dataset`, `summary` and `rows_for` may use up a stream, so call one of them."""

    def __init__(
        self,
        table: Table,
        y: Target,
        options: Mapping[str, Any],
        progress: Progress,
        *,
        copy: bool = False,
        is_batch: bool = False,
        evaluating: bool = False,
        prepare: Callable[[MemoryTable], None] | None = None,
    ) -> None:
        self.options = _options.given(options, evaluating)
        if y is not None and self.options.keys() & {"label", "outcomes"}:
            raise OptionError("give only one of y, label=... and outcomes=...")
        if names_column(y):
            y, self.options["label"] = None, y
        self.has_target = y is not None or bool(self.options.keys() & {"label", "outcomes"})
        properties = [self.options.get(name) for name in ROW_PROPERTIES]
        has_arrays = any(not (one is None or names_column(one)) for one in (y, *properties))

        table = _opened(table)
        self._path = table if isinstance(table, str | os.PathLike) else None
        in_memory = _frames.is_frame(table) and (
            has_arrays or not _frames.is_a(table, "pyarrow", "Table", "RecordBatch")
        )
        self._stream = table if _frames.is_stream(table) and not in_memory else None
        self.batch: Handle | None = None
        """The unfinished dataset of a table in memory."""
        self.unnamed_width: int | None = None
        """The width of a table in memory whose columns have no names."""
        if self._path is None and self._stream is None:
            table = table if isinstance(table, MemoryTable) else MemoryTable(table)
            if prepare is not None:
                prepare(table)
            self.batch = _memory.build(table, y, self.options, copy, is_batch)
            self.unnamed_width = table.width if table.names is None else None
        elif has_arrays:
            raise TypeError("for a file or a stream, y and the rows' properties are column names")
        self.run = Run(self.options, progress)

    @property
    def can_stream(self) -> bool:
        """Only the default method works on a summary."""
        return self.batch is None and self.options.get("method", "robust") == "robust"

    @property
    def can_reread(self) -> bool:
        return self._path is not None and os.path.isfile(self._path)

    def dataset(self) -> Handle:
        if self.batch is None:
            return self._read("dataset_read", "dataset_from_arrow")
        if not self.has_target:
            raise TypeError("give y: the values to predict, or the name of their column")
        self.run.call("dataset_finish", self.batch, share=_CHECKING)
        return self.batch

    def summary(self) -> Handle:
        return self._read("summary_read", "summary_from_arrow")

    def rows_for(self, model: Handle) -> Handle:
        """A dataset that needs no label."""
        return self.batch or self._read("model_read", "model_read_arrow", model)

    def _read(self, of_file: str, of_stream: str, *first: Handle) -> Handle:
        if self._stream is None:
            return self.run.create(of_file, *first, self._path, share=_READING)
        capsule = self._stream.__arrow_c_stream__()
        stream = _capsule_pointer(capsule, b"arrow_array_stream")
        return self.run.create(of_stream, *first, stream, share=_READING)
