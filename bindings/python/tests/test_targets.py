"""Kinds of targets, the properties of rows, and the options for designed studies."""

from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pytest

import gbfrs
from tables import CAUSES, outline, planted, planted_frame, survival


def test_numbers_are_judged_as_in_a_file() -> None:
    X, amount, sign = planted()
    assert gbfrs.select(X, sign).target == "class"
    assert gbfrs.select(X, sign, target="number").target == "number"
    selection = gbfrs.select(X, amount, features=2)
    assert selection.target == "number"
    assert {step.index: step.direction for step in selection.selected} == {1: 1, 4: -1}


@pytest.mark.parametrize("form", [list, tuple, pd.Series, pd.Categorical, pl.Series])
def test_a_row_without_a_label_is_left_out(form: Any) -> None:
    frame = planted_frame()
    selection = gbfrs.select(frame.drop(columns="kind"), form([None, *frame["kind"][1:]]))
    assert (selection.unlabeled_rows, sorted(selection.classes)) == (1, ["high", "low"])


def test_survival_in_every_form() -> None:
    X, y = survival()
    expected = gbfrs.select(X, y, features=2)
    assert (expected.target, expected.label, set(expected.indices)) == ("survival", "days", CAUSES)
    words = np.where(y["died"], "relapse", "moved away")
    frame = pd.DataFrame(X).assign(days=y["days"])
    for selection in (
        gbfrs.select(X, y["days"], event=y["died"], features=2),
        gbfrs.select(X, y["days"], event=words, event_value="relapse", features=2),
        gbfrs.select(frame, "days", event=y["died"], features=2),
        gbfrs.select(
            frame.assign(how=words), "days", event="how", event_value="relapse", features=2
        ),
    ):
        assert outline(selection)[:2] == outline(expected)[:2]
    with pytest.raises(gbfrs.DataError, match="an event and then a time"):
        gbfrs.select(X, y[["days", "died"]])


@pytest.mark.parametrize("name", ["weights", "counts"])
def test_a_property_of_rows_is_a_column_or_its_values(name: str) -> None:
    X, y = survival()
    values = (
        y["days"] / 2 if name == "entry" else np.arange(len(X)) % (40 if name == "group" else 3)
    )
    by_values = gbfrs.select(X, y, features=2, **{name: values})
    by_name = gbfrs.select(pd.DataFrame(X).assign(own=values), y, features=2, **{name: "own"})
    assert outline(by_values)[:2] == outline(by_name)[:2]
    assert outline(by_values)[:2] != outline(gbfrs.select(X, y, features=2))[:2]


def test_counts_are_repeated_rows() -> None:
    X, _, y = planted()
    counts = np.arange(len(X)) % 3
    repeated = gbfrs.select(X.repeat(counts, axis=0), y.repeat(counts))
    assert outline(gbfrs.select(X, y, counts=counts)) == outline(repeated)
