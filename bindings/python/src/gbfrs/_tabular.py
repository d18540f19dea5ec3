"""What results have in common: a table, and the library's reports."""

from __future__ import annotations

import html
import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import numpy as np

from . import _library
from ._cells import is_gap
from ._messages import OptionError

if TYPE_CHECKING:
    import pandas
    import polars

FilePath: TypeAlias = str | os.PathLike[str]
Format: TypeAlias = Literal["text", "json", "csv", "svg", "features"]

_ROWS_IN_NOTEBOOK = 30


def _is_blank(value: Any) -> bool:
    return not value if isinstance(value, str | list) else is_gap(value)


def _cell(value: Any) -> str:
    if isinstance(value, list):
        value = ", ".join(value)
    if _is_blank(value):
        return ""
    return f"{value:.4g}" if isinstance(value, float) else html.escape(str(value))


class Tabular:
    """Named columns of one length, which turn into a data frame."""

    def __init__(self, columns: Mapping[str, Any]) -> None:
        self._columns = columns

    def to_dict(self) -> dict[str, Any]:
        """Each column's array or list, by its name."""
        return dict(self._columns)

    def to_pandas(self) -> pandas.DataFrame:
        import pandas

        return pandas.DataFrame(self.to_dict())

    def to_polars(self) -> polars.DataFrame:
        import polars

        # polars keeps an array of objects as objects, but gives a list its proper type.
        return polars.DataFrame(
            {
                name: list(values) if getattr(values, "dtype", None) == np.object_ else values
                for name, values in self.to_dict().items()
            }
        )

    def _repr_html_(self) -> str:
        return self._html_table("", self.to_dict())

    @staticmethod
    def _html_table(caption: str, columns: Mapping[str, Any]) -> str:
        first = {name: list(values[:_ROWS_IN_NOTEBOOK]) for name, values in columns.items()}
        shown = {name: cells for name, cells in first.items() if not all(map(_is_blank, cells))}
        head = "".join(f"<th>{html.escape(name)}</th>" for name in shown)
        body = "".join(
            "<tr>" + "".join(f"<td>{_cell(value)}</td>" for value in row) + "</tr>"
            for row in zip(*shown.values(), strict=True)
        )
        hidden = max(map(len, columns.values())) - _ROWS_IN_NOTEBOOK
        return (
            f"<p>{html.escape(caption)}</p>" * bool(caption)
            + f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
            + f"<p>and {hidden:,} more rows</p>" * (hidden > 0)
        )


class Result(Tabular):
    """It prints as the command line's report, and a notebook shows its table and its plot."""

    warnings: list[str]
    """Each was also raised as a GbfrsWarning when the result was made."""
    _formats: Sequence[Format] = ("text", "json", "csv", "svg")
    _reports: dict[Format, str]

    def report(self, format: Format = "text", path: FilePath | None = None) -> str:
        """What the command line would print or plot. With `path` it is also written there."""
        if format not in self._formats:
            raise OptionError(f"format cannot be {format!r}; it takes {', '.join(self._formats)}")
        report = self._report(format)
        if path is not None:
            content = np.frombuffer(report.encode(), np.uint8)
            _library.call("report_save", content, len(content), path)
        return report

    def _report(self, format: Format) -> str:
        return self._reports[format]

    def _notebook_columns(self) -> Mapping[str, Any]:
        return self.to_dict()

    def __repr__(self) -> str:
        return self.report().rstrip()

    def _repr_html_(self) -> str:
        table = self._html_table(self.report().partition("\n")[0], self._notebook_columns())
        plot = self.report("svg") if "svg" in self._formats else ""
        return f"<div>{table}{plot[max(plot.find('<svg'), 0) :]}</div>"


def columns_of_records(records: Sequence[Any], names: Sequence[str]) -> dict[str, list[Any]]:
    return {name: [getattr(record, name) for record in records] for name in names}
