"""A table means the same in every form."""

import datetime
import decimal
import tracemalloc
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.dataset
import pytest
import scipy.sparse

import gbfrs
from tables import CAUSES, outline, planted, planted_frame


def peak_bytes(X: Any, y: Any) -> int:
    """Of Python and NumPy."""
    tracemalloc.start()
    try:
        gbfrs.select(X, y, features=1)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def unaligned(X: Any) -> Any:
    return np.frombuffer(b"-" + X.tobytes(), offset=1).reshape(X.shape)


MATRICES = {
    "by column": np.asfortranarray,
    "strided": lambda X: np.repeat(X, 2, axis=1)[:, ::2],
    "backwards": lambda X: X[::-1, ::-1].copy()[::-1, ::-1],
    "unaligned": unaligned,
    "big-endian": lambda X: X.astype(">f8"),
    "floats": lambda X: X.astype(np.float32),
    "bytes": lambda X: X.astype(np.int8),
    "objects": lambda X: X.astype(object),
    "lists": lambda X: X.tolist(),
    "records": lambda X: np.rec.fromarrays(X.T),
    "dict": lambda X: dict(enumerate(X.T)),
    "frame": pd.DataFrame,
    "csr": scipy.sparse.csr_array,
    "csc": scipy.sparse.csc_matrix,
    "coo": scipy.sparse.coo_array,
    "dok": scipy.sparse.dok_array,
    "sparse frame": lambda X: pd.DataFrame(X).astype(pd.SparseDtype(float, 0)),
}


@pytest.mark.parametrize("form", MATRICES)
def test_every_form_of_a_matrix_gives_one_result(form: str) -> None:
    X, _, y = planted()
    X = (3 * X).round()
    expected = gbfrs.select(X, y, method="frs", features=3)
    assert outline(gbfrs.select(MATRICES[form](X), y, method="frs", features=3)) == outline(
        expected
    )


@pytest.mark.parametrize("form", ["by column", "strided", "floats", "frame", "csr", "csc"])
def test_numbers_are_not_copied(form: str) -> None:
    X = np.random.default_rng(0).normal(size=(4000, 200))
    assert peak_bytes(MATRICES[form](X), X[:, 0] > 0) < X.nbytes / 8


def test_repeated_sparse_cells_add_up_and_stay_as_they_were() -> None:
    X, _, y = planted()
    whole = scipy.sparse.csr_array(X)
    parts = (np.repeat(whole.data / 2, 2), np.repeat(whole.indices, 2), 2 * whole.indptr)
    halves = scipy.sparse.csr_array(parts, X.shape)
    assert outline(gbfrs.select(halves, y)) == outline(gbfrs.select(whole, y))
    assert halves.nnz == 2 * whole.nnz


def test_a_mask_marks_gaps() -> None:
    X, _, y = planted()
    assert gbfrs.select(np.ma.masked_greater(X, 2), y).missing_cells == (X > 2).sum()


def mixed_table() -> pa.Table:
    """Every kind of column, each with 10 gaps."""
    random = np.random.default_rng(2)
    rows = 200
    start = datetime.datetime(2024, 1, 1)

    def column(make: Any, values: int, kind: Any = None) -> pa.Array:
        cells = [make(int(value)) for value in random.integers(values, size=rows)]
        return pa.array(cells, kind, mask=random.permutation(rows) < 10)

    sizes = column(int, 3, pa.int8())
    columns = {
        "real": column(lambda i: i / 7, 1000),
        "whole": column(int, 9),
        "money": column(lambda i: decimal.Decimal(i) / 4, 99, pa.decimal128(6, 2)),
        "flag": column(bool, 2),
        "text": column(lambda i: "größe温度"[i:], 4),
        "category": column(lambda i: "xyz"[i], 3).dictionary_encode(),
        "size": pa.DictionaryArray.from_arrays(sizes, ["small", "medium", "big"], ordered=True),
        "day": column(lambda i: start.date() + datetime.timedelta(i), 400),
        "moment": column(lambda i: start + datetime.timedelta(hours=i), 999),
        "zoned": column(
            lambda i: start + datetime.timedelta(i), 99, pa.timestamp("us", "Asia/Tokyo")
        ),
        "span": column(lambda i: datetime.timedelta(minutes=i), 999),
        "clock": column(datetime.time, 24),
    }
    return pa.table({**columns, "y": np.where(random.random(rows) < 0.5, "yes", "no")})


def as_polars(table: pa.Table) -> pl.DataFrame:
    order = pl.Enum(["small", "medium", "big"])
    return pl.DataFrame(table).with_columns(pl.col("size").cast(pl.String).cast(order))


FRAMES = {
    "pandas": lambda table: table.to_pandas(),
    "nullable": lambda table: table.to_pandas().convert_dtypes(),
    "pandas on Arrow": lambda table: table.to_pandas(types_mapper=pd.ArrowDtype),
    "polars": as_polars,
    "pyarrow": lambda table: pa.concat_tables([table[:90], table[90:]]),
}


