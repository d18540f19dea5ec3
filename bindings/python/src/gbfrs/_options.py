"""Keyword arguments as the library's options, and back."""

from __future__ import annotations

import difflib
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from . import _library
from ._cells import text_of
from ._described import OPTIONS
from ._library import Handle
from ._messages import OptionError, items_of


def given(options: Mapping[str, Any], evaluating: bool = False) -> dict[str, Any]:
    """The options that are set, with a list for each that takes one."""
    result = {}
    for name, value in options.items():
        if name not in OPTIONS:
            close = difflib.get_close_matches(name, OPTIONS, 1)
            advice = f"did you mean {close[0]!r}?" if close else "see help(gbfrs.Options)"
            raise TypeError(f"there is no option {name!r}; {advice}")
        if OPTIONS[name][0] == "evaluate" and not evaluating:
            raise TypeError(f"the option {name!r} is for evaluate alone")
        if name == "class_weight" and value is None:
            value = "none"  # as everywhere in scikit-learn
        if value is not None:
            result[name] = _as_list(name, value) if OPTIONS[name][2] else value
    return result


def _as_list(name: str, value: Any) -> list[Any]:
    if name == "class_weight" and hasattr(value, "items"):
        return [f"{text_of(label)}={text_of(weight)}" for label, weight in value.items()]
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def _text(name: str, value: Any) -> str:
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if OPTIONS[name][1] == "HasHeader" and isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, Iterable) and not isinstance(value, str):
        raise OptionError(f"option {name!r} takes one value here, not a {type(value).__name__}")
    return text_of(value)


def to_handle(options: Mapping[str, Any]) -> Handle:
    """Takes what `given` returns."""
    handle = _library.create("options_create")
    for name, value in options.items():
        if OPTIONS[name][2]:
            items = [_text(name, item) for item in value]
            _library.call("options_set_list", handle, name, items, len(items))
        else:
            _library.call("options_set", handle, name, _text(name, value))
    return handle


def from_handle(handle: Handle) -> dict[str, Any]:
    """A selection's options that have a value, as keyword arguments would give them."""
    options = {}
    for name, (group, item, is_list) in OPTIONS.items():
        if group != "evaluate" and (text := _library.text("options_get", handle, name)):
            values = [_value(one, item) for one in (items_of(text) if is_list else [text])]
            options[name] = values if is_list else values[0]
    return options


def _value(text: str, item: str) -> Any:
    if item == "bool":
        return text == "true"
    if item not in ("Index", "double") or text.isalpha():
        return text
    return int(text) if item == "Index" else float(text)
