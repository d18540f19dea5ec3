"""The columns of pandas, polars and pyarrow. None of them is imported before the caller has."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np

from . import _cells
from ._cells import Cells, Numbers


def is_a(value: object, module: str, *classes: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, c) for c in classes))


def is_sparse(value: object) -> bool:
    return "scipy.sparse" in sys.modules and bool(sys.modules["scipy.sparse"].issparse(value))


def is_frame(value: object) -> bool:
    return (
        is_a(value, "pandas", "DataFrame")
        or is_a(value, "polars", "DataFrame")
        or is_a(value, "pyarrow", "Table", "RecordBatch")
    )


def is_stream(value: object) -> bool:
    """Series have the method too, but their stream is no table."""
    return hasattr(value, "__arrow_c_stream__") and not (
        is_a(value, "pandas", "Series") or is_a(value, "polars", "Series")
    )


def names_of(frame: Any) -> list[str]:
    is_arrow = is_a(frame, "pyarrow", "Table", "RecordBatch")
    return [str(name) for name in (frame.column_names if is_arrow else frame.columns)]


def columns_of(frame: Any) -> list[Any]:
    if is_a(frame, "pandas", "DataFrame"):
        return [column for _, column in frame.items()]
    return list(frame.get_columns() if is_a(frame, "polars", "DataFrame") else frame.columns)


def sparse_matrix_of(frame: Any) -> Any:
    """A matrix for a frame of pandas whose columns are all sparse around 0, and else None."""
    if not is_a(frame, "pandas", "DataFrame") or frame.shape[1] == 0:
        return None
    if all(is_a(t, "pandas", "SparseDtype") and t.fill_value == 0 for t in frame.dtypes):
        return frame.sparse.to_coo()
    return None


def as_array(values: Any) -> Any:
    """As np.asanyarray, but a list's None and NaN stay gaps among texts."""
    array = np.asanyarray(values)
    is_list = isinstance(values, list | tuple)
    return np.array(values, dtype=object) if is_list and array.dtype.kind in "US" else array


def cells_of(values: Any, exact: bool = False) -> Cells:
    """With `exact` the values name things, so very long whole numbers become texts."""
    if is_a(values, "pandas", "Index", "Categorical"):
        values = sys.modules["pandas"].Series(values)
    if is_a(values, "pandas", "Series"):
        cells = _from_pandas(values)
    elif is_a(values, "polars", "Series"):
        cells = _from_polars(values)
    elif is_a(values, "pyarrow", "Array", "ChunkedArray"):
        cells = _from_arrow(values)
    else:
        values = as_array(values)
        if values.ndim != 1:
            raise ValueError(f"one value for each row is needed, not the shape {values.shape}")
        cells = _cells.from_array(values)
    if exact and isinstance(cells, Numbers) and (abs(cells.values) >= _cells.PLAIN_INTEGERS).any():
        items = values.to_pylist() if hasattr(values, "to_pylist") else list(values)
        return _cells.from_objects([None if _cells.is_gap(v) else _cells.text_of(v) for v in items])
    return cells


def _from_pandas(series: Any) -> Cells:
    pandas, dtype = sys.modules["pandas"], series.dtype
    if isinstance(dtype, pandas.CategoricalDtype):
        return _cells.from_codes(series.cat.codes, dtype.categories, bool(dtype.ordered))
    if hasattr(dtype, "pyarrow_dtype"):
        return _from_arrow(series.array.__arrow_array__())
    if isinstance(dtype, pandas.PeriodDtype):
        return _from_pandas(series.dt.to_timestamp())
    if isinstance(dtype, pandas.DatetimeTZDtype):
        return _from_pandas(series.dt.tz_convert(None))
    if dtype.kind not in "biufcMm":
        try:
            codes, distinct = series.factorize()
        except TypeError:
            return _cells.from_objects(series.tolist())
        return _cells.from_distinct(codes, list(distinct))
    if isinstance(dtype, np.dtype):
        return _cells.from_array(series.to_numpy())
    numbers = series.to_numpy(np.float64, na_value=np.nan)
    return _cells.from_booleans(numbers) if dtype.kind == "b" else Numbers(numbers)


def _from_polars(series: Any) -> Cells:
    polars, dtype = sys.modules["polars"], series.dtype
    if dtype in (polars.String, polars.Categorical):
        texts = series.cast(polars.String)
        series = texts.cast(polars.Enum(texts.drop_nulls().unique(maintain_order=True)))
    if series.dtype == polars.Enum:
        codes = series.to_physical().cast(polars.Int32).fill_null(-1).to_numpy()
        return _cells.from_codes(codes, series.dtype.categories.to_list(), dtype == polars.Enum)
    if dtype == polars.Boolean:
        return _cells.from_booleans(series.cast(polars.Float32).to_numpy())
    if dtype.is_numeric() and dtype != polars.Float32:
        series = series.cast(polars.Float64)
    if dtype.is_nested():
        return _cells.from_objects(series.to_list())
    return _cells.from_array(series.to_numpy())


def _from_arrow(column: Any) -> Cells:
    types = sys.modules["pyarrow"].types
    if types.is_string(column.type) or types.is_large_string(column.type):
        column = column.dictionary_encode()
    if not types.is_dictionary(column.type):
        return _cells.from_array(column.to_numpy(zero_copy_only=False))
    if hasattr(column, "combine_chunks"):
        column = column.combine_chunks()
    codes = column.indices.cast("int32").fill_null(-1).to_numpy()
    return _cells.from_codes(codes, column.dictionary.to_pylist(), column.type.ordered)