@pytest.mark.parametrize("form", FRAMES)
def test_a_frame_is_read_as_the_library_reads_arrow(form: str) -> None:
    table = mixed_table()
    options: Any = {"method": "frs", "features": table.num_columns - 1}
    expected = gbfrs.select(table, "y", **options)
    got = gbfrs.select(FRAMES[form](table.drop_columns("y")), table["y"], **options)
    assert outline(got) == outline(expected)
    assert got.missing_cells == 10 * (table.num_columns - 1)
    types = {step.name: step.type for step in got.selected if step.type != "numeric"}
    assert types == {"flag": "nominal", "text": "nominal", "category": "nominal", "size": "ordinal"}


def test_every_door_gives_one_result(tmp_path: Path) -> None:
    frame = planted_frame()
    frame.to_csv(tmp_path / "table.csv", index=False)
    frame.to_parquet(tmp_path / "table.parquet")
    table = pa.Table.from_pandas(frame)
    expected = gbfrs.select(frame.drop(columns="kind"), frame["kind"])
    assert expected.label == "kind"
    for door in (
        frame,
        pl.DataFrame(frame),
        pl.scan_parquet(tmp_path / "table.parquet"),
        pa.RecordBatchReader.from_batches(table.schema, table.to_batches(70)),
        pyarrow.dataset.dataset(tmp_path / "table.parquet"),
        duckdb.from_arrow(table),
        tmp_path / "table.parquet",
        str(tmp_path / "table.csv"),
    ):
        got = gbfrs.select(door, "kind")
        assert (got.names, outline(got)) == (expected.names, outline(expected)), type(door)


def test_a_stream_that_fails_says_why() -> None:
    table = pa.Table.from_pandas(planted_frame())

    def batches() -> Any:
        yield from table.to_batches()
        raise RuntimeError("the disk is gone")

    with pytest.raises(OSError, match="the disk is gone"):
        gbfrs.select(pa.RecordBatchReader.from_batches(table.schema, batches()), "kind")


def test_options_name_columns_by_place() -> None:
    X, _, y = planted()
    assert gbfrs.select(X, y, include=0, exclude=[1, -2], features=1).names == ["x1"]
    assert set(gbfrs.select(np.c_[X, y], -1, features=2).indices) == CAUSES
    # A frame's own labels come first.
    frame = pd.DataFrame(X, columns=[5, 4, 3, 2, 1, 0])
    assert gbfrs.select(frame, y, include=0, features=1).indices.tolist() == [5]
    with pytest.raises(gbfrs.OptionError, match="column 6 of only 6"):
        gbfrs.select(X, y, exclude=6)


def test_long_codes_stay_apart() -> None:
    X, _, y = planted()
    frame = pd.DataFrame({"noise": X[:, 0], "code": 2**60 + y})
    assert gbfrs.select(frame, y, nominal="code", features=1).names == ["code"]


def test_a_column_of_lists_is_refused_unless_it_is_ignored() -> None:
    frame = planted_frame().assign(tags=[[1]] * 300)
    with pytest.raises(TypeError, match=r"column 'tags'.*list.*ignore=\['tags'\]"):
        gbfrs.select(frame, "kind")
    assert set(gbfrs.select(frame, "kind", ignore="ta*", features=2).indices) == CAUSES


@pytest.mark.parametrize(
    ("X", "y", "kind", "words"),
    [
        (None, [0, 1], TypeError, "X is a NoneType"),
        (pd.Series([1, 2]), [0, 1], gbfrs.DataError, "rows and columns"),
        (planted_frame(), ["a", "b"], gbfrs.OptionError, r"outcomes=\['a', 'b'\]"),
        ([1, 2], [0, 1], gbfrs.DataError, "rows and columns"),
        ([[1j], [2j]], [0, 1], gbfrs.DataError, "Complex"),
        ([[1], [np.inf]], [0, 1], gbfrs.DataError, "row 2"),
        ([[1], [2]], [0, 1, 0], ValueError, "lengths disagree"),
        ([[1], [2]], None, TypeError, "give y"),
        ([[1], [2]], np.zeros((2, 1, 1)), gbfrs.DataError, "one value for each row"),
        ([[1], [2]], np.zeros((2, 0)), gbfrs.DataError, "y has no columns"),
        (
            [[1], [2]],
            pd.DataFrame(np.eye(2), columns=["a", "a"]),
            gbfrs.DataError,
            "different names",
        ),
        ({"a": ["x\0", "y"]}, [0, 1], ValueError, "NUL"),
        ({"a": [1, 2], "b": [1]}, [0, 1], ValueError, "lengths disagree"),
        (pd.DataFrame(), [], gbfrs.DataError, "no features"),
        ("table.csv", [0, 1], TypeError, "column names"),
    ],
)
def test_bad_input_is_refused(X: Any, y: Any, kind: type[Exception], words: str) -> None:
    with pytest.raises(kind, match=words):
        gbfrs.select(X, y)
