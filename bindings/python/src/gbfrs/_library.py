"""The one way down to the C API. Functions go by their names without `gbfrs_`.

ctypes lets other threads run during each call.
"""

from __future__ import annotations

import ctypes
import functools
import os
from pathlib import Path
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from ._described import PROTOTYPES
from ._messages import error_of, spelled

NATIVE = Path(__file__).resolve().parent / "native"
CALLBACK = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_char_p, ctypes.c_double, ctypes.c_void_p)
FEATURE_TYPES = ("numeric", "nominal", "ordinal")

_BUFFER_TOO_SHORT = 5
_FIRST_ROOM = 256  # enough for most outputs, which then take one call and not two
_NUMBERS: dict[str, Any] = {
    "double": ctypes.c_double,
    "float": ctypes.c_float,
    "int64_t": ctypes.c_int64,
    "int32_t": ctypes.c_int32,
    "uint8_t": ctypes.c_uint8,
    "char": ctypes.c_uint8,
}


def _load() -> ctypes.CDLL:
    for file in (*NATIVE.rglob("libgbfrs.*"), *NATIVE.rglob("gbfrs.dll")):
        return ctypes.CDLL(str(file))
    raise ImportError(f"the library is missing from {NATIVE}; install gbfrs with pip")


_LIBRARY = _load()


class Handle:
    """A handle of the C API, which is freed with this object."""

    def __init__(self, kind: str, address: int | None) -> None:
        self._kind = kind
        self._free = _function(f"{kind}_free")
        self._as_parameter_ = ctypes.c_void_p(address)
        self.borrowed: list[object] = []
        """What must outlive it."""

    def __del__(self) -> None:
        self._free(self._as_parameter_)

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"the library cannot copy or pickle its {self._kind}")


def _ctype(declared: str) -> Any:
    if declared == "const char*":
        return ctypes.c_char_p
    if declared.endswith("*") or declared == "gbfrs_progress_callback":
        return ctypes.c_void_p
    return None if declared == "void" else _NUMBERS.get(declared, ctypes.c_int)  # else an enum


def _item_of(pointer: str) -> Any:
    return _NUMBERS.get(pointer.removeprefix("const ").removesuffix("*"), ctypes.c_int)


@functools.cache
def _function(name: str) -> Any:
    function = getattr(_LIBRARY, f"gbfrs_{name}")
    function.restype, *arguments = map(_ctype, PROTOTYPES[name])
    function.argtypes = arguments
    return function


def _encoded(value: str) -> bytes:
    if "\0" in value:
        raise ValueError(f"the text {value!r} holds a NUL character")
    return value.encode(errors="surrogateescape")


def _argument(value: Any, declared: str) -> Any:
    if isinstance(value, os.PathLike):
        value = os.fsdecode(value)
    if isinstance(value, str):
        return _encoded(value)
    if isinstance(value, list):
        return (ctypes.c_char_p * len(value))(*(v if v is None else _encoded(v) for v in value))
    if isinstance(value, np.ndarray):
        if value.dtype != _item_of(declared):
            raise TypeError(f"an array of {value.dtype} is no {declared}")
        return value.ctypes.data
    return value


def _status(name: str, *arguments: Any) -> int:
    declared = PROTOTYPES[name][1:]
    converted = [_argument(*pair) for pair in zip(arguments, declared, strict=True)]
    return int(_function(name)(*converted))


def _check(status: int) -> None:
    if status:
        raise error_of(status, _function("last_error_parts")().decode(errors="replace"))


def version() -> str:
    return str(_function("version")().decode())


def call(name: str, *arguments: Any) -> None:
    """Takes texts, paths, lists of texts, arrays, numbers and handles."""
    _check(_status(name, *arguments))


# The functions below supply a call's last arguments, which are its output.


def create(name: str, *arguments: Any) -> Handle:
    address = ctypes.c_void_p()
    call(name, *arguments, ctypes.byref(address))
    return Handle(PROTOTYPES[name][-1].removeprefix("gbfrs_").rstrip("*"), address.value)


def number(name: str, *arguments: Any) -> Any:
    value = _item_of(PROTOTYPES[name][-1])()
    call(name, *arguments, ctypes.byref(value))
    return value.value


def array(name: str, *arguments: Any) -> NDArray[Any]:
    length = ctypes.c_int64()
    out = np.empty(_FIRST_ROOM, _item_of(PROTOTYPES[name][-3]))
    status = _status(name, *arguments, out, len(out), ctypes.byref(length))
    if status == _BUFFER_TOO_SHORT:
        out = np.empty(length.value + 1, out.dtype)  # a text ends in a NUL
        status = _status(name, *arguments, out, len(out), ctypes.byref(length))
    _check(status)
    return out[: length.value]


def text(name: str, *arguments: Any) -> str:
    return array(name, *arguments).tobytes().decode(errors="replace")


def texts(handle: Handle, what: str, getter: str) -> list[str]:
    """Counts `what` by the handle's _count, and fetches each by its _`getter`."""
    count = number(f"{handle._kind}_count", handle, what)
    return [text(f"{handle._kind}_{getter}", handle, index) for index in range(count)]


def warnings_of(handle: Handle) -> list[str]:
    return [spelled(parts) for parts in texts(handle, "warnings", "warning_parts")]


def from_bytes(name: str, saved: bytes) -> Handle:
    content = np.frombuffer(saved, np.uint8)
    return create(name, content, len(content))
