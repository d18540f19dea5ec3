"""The plain functions."""

from __future__ import annotations

from collections.abc import Mapping
from numbers import Integral
from typing import TYPE_CHECKING, Any

from . import _frames, _messages, _options
from ._balls import Balls
from ._described import OPTIONS, Options
from ._evaluation import Evaluation
from ._messages import OptionError
from ._model import Model
from ._run import Progress, Run
from ._selection import Selection
from ._source import Source, Table, Target
from ._suspects import Suspects

if TYPE_CHECKING:
    from typing_extensions import Unpack

# The rough share of the time that selecting takes when more work follows, for the progress.
_SELECTING = 0.6
_OF_THE_MODEL = ("seed", "max_rows", "class_weight", "ordered")


class Work:
    """A table in the library: a summary where that is enough, and else the whole dataset."""

    def __init__(self, source: Source, may_stream: bool = True) -> None:
        self.run = source.run
        self._unnamed_width = source.unnamed_width
        self.is_summary = may_stream and source.can_stream
        self.handle = source.summary() if self.is_summary else source.dataset()

    def select(self, share: float = _SELECTING) -> Selection:
        function = "summary_select" if self.is_summary else "select"
        selection = Selection(self.run.create(function, self.handle, share=share))
        _messages.warn(selection.warnings)
        return selection

    def fit(self, selection: Selection) -> Model:
        function = "summary_fit_model" if self.is_summary else "model_fit"
        return Model(self.run.create(function, self.handle, selection._handle), self._unnamed_width)


def _as_selected(
    selection: Selection | None, X: Table, y: Target, options: Mapping[str, Any]
) -> Mapping[str, Any]:
    """The call's options, and for the rest the selection's.

    Those for reading the table are taken over only if the call names no target.
    """
    if selection is None:
        return options
    if not isinstance(selection, Selection):
        raise TypeError("selection must be what select returned; include=[...] takes names")
    has_target = y is not None or options.keys() & {"label", "outcomes"}
    own = {
        name: value
        for name, value in selection.options.items()
        if name in _OF_THE_MODEL or (not has_target and OPTIONS[name][0] in ("read", "table"))
    }
    if not has_target and _frames.is_frame(X) and not selection.outcomes:
        own["label"] = selection.label
    return {**own, **options}


def select(
    X: Table, y: Target = None, *, progress: Progress = False, **options: Unpack[Options]
) -> Selection:
    """Picks the few columns of X that predict y.

    Parameters
    ----------
    X
        A NumPy or SciPy matrix, a pandas or polars data frame, a dict of columns, an Arrow stream,
        the path of a file, or what `balls` returned. The default method streams a file or a stream.
    y
        The name of X's label column; or a value for each row; or scikit-survival's records of an
        event and a time; or a matrix or data frame of several outcomes.
    progress
        True for a bar, or a function of the stage and the fraction that is done. An exception
        that it raises stops the work.
    **options
        Any of `Options`. For a table in memory, weights, counts, event, group and entry take a
        column's name or a value for each row.
    """
    if not isinstance(X, Balls):
        return Work(Source(X, y, options, progress)).select(share=1)
    if y is not None:
        raise TypeError("the balls have their labels, so leave y out")
    run = Run(_options.given({**X._options, **options}), progress)
    selection = Selection(run.create("select_from_balls", X._dataset, X._handle))
    _messages.warn(selection.warnings)
    return selection


def fit(
    X: Table,
    y: Target = None,
    *,
    selection: Selection | None = None,
    progress: Progress = False,
    **options: Unpack[Options],
) -> Model:
    """Fits a model of y on the features of `selection`, or else on those that `select` picks."""
    work = Work(Source(X, y, _as_selected(selection, X, y, options), progress))
    return work.fit(selection or work.select())


def suspects(
    X: Table,
    y: Target = None,
    *,
    selection: Selection | None = None,
    worst: int | None = None,
    progress: Progress = False,
    **options: Unpack[Options],
) -> Suspects:
    """Scores how strongly the features speak against each row's label.

    Without `selection` it selects first. With `worst` it keeps so many rows, the most suspect
    first, and streams a file. The other arguments are those of `select`.
    """
    if worst is not None and not (isinstance(worst, Integral) and worst >= 1):
        raise OptionError(f"worst cannot be {worst}; it takes a whole number, 1 or more")
    source = Source(X, y, _as_selected(selection, X, y, options), progress)
    work = Work(source, may_stream=worst is not None and source.can_reread)
    chosen = (selection or work.select())._handle
    if work.is_summary:
        found = Suspects(work.run.create("summary_suspects", work.handle, chosen, worst), worst)
    else:
        found = Suspects(work.run.create("suspects_find", work.handle, chosen), worst)
    _messages.warn(found.warnings)
    return found


def evaluate(
    X: Table, y: Target = None, *, progress: Progress = False, **options: Unpack[Options]
) -> Evaluation:
    """Cross-validates the selection beside all features. The arguments are those of `select`."""
    source = Source(X, y, options, progress, evaluating=True)
    evaluation = Evaluation(source.run.create("evaluate", source.dataset()))
    _messages.warn(evaluation.warnings)
    return evaluation


def balls(
    X: Table, y: Target = None, *, progress: Progress = False, **options: Unpack[Options]
) -> Balls:
    """Covers the rows with the balls that `select` uses with the same arguments.

    The result keeps a copy of the table, for its plots.
    """
    source = Source(X, y, options, progress, copy=True)
    dataset = source.dataset()
    cover = Balls(source.run.create("balls_generate", dataset), dataset, source.options)
    _messages.warn(cover.warnings)
    return cover
