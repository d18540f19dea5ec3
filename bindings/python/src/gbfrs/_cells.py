"""A column's cells in the two forms that the library takes, from NumPy's and Python's values."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._messages import DataError

# Below this a double holds every whole number, and the library writes it without an exponent.
PLAIN_INTEGERS = 1e15


@dataclass
class Numbers:
    values: NDArray[Any]
    """Doubles or floats, with NaN for a gap. Times are in days."""
    dated: bool = False


@dataclass
class Categories:
    codes: NDArray[np.int32]
    """Places in `levels`, or -1 for a gap."""
    levels: list[str]
    ordered: bool = False


Cells: TypeAlias = Numbers | Categories


def text_of(value: Any) -> str:
    """A level, a class or an option's value, spelled as the library's own readers spell it."""
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    is_whole = isinstance(value, float | np.floating) and float(value).is_integer()
    if is_whole and abs(value) < PLAIN_INTEGERS:
        return str(int(value))
    return value.decode(errors="replace") if isinstance(value, bytes) else str(value)


def values_of(names: Sequence[str]) -> NDArray[Any]:
    """Classes as booleans or numbers if that is what all their names spell, and else as texts."""
    for parse in ({"true": True, "false": False}.__getitem__, int, float):
        try:
            values = [parse(name) for name in names]
        except (KeyError, ValueError):
            continue
        if list(map(text_of, values)) == list(names) and not any(map(is_gap, values)):
            return np.array(values)
    return np.array(names, dtype=object)


def is_gap(value: Any) -> bool:
    try:
        return value is None or bool(value != value)
    except TypeError:  # pandas' NA has no truth value
        return True


def as_floats(values: NDArray[Any]) -> NDArray[Any]:
    """The very array if the library can read it in place, and else a copy that it can."""
    if values.dtype.kind == "c":
        raise DataError("Complex data not supported")
    is_narrow = values.dtype.itemsize <= (4 if values.dtype.kind == "f" else 2)
    floats = values.astype(np.float32 if is_narrow else np.float64, copy=False)
    if np.ma.isMaskedArray(floats):
        floats = np.ma.filled(floats, np.nan)
    floats = np.asarray(floats)
    in_place = floats.flags.aligned and all(step % floats.itemsize == 0 for step in floats.strides)
    return floats if in_place else floats.copy()


def from_codes(codes: Any, levels: Sequence[Any], ordered: bool = False) -> Categories:
    return Categories(np.ascontiguousarray(codes, np.int32), list(map(text_of, levels)), ordered)


def from_booleans(values: NDArray[Any]) -> Categories:
    """From 0, 1 and NaN."""
    return from_codes(np.nan_to_num(values, nan=-1), [False, True])


def from_array(values: NDArray[Any]) -> Cells:
    kind = values.dtype.kind
    if kind in "iufc":
        return Numbers(as_floats(values))
    if kind == "b":
        return from_booleans(as_floats(values))
    if kind in "Mm" and not np.ma.isMaskedArray(values):
        spans = values - np.datetime64("1970-01-01") if kind == "M" else values
        return Numbers(spans / np.timedelta64(1, "D"), dated=kind == "M")
    return from_objects(values.tolist())


def from_objects(values: Sequence[Any]) -> Cells:
    places: dict[Any, int] = {}
    try:
        codes = [-1 if is_gap(one) else places.setdefault(one, len(places)) for one in values]
    except (TypeError, ValueError):
        raise _unusable(next(one for one in values if one.__hash__ is None)) from None
    return from_distinct(np.array(codes, np.int32), list(places))


def from_distinct(codes: Any, distinct: Sequence[Any]) -> Cells:
    """One text among the values makes them categories, and so do booleans alone."""
    has_text = any(isinstance(one, str | bytes) for one in distinct)
    if has_text or (len(distinct) > 0 and all(isinstance(v, bool | np.bool_) for v in distinct)):
        return from_codes(codes, distinct)
    numbers = np.array([*map(_number_of, distinct), np.nan])
    dated = any(isinstance(one, datetime.date | np.datetime64) for one in distinct)
    return Numbers(numbers[codes], dated)


def _number_of(value: Any) -> float:
    day = datetime.timedelta(days=1)
    if isinstance(value, np.datetime64 | np.timedelta64):
        cells = from_array(np.array([value]))
        assert isinstance(cells, Numbers)
        return float(cells.values[0])
    if isinstance(value, datetime.datetime):
        zone = None if value.tzinfo is None else datetime.timezone.utc
        return (value - datetime.datetime(1970, 1, 1, tzinfo=zone)) / day
    if isinstance(value, datetime.date):
        return (value - datetime.date(1970, 1, 1)) / day
    if isinstance(value, datetime.time):
        return _number_of(datetime.datetime.combine(datetime.date(1970, 1, 1), value))
    if isinstance(value, datetime.timedelta):
        return value / day
    try:
        return float(value)
    except TypeError:
        raise _unusable(value) from None


def _unusable(value: Any) -> TypeError:
    return TypeError(
        "each cell of the argument must be a string, a number, a boolean or a time, "
        f"not a {type(value).__name__}"
    )
