"""The library's errors and warnings as Python's, with options spelled as keyword arguments."""

from __future__ import annotations

import errno
import os
import re
import sys
import warnings
from collections.abc import Iterable
from types import FrameType

from ._described import OPTIONS


class OptionError(ValueError):
    """An option has a value that it does not take, or names a column that is not there."""


class DataError(ValueError):
    """A table or a saved result cannot be used."""


class GbfrsWarning(UserWarning):
    """Something about the table or the options that may make the result mislead."""


# By the numbers of gbfrs_status. Any other is a fault in gbfrs.
_KINDS = {1: ValueError, 2: OptionError, 3: DataError, 4: OSError, 6: MemoryError}
_FILE_FAULTS = (errno.ENOENT, errno.EACCES, errno.EISDIR, errno.ENOTDIR, errno.ENOSPC)


def error_of(status: int, parts: str) -> Exception:
    kind, message = _KINDS.get(status, RuntimeError), spelled(parts)
    if kind is OSError:
        for number in _FILE_FAULTS:
            if message.endswith(os.strerror(number)):
                return OSError(number, message)  # which picks FileNotFoundError and its kin
    return kind(message)


def warn(messages: Iterable[str]) -> None:
    """Each warning points to the line that called into the package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(message, GbfrsWarning, stacklevel=level)


def items_of(text: str) -> list[str]:
    """The items of a list, from the text that gbfrs_options_set takes."""
    return [re.sub(r"\\([\\,])", r"\1", item) for item in re.findall(r"(?:\\.|[^,])+", text)]


def spelled(message: str) -> str:
    """Joins the parts that gbfrs.h describes at gbfrs_last_error_parts."""
    text, *parts = message.split("\x1f")
    for i in range(0, len(parts), 4):
        kind, name, value, rest = parts[i : i + 4]
        text += (repr(name) if kind == "name" else f"{name}={_literal(kind, name, value)}") + rest
    return text


def _literal(kind: str, name: str, value: str) -> str:
    _, item, is_list = OPTIONS.get(name, ("", "Text", False))
    if kind == "text":
        return repr(items_of(value) if is_list else value)
    if item in ("bool", "HasHeader") and value != "auto":
        return repr(value not in ("no", "false"))
    if not value:
        return "..."
    return value if item in ("Index", "double") and not value.isalpha() else repr(value)
