"""The long calls of one function: their options, progress and interruption."""

from __future__ import annotations

import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from types import FrameType
from typing import Any, TypeAlias

from . import _library, _options
from ._library import Handle

Progress: TypeAlias = bool | Callable[[str, float], object]

# Those whose handlers programs set in order to raise an exception.
_SIGNALS = [
    getattr(signal, name)
    for name in ("SIGINT", "SIGTERM", "SIGALRM", "SIGHUP", "SIGBREAK")
    if hasattr(signal, name)
]


class _Bar:
    """One line on standard error, which terminals and notebooks both redraw."""

    CELLS = 30

    def __init__(self) -> None:
        self._line = ""

    def __call__(self, stage: str, fraction: float) -> None:
        cells = "#" * int(fraction * self.CELLS)
        line = f"{stage:21.21} [{cells:{self.CELLS}}] {int(100 * fraction):3}%"
        if line != self._line:
            print("\r" + line, end="", file=sys.stderr, flush=True)
        self._line = line

    def erase(self) -> None:
        if self._line:
            print("\r" + " " * len(self._line) + "\r", end="", file=sys.stderr, flush=True)
        self._line = ""


class Run:
    """Python handles a signal only while it runs code of its own, here the progress callback. No
    exception can pass through the library, so it is kept, and raised once the call has cancelled.
    """

    def __init__(self, options: Mapping[str, Any], progress: Progress) -> None:
        self._options = _options.to_handle(options)
        self._listener = progress if callable(progress) else _Bar() if progress else None
        self._done = 0.0
        self._until = 0.0
        self._raised: BaseException | None = None

    @contextmanager
    def step(self, share: float = 1) -> Iterator[Handle]:
        """Gives the options for one call, which takes this share of the work that is left."""
        self._done = self._until
        self._until = 1 - (1 - self._done) * (1 - share)
        on_main_thread = threading.current_thread() is threading.main_thread()
        callback = _library.CALLBACK(self._report) if on_main_thread or self._listener else None
        _library.call("options_set_progress", self._options, callback, None)
        try:
            with ExitStack() as stack:
                for number in _SIGNALS if on_main_thread else ():
                    stack.enter_context(self._keeping_exceptions(number))
                yield self._options
        finally:
            if isinstance(self._listener, _Bar):
                self._listener.erase()
            if self._raised is not None:
                raised, self._raised = self._raised, None
                raise raised from None

    def create(self, name: str, *arguments: Any, share: float = 1) -> Handle:
        """A step whose function ends in the options and a new handle."""
        with self.step(share) as options:
            return _library.create(name, *arguments, options)

    def call(self, name: str, *arguments: Any, share: float = 1) -> None:
        """A step whose function ends in the options."""
        with self.step(share) as options:
            _library.call(name, *arguments, options)

    def _report(self, stage: bytes, fraction: float, _: object) -> bool:
        is_told = stage != b"done" or self._until == 1
        if self._listener and is_told and self._raised is None:
            overall = self._until - (1 - fraction) * (self._until - self._done)
            self._keep_exception(self._listener, stage.decode(), max(overall, self._done))
        return self._raised is not None

    def _keep_exception(self, function: Callable[..., object], *arguments: object) -> None:
        try:
            function(*arguments)
        except BaseException as error:
            self._raised = error

    @contextmanager
    def _keeping_exceptions(self, number: int) -> Iterator[None]:
        handler = signal.getsignal(number)
        if not callable(handler):
            yield
            return

        def keeping(number: int, frame: FrameType | None) -> None:
            self._keep_exception(handler, number, frame)

        signal.signal(number, keeping)
        try:
            yield
        finally:
            if signal.getsignal(number) is keeping:
                signal.signal(number, handler)
