"""Tables that come in batches."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from . import _library, _messages, _options
from ._described import Options
from ._library import Handle, array, number
from ._model import Model
from ._run import Progress, Run
from ._selection import Selection
from ._source import Source, Table, Target
from ._suspects import Suspects

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Summary:
    """A bounded sample of a table's rows, and each column's totals over all of them.

    It gives the selection of the whole table, however that was cut, and can be pickled. It keeps
    `seed`, `max_rows` and the options that say how to read the table. No one batch can tell what
    `y` is, so its values are classes unless `target="number"`.
    """

    def __init__(self, **options: Unpack[Options]) -> None:
        settings = _options.to_handle(_options.given(options))
        self._adopt(_library.create("summary_create", settings), options)

    def _adopt(self, handle: Handle, options: Mapping[str, Any]) -> None:
        self._handle = handle
        self._options = options
        self._lock = threading.RLock()

    @property
    def rows(self) -> int:
        """How many rows with a target and a weight it has seen."""
        with self._lock:
            return int(number("summary_count", self._handle, "rows"))

    def add(
        self,
        X: Table,
        y: Target = None,
        *,
        first_row: int,
        progress: Progress = False,
        **options: Unpack[Options],
    ) -> None:
        """Adds a batch with `first_row` rows before it; with counts, the sum of their counts."""
        source = Source(X, y, {**self._options, **options}, progress, is_batch=True)
        batch = source.batch or source.dataset()
        with self._lock:
            source.run.call("summary_add", self._handle, batch, first_row)

    def merge(self, other: Summary) -> None:
        """Adds the summary of other rows of the same table, made with the same options."""
        first, second = sorted((self, other), key=id)
        with first._lock, second._lock:
            _library.call("summary_merge", self._handle, other._handle)

    def select(self, *, progress: Progress = False, **options: Unpack[Options]) -> Selection:
        """Selects by the default method."""
        selection = Selection(self._create("summary_select", options, progress))
        _messages.warn(selection.warnings)
        return selection

    def fit(
        self, selection: Selection, *, progress: Progress = False, **options: Unpack[Options]
    ) -> Model:
        return Model(self._create("summary_fit_model", options, progress, selection._handle))

    def scorer(
        self, selection: Selection, *, progress: Progress = False, **options: Unpack[Options]
    ) -> Scorer:
        """Makes what finds suspect labels batch by batch."""
        return Scorer(self._create("scorer_create", options, progress, selection._handle))

    def to_bytes(self) -> bytes:
        """What every language reads."""
        with self._lock:
            return array("summary_to_bytes", self._handle).tobytes()

    @classmethod
    def from_bytes(cls, saved: bytes) -> Summary:
        summary = cls.__new__(cls)
        summary._adopt(_library.from_bytes("summary_from_bytes", saved), {})
        return summary

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_bytes, (self.to_bytes(),), {"_options": self._options}

    def _create(
        self, name: str, options: Mapping[str, Any], progress: Progress, *arguments: Handle
    ) -> Handle:
        with self._lock:
            return Run(_options.given(options), progress).create(name, self._handle, *arguments)


class Scorer:
    """Scores the labels of any batch of a table; see `Summary.scorer`. It can be pickled."""

    def __init__(self, handle: Handle) -> None:
        self._handle = handle

    def score(
        self, X: Table, y: Target = None, *, progress: Progress = False, **options: Unpack[Options]
    ) -> Suspects:
        source = Source(X, y, options, progress, is_batch=True)
        batch = source.batch or source.dataset()
        found = Suspects(source.run.create("scorer_score", self._handle, batch, -1))
        _messages.warn(found.warnings)
        return found

    def to_bytes(self) -> bytes:
        """What every language reads."""
        return array("scorer_to_bytes", self._handle).tobytes()

    @classmethod
    def from_bytes(cls, saved: bytes) -> Scorer:
        return cls(_library.from_bytes("scorer_from_bytes", saved))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_bytes, (self.to_bytes(),)
