"""Options, messages, progress, Ctrl-C and threads."""

import _thread
import os
import signal
import threading
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from gbfrs._described import OPTIONS

import gbfrs
from gbfrs import _library, _messages
from tables import WINE, outline, planted, planted_frame


def test_every_option_of_the_library_is_a_keyword() -> None:
    count = _library._function("option_count")()
    names = [_library.text("option_info", index, "name") for index in range(count)]
    assert names == list(OPTIONS) == list(gbfrs.Options.__annotations__)


def test_options_take_pythons_values() -> None:
    X, _, y = planted()
    options = gbfrs.select(
        X, y, features=np.int8(2), fdr=None, prune=np.True_, class_weight={0: 2.5, np.float32(1): 1}
    ).options
    assert (options["features"], options["fdr"], options["prune"]) == (2, "none", True)
    assert options["class_weight"] == ["0=2.5", "1=1"]
    assert gbfrs.select(X, y, class_weight=None).options["class_weight"] == ["none"]
    assert gbfrs.select(WINE, header=True).options["header"] == "yes"


@pytest.mark.parametrize(
    ("options", "kind", "words"),
    [
        ({"max_feature": 2}, TypeError, "did you mean 'max_features'"),
        ({"features": 1.5}, gbfrs.OptionError, "'features' cannot be '1.5'"),
        ({"features": True}, gbfrs.OptionError, "'features' cannot be 'true'"),
        ({"method": ["paper"]}, gbfrs.OptionError, "one value"),
        ({"label": "x1"}, gbfrs.OptionError, "only one of y, label"),
        ({"methods": ["paper"]}, TypeError, "'methods' is for evaluate"),
        ({"target": "survival"}, gbfrs.OptionError, r"event=\.\.\."),
    ],
)
def test_a_bad_option_is_refused(options: Any, kind: type[Exception], words: str) -> None:
    X, _, y = planted(20)
    with pytest.raises(kind, match=words):
        gbfrs.select(X, y, **options)


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        ("name|max_features|", "'max_features'"),
        ("set|date_order|dmy", "date_order='dmy'"),
        ("set|header|no", "header=False"),
        ("set|transpose|", "transpose=True"),
        ("set|skip|3", "skip=3"),
        ("set|max_rows|all", "max_rows='all'"),
        ("set|group|", "group=..."),
        ("text|label|it's --odd", 'label="it\'s --odd"'),
        ("text|missing|n.d.,a\\,b", "missing=['n.d.', 'a,b']"),
    ],
)
def test_options_are_spelled_as_keywords(parts: str, expected: str) -> None:
    assert _messages.spelled(f"try |{parts}|!".replace("|", "\x1f")) == f"try {expected}!"


def test_a_warning_points_to_the_caller_and_its_advice_works() -> None:
    frame = planted_frame()
    frame.loc[:4, "kind"] = "?"
    with pytest.warns(gbfrs.GbfrsWarning, match=r"missing=\['\?'\]") as caught:
        selection = gbfrs.select(frame, "kind")
    assert [(str(w.message), w.filename) for w in caught] == [
        (warning, __file__) for warning in selection.warnings
    ]
    assert gbfrs.select(frame, "kind", missing=["?"]).unlabeled_rows == 5


def test_file_errors_are_pythons_own(tmp_path: Path) -> None:
    with pytest.raises(FileNotFoundError, match=r"absent\.csv"):
        gbfrs.select(tmp_path / "absent.csv")
    with pytest.raises(IsADirectoryError):
        gbfrs.Selection.load(tmp_path)


def test_progress_rises_to_its_end_over_all_calls() -> None:
    seen: list[tuple[str, float]] = []
    gbfrs.suspects(WINE, progress=lambda stage, fraction: seen.append((stage, fraction)))
    stages, fractions = zip(*seen, strict=True)
    assert list(fractions) == sorted(fractions) and len(set(stages)) > 2
    assert seen[-1] == ("done", 1) and stages.count("done") == 1


def test_a_bar_shows_on_request_and_is_erased(capsys: pytest.CaptureFixture[str]) -> None:
    gbfrs.select(WINE)
    assert capsys.readouterr().err == ""
    gbfrs.select(WINE, progress=True)
    *_, last, erased, end = capsys.readouterr().err.split("\r")
    assert last.endswith("#] 100%") and (erased, end) == (" " * len(last), "")


def test_an_exception_in_the_listener_stops_the_work() -> None:
    stages = []

    def listener(stage: str, _: float) -> None:
        stages.append(stage)
        raise ZeroDivisionError

    with pytest.raises(ZeroDivisionError):
        gbfrs.select(WINE, progress=listener)
    assert len(stages) == 1


@pytest.mark.parametrize("interrupt", ["signal", "notebook"])
def test_other_threads_run_and_ctrl_c_cancels(interrupt: str, tmp_path: Path) -> None:
    """The library waits in a pipe for another thread, which interrupts before it sends rows."""
    os.mkfifo(tmp_path / "pipe")
    handler = signal.getsignal(signal.SIGINT)

    def feed() -> None:
        try:
            with open(tmp_path / "pipe", "wb") as pipe:
                if interrupt == "signal":
                    signal.raise_signal(signal.SIGINT)
                else:
                    _thread.interrupt_main()
                pipe.write(WINE.read_bytes())
        except BrokenPipeError:
            pass

    feeder = threading.Thread(target=feed)
    feeder.start()
    with pytest.raises(KeyboardInterrupt) as caught:
        gbfrs.select(tmp_path / "pipe")
    feeder.join()
    assert "cancel" in str(caught.value.__context__)
    assert signal.getsignal(signal.SIGINT) is handler


def test_a_handler_that_raises_nothing_lets_the_work_go_on() -> None:
    seen = []
    before = signal.signal(signal.SIGINT, lambda *_: seen.append("signal"))
    try:
        selection = gbfrs.select(WINE, progress=lambda *_: signal.raise_signal(signal.SIGINT))
    finally:
        signal.signal(signal.SIGINT, before)
    assert seen and outline(selection) == outline(gbfrs.select(WINE))
