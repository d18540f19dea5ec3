"""Builds the library's dataset from arrays and frames."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _cells, _library
from ._cells import Categories, Cells, Numbers
from ._library import FEATURE_TYPES, call
from ._messages import DataError


@contextmanager
def naming(what: str, advice: str = "") -> Iterator[None]:
    """Adds the place to an error in converting cells."""
    try:
        yield
    except (TypeError, ValueError) as error:
        kind = TypeError if isinstance(error, TypeError) else DataError
        raise kind(f"{what}: {error}{advice}") from None


class DatasetBuilder:
    """Unless it copies, the library reads the caller's numbers where they are."""

    def __init__(self, copy: bool) -> None:
        self.handle = _library.create("dataset_create")
        self._copy = copy

    def add_matrix(self, matrix: NDArray[Any]) -> None:
        values = self._lend(_cells.as_floats(matrix))
        strides = [step // values.itemsize for step in values.strides]
        function = f"dataset_add_matrix_f{8 * values.itemsize}"
        call(function, self.handle, values, *values.shape, *strides, self._copy)

    def add_sparse(self, matrix: Any) -> None:
        if max(matrix.shape) > np.iinfo(np.int32).max:
            raise DataError(f"a sparse matrix of the shape {matrix.shape} is too large")
        if matrix.format not in ("csr", "csc"):
            matrix = matrix.tocsr()
        by_column = matrix.format == "csc"
        starts = np.ascontiguousarray(matrix.indptr, np.int64)
        if len(starts) != matrix.shape[by_column] + 1 or len(matrix.indices) != len(matrix.data):
            raise DataError("the arrays of the sparse matrix do not fit its shape")
        if not matrix.has_canonical_format:
            matrix = matrix.copy()
            matrix.sum_duplicates()
            starts = np.ascontiguousarray(matrix.indptr, np.int64)
        indices = self._lend(np.ascontiguousarray(matrix.indices, np.int32))
        values = self._lend(np.ascontiguousarray(_cells.as_floats(matrix.data)))
        cells = (starts, indices, values, len(values))
        function = f"dataset_add_sparse_f{8 * values.itemsize}"
        call(function, self.handle, by_column, *cells, *matrix.shape, self._copy)

    def add_column(self, name: str, cells: Cells) -> None:
        if isinstance(cells, Categories):
            code = FEATURE_TYPES.index("ordinal" if cells.ordered else "nominal")
            call("dataset_add_column_coded", self.handle, name, code, *_coded(cells))
            return
        values = self._lend(np.ascontiguousarray(cells.values))
        kind = "dates" if cells.dated else f"f{8 * values.itemsize}"
        call(f"dataset_add_column_{kind}", self.handle, name, values, len(values), self._copy)

    def set_names(self, names: list[str]) -> None:
        call("dataset_set_feature_names", self.handle, names, len(names))

    def set_label(self, name: str | None, cells: Cells, target: str) -> None:
        """For the target "auto", numbers are judged as a file's are."""
        if isinstance(cells, Categories):
            call("dataset_set_labels_coded", self.handle, *_coded(cells))
        else:
            values = _doubles(cells)
            if target == "auto":
                target = _library.text("guess_target", values, len(values))
            function = "labels_f64" if target == "class" else "target_numbers"
            call(f"dataset_set_{function}", self.handle, values, len(values))
        if name is not None:
            call("dataset_set_label_name", self.handle, name)

    def set_row_property(self, name: str, cells: Cells) -> None:
        if isinstance(cells, Numbers):
            call("dataset_set_row_property", self.handle, name, _doubles(cells), len(cells.values))
        else:
            texts = np.array([*cells.levels, None], dtype=object)[cells.codes].tolist()
            call("dataset_set_row_property_text", self.handle, name, texts, len(texts))

    def _lend(self, values: NDArray[Any]) -> NDArray[Any]:
        if not self._copy:
            self.handle.borrowed.append(values)
        return values


def _coded(cells: Categories) -> tuple[Any, ...]:
    return cells.codes, len(cells.codes), cells.levels, len(cells.levels)


def _doubles(cells: Numbers) -> NDArray[np.float64]:
    return np.ascontiguousarray(cells.values, np.float64)
